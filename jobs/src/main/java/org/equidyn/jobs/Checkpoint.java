package org.equidyn.jobs;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Progress;
import org.equidyn.enumerate.run.Range;
import org.equidyn.jobs.output.FailureReason;
import org.jspecify.annotations.Nullable;

/**
 * Runs a shard of a job piece after piece, and saves the result so far after each. Results do not depend on where the
 * cuts are, so the pieces may follow the clock. docs/clusters.md has the format.
 */
public final class Checkpoint implements AutoCloseable {
    private static final String MAGIC = "equidyn-checkpoint";
    private static final int VERSION = 1;

    private final Path path;
    private final CheckpointFolder folder;
    private final Job job;
    private final Shard shard;
    private final Range range;
    private BigInteger next;
    private String result = "";

    private Checkpoint(Path path, CheckpointFolder folder, Job job, Shard shard, Range range) {
        this.path = path;
        this.folder = folder;
        this.job = job;
        this.shard = shard;
        this.range = range;
        next = range.from();
    }

    /** Whether a run has started in a folder. */
    public static boolean exists(Path path) {
        return Files.exists(path.resolve(CheckpointFolder.STATE));
    }

    /**
     * Takes a folder, new or with an earlier run's work, until this is closed.
     *
     * @throws BadInputException if it is in use, damaged or another job's; it is then left as it is
     */
    public static Checkpoint open(Path path, Job job, Shard shard) throws IOException {
        return open(path, job, shard, UnaryOperator.identity());
    }

    static Checkpoint open(Path path, Job job, Shard shard, UnaryOperator<OutputStream> disk) throws IOException {
        Range range = shard.cut(job.positions());
        CheckpointFolder folder = new CheckpointFolder(path, disk);
        try {
            Checkpoint checkpoint = new Checkpoint(path, folder, job, shard, range);
            checkpoint.load();
            return checkpoint;
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    private void load() throws IOException {
        Optional<String> saved = folder.state();
        Extent rows = new Extent(0, 0);
        if (saved.isPresent()) {
            Fields state = read(saved.get());
            checkJob(state);
            next = state.number("next");
            result = state.text("result");
            rows = Extent.read(state);
        } else {
            result = job.run(new Range(next, next), job.preparing, OutputStream.nullOutputStream());
        }
        if (job.table().isPresent()) {
            folder.openRows(rows);
        }
        if (saved.isEmpty()) {
            advance(new Range(next, next), job.preparing);
        }
    }

    private Fields read(String state) {
        try {
            return Fields.unseal(MAGIC, VERSION, state);
        } catch (BadInputException e) {
            throw e.at(path.resolve(CheckpointFolder.STATE).toString(), 0);
        }
    }

    private void checkJob(Fields state) {
        Optional<String> difference = job.difference(Job.read(state.text("job"), job.preparing));
        Shard theirs = Shard.parse(state.text("shard"));
        if (difference.isEmpty() && !theirs.equals(shard)) {
            difference = Optional.of(theirs.equals(Shard.WHOLE) ? "no --shard" : "--shard " + theirs);
        } else if (difference.isEmpty() && !range.equals(new Range(state.number("from"), state.number("to")))) {
            difference = Optional.of("other positions");
        }
        if (difference.isPresent()) {
            throw new BadInputException(
                    path.toString(),
                    0,
                    0,
                    "this is the checkpoint of a job with " + difference.get()
                            + "; name another folder, or remove this one");
        }
    }

    /** The positions that are still to run. */
    public Range remaining() {
        return new Range(next, range.to());
    }

    /**
     * Runs what remains, and returns the whole shard's result.
     *
     * @param fixedPiece the positions between two saves; by default, a few seconds' worth
     */
    public String finish(Execution execution, @Nullable BigInteger fixedPiece) throws IOException {
        Range todo = remaining();
        PieceSizes sizes = new PieceSizes();
        while (!remaining().isEmpty()) {
            long start = System.nanoTime();
            BigInteger before = next.subtract(todo.from());
            Progress ofShard = new Progress() {
                @Override
                public void report(BigInteger done, BigInteger total) {
                    execution.progress().report(before.add(done), todo.size());
                }

                @Override
                public void phase(String description) {
                    execution.progress().phase(description);
                }
            };
            BigInteger end = next.add(fixedPiece == null ? sizes.next() : fixedPiece);
            advance(new Range(next, end.min(range.to())), execution.withProgress(ofShard));
            sizes.took((System.nanoTime() - start) / 1e9);
        }
        return result;
    }

    private void advance(Range piece, Execution execution) throws IOException {
        try {
            String joined = job.join(result, job.run(piece, execution, folder.rows()));
            Fields state = new Fields()
                    .add("shard", shard)
                    .add("from", range.from())
                    .add("to", range.to())
                    .add("next", piece.to())
                    .add("result", joined);
            folder.save(
                    folder.rows().extent().addTo(state).add("job", job.recipe()).sealed(MAGIC, VERSION));
            result = joined;
            next = piece.to();
        } catch (IOException e) {
            throw new IOException(
                    "cannot write to the checkpoint " + path + ": " + FailureReason.of(e)
                            + "; the same command goes on from the last finished piece",
                    e);
        }
    }

    /** Writes the rows of a shard that is finished. */
    public void copyRows(OutputStream out) throws IOException {
        folder.copyRows(folder.rows().extent().bytes(), out);
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }
}
