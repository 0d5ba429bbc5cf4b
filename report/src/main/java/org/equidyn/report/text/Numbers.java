package org.equidyn.report.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read, the same in every locale. */
public final class Numbers {
    /** A longer count is shown as a power of ten. */
    private static final int MAX_DIGITS = 24;

    private static final int MINUTE = 60;
    private static final int HOUR = 60 * MINUTE;
    private static final int DAY = 24 * HOUR;
    private static final int YEAR = 365 * DAY;

    private Numbers() {}

    /** Every digit, in groups of three: {@code 1,008,000}. */
    public static String grouped(BigInteger number) {
        StringBuilder text = new StringBuilder(number.toString());
        for (int place = text.length() - 3; place > (number.signum() < 0 ? 1 : 0); place -= 3) {
            text.insert(place, ',');
        }
        return text.toString();
    }

    /** Every digit, in groups of three. */
    public static String grouped(long number) {
        return grouped(BigInteger.valueOf(number));
    }

    /** Every digit if a reader can take them in, and otherwise {@code ~1.23e45}. */
    public static String readable(BigInteger number) {
        return number.compareTo(BigInteger.TEN.pow(MAX_DIGITS)) < 0
                ? grouped(number)
                : "~" + power(log10(number), RoundingMode.HALF_UP);
    }

    /** The base-10 logarithm of a number of any size. */
    public static double log10(BigInteger number) {
        int dropped = Math.max(0, number.bitLength() - Long.SIZE);
        return Math.log10(number.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
    }

    /**
     * The number with this logarithm, as {@code 1.23e45}; as {@code 10^(1.23e45)} where the exponent itself is too long.
     * Round a lower bound down and an upper bound up, so that what is shown still holds.
     */
    public static String power(double log10, RoundingMode rounding) {
        if (Double.isInfinite(log10)) {
            return log10 < 0 ? "0" : "infinity";
        } else if (log10 >= 1e9) {
            return "10^(" + scientific(BigDecimal.valueOf(log10), 0, rounding) + ")";
        }
        long exponent = (long) Math.floor(log10);
        return scientific(BigDecimal.valueOf(Math.pow(10, log10 - (double) exponent)), exponent, rounding);
    }

    private static String scientific(BigDecimal number, long exponent, RoundingMode rounding) {
        BigDecimal rounded = number.round(new MathContext(3, rounding));
        int shift = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(shift).setScale(2, rounding).toPlainString() + "e" + (exponent + shift);
    }

    /** A ratio of at least 1, given by its logarithm: {@code 6.67}, {@code 1,080} or {@code 1.23e45}. */
    public static String factor(double log10, RoundingMode rounding) {
        if (log10 >= 9) {
            return power(log10, rounding);
        }
        // Twelve digits first, so that the error of the logarithm does not tip a round ratio over.
        BigDecimal ratio = new BigDecimal(Math.pow(10, log10), new MathContext(12));
        return log10 >= 2
                ? grouped(ratio.setScale(0, rounding).toBigInteger())
                : ratio.round(new MathContext(3, rounding)).stripTrailingZeros().toPlainString();
    }

    /** Three digits and a prefix: {@code 12.3M}. */
    public static String brief(double number) {
        String[] prefixes = {"", "k", "M", "G", "T"};
        BigDecimal rounded = new BigDecimal(number, new MathContext(3));
        int thousands = Math.max(0, Math.min(prefixes.length - 1, (rounded.precision() - rounded.scale() - 1) / 3));
        return rounded.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString() + prefixes[thousands];
    }

    /** A time in the one unit that suits it: {@code 40 s}, {@code 3 min}, {@code 14 hours}. */
    public static String duration(double seconds) {
        if (seconds < 2 * MINUTE) {
            return Math.round(seconds) + " s";
        } else if (seconds < 2 * HOUR) {
            return Math.round(seconds / MINUTE) + " min";
        } else if (seconds < 2 * DAY) {
            return Math.round(seconds / HOUR) + " hours";
        } else if (seconds < 2 * YEAR) {
            return Math.round(seconds / DAY) + " days";
        }
        return seconds / YEAR < 1e9 ? grouped(Math.round(seconds / YEAR)) + " years" : "more than a billion years";
    }
}
