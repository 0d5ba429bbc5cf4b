package org.equidyn.report.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.equidyn.enumerate.scan.ClassEstimate;

/** Parts of counts of any size. */
public final class Shares {
    private Shares() {}

    /** The part as a number from 0 to 1; not a number if the whole is 0. */
    public static double of(BigInteger part, BigInteger whole) {
        return whole.signum() == 0
                ? Double.NaN
                : new BigDecimal(part)
                        .divide(new BigDecimal(whole), MathContext.DECIMAL64)
                        .doubleValue();
    }

    /** The part in percent. Only nothing is {@code 0%} and only the whole {@code 100%}. */
    public static String percent(BigInteger part, BigInteger whole) {
        if (part.signum() == 0 || part.equals(whole)) {
            return part.signum() == 0 ? "0%" : "100%";
        }
        double share = of(part, whole);
        if (share < 0.001 || share > 0.999) {
            return share < 0.001 ? "<0.1%" : ">99.9%";
        }
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    /** A share in percent, to three digits. */
    public static String percent(double share, RoundingMode rounding) {
        BigDecimal digits = BigDecimal.valueOf(share).movePointRight(2).round(new MathContext(3, rounding));
        return (share > 0 && share < 1e-8
                        ? digits.toString().replace('E', 'e')
                        : digits.stripTrailingZeros().toPlainString())
                + "%";
    }

    /** An estimated number of classes, to three digits. */
    public static String sentence(ClassEstimate estimate) {
        return "That is about " + roughly(estimate.classes(), RoundingMode.HALF_UP) + " classes ("
                + roughly(estimate.low(), RoundingMode.FLOOR) + " to " + roughly(estimate.high(), RoundingMode.CEILING)
                + ").";
    }

    private static String roughly(BigInteger number, RoundingMode rounding) {
        return Numbers.readable(new BigDecimal(number)
                        .round(new MathContext(3, rounding))
                        .toBigInteger())
                .replace("~", "");
    }
}
