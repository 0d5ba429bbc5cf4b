package org.equidyn.enumerate.internal.count.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** How many points of a grid have each rank, the sum of their heights on the axes. The points of a rank are an antichain. */
final class RankSizes {
    /** The grid without an axis. */
    static final RankSizes POINT = new RankSizes(0, new BigInteger[] {BigInteger.ONE});

    private final int lowest;
    private final BigInteger[] counts;

    private RankSizes(int lowest, BigInteger[] counts) {
        this.lowest = lowest;
        this.counts = counts;
    }

    /** The size of the largest rank of a product of fences. */
    static BigInteger width(List<String> fences) {
        RankSizes ranks = POINT;
        for (String fence : fences) {
            ranks = ranks.times(AxisPoset.heights(fence));
        }
        return ranks.at(ranks.widest());
    }

    /** This grid with another axis, whose points have these heights. */
    RankSizes times(int[] heights) {
        int min = heights[0];
        int max = heights[0];
        for (int height : heights) {
            min = Math.min(min, height);
            max = Math.max(max, height);
        }
        BigInteger[] product = new BigInteger[counts.length + max - min];
        Arrays.fill(product, BigInteger.ZERO);
        for (int height : heights) {
            for (int place = 0; place < counts.length; place++) {
                product[place + height - min] = product[place + height - min].add(counts[place]);
            }
        }
        return new RankSizes(lowest + min, product);
    }

    BigInteger at(int rank) {
        return rank < lowest || rank >= lowest + counts.length ? BigInteger.ZERO : counts[rank - lowest];
    }

    /** The rank with the most points. */
    int widest() {
        int best = 0;
        for (int place = 1; place < counts.length; place++) {
            best = counts[place].compareTo(counts[best]) > 0 ? place : best;
        }
        return lowest + best;
    }
}
