package org.equidyn.space.poset;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import org.equidyn.space.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * For each ideal of an order's first quarter, how many ideals of the whole extend it. Those are the expensive counts of a
 * descent, and one sum gives them all if the quarters form a square, as they do under two leading Boolean signs:
 *
 * <pre>
 *            left
 *          /      \         Once the ideals of left and right are chosen,
 *    source        sink     source and sink are independent of each other.
 *          \      /
 *            right
 *
 *   ideals = Σ over ideals L of left and R of right:  sources(L, R) · sinks(L, R)
 * </pre>
 */
final class PrefixExtensions {
    private static final int MAX_QUARTER = 32;
    /** With no more ideals than this in each quarter, no count overflows. */
    private static final int MAX_IDEALS = 1 << 13;

    private static final int STEPS_PER_PAIR = 12;
    /** The quarters as source, left, right and sink, for each way to direct two axes. */
    private static final int[][] SQUARES = {{0, 1, 2, 3}, {3, 1, 2, 0}, {1, 0, 3, 2}, {2, 0, 3, 1}};

    private final Poset poset;
    private final int size;
    private final long all;
    private long[] firsts = {};
    private long[] weights = {};

    private PrefixExtensions(Poset poset) {
        this.poset = poset;
        size = poset.size / 4;
        all = (1L << size) - 1;
    }

    /** The weights of an order, or null if it is no square of small quarters. */
    static @Nullable PrefixExtensions of(Poset poset, Budget budget) {
        if (poset.size % 4 != 0 || poset.size / 4 > MAX_QUARTER) {
            return null;
        }
        PrefixExtensions extensions = new PrefixExtensions(poset);
        for (int[] square : SQUARES) {
            if (extensions.isSquare(square[0], square[1], square[2], square[3])) {
                return extensions.sum(square[0], square[1], square[2], square[3], budget) ? extensions : null;
            }
        }
        return null;
    }

    /** Whether an element is in the first quarter. */
    boolean covers(int element) {
        return element < size;
    }

    /** The ideals of the whole that, in the first quarter, have all of one set and nothing outside another. */
    BigInteger count(long holding, long possible) {
        long count = 0;
        for (int place = 0; place < firsts.length; place++) {
            count += (holding & all & ~firsts[place]) == 0 && (firsts[place] & ~possible) == 0 ? weights[place] : 0;
        }
        return BigInteger.valueOf(count);
    }

    /** The elements of one quarter that the rows of some elements of another contain. */
    private long reach(long[] rows, int from, long elements, int to) {
        long reached = 0;
        for (long rest = elements; rest != 0; rest &= rest - 1) {
            int row = (from * size + Long.numberOfTrailingZeros(rest)) * poset.words;
            for (int bit = 0; bit < size; bit++) {
                int element = to * size + bit;
                reached |= ((rows[row + element / Long.SIZE] >>> element) & 1) << bit;
            }
        }
        return reached;
    }

    private boolean isSquare(int source, int left, int right, int sink) {
        int[][] apart = {
            {left, right}, {right, left}, {left, source}, {right, source}, {sink, source}, {sink, left}, {sink, right}
        };
        if (Arrays.stream(apart).anyMatch(pair -> reach(poset.implied, pair[0], all, pair[1]) != 0)) {
            return false;
        }
        for (long element = 1; element <= all; element <<= 1) {
            long viaLeft = reach(poset.implied, left, reach(poset.implied, source, element, left), sink);
            long viaRight = reach(poset.implied, right, reach(poset.implied, source, element, right), sink);
            if (reach(poset.implied, source, element, sink) != (viaLeft | viaRight)) {
                return false;
            }
        }
        return true;
    }

    /** A quarter's sets that are closed under some rows, or just over {@link #MAX_IDEALS} of them. */
    private long[] closedSets(long[] rows, int quarter) {
        LongArrayList sets = LongArrayList.of(0);
        Long2IntOpenHashMap seen = new Long2IntOpenHashMap();
        for (int bit = 0; bit < size && sets.size() <= MAX_IDEALS; bit++) {
            long closure = reach(rows, quarter, 1L << bit, quarter);
            for (int place = sets.size() - 1; place >= 0; place--) {
                if (seen.addTo(sets.getLong(place) | closure, 1) == 0) {
                    sets.add(sets.getLong(place) | closure);
                }
            }
        }
        return sets.toLongArray();
    }

    private boolean sum(int source, int left, int right, int sink, Budget budget) {
        long[] lefts = closedSets(poset.implied, left);
        long[] rights = closedSets(poset.implied, right);
        Corner sources = new Corner(closedSets(poset.implying, source));
        Corner sinks = new Corner(closedSets(poset.implied, sink));
        if (Math.max(Math.max(lefts.length, rights.length), Math.max(sources.sets.length, sinks.sets.length))
                > MAX_IDEALS) {
            return false;
        }
        long[] falseByRight = Arrays.stream(rights)
                .map(set -> reach(poset.implying, right, all & ~set, source))
                .toArray();
        long[] trueByRight = Arrays.stream(rights)
                .map(set -> reach(poset.implied, right, set, sink))
                .toArray();
        long[] byLeft = new long[lefts.length];
        for (int row = 0; row < lefts.length; row++) {
            budget.spend((long) STEPS_PER_PAIR * rights.length);
            long falseByLeft = reach(poset.implying, left, all & ~lefts[row], source);
            long trueByLeft = reach(poset.implied, left, lefts[row], sink);
            for (int column = 0; column < rights.length; column++) {
                int denied = sources.places.get(falseByLeft | falseByRight[column]);
                int granted = sinks.places.get(trueByLeft | trueByRight[column]);
                byLeft[row] += sources.supersets[denied] * sinks.supersets[granted];
                sources.opposite[denied] += sinks.supersets[granted];
                sinks.opposite[granted] += sources.supersets[denied];
            }
        }
        if (left == 0) {
            firsts = lefts;
            weights = byLeft;
        } else {
            firsts = source == 0
                    ? Arrays.stream(sources.sets).map(set -> all & ~set).toArray()
                    : sinks.sets;
            weights = (source == 0 ? sources : sinks).weights();
        }
        return true;
    }

    /** The sink by its sets of true elements, or the source by its sets of false ones. The middle forces such a set. */
    private static final class Corner {
        final long[] sets;
        final Long2IntOpenHashMap places = new Long2IntOpenHashMap();
        /** For each set that is forced, the choices left here. */
        final long[] supersets;
        /** For each set that is forced, the choices for the other three quarters that force it. */
        final long[] opposite;

        Corner(long[] sets) {
            this.sets = sets;
            supersets = new long[sets.length];
            opposite = new long[sets.length];
            for (int place = 0; place < sets.length; place++) {
                places.put(sets[place], place);
                for (long other : sets) {
                    supersets[place] += (sets[place] & ~other) == 0 ? 1 : 0;
                }
            }
        }

        long[] weights() {
            long[] weights = new long[sets.length];
            for (int place = 0; place < sets.length; place++) {
                for (int forced = 0; forced < sets.length; forced++) {
                    weights[place] += (sets[forced] & ~sets[place]) == 0 ? opposite[forced] : 0;
                }
            }
            return weights;
        }
    }
}
