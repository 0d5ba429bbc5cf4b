package org.equidyn.core.table;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Min on a table whose axes all have two intervals. Each axis is then one bit of a context's number, so a set of edges is a mask,
 * and nothing about the layout has to be worked out:
 *
 * <pre>
 *   context   | k-1  ...  6 | 5 4 3 2 1 0 |      edge e is bit k - 1 - e
 *             |  the word   |   the bit   |
 * </pre>
 */
final class Cubes {
    /** Larger tables are compared a vector at a time, and with an early end, by {@link Observability}. */
    static final int MAX_COMPARED_WORDS = 64;

    /** For each set of axes inside a word, the bits at which they are all 0. */
    private static final Bits[] KEPT = IntStream.range(0, Long.SIZE)
            .mapToObj(axes -> new Bits(WordLayout.clearIn(axes)))
            .toArray(Bits[]::new);

    private Cubes() {}

    /** The edges across which no level changes. */
    static BitSet unobservable(long[][] planes, int axes, int words) {
        long[] differences = new long[WordLayout.WORD_BITS];
        long observable = 0;
        for (long[] plane : planes) {
            Observability.withinWords(plane, 0, words, differences);
            for (int step = 1; step < words; step *= 2) {
                observable |= betweenWords(plane, words, step) ? (long) step << WordLayout.WORD_BITS : 0;
            }
        }
        for (int bit = 0; bit < WordLayout.WORD_BITS; bit++) {
            observable |= (differences[bit] & KEPT[1 << bit].mask) != 0 ? 1L << bit : 0;
        }
        return BitSet.valueOf(new long[] {mirrored(~observable, axes)});
    }

    private static boolean betweenWords(long[] plane, int words, int step) {
        long differences = 0;
        for (int pair = 0; pair < words / 2; pair++) {
            int word = pair + (pair & -step); // a 0 is put in at the axis's bit
            differences |= plane[word] ^ plane[word + step];
        }
        return differences != 0;
    }

    /** Turns a mask of edges into one of a context's bits, and back. */
    private static long mirrored(long mask, int axes) {
        return axes == 0 ? 0 : Long.reverse(mask) >>> -axes;
    }

    /** Drops these edges in place, and returns the number of axes that are left. */
    static int drop(long[][] planes, int axes, int words, BitSet edges) {
        long dropped = edges.isEmpty() ? 0 : mirrored(edges.toLongArray()[0], axes);
        Bits kept = KEPT[(int) dropped & (Long.SIZE - 1)];
        int keptWords = ~(int) (dropped >>> WordLayout.WORD_BITS) & (words - 1);
        for (long[] plane : planes) {
            long pending = 0;
            int filled = 0;
            int written = 0;
            int word = 0;
            do {
                pending |= kept.gather(plane[word]) << filled;
                filled += kept.count;
                if (filled == Long.SIZE) {
                    plane[written++] = pending;
                    pending = 0;
                    filled = 0;
                }
                word = (word - keptWords) & keptWords; // the next number that has only these bits
            } while (word != 0);
            if (filled > 0) {
                plane[written] = pending;
            }
        }
        return axes - Long.bitCount(dropped);
    }
}
