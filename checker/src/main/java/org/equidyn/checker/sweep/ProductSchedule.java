package org.equidyn.checker.sweep;

import java.math.BigInteger;
import org.equidyn.checker.tally.ScanTally;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/** The schedule on one graph, where all blocks have one layout. */
record ProductSchedule(BlockLayout typical) implements Schedule {
    @Override
    public Block first(Range range) {
        return Block.first(range, typical.period(), typical.lanes());
    }

    @Override
    public Sweep sweep(long chunkBytes, Execution execution) {
        ScanTally tally = new ScanTally(typical.candidates());
        return typical.split() < 0
                ? new DrawnSweep(typical, tally, execution)
                : new OrderedSweep(typical, tally, tally.components(), BigInteger.ONE, chunkBytes, execution);
    }

    /** A block takes as long however few of its lanes count. */
    @Override
    public double nanos(Range range, double framing) {
        return typical.blockNanos() * Math.ceil(range.size().doubleValue() / typical.lanes());
    }
}
