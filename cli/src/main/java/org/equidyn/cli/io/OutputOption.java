package org.equidyn.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.equidyn.jobs.output.AtomicFile;
import org.equidyn.jobs.output.Content;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code -o}: where a command's result goes. */
public final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, which appears whole or not at all.")
    private @Nullable Path file;

    /** The file, or nothing for standard output. */
    public Optional<Path> file() {
        return Optional.ofNullable(file).filter(path -> !path.toString().equals("-"));
    }

    /** Whether the option was given, be it as {@code -} for standard output. */
    public boolean isGiven() {
        return file != null;
    }

    /** The file's extension, in lower case and without its dot; empty if there is none. */
    public String extension() {
        String name = file().map(Path::getFileName).map(Path::toString).orElse("");
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The place for one of several results, counted from 1: after {@code m.sbml} come {@code m-2.sbml} and so on. */
    public OutputOption numbered(int number) {
        OutputOption other = new OutputOption();
        other.file = number == 1 || file == null || AtomicFile.isStream(file)
                ? file
                : file.resolveSibling(
                        String.valueOf(file.getFileName()).replaceFirst("(?<=.)(\\.[^.]*)?$", "-" + number + "$1"));
        return other;
    }

    /** Writes the result. Long work belongs inside the content, so that a bad place is found before it starts. */
    public void write(Console console, Content content) throws IOException {
        check(console);
        rewrite(console, content);
    }

    /** Refuses a file that the command has read. */
    public void check(Console console) throws IOException {
        if (file().isPresent()) {
            console.inputs().checkApart(file().get());
        }
    }

    /** Also starts the file and gives it up, so that a bad place is found before long work whose result is printed first. */
    public void checkWritable(Console console) throws IOException {
        check(console);
        Optional<Path> place = file().filter(path -> Files.isDirectory(path) || !AtomicFile.isStream(path));
        if (place.isPresent()) {
            try {
                AtomicFile.write(place.get(), out -> {
                    throw new CancellationException();
                });
            } catch (CancellationException e) {
                // The place can be written, and is as it was.
            }
        }
    }

    /** Writes a result that is another form of the input, and so may take its place. */
    public void rewrite(Console console, Content content) throws IOException {
        Optional<Path> target = file();
        if (target.isPresent() && !AtomicFile.isStandardOutput(target.get())) {
            AtomicFile.write(target.get(), content);
        } else {
            console.write(content);
        }
    }

    /** Writes a result that is text. */
    public void print(Console console, Content.Text text) throws IOException {
        write(console, Content.of(text));
    }
}
