package org.equidyn.enumerate.internal.count.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** How many points of a grid have each rank, the sum of their heights on the axes. The points of a rank are an antichain. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never written
record RankSizes(int lowest, BigInteger[] counts) {
    /** The grid without an axis. */
    static final RankSizes POINT = new RankSizes(0, new BigInteger[] {BigInteger.ONE});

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
        int min = Arrays.stream(heights).min().orElseThrow();
        int max = Arrays.stream(heights).max().orElseThrow();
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
        List<BigInteger> sizes = Arrays.asList(counts);
        return lowest + sizes.indexOf(Collections.max(sizes));
    }
}
