package org.equidyn.space.number;

import java.math.BigInteger;
import org.equidyn.enumerate.count.Amount;

/** Base-10 logarithms of counts, rounded outwards. {@link StrictMath} makes them the same on every machine. */
public final class Logs {
    /** The logarithm of 0. */
    public static final double OF_ZERO = Double.NEGATIVE_INFINITY;

    /** Each operation here is off by a few units in the last place, 2^-52 each; this covers sixteen. */
    private static final double SLACK = 0x1p-48;

    private Logs() {}

    /** Below whatever was rounded to this. */
    public static double down(double log) {
        return log == Double.POSITIVE_INFINITY ? Double.MAX_VALUE : log - SLACK * (Math.abs(log) + 1);
    }

    /** Above whatever was rounded to this. */
    public static double up(double log) {
        return log == OF_ZERO ? OF_ZERO : log + SLACK * (Math.abs(log) + 1);
    }

    /** The logarithm of a number, rounded either way. */
    static double of(BigInteger value) {
        return Amount.of(value).log10Low();
    }

    /** The logarithm of a sum, rounded either way. */
    static double sum(double first, double second) {
        double larger = Math.max(first, second);
        if (Double.isInfinite(larger)) {
            return larger;
        }
        return larger + StrictMath.log10(1 + StrictMath.pow(10, Math.min(first, second) - larger));
    }

    /** The logarithm of a lower bound on a difference. */
    static double differenceDown(double from, double taken) {
        return taken == OF_ZERO ? from : difference(from, up(StrictMath.pow(10, up(taken - from))), false);
    }

    /** The logarithm of an upper bound on a difference. */
    static double differenceUp(double from, double taken) {
        if (taken == OF_ZERO || from == Double.POSITIVE_INFINITY) {
            return from;
        }
        return difference(from, down(StrictMath.pow(10, down(taken - from))), true);
    }

    private static double difference(double from, double share, boolean upwards) {
        if (!(share < 1)) {
            return OF_ZERO;
        }
        double rest = StrictMath.log10(1 - share);
        return upwards ? up(from + up(rest)) : down(from + down(rest));
    }
}
