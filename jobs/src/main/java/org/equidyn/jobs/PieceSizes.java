package org.equidyn.jobs;

import java.math.BigInteger;

/**
 * Sizes the pieces between a checkpoint's saves by the clock. Where time goes with size, a piece takes a few seconds. A
 * symbolic scan can take as long for a thousand classes as for all, so pieces also grow while that makes them cheaper.
 */
final class PieceSizes {
    private static final BigInteger FIRST = BigInteger.valueOf(1 << 10);
    private static final double SHORT_SECONDS = 2;
    private static final int MAX_DOUBLINGS = 10;

    /** Time that grows by less than this power of the size is mostly a fixed cost. */
    private static final double STEADY_EXPONENT = 0.8;

    private BigInteger size = FIRST;
    private double lastSeconds;

    /** How often the size was doubled after the last piece; negative if it was halved. */
    private int doublings;

    BigInteger next() {
        return size;
    }

    /** Takes the time of a piece of that size. */
    void took(double seconds) {
        if (seconds < SHORT_SECONDS) {
            doublings = (int) Math.min(MAX_DOUBLINGS, 1 + log2(SHORT_SECONDS / seconds));
        } else if (doublings == 0 || log2(seconds / lastSeconds) / doublings < STEADY_EXPONENT) {
            doublings = doublings > 0 ? Math.min(MAX_DOUBLINGS, doublings + 1) : 2;
        } else {
            doublings = -1;
        }
        size = size.shiftLeft(doublings).max(BigInteger.ONE);
        lastSeconds = seconds;
    }

    private static double log2(double number) {
        return Math.log(number) / Math.log(2);
    }
}
