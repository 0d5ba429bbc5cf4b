package org.equidyn.core.table;

import java.util.Arrays;

/**
 * Norm on whole words, in place: two sweeps along the component's own axis instead of the paper's recursion. With t the
 * threshold between two neighbouring intervals,
 *
 * <pre>
 *   upwards    where K(above) &lt;  t:   K(above) = min(K(below), t - 1)
 *   downwards  where K(below) &gt;= t:   K(below) = max(K(above), t)
 * </pre>
 *
 * so each value is final before a neighbour copies it. Padding is all 0, which stays 0.
 */
final class Normalization {
    private Normalization() {}

    static void normalize(long[][] planes, int words, WordLayout.Axis axis, int[] bounds) {
        if (planes.length == 1) {
            return; // a Boolean parameter is its own monotone target value
        }
        if (planes.length == 2 && axis.wordDigits() == 1) {
            withinWords(planes[0], planes[1], words, axis, bounds);
            return;
        }
        // Below threshold 1, and from the highest level on, there is just one level to point at.
        for (int above = bounds[1] == 1 ? 2 : 1; above < axis.radix(); above++) {
            new Step(axis, above, above - 1, bounds[above]).apply(planes, words);
        }
        for (int below = axis.radix() - 2; below >= 0; below--) {
            if (bounds[below + 1] + 1 < bounds[axis.radix()]) {
                new Step(axis, below, below + 1, bounds[below + 1]).apply(planes, words);
            }
        }
    }

    /**
     * Both sweeps in one pass, for up to four levels and an own axis inside the word. In the bits "at least n",
     *
     * <pre>
     *   upwards,   for n &lt; t:   at least n (above) = at least t (above) | at least n (below)
     *   downwards, for n &gt; t:   at least n (below) = at least t (below) &amp; at least n (above)
     * </pre>
     */
    private static void withinWords(long[] lows, long[] highs, int words, WordLayout.Axis axis, int[] bounds) {
        int next = axis.shift(1);
        long below1 = sliceFrom(1, axis, bounds) >>> next;
        long above2 = sliceFrom(2, axis, bounds);
        long below2 = above2 >>> next;
        long above3 = sliceFrom(3, axis, bounds);
        for (int word = 0; word < words; word++) {
            long least1 = highs[word] | lows[word];
            long least2 = highs[word];
            long least3 = highs[word] & lows[word];
            least1 = pick(above2, least2 | (least1 << next), least1);
            least1 = pick(above3, least3 | (least1 << next), least1);
            least2 = pick(above3, least3 | (least2 << next), least2);
            least3 = pick(below2, least2 & (least3 >>> next), least3);
            least2 = pick(below1, least1 & (least2 >>> next), least2);
            least3 = pick(below1, least1 & (least3 >>> next), least3);
            highs[word] = least2;
            lows[word] = least1 ^ least2 ^ least3;
        }
    }

    /** The slice of the interval that starts at a threshold; nothing if there is no such threshold. */
    private static long sliceFrom(int threshold, WordLayout.Axis axis, int[] bounds) {
        int interval = Arrays.binarySearch(bounds, 1, axis.radix(), threshold);
        return interval < 0 ? 0 : axis.lanes() << axis.shift(interval);
    }

    /** Where the parameter of one slice points across the threshold, it takes its neighbour's, or stops at the border. */
    private record Step(WordLayout.Axis axis, int own, int neighbour, int threshold) {
        void apply(long[][] planes, int words) {
            int distance = axis.offset(neighbour) - axis.offset(own);
            int period = axis.period();
            for (int from = axis.offset(own); from < words; from += period) {
                follow(planes, from, from + axis.run(), distance);
            }
        }

        /** All ones when the neighbour is above, which turns "below the threshold" into "across it". */
        private long up() {
            return neighbour > own ? -1L : 0;
        }

        private int border() {
            return neighbour > own ? threshold : threshold - 1;
        }

        /** The rotation that lays the neighbour's slice on the own one. */
        private int turn() {
            return axis.shift(neighbour) - axis.shift(own);
        }

        private void follow(long[][] planes, int from, int to, int distance) {
            long slice = axis.lanes() << axis.shift(own);
            for (int word = from; word < to; word++) {
                long crosses = (less(planes, word) ^ up()) & slice;
                long goesOn = Long.rotateRight(less(planes, word + distance) ^ up(), turn());
                for (int bit = 0; bit < planes.length; bit++) {
                    long[] plane = planes[bit];
                    long value = pick(goesOn, Long.rotateRight(plane[word + distance], turn()), spread(border(), bit));
                    plane[word] = pick(crosses, value, plane[word]);
                }
            }
        }

        /** The contexts of a word that are below the threshold: from the lowest plane up, the last difference decides. */
        private long less(long[][] planes, int word) {
            long less = 0;
            for (int bit = 0; bit < planes.length; bit++) {
                less = borrow(planes[bit][word], spread(threshold, bit), less);
            }
            return less;
        }
    }

    private static long pick(long mask, long ifSet, long ifClear) {
        return ifClear ^ ((ifClear ^ ifSet) & mask);
    }

    /** One plane of the subtraction {@code left - right}; the last borrow marks where left is less. */
    static long borrow(long left, long right, long borrow) {
        return (~left & (right | borrow)) | (right & borrow);
    }

    private static long spread(int number, int bit) {
        return -(long) ((number >> bit) & 1);
    }
}
