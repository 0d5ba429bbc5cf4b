package org.equidyn.enumerate.internal.count.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equidyn.enumerate.run.Execution;

/** An ideal of Q × F maps each point of F to an ideal of Q, a smaller one for a higher point. These sums count such maps. */
final class LatticeSums {
    /** A sum of fewer than 2^31 digits of this width fits a word. */
    private static final int DIGIT_BITS = 32;

    private LatticeSums() {}

    /** The maps from a fence: for each ideal, how many maps of the fence so far end in it, a step at a time. */
    static BigInteger along(IdealLattice lattice, String fence, Execution execution) {
        List<long[]> digits = new ArrayList<>();
        digits.add(ones(lattice));
        for (int step = 0; step < fence.length(); step++) {
            execution.poll();
            for (long[] digit : digits) {
                if (fence.charAt(step) == AxisPoset.DOWN) {
                    lattice.sumBelow(digit);
                } else {
                    lattice.sumAbove(digit);
                }
            }
            carry(digits);
        }
        BigInteger total = BigInteger.ZERO;
        for (int place = digits.size() - 1; place >= 0; place--) {
            long sum = 0;
            for (long digit : digits.get(place)) {
                sum += digit;
            }
            total = total.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(sum));
        }
        return total;
    }

    private static void carry(List<long[]> digits) {
        long[] carries = new long[digits.get(0).length];
        long any = 0;
        for (long[] digit : digits) {
            any = 0;
            for (int ideal = 0; ideal < carries.length; ideal++) {
                long sum = digit[ideal] + carries[ideal];
                digit[ideal] = sum & ((1L << DIGIT_BITS) - 1);
                carries[ideal] = sum >>> DIGIT_BITS;
                any |= carries[ideal];
            }
        }
        if (any != 0) {
            digits.add(carries);
        }
    }

    /**
     * The maps from a pair times a fence of two or three points. The fence's second point takes ideals {@code low <=
     * high}, and its neighbours then choose their own two independently. By symmetry, one {@code high} stands for its
     * orbit.
     */
    static BigInteger around(IdealLattice lattice, String fence, Execution execution) {
        int[] heights = AxisPoset.heights(fence);
        long[] above = ones(lattice);
        lattice.sumAbove(above);
        int[] orbits = lattice.orbits();
        BigInteger total = BigInteger.ZERO;
        for (int high = 0; high < orbits.length; high++) {
            if (orbits[high] > 0) {
                execution.poll();
                long[] first = heights[0] > heights[1] ? pairsBelow(lattice, high) : pairsAbove(lattice, high, above);
                long[] second = ones(lattice);
                if (heights.length > 2) {
                    second = heights[2] > heights[1] ? pairsBelow(lattice, high) : pairsAbove(lattice, high, above);
                }
                total = total.add(
                        sumOfProducts(lattice, high, first, second).multiply(BigInteger.valueOf(orbits[high])));
            }
        }
        return total;
    }

    /** For each low, the pairs {@code a <= b} with {@code a <= low} and {@code b <= high}. */
    private static long[] pairsBelow(IdealLattice lattice, int high) {
        long[] values = new long[lattice.size()];
        for (int ideal = 0; ideal <= high; ideal++) {
            values[ideal] = (lattice.word(ideal) & ~lattice.word(high)) == 0 ? 1 : 0;
        }
        lattice.sumAbove(values);
        lattice.sumBelow(values);
        return values;
    }

    /** For each low, the pairs {@code a <= b} with {@code a >= low} and {@code b >= high}. */
    private static long[] pairsAbove(IdealLattice lattice, int high, long[] above) {
        long[] values = new long[lattice.size()];
        for (int ideal = 0; ideal < values.length; ideal++) {
            values[ideal] = above[lattice.indexOf(lattice.word(ideal) | lattice.word(high))];
        }
        lattice.sumAbove(values);
        return values;
    }

    private static BigInteger sumOfProducts(IdealLattice lattice, int high, long[] first, long[] second) {
        BigInteger sum = BigInteger.ZERO;
        for (int low = 0; low <= high; low++) {
            if ((lattice.word(low) & ~lattice.word(high)) == 0) {
                sum = sum.add(BigInteger.valueOf(first[low]).multiply(BigInteger.valueOf(second[low])));
            }
        }
        return sum;
    }

    private static long[] ones(IdealLattice lattice) {
        long[] values = new long[lattice.size()];
        Arrays.fill(values, 1);
        return values;
    }
}
