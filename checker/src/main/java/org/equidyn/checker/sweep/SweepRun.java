package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.work.CurrentRun;
import org.equidyn.space.work.MemoryLoan;
import org.equidyn.space.work.OutOfReachException;
import org.equidyn.space.work.ParallelJob;
import org.jspecify.annotations.Nullable;

/** One run of a scan over a range: threads take a few consecutive blocks at a time. */
final class SweepRun {
    /** Enough work for taking it to cost little, and little enough for the threads to end together. */
    private static final double TASK_NANOS = 2e6;

    private static final int MAX_TASK_BLOCKS = 64;

    private record Task(long number, List<Block> blocks) {}

    private final BlockLayout layout;
    private final Schedule schedule;
    private final int taskBlocks;
    private final Execution execution;
    private final ParallelJob job;
    private final @Nullable PassingListener listener;

    private Range left;
    private long tasks;
    private final ScanSums zero;
    private volatile boolean stopped;

    SweepRun(ExplicitScan scan, Range range, Execution execution, @Nullable PassingListener listener) {
        this.execution = execution;
        this.listener = listener;
        schedule = scan.schedule();
        layout = schedule.typical();
        taskBlocks = (int) Math.max(1, Math.min(MAX_TASK_BLOCKS, TASK_NANOS / layout.blockNanos()));
        job = new ParallelJob(execution, range.size());
        left = range;
        zero = ScanSums.zero(scan.candidates().plan());
    }

    ScanSums run() {
        long allowed = execution.memory().bytes();
        if (layout.bytes() > allowed) {
            throw new OutOfReachException("the scan needs about " + (layout.bytes() >> 20)
                    + " MB of memory, and may take " + (allowed >> 20)
                    + " MB; a larger heap allows more, and holding components at a level needs less");
        }
        BigInteger blocks = left.size().divide(BigInteger.valueOf((long) layout.lanes() * taskBlocks));
        long affordable = Math.min(execution.threads(), allowed / 2 / (layout.bytes() + 1));
        int threads = Math.max(1, blocks.min(BigInteger.valueOf(affordable)).intValue());
        long chunkBytes = Math.min(BlockLayout.CHUNK_BYTES, allowed / 8 / threads);
        // The rows are taken only so that other runs leave room for them.
        MemoryLoan loan = CurrentRun.memory();
        long rows = Math.min(loan.bytes(), threads * layout.bytes());
        long taken = loan.take(rows) ? rows : 0;
        try {
            Collection<Sweep> sweeps =
                    job.drain(threads, this::take, () -> schedule.sweep(chunkBytes, execution), this::work);
            return stopped
                    ? zero
                    : job.reduce(threads, List.copyOf(sweeps).spliterator(), Sweep::finish, zero, ScanSums::plus);
        } finally {
            loan.giveBack(taken);
        }
    }

    private void work(Sweep sweep, Task task) {
        List<long[]> passing = new ArrayList<>();
        long positions = 0;
        for (Block block : task.blocks()) {
            long[] row = sweep.scan(block);
            passing.add(listener == null ? row : row.clone());
            positions += block.to() - block.from();
        }
        PassingListener hearer = listener;
        if (hearer != null) {
            job.inTurn(task.number(), () -> tell(hearer, task, passing));
        }
        job.advance(positions);
    }

    private synchronized Optional<Task> take() {
        List<Block> blocks = new ArrayList<>();
        while (!stopped && !left.isEmpty() && blocks.size() < taskBlocks) {
            Block block = schedule.first(left);
            blocks.add(block);
            left = new Range(block.position(block.to()), left.to());
        }
        return blocks.isEmpty() ? Optional.empty() : Optional.of(new Task(tasks++, blocks));
    }

    private void tell(PassingListener hearer, Task task, List<long[]> passing) {
        for (int index = 0; index < passing.size(); index++) {
            long[] row = passing.get(index);
            for (int lane = Lanes.next(row, 0); lane >= 0 && !stopped; lane = Lanes.next(row, lane + 1)) {
                stopped = !hearer.hear(task.blocks().get(index).position(lane));
            }
        }
    }
}
