package org.equidyn.checker.sweep;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.tally.ScanTally;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.thresholds.Cell;
import org.equidyn.space.thresholds.ThresholdIndex;
import org.jspecify.annotations.Nullable;

/** The schedule where thresholds are unknown: each cell is a product, and is cut as a space on one graph is. */
final class CellSchedule implements Schedule {
    private static final double NANOS_PER_CELL = 150_000;

    private final ExplicitScan scan;
    private final ThresholdIndex index;
    private final BlockLayout typical;
    private Cell cell;
    private BlockLayout layout;

    CellSchedule(ExplicitScan scan) {
        this.scan = scan;
        index = scan.candidates().cells().orElseThrow();
        cell = index.cell(index.size().shiftRight(1));
        layout = BlockLayout.of(scan, cell);
        typical = layout;
    }

    @Override
    public BlockLayout typical() {
        return typical;
    }

    @Override
    public Block first(Range range) {
        if (scan.candidates().plan().isSample()) {
            return Block.first(range, scan.candidates().size(), 1);
        }
        if (!cell.range().contains(range.from())) {
            cell = index.cell(range.from());
            layout = BlockLayout.of(scan, cell);
        }
        return block(cell, layout, range);
    }

    private static Block block(Cell cell, BlockLayout layout, Range classes) {
        BigInteger start = cell.range().from();
        Range within = new Range(classes.from().subtract(start), classes.to().subtract(start));
        Block block = Block.first(within, layout.period(), layout.lanes());
        return new Block(block.outer(), block.offset(), block.start().add(start), block.from(), block.to());
    }

    @Override
    public double nanos(Range range, double framing) {
        double share = new BigDecimal(range.size())
                .divide(new BigDecimal(index.size()), MathContext.DECIMAL32)
                .doubleValue();
        double cells = scan.candidates().plan().isSample()
                ? range.size().doubleValue()
                : Math.ceil(share * index.cells().doubleValue());
        return cells * (NANOS_PER_CELL + framing)
                + typical.blockNanos() * Math.ceil(range.size().doubleValue() / typical.lanes());
    }

    @Override
    public Sweep sweep(long chunkBytes, Execution execution) {
        return new CellSweep(chunkBytes, execution);
    }

    /**
     * Cells that differ only in the thresholds of acting edges have the same moves, which they read in other states. So
     * one ordered sweep serves them all, with other frames, for as long as their members are counted alike.
     */
    private final class CellSweep implements Sweep {
        private final Candidates candidates = scan.candidates();
        private final ScanTally tally = new ScanTally(candidates);
        private final long chunkBytes;
        private final Execution execution;
        private @Nullable Cell current;
        private @Nullable OrderedSweep sweep;

        CellSweep(long chunkBytes, Execution execution) {
            this.chunkBytes = chunkBytes;
            this.execution = execution;
        }

        @Override
        public long[] scan(Block block) {
            BigInteger number = candidates.candidate(block.position(block.from()));
            if (current == null || !current.range().contains(number)) {
                enter(index.cell(number));
            }
            Cell entered = Objects.requireNonNull(current);
            OrderedSweep ordered = Objects.requireNonNull(sweep);
            Block own = candidates.plan().isSample()
                    ? block(entered, ordered.layout(), new Range(number, number.add(BigInteger.ONE)))
                    : block;
            tally.add(entered, ordered.check(own).members());
            return ordered.checker().passing();
        }

        private void enter(Cell next) {
            if (sweep == null || current == null || !countAlike(current, next)) {
                flush();
                sweep = new OrderedSweep(
                        BlockLayout.of(scan, next),
                        tally,
                        tally.components(next),
                        next.arrangements(),
                        chunkBytes,
                        execution);
            }
            sweep.checker()
                    .turnTo(scan.frames(candidates.plan().network().withThresholds(next.thresholds()), execution));
            current = next;
        }

        private boolean countAlike(Cell one, Cell other) {
            return one.strata().equals(other.strata())
                    && index.edgesBesideSilentOwn(one.strata()).stream()
                            .allMatch(edge -> one.choices(edge).equals(other.choices(edge)));
        }

        private void flush() {
            if (sweep != null) {
                sweep.flush();
            }
        }

        @Override
        public ScanSums finish() {
            flush();
            return tally.sums();
        }
    }
}
