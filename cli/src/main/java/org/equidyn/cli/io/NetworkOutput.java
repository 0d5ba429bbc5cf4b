package org.equidyn.cli.io;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --to} and {@code -o} of a command that writes a network. */
public final class NetworkOutput {
    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "regnet, json, sbml, ginml, zginml, bnet, aeon or dot (default: by the extension of -o,"
                    + " otherwise regnet).")
    private @Nullable String to;

    @Mixin
    private OutputOption output;

    /** The formats that can be written. */
    public static List<Format> writable() {
        return Arrays.stream(Format.values()).filter(Format::isWritable).toList();
    }

    /** Where the network goes. */
    public OutputOption destination() {
        return output;
    }

    /** The format that {@code --to} names, if any. */
    public Optional<Format> named() {
        return Optional.ofNullable(to)
                .map(word -> Format.named(word).map(Format::extension).orElse(word))
                .map(name -> Choices.pick("--to", name, writable()));
    }

    /** Whether a picture is asked for, which is no format of networks. */
    public boolean isPicture() {
        return (to == null ? output.extension() : to).equalsIgnoreCase("svg");
    }

    /** The format to write. */
    public Format format(Console console) {
        if (isPicture()) {
            throw new BadInputException("only convert draws a graph: write a model, then use convert --to svg on it");
        }
        Optional<Format> chosen = named().or(() -> Format.named(output.extension()));
        if (chosen.isPresent() && !chosen.get().isWritable()) {
            throw new BadInputException("equidyn does not write " + chosen.get() + " files; --to names another format");
        }
        if (chosen.isEmpty() && !output.extension().isEmpty()) {
            console.note("." + output.extension() + " is no format's extension, so the file is written as regnet");
        }
        return chosen.orElse(Format.REGNET);
    }

    /** The format to write, for a command on which {@code --json} is short for {@code --to json}. */
    public Format format(Console console, boolean json) {
        if (json && to != null && (isPicture() || named().orElseThrow() != Format.JSON)) {
            throw new BadInputException("--json and --to " + to + " ask for different formats");
        }
        return json ? Format.JSON : format(console);
    }

    /** Writes the network, and warns of what the format could not keep. */
    public void write(Console console, NetworkFile file, Format format) throws IOException {
        output.rewrite(console, out -> file.write(format, out).forEach(console::warn));
    }
}
