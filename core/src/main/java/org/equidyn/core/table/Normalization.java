package org.equidyn.core.table;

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

    static void normalize(long[][] planes, int words, Layout.Axis axis, int[] bounds) {
        if (planes.length == 1) {
            return; // a Boolean parameter is its own monotone target value
        }
        for (int above = 1; above < axis.radix(); above++) {
            new Step(axis, above, above - 1, bounds[above]).apply(planes, words);
        }
        for (int below = axis.radix() - 2; below >= 0; below--) {
            new Step(axis, below, below + 1, bounds[below + 1]).apply(planes, words);
        }
    }

    /** Where the parameter of one slice points across the threshold, it takes its neighbour's, or stops at the border. */
    private record Step(Layout.Axis axis, int own, int neighbour, int threshold) {
        void apply(long[][] planes, int words) {
            int distance = axis.offset(neighbour) - axis.offset(own);
            int period = axis.period();
            for (int from = axis.offset(own); from < words; from += period) {
                if (planes.length == 2) {
                    twoPlanes(planes[0], planes[1], from, from + axis.run(), distance);
                } else {
                    anyPlanes(planes, from, from + axis.run(), distance);
                }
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

        private void anyPlanes(long[][] planes, int from, int to, int distance) {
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

        /** The same for up to four levels, which nearly all models keep to, with no loop over planes. */
        private void twoPlanes(long[] lows, long[] highs, int from, int to, int distance) {
            long slice = axis.lanes() << axis.shift(own);
            long down = ~up();
            int turn = turn();
            // A level is at least 1, 2 or 3 when high | low, high, or high & low: (high | low & one) & (low |
            // notThree).
            long one = threshold == 1 ? -1L : 0;
            long notThree = threshold == 3 ? 0 : -1L;
            long borderLow = spread(border(), 0);
            long borderHigh = spread(border(), 1);
            for (int word = from; word < to; word++) {
                long low = lows[word];
                long high = highs[word];
                long otherLow = Long.rotateRight(lows[word + distance], turn);
                long otherHigh = Long.rotateRight(highs[word + distance], turn);
                long crosses = (((high | (low & one)) & (low | notThree)) ^ down) & slice;
                if (crosses != 0) {
                    long goesOn = ((otherHigh | (otherLow & one)) & (otherLow | notThree)) ^ down;
                    lows[word] = pick(crosses, pick(goesOn, otherLow, borderLow), low);
                    highs[word] = pick(crosses, pick(goesOn, otherHigh, borderHigh), high);
                }
            }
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
