package org.equidyn.space.thresholds;

import java.math.BigInteger;
import org.equidyn.core.LevelSet;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.TableIndex;
import org.jspecify.annotations.Nullable;

/**
 * The ways to give some edges different thresholds, numbered in lexicographic order. They may have to leave at least one
 * of some thresholds to the source's own edge.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never written
record Placements(int[] edges, LevelSet free, @Nullable LevelSet own) {
    /** In place of the number of the own edge's thresholds, where there is no such edge. */
    static final int NO_OWN_EDGE = -1;

    Placements(int[] edges, LevelSet free) {
        this(edges, free, null);
    }

    /**
     * The ways for r edges among f thresholds, less those that take all s of the own edge. With the falling factorial:
     *
     * <pre>
     *   (f)_r - (r)_s * (f - s)_(r - s)
     * </pre>
     */
    static BigInteger count(int free, int edges, int own) {
        BigInteger all = falling(free, edges);
        return own == NO_OWN_EDGE || own > edges
                ? all
                : all.subtract(falling(edges, own).multiply(falling(free - own, edges - own)));
    }

    private static BigInteger falling(int from, int factors) {
        return MixedRadix.product(0, factors, factor -> BigInteger.valueOf(from - factor));
    }

    BigInteger size() {
        return count(free, edges.length);
    }

    private BigInteger count(LevelSet left, int toPlace) {
        return count(
                left.size(), toPlace, own == null ? NO_OWN_EDGE : own.and(left).size());
    }

    /** Writes the placement with a number into the thresholds by edge. */
    void write(BigInteger number, int[] thresholds) {
        BigInteger rest = number;
        LevelSet left = free;
        for (int next = 0; next < edges.length; next++) {
            for (int threshold : left.toArray()) {
                thresholds[edges[next]] = threshold;
                BigInteger ways = count(left.minus(LevelSet.of(threshold)), edges.length - next - 1);
                if (rest.compareTo(ways) < 0) {
                    break;
                }
                rest = rest.subtract(ways);
            }
            left = left.minus(LevelSet.of(thresholds[edges[next]]));
        }
    }

    /** The number of the placement in some thresholds by edge, or {@link TableIndex#ABSENT}. */
    BigInteger numberOf(int[] thresholds) {
        BigInteger number = BigInteger.ZERO;
        LevelSet left = free;
        for (int next = 0; next < edges.length; next++) {
            int chosen = thresholds[edges[next]];
            if (!left.contains(chosen)) {
                return TableIndex.ABSENT;
            }
            for (int lower : left.and(LevelSet.range(0, chosen - 1)).toArray()) {
                number = number.add(count(left.minus(LevelSet.of(lower)), edges.length - next - 1));
            }
            left = left.minus(LevelSet.of(chosen));
        }
        return count(left, 0).signum() == 0 ? TableIndex.ABSENT : number;
    }
}
