package org.equidyn.core.table;

/**
 * Moves the bits under one mask to the low end of a word, and back.
 *
 * <pre>
 *   word      h g f e d c b a
 *   mask      0 1 1 0 0 0 1 1
 *   gathered  0 0 0 0 g f b a
 * </pre>
 *
 * A bit travels as far as the mask has zeros below it. Round r moves, by 2^r, the bits whose distance has bit r set;
 * short moves come first, so no bit lands on another.
 */
final class Bits {
    private static final int ROUNDS = 6;

    private final long mask;
    /** For each round, where the bits that it moves stand before it. */
    private final long[] movers = new long[ROUNDS];

    private int rounds;

    Bits(long mask) {
        this.mask = mask;
        int rank = 0;
        // A mask that is low ones already, as most are, moves nothing.
        for (long rest = (mask & (mask + 1)) == 0 ? 0 : mask; rest != 0; rest &= rest - 1) {
            int position = Long.numberOfTrailingZeros(rest);
            int distance = position - rank++;
            for (int left = distance; left != 0; left &= left - 1) {
                movers[Integer.numberOfTrailingZeros(left)] |= 1L << position;
                position -= Integer.lowestOneBit(left);
            }
            rounds = Layout.bitsFor(distance);
        }
    }

    long gather(long word) {
        long bits = word & mask;
        for (int round = 0; round < rounds; round++) {
            bits = (bits & ~movers[round]) | ((bits & movers[round]) >>> (1 << round));
        }
        return bits;
    }

    /** The inverse of {@link #gather}. Bits beyond the mask's number are ignored. */
    long scatter(long gathered) {
        long bits = gathered;
        for (int round = rounds - 1; round >= 0; round--) {
            bits = (bits & ~movers[round]) | ((bits << (1 << round)) & movers[round]);
        }
        return bits & mask;
    }
}
