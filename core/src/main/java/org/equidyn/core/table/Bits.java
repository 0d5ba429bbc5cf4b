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
    final long mask;
    final int count;
    /** For each round, where the bits that it moves stand before it; none for a mask of low ones, as most are. */
    private final long[] movers;

    Bits(long mask) {
        this.mask = mask;
        count = Long.bitCount(mask);
        movers = new long[(mask & (mask + 1)) == 0 ? 0 : WordLayout.WORD_BITS];
        long at = mask;
        long gaps = ~mask << 1; // a mark above each zero; after round r, every 2^(r + 1)-th of them
        for (int round = 0; round < movers.length; round++) {
            long odd = gaps; // the places that have an odd number of marks at or below them
            for (int span = 1; span < Long.SIZE; span *= 2) {
                odd ^= odd << span;
            }
            movers[round] = at & odd;
            at = down(at, round);
            gaps &= ~odd;
        }
    }

    long gather(long word) {
        long bits = word & mask;
        return movers.length == 0 ? bits : down(down(down(down(down(down(bits, 0), 1), 2), 3), 4), 5);
    }

    /** The inverse of {@link #gather}. Bits beyond the mask's number are ignored. */
    long scatter(long bits) {
        return mask & (movers.length == 0 ? bits : up(up(up(up(up(up(bits, 5), 4), 3), 2), 1), 0));
    }

    private long down(long bits, int round) {
        long moving = bits & movers[round];
        return (bits ^ moving) | (moving >>> (1 << round));
    }

    private long up(long bits, int round) {
        return bits ^ ((bits ^ (bits << (1 << round))) & movers[round]);
    }
}
