package org.equidyn.core.table;

/**
 * Moves the bits under a mask to the low end of a word and back, a run of the mask at a time.
 *
 * <pre>
 *   word      h g f e d c b a
 *   mask      0 1 1 0 0 0 1 1
 *   gathered  0 0 0 0 g f b a
 * </pre>
 */
final class Bits {
    private Bits() {}

    static long gather(long word, long mask) {
        long gathered = 0;
        int filled = 0;
        for (long rest = mask; rest != 0; ) {
            long run = lowestRun(rest);
            gathered |= (word & run) >>> (Long.numberOfTrailingZeros(run) - filled);
            filled += Long.bitCount(run);
            rest ^= run;
        }
        return gathered;
    }

    static long scatter(long gathered, long mask) {
        long word = 0;
        int taken = 0;
        for (long rest = mask; rest != 0; ) {
            long run = lowestRun(rest);
            word |= (gathered << (Long.numberOfTrailingZeros(run) - taken)) & run;
            taken += Long.bitCount(run);
            rest ^= run;
        }
        return word;
    }

    // Adding the lowest set bit carries through the lowest run of ones and clears just that run.
    private static long lowestRun(long mask) {
        return mask & ~(mask + Long.lowestOneBit(mask));
    }
}
