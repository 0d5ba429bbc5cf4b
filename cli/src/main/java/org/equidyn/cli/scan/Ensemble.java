package org.equidyn.cli.scan;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.OutputOption;
import org.equidyn.cli.io.ProgressBar;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.export.ClassWriter;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.ClassSet;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.jobs.output.AtomicFile;
import org.equidyn.report.text.Numbers;

/** What {@code scan --draw} writes: passing classes drawn at random, as a table or as a folder of models. */
final class Ensemble {
    private static final String STEM = "draw-";
    private static final double SECONDS_PER_ROW = 1e-5;
    private static final double SECONDS_PER_FILE = 1e-3;

    private final Console console;
    private final SpaceFile file;
    private final long count;
    private final long seed;
    private final WorkOptions work;
    private long written;

    Ensemble(Console console, SpaceFile file, BigInteger count, long seed, WorkOptions work) {
        this.console = console;
        this.file = file;
        this.count = WholeNumber.saturated(count);
        this.seed = seed;
        this.work = work;
    }

    /** Whether {@code -o} names a folder by itself: one that exists, or a new name without an extension. */
    static boolean isFolder(OutputOption output) {
        return output.file()
                .filter(path -> Files.isDirectory(path) || (output.extension().isEmpty() && !Files.exists(path)))
                .isPresent();
    }

    private Iterator<DynamicsClass> draws(Supplier<ClassSet> passing, double secondsEach) {
        work.checkLength(
                "drawing " + Numbers.grouped(count) + " classes", count * secondsEach, "--draw takes a smaller number");
        ClassSet set = passing.get();
        if (set.isEmpty()) {
            console.note("no class passes, so none is drawn");
        }
        Execution execution = work.execution();
        return set.draw(count, seed, execution).iterator();
    }

    void writeTable(Supplier<ClassSet> passing, ClassWriter.Format format, OutputStream out) throws IOException {
        ClassWriter writer = new ClassWriter(file.space().network(), format, out);
        Iterator<DynamicsClass> draws = draws(passing, SECONDS_PER_ROW);
        writer.writeHeader();
        while (draws.hasNext()) {
            writer.write(draws.next());
            written++;
        }
        writer.flush();
    }

    /** A class may be drawn twice, so the files are named after the draws. */
    void writeModels(Supplier<ClassSet> passing, Format format, Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(
                    folder.toString(),
                    0,
                    0,
                    "--draw writes " + format.extension() + " into a folder, and this is a file");
        }
        Iterator<DynamicsClass> draws = draws(passing, SECONDS_PER_FILE);
        Files.createDirectories(folder);
        Set<String> losses = new HashSet<>();
        try (ProgressBar progress = new ProgressBar(console, "files")) {
            while (draws.hasNext()) {
                NetworkFile model =
                        file.source().with(draws.next().representative().toNetwork());
                String number = Long.toString(++written);
                String zeros = "0".repeat(Long.toString(count).length() - number.length());
                Path target = folder.resolve(STEM + zeros + number + "." + format.extension());
                console.inputs().checkApart(target);
                AtomicFile.write(
                        target,
                        out -> model.write(format, out).stream()
                                .filter(losses::add)
                                .forEach(console::warn));
                progress.update((double) written, (double) count);
            }
        }
        try (Stream<Path> files = Files.list(folder)) {
            if (files.filter(path -> String.valueOf(path.getFileName()).startsWith(STEM))
                            .count()
                    > written) {
                console.warn(folder + " also holds draws of an earlier run");
            }
        }
    }

    /** Adds the member {@code draw}. */
    void describe(JsonLine json) throws IOException {
        json.object("draw")
                .put("draws", BigInteger.valueOf(written))
                .put("seed", BigInteger.valueOf(seed))
                .end();
    }
}
