package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Regulation;

/**
 * What is left of an unknown threshold. This counts every member of the passing classes, on every graph.
 *
 * @param edge the edge, as the first graph has it
 * @param parametrizations for each threshold that it may have, the passing parametrizations that have it
 */
public record ThresholdResult(Regulation edge, SortedMap<Integer, BigInteger> parametrizations) {
    /** Copies the map. */
    public ThresholdResult {
        parametrizations = Collections.unmodifiableSortedMap(new TreeMap<>(parametrizations));
    }

    /** The thresholds that some passing parametrization has. */
    public LevelSet remaining() {
        return LevelSet.of(parametrizations.entrySet().stream()
                .filter(entry -> entry.getValue().signum() > 0)
                .mapToInt(Map.Entry::getKey)
                .toArray());
    }
}
