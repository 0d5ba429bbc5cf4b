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
            follow(planes, words, axis, above, above - 1, bounds[above]);
        }
        for (int below = axis.radix() - 2; below >= 0; below--) {
            follow(planes, words, axis, below, below + 1, bounds[below + 1]);
        }
    }

    /** Where the parameter of one slice points across the threshold, it takes its neighbour's, or stops at the border. */
    private static void follow(long[][] planes, int words, Layout.Axis axis, int own, int neighbour, int threshold) {
        long up = neighbour > own ? -1L : 0;
        int border = neighbour > own ? threshold : threshold - 1;
        int ownShift = axis.shift(own);
        int otherShift = axis.shift(neighbour);
        int distance = axis.offset(neighbour) - axis.offset(own);
        long lanes = axis.lanes();
        for (int block = axis.offset(own); block < words; block += axis.period()) {
            for (int word = block; word < block + axis.run(); word++) {
                long crosses = ((less(planes, word, threshold) ^ up) >>> ownShift) & lanes;
                long goesOn = (less(planes, word + distance, threshold) ^ up) >>> otherShift;
                for (int bit = 0; bit < planes.length; bit++) {
                    long[] plane = planes[bit];
                    long value = (goesOn & (plane[word + distance] >>> otherShift)) | (~goesOn & spread(border, bit));
                    plane[word] ^= (plane[word] ^ (value << ownShift)) & (crosses << ownShift);
                }
            }
        }
    }

    /** The contexts of a word whose level is below a number: from the lowest plane up, the last difference decides. */
    private static long less(long[][] planes, int word, int number) {
        long less = 0;
        for (int bit = 0; bit < planes.length; bit++) {
            less = borrow(planes[bit][word], spread(number, bit), less);
        }
        return less;
    }

    /** One plane of the subtraction {@code left - right}; the last borrow marks where left is less. */
    static long borrow(long left, long right, long borrow) {
        return (~left & (right | borrow)) | (right & borrow);
    }

    private static long spread(int number, int bit) {
        return -(long) ((number >> bit) & 1);
    }
}
