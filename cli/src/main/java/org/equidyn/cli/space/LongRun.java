package org.equidyn.cli.space;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ProgressBar;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.jobs.Checkpoint;
import org.equidyn.jobs.Extent;
import org.equidyn.jobs.Job;
import org.equidyn.jobs.ScanJob;
import org.equidyn.jobs.Shard;
import org.equidyn.jobs.ShardRecord;
import org.equidyn.jobs.output.AtomicFile;
import org.equidyn.jobs.output.Content;
import org.equidyn.report.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A command's run of a job under {@code --shard}, {@code --checkpoint} or both. It runs the job once at most. */
public final class LongRun implements AutoCloseable {
    private final Console console;
    private final LongOptions options;
    private final WorkOptions work;
    private final Job job;
    private final Range range;
    private @Nullable Checkpoint checkpoint;
    private @Nullable String result;
    private @Nullable Extent table;

    /** Prepares the job, and refuses it if its own part would take over an hour. */
    public LongRun(Console console, LongOptions options, WorkOptions work, Job job) {
        this.console = console;
        this.options = options;
        this.work = work;
        this.job = job;
        if (options.manifest().isPresent() && job.table().isEmpty()) {
            throw new BadInputException("--manifest is for tables; this shard's output has all that merge needs");
        }
        range = options.shard().orElse(Shard.WHOLE).cut(job.positions());
        if (options.checkpoint().filter(Checkpoint::exists).isEmpty()) {
            checkLength(range);
        }
    }

    private void checkLength(Range todo) {
        work.checkLength(
                options.shard().map(shard -> "shard " + shard).orElse("the run") + ", with "
                        + Numbers.readable(todo.size()) + " " + job.unit() + " to go,",
                job.seconds(todo, work.cores()),
                "--shard I/N with a larger N makes smaller parts");
    }

    /** Brings a checkpoint to its end. This comes before any output is opened, so that a kill leaves no draft of it. */
    public void finishCheckpoint() throws IOException {
        if (options.checkpoint().isEmpty() || checkpoint != null) {
            return;
        }
        Path folder = options.checkpoint().get();
        checkpoint = Checkpoint.open(folder, job, options.shard().orElse(Shard.WHOLE));
        Range todo = checkpoint.remaining();
        checkLength(todo);
        if (!todo.equals(range)) {
            console.note("the checkpoint " + folder + " has "
                    + Numbers.readable(range.size().subtract(todo.size())) + " of " + Numbers.readable(range.size())
                    + " " + job.unit() + " done");
        }
        Checkpoint opened = checkpoint;
        result = watched(
                true, OutputStream.nullOutputStream(), (execution, rows) -> opened.finish(execution, options.piece()));
    }

    private interface Work {
        String run(Execution execution, OutputStream rows) throws IOException;
    }

    private String watched(boolean showProgress, OutputStream rows, Work task) throws IOException {
        if (!(job instanceof ScanJob scan)) {
            try (ProgressBar progress = new ProgressBar(console, job.unit())) {
                return task.run(showProgress ? work.execution().withProgress(progress) : work.execution(), rows);
            }
        }
        Execution execution = work.execution().withEngine(job.execution().engine());
        try (ScanMonitor monitor = new ScanMonitor(console, work, execution, job.unit())) {
            if (checkpoint != null && !scan.scan().runsExplicitly(execution)) {
                monitor.ignoringRate(); // the first pieces are small, and cost as much as large ones
            }
            return task.run((showProgress ? monitor : monitor.hidden()).execution(), monitor.untimed(rows));
        }
    }

    /** The result of the run, for which a job with a table must have written it. */
    public String result() throws IOException {
        finishCheckpoint();
        return result == null ? run(OutputStream.nullOutputStream(), true) : result;
    }

    private String run(OutputStream rows, boolean showProgress) throws IOException {
        result = watched(showProgress, rows, (execution, out) -> job.run(range, execution, out));
        return result;
    }

    /** What marks the output as a shard's; nothing if it is the whole job's. */
    public Optional<ShardRecord> record(boolean json) throws IOException {
        String found = result();
        return options.shard()
                .map(shard -> new ShardRecord(job.recipe(), shard, job.positions(), found, json, Optional.empty()));
    }

    /**
     * Writes the job's table to a file or else to standard output, and a shard's manifest after it.
     *
     * @return false if the table's reader left before its end
     */
    public boolean writeTable(Optional<Path> file, boolean json) throws IOException {
        Optional<Path> manifest = options.manifest()
                .or(() -> file.filter(path -> !AtomicFile.isStream(path))
                        .map(path -> Path.of(path + ShardRecord.MANIFEST_SUFFIX)));
        if (file.isPresent() && manifest.map(LongRun::absolute).equals(file.map(LongRun::absolute))) {
            throw new BadInputException("--manifest names the table's own file");
        }
        for (Path result : Stream.concat(file.stream(), manifest.stream()).toList()) {
            console.inputs().checkApart(result);
        }
        if (options.shard().isPresent() && manifest.isEmpty()) {
            console.note("merge needs a manifest beside each table: -o writes one, and --manifest FILE does here");
        }
        finishCheckpoint();
        Content content = out -> writeTable(out, file.isPresent() || !console.resultsAreOnScreen());
        if (file.isPresent()) {
            AtomicFile.write(file.get(), content);
        } else {
            console.write(content);
        }
        if (options.shard().isPresent() && manifest.isPresent() && table != null) {
            ShardRecord record = new ShardRecord(
                    job.recipe(), options.shard().get(), job.positions(), result(), json, Optional.of(table));
            AtomicFile.write(
                    manifest.get(), out -> out.write(record.toManifest().getBytes(UTF_8)));
        }
        return table != null;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private void writeTable(OutputStream out, boolean showProgress) throws IOException {
        Extent.Meter meter = new Extent.Meter(out);
        Content rows = checkpoint != null ? checkpoint::copyRows : lines -> run(lines, showProgress);
        job.table().orElseThrow().around(job.space().network(), rows).writeTo(meter);
        meter.flush();
        table = meter.extent();
    }

    @Override
    public void close() throws IOException {
        if (checkpoint != null) {
            checkpoint.close();
        }
    }
}
