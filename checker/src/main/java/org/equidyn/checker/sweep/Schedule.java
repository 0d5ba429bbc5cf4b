package org.equidyn.checker.sweep;

import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/** How a scan's positions are cut into blocks, and what scans those. */
interface Schedule {
    /** A layout that stands for those of all blocks, in time and in memory. */
    BlockLayout typical();

    /** The block that holds the first position of a range, cut to the range. For one thread at a time. */
    Block first(Range range);

    /** A sweep for one thread, which may keep so many bytes of chunks. */
    Sweep sweep(long chunkBytes, Execution execution);

    /** Roughly the nanoseconds that one core takes over a range, given those for the frames of one graph. */
    double nanos(Range range, double framing);
}
