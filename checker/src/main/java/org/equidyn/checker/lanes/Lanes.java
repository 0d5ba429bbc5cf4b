package org.equidyn.checker.lanes;

import java.util.Arrays;

/**
 * The shape of a block. A <i>row</i> is a {@code long[]} with one bit, a <i>lane</i>, for each class of the block:
 *
 * <pre>
 *   class of the block   ... 129 128 | 127 ... 65 64 | 63 ... 1 0
 *                          row[2]    |    row[1]     |   row[0]
 * </pre>
 *
 * Two rows are shared and never written: {@link #none()} and {@link #all()}. They are told from the others by identity,
 * which spares the loop wherever all classes of a block agree.
 */
public final class Lanes {
    private final long[] none;
    private final long[] all;

    /** Rows that hold at least so many lanes. */
    public Lanes(int lanes) {
        none = new long[(lanes + Long.SIZE - 1) / Long.SIZE];
        all = new long[none.length];
        Arrays.fill(all, -1L);
    }

    /** The words of a row. */
    public int words() {
        return none.length;
    }

    /** The lanes of a row. */
    public int width() {
        return none.length * Long.SIZE;
    }

    /** The row with no lane set. */
    public long[] none() {
        return none;
    }

    /** The row with every lane set. */
    public long[] all() {
        return all;
    }

    /** Sets the lanes in {@code [from, to)} of a row. */
    public static void fill(long[] row, int from, int to) {
        if (from >= to) {
            return;
        }
        int first = from >>> 6;
        int last = (to - 1) >>> 6;
        if (first == last) {
            row[first] |= (-1L << from) & (-1L >>> -to);
        } else {
            row[first] |= -1L << from;
            Arrays.fill(row, first + 1, last, -1L);
            row[last] |= -1L >>> -to;
        }
    }

    /**
     * Repeats the first so many lanes of a row, whose others are clear, to its end. Each round copies all that is filled:
     *
     * <pre>
     *   abc.........  ->  abcabc......  ->  abcabcabcabc
     * </pre>
     */
    public static void repeat(long[] row, int period) {
        for (long filled = period; filled < (long) row.length * Long.SIZE; filled *= 2) {
            int words = (int) (filled >>> 6);
            int shift = (int) filled & 63;
            for (int word = Math.min(row.length - 1, 2 * words + 1); word >= words; word--) {
                long carry = word == words || shift == 0 ? 0 : row[word - words - 1] >>> -shift;
                row[word] |= row[word - words] << shift | carry;
            }
        }
    }

    /** The first lane set at or after one, or -1. */
    public static int next(long[] row, int from) {
        long lanes = -1L << from;
        for (int word = from >>> 6; word < row.length; word++, lanes = -1L) {
            if ((row[word] & lanes) != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(row[word] & lanes);
            }
        }
        return -1;
    }

    /** The number of lanes in {@code [from, to)}, which is not empty, that are set in both rows. */
    public static int count(long[] row, long[] other, int from, int to) {
        int first = from >>> 6;
        int last = (to - 1) >>> 6;
        int count = 0;
        for (int word = first; word <= last; word++) {
            count += Long.bitCount(row[word] & other[word]);
        }
        return count
                - Long.bitCount(row[first] & other[first] & ~(-1L << from))
                - Long.bitCount(row[last] & other[last] & ~(-1L >>> -to));
    }
}
