package org.equidyn.space.thresholds;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;

/**
 * Edges that must have different thresholds: all those of one source, or one alone where thresholds need not be distinct.
 *
 * @param others the edges into other components, ascending
 * @param own the source's edge into itself, or -1
 * @param possible the thresholds that each may have
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never written
public record ThresholdGroup(int[] others, int own, LevelSet possible) {
    /** All its edges, ascending. */
    public int[] edges() {
        return IntStream.concat(Arrays.stream(others), IntStream.of(own).filter(edge -> edge >= 0))
                .sorted()
                .toArray();
    }

    /** Those of the others that pass a test. */
    public int[] others(IntPredicate test) {
        return Arrays.stream(others).filter(test).toArray();
    }

    /** The thresholds that are left over once some of its edges have theirs. */
    LevelSet left(IntPredicate placed, int[] thresholds) {
        LevelSet taken = LevelSet.of(Arrays.stream(others)
                .filter(placed)
                .map(edge -> thresholds[edge])
                .toArray());
        return possible.minus(taken);
    }
}
