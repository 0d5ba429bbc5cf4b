package org.equidyn.enumerate.scan;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A share of a space's classes, estimated from a sample, with its 95% confidence interval (Wilson's).
 *
 * @param share the estimate, from 0 to 1
 * @param low the interval's lower end
 * @param high its upper end
 */
public record Estimate(double share, double low, double high) {
    /** The 97.5% quantile of the normal distribution. */
    private static final double Z = 1.959963984540054;

    /** The share that so many hits among so many uniform draws give. */
    public static Estimate of(BigInteger hits, BigInteger draws) {
        return of(hits, draws, BigInteger.ONE, BigInteger.ONE);
    }

    /** So many hits among so many draws, from candidates that are a part of all classes. */
    static Estimate of(BigInteger hits, BigInteger draws, BigInteger candidates, BigInteger classes) {
        if (candidates.signum() == 0) {
            return new Estimate(0, 0, 0);
        }
        double part = new BigDecimal(candidates)
                .divide(new BigDecimal(classes), MathContext.DECIMAL64)
                .doubleValue();
        if (draws.signum() == 0) {
            return new Estimate(Double.NaN, 0, part);
        }
        double k = hits.doubleValue();
        double n = draws.doubleValue();
        double centre = (k + Z * Z / 2) / (n + Z * Z);
        double half = Z * Math.sqrt(k * (n - k) / n + Z * Z / 4) / (n + Z * Z);
        return new Estimate(
                part * k / n,
                hits.signum() == 0 ? 0 : part * (centre - half),
                hits.equals(draws) ? part : part * (centre + half));
    }
}
