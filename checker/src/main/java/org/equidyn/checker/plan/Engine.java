package org.equidyn.checker.plan;

import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.work.CurrentRun;
import org.equidyn.space.work.OutOfReachException;
import org.jspecify.annotations.Nullable;

/**
 * A way to scan some {@link Candidates}. All engines give the same sums, to the last digit. One is made for a scan, and runs any of its
 * ranges, on any threads. It calls {@link Execution#poll} every few milliseconds, so that it can be cancelled or take turns, and takes its
 * memory from {@link CurrentRun#memory}.
 */
public interface Engine {
    /**
     * Scans some positions, of which there is at least one, and reports its progress in them.
     *
     * @param listener hears the passing positions
     * @throws OutOfReachException if the scan is past this engine's limits
     */
    ScanSums scan(Range range, Execution execution, @Nullable PassingListener listener);
}
