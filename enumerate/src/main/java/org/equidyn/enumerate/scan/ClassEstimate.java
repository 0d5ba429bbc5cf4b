package org.equidyn.enumerate.scan;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * A number of classes, estimated from a sample, with its 95% confidence interval: an {@link Estimate} times the classes
 * of the space, at any size.
 *
 * @param classes the estimate
 * @param low the interval's lower end
 * @param high its upper end
 */
public record ClassEstimate(BigInteger classes, BigInteger low, BigInteger high) {
    /** So many hits among so many draws, of which there is at least one, from so many candidates. */
    static ClassEstimate of(BigInteger hits, BigInteger draws, BigInteger candidates) {
        Estimate share = Estimate.of(hits, draws, candidates, candidates);
        return new ClassEstimate(
                times(candidates, share.share(), RoundingMode.HALF_UP),
                times(candidates, share.low(), RoundingMode.FLOOR),
                times(candidates, share.high(), RoundingMode.CEILING));
    }

    private static BigInteger times(BigInteger number, double share, RoundingMode rounding) {
        return new BigDecimal(number)
                .multiply(BigDecimal.valueOf(share))
                .setScale(0, rounding)
                .toBigInteger();
    }
}
