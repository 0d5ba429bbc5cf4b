package org.equidyn.checker.sweep;

import java.math.BigInteger;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/** The schedule on one graph, where all blocks have one layout. */
final class ProductSchedule implements Schedule {
    private final BlockLayout layout;
    private final BigInteger period;

    ProductSchedule(BlockLayout layout) {
        this.layout = layout;
        period = layout.period();
    }

    @Override
    public BlockLayout typical() {
        return layout;
    }

    @Override
    public Block first(Range range) {
        return Block.first(range, period, layout.lanes());
    }

    @Override
    public Sweep sweep(long chunkBytes, Execution execution) {
        return layout.split() < 0 ? new DrawnSweep(layout, execution) : OrderedSweep.of(layout, chunkBytes, execution);
    }

    /** A block takes as long however few of its lanes count. */
    @Override
    public double nanos(Range range, double framing) {
        return layout.blockNanos() * Math.ceil(range.size().doubleValue() / layout.lanes());
    }
}
