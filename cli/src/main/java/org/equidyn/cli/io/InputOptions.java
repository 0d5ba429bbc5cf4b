package org.equidyn.cli.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.table.TableText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --from} and {@code --encoding}: how the files on the command line are read. */
public final class InputOptions {
    /** The file name that stands for standard input. */
    public static final String STANDARD_INPUT = "-";

    @Option(
            names = "--from",
            paramLabel = "FORMAT",
            description =
                    "The input's format, where neither extension nor content tells: regnet, json, sbml, ginml,"
                            + " zginml, bnet, aeon, mnet, sif, pmf, dsgrn, rules, boolsim, edges, smbionet, tremppi, bma, maboss, graphml or cnet.")
    private @Nullable String from;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The input's character encoding, such as windows-1250 (default: found from the content).")
    private @Nullable String encoding;

    @Option(
            names = "--names",
            paramLabel = "id|name",
            description = "The attribute of an SBML species or a GINML node that names a component (default: id).")
    private String names = "id";

    private UnaryOperator<String> locator = UnaryOperator.identity();

    /** What messages call a file on the command line. */
    public static String nameOf(String file) {
        return file.equals(STANDARD_INPUT) ? "standard input" : file;
    }

    /** Refuses a list of files that names standard input twice. */
    public static void checkStandardInputOnce(List<String> files) {
        if (files.indexOf(STANDARD_INPUT) != files.lastIndexOf(STANDARD_INPUT)) {
            throw new BadInputException("standard input can be read only once");
        }
    }

    /** Reads a file and shows its warnings. */
    public NetworkFile read(Console console, String file) {
        NetworkFile read = readQuietly(console, file);
        read.notes().forEach(console::note);
        read.warnings().forEach(console::warn);
        return read;
    }

    /** Reads a file and leaves its warnings to the caller. */
    public NetworkFile readQuietly(Console console, String file) {
        boolean byNames = byNames();
        NetworkFile read = file.equals(STANDARD_INPUT)
                ? NetworkFile.read(console.in(), nameOf(file), format(), charset())
                : NetworkFile.read(Path.of(locate(file)), format(), charset());
        return byNames ? read.byNames() : read;
    }

    /** Sets how a file's name becomes a local path, for a command that takes more than those. */
    public void locateWith(UnaryOperator<String> locator) {
        this.locator = locator;
    }

    /** The local path of a file on the command line. */
    public String locate(String file) {
        return locator.apply(file);
    }

    /** Whether components are called by their names rather than their ids. */
    public boolean byNames() {
        return Choices.pick("--names", names, List.of("id", "name")).equals("name");
    }

    /** The format that the user gave, if any. */
    public @Nullable Format format() {
        if (from == null) {
            return null;
        }
        String name = Format.named(from).map(Format::extension).orElse(from);
        return Choices.pick(
                "--from",
                name,
                Arrays.stream(Format.values()).filter(Format::isReadable).toList());
    }

    /** The encoding that the user gave, if any. */
    public @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("unknown encoding " + encoding + "; some are UTF-8, UTF-16 and windows-1252");
        }
    }

    /** Opens a table in a file or on standard input, and warns of what had to be guessed. */
    public static TableText openTable(Console console, String file, @Nullable Charset charset) throws IOException {
        TableText text = file.equals(STANDARD_INPUT)
                ? TableText.of(nameOf(file), console.in(), charset)
                : TableText.open(Path.of(file), nameOf(file), charset);
        text.warnings().forEach(console::warn);
        return text;
    }
}
