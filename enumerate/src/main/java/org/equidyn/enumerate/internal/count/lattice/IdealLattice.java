package org.equidyn.enumerate.internal.count.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equidyn.enumerate.internal.count.trace.Symmetries;

/**
 * The ideals of a product of fences with at most {@link #MAX_POINTS} points, ordered by inclusion. An ideal is a word with
 * a bit for each point. Lower points have lower bits, and ideals are numbered in the order of their words.
 */
final class IdealLattice {
    static final int MAX_POINTS = Long.SIZE;

    private final List<String> fences;
    /** Each point's bit, by its place in the grid, where the first fence varies fastest. */
    private final int[] bits;
    /** The words with their top bit flipped, which makes signed order the order of the words. */
    private final long[] ideals;
    /** For each bit, the pairs of ideals that differ in just that bit: without it, with it, without it, ... */
    private final int[][] covers;

    /** The lattice of a product whose number of ideals is known. */
    IdealLattice(List<String> fences, int size) {
        this.fences = fences;
        int points = (int) PosetProducts.points(fences);
        bits = new int[points];
        long[] below = numberPoints();
        ideals = new long[size];
        ideals[0] = Long.MIN_VALUE;
        int found = 1;
        for (int bit = 0; bit < points; bit++) {
            for (int index = 0, end = found; index < end; index++) {
                if ((word(index) & below[bit]) == below[bit]) {
                    ideals[found++] = ideals[index] ^ (1L << bit);
                }
            }
        }
        if (found != size) {
            throw new IllegalStateException("a lattice of " + size + " ideals has " + found);
        }
        covers = new int[points][];
        int[] pairs = new int[size];
        for (int bit = 0; bit < points; bit++) {
            covers[bit] = Arrays.copyOf(pairs, findCovers(1L << bit, pairs));
        }
    }

    /** Gives out the bits by rank, and returns for each bit the points right below it. */
    private long[] numberPoints() {
        int[] ranks = new int[bits.length];
        int stride = 1;
        for (String fence : fences) {
            int[] heights = AxisPoset.heights(fence);
            for (int place = 0; place < bits.length; place++) {
                ranks[place] += heights[place / stride % heights.length];
            }
            stride *= heights.length;
        }
        List<Integer> byRank = IntStream.range(0, bits.length)
                .boxed()
                .sorted(Comparator.comparingInt(place -> ranks[place]))
                .toList();
        for (int bit = 0; bit < bits.length; bit++) {
            bits[byRank.get(bit)] = bit;
        }
        long[] below = new long[bits.length];
        stride = 1;
        for (String fence : fences) {
            for (int place = 0; place < bits.length; place++) {
                if (place / stride % AxisPoset.points(fence) > 0) {
                    int first = bits[place];
                    int second = bits[place - stride];
                    below[Math.max(first, second)] |= 1L << Math.min(first, second);
                }
            }
            stride *= AxisPoset.points(fence);
        }
        return below;
    }

    /** Adding a bit keeps the order of the words without it, so one pass over the list finds all pairs. */
    private int findCovers(long bit, int[] pairs) {
        int length = 0;
        int with = 0;
        for (int without = 0; without < ideals.length; without++) {
            if ((word(without) & bit) == 0) {
                long wanted = ideals[without] ^ bit;
                while (with < ideals.length - 1 && ideals[with] < wanted) {
                    with++;
                }
                if (ideals[with] == wanted) {
                    pairs[length++] = without;
                    pairs[length++] = with;
                }
            }
        }
        return length;
    }

    int size() {
        return ideals.length;
    }

    long word(int ideal) {
        return ideals[ideal] ^ Long.MIN_VALUE;
    }

    long[] words() {
        return IntStream.range(0, size()).mapToLong(this::word).toArray();
    }

    int indexOf(long word) {
        return Arrays.binarySearch(ideals, word ^ Long.MIN_VALUE);
    }

    /** Replaces each ideal's value by the sum over the ideals within it, a point at a time from the bottom. */
    void sumBelow(long[] values) {
        for (int[] pairs : covers) {
            for (int pair = 0; pair < pairs.length; pair += 2) {
                values[pairs[pair + 1]] += values[pairs[pair]];
            }
        }
    }

    /** Replaces each ideal's value by the sum over the ideals that contain it. */
    void sumAbove(long[] values) {
        for (int bit = covers.length - 1; bit >= 0; bit--) {
            int[] pairs = covers[bit];
            for (int pair = 0; pair < pairs.length; pair += 2) {
                values[pairs[pair]] += values[pairs[pair + 1]];
            }
        }
    }

    /** For the first ideal of each orbit under exchanging equal fences, the orbit's size; 0 for the others. */
    int[] orbits() {
        List<IntUnaryOperator> exchanges = new ArrayList<>();
        int stride = 1;
        for (int axis = 0; axis + 1 < fences.size(); axis++) {
            int radix = AxisPoset.points(fences.get(axis));
            if (fences.get(axis).equals(fences.get(axis + 1))) {
                int[] exchange = new int[bits.length]; // where exchanging the two takes each bit
                for (int place = 0; place < bits.length; place++) {
                    int difference = place / stride % radix - place / stride / radix % radix;
                    exchange[bits[place]] = bits[place + difference * stride * (radix - 1)];
                }
                exchanges.add(ideal -> indexOf(Symmetries.image(word(ideal), exchange)));
            }
            stride *= radix;
        }
        return Symmetries.orbits(size(), exchanges);
    }
}
