package org.equidyn.checker.plan;

import org.equidyn.core.UpdateScheme;
import org.jspecify.annotations.Nullable;

/**
 * How a scan is made.
 *
 * @param scheme the update scheme
 * @param eachAlone whether to count for each property alone; null to do so where it is cheap
 * @param draws the size of a sample, or 0 to scan every class
 * @param seed the sample's seed
 * @param tallied the stable states or attractors by whose number the passing classes are tallied, if any
 * @param maxLanes the most classes in a block, which changes no result
 * @param symbolic the symbolic engine's own
 */
public record ScanSettings(
        UpdateScheme scheme,
        @Nullable Boolean eachAlone,
        long draws,
        long seed,
        @Nullable PerturbedQuery tallied,
        int maxLanes,
        SymbolicOptions symbolic) {
    /** Rows this long leave little to the loops' overhead, and the sets of a few dozen states in the second cache. */
    public static final int MAX_LANES = 1 << 14;
}
