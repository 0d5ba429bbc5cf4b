package org.equidyn.cli.space;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ProgressBar;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.export.ClassWriter;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.formats.Format;
import org.equidyn.jobs.TableForm;
import org.equidyn.jobs.output.AtomicFile;
import org.equidyn.jobs.output.Content;
import org.jspecify.annotations.Nullable;

/** Writes a listing as a table or as model files, and shows its progress. */
final class ListingWriter {
    private static final int MAX_NAME_DIGITS = 100;
    private static final long ROWS_PER_UPDATE = 1 << 12;

    private final Console console;
    private final SpaceFile file;
    private final Listing listing;
    private final long most;
    private final Set<String> losses = new LinkedHashSet<>();
    private final @Nullable ClassCursor cursor;
    private long written;
    private boolean ended;

    ListingWriter(Console console, SpaceFile file, Listing listing) {
        this.console = console;
        this.file = file;
        this.listing = listing;
        this.most = WholeNumber.saturated(listing.rows());
        if (listing instanceof Listing.Numbered numbered) {
            cursor = numbered.classes().cursor(numbered.range());
        } else if (listing instanceof Listing.Members members) {
            cursor = members.cursor();
        } else {
            cursor = listing instanceof Listing.Run run ? run.cursor() : null;
        }
    }

    long written() {
        return written;
    }

    /** Whether the listing came to its end without a row. */
    boolean foundNothing() {
        return ended && written == 0;
    }

    /** A bar between rows that scroll past on the same screen would garble both, so it may be left out. */
    Content table(TableForm form, boolean showProgress) {
        Network network = file.space().network();
        Content lines = out -> writeLines(form.writer(network, out), showProgress);
        return form == TableForm.JSON ? form.around(network, lines) : lines;
    }

    private void writeLines(ClassWriter table, boolean showProgress) throws IOException {
        table.writeHeader();
        try (ProgressBar progress = new ProgressBar(console, "rows")) {
            if (listing instanceof Listing.Numbered numbered) {
                Execution execution = numbered.execution();
                table.write(
                        numbered.classes(),
                        numbered.range(),
                        showProgress ? execution.withProgress(progress) : execution);
                written = most;
            }
            for (long rows = writeSome(table); rows > 0; rows = writeSome(table)) {
                written += rows;
                if (showProgress) {
                    progress.update((double) written, listing.rows().doubleValue());
                }
            }
        }
        ended = true;
        table.flush();
    }

    private long writeSome(ClassWriter table) throws IOException {
        if (listing instanceof Listing.Run run) {
            return table.write(run.cursor(), Math.min(ROWS_PER_UPDATE, most - written));
        }
        DynamicsClass next = next();
        if (next == null) {
            return 0;
        } else if (listing instanceof Listing.Members members) {
            table.writeMember(members.of(), next);
        } else {
            table.write(next);
        }
        return 1;
    }

    /** Writes the first class, which is the only one, as a model. */
    void writeModel(Format format, OutputStream out) throws IOException {
        DynamicsClass next = next();
        if (next != null) {
            write(next, format, out);
            written++;
        }
    }

    void writeModels(Format format, Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder.toString(), 0, 0, "--models needs a folder, and this is a file");
        }
        Files.createDirectories(folder);
        String stem = listing instanceof Listing.Members members ? nameOf("class", members.of()) + "-member" : "class";
        try (ProgressBar progress = new ProgressBar(console, "files")) {
            for (DynamicsClass next = next(); next != null; next = next()) {
                DynamicsClass current = next;
                AtomicFile.write(
                        folder.resolve(nameOf(stem, current) + "." + format.extension()),
                        out -> write(current, format, out));
                progress.update((double) ++written, listing.rows().doubleValue());
            }
        }
        ended = true;
    }

    /** A number that is missing, or too long for a file's name, gives way to the number of the row. */
    private String nameOf(String stem, DynamicsClass found) {
        String number = found.index().toString();
        return stem + "-" + (found.isNumbered() && number.length() <= MAX_NAME_DIGITS ? number : "row-" + written);
    }

    private void write(DynamicsClass found, Format format, OutputStream out) throws IOException {
        for (String loss :
                file.source().with(found.representative().toNetwork()).write(format, out)) {
            if (losses.add(loss)) {
                console.warn(loss);
            }
        }
    }

    private @Nullable DynamicsClass next() {
        if (written == most) {
            return null;
        } else if (listing instanceof Listing.Picks picks) {
            return picks.classes().hasNext() ? picks.classes().next() : null;
        }
        return cursor != null && cursor.next() ? cursor.get() : null;
    }
}
