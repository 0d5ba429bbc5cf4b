package org.equidyn.checker.sweep;

import org.equidyn.checker.plan.ScanSums;

/** One thread's part of a scan. */
interface Sweep {
    /** Checks and tallies a block, and returns the row of its passing lanes, to be read before the next call. */
    long[] scan(Block block);

    /** The sums of all the blocks. The sweep is spent. */
    ScanSums finish();
}
