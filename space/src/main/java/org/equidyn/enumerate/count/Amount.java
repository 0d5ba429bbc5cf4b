package org.equidyn.enumerate.count;

import java.math.BigInteger;
import java.util.Optional;

/**
 * A count. It is exact and has a value; or exact but too long to hold, like 2^(2^80); or known only between proven bounds.
 *
 * <p>The bounds are base-10 logarithms, rounded outwards. They are equal when the count is exact, and negative infinity
 * stands for 0. Only a logarithm past the range of a {@code double}, which takes a thousand regulators, lies between
 * {@link Double#MAX_VALUE} and infinity instead.
 *
 * @param isExact whether the count is determined, and not just bounded
 * @param value the count, if it is exact and has at most {@link #MAX_BITS} bits
 * @param log10Low the logarithm of a lower bound
 * @param log10High the logarithm of an upper bound
 */
public record Amount(boolean isExact, Optional<BigInteger> value, double log10Low, double log10High) {
    /** The length up to which an exact count has a value: about 158,000 digits. Longer ones are slow to multiply and to print. */
    public static final int MAX_BITS = 1 << 19;

    /** Checks that the parts fit together. */
    public Amount {
        if (!(log10Low <= log10High) || (value.isPresent() && !isExact)) {
            throw new IllegalArgumentException("bounds must be in order, and only an exact amount has a value");
        }
    }

    /** An exact amount. */
    public static Amount of(BigInteger value) {
        int shift = Math.max(0, value.bitLength() - Long.SIZE);
        double log10 = StrictMath.log10(value.shiftRight(shift).doubleValue()) + shift * StrictMath.log10(2);
        return new Amount(true, value.bitLength() <= MAX_BITS ? Optional.of(value) : Optional.empty(), log10, log10);
    }

    /** Whether the count is proven to be 0. */
    public boolean isZero() {
        return log10High == Double.NEGATIVE_INFINITY;
    }

    /** Whether the count is not proven to be above 0. */
    public boolean mayBeZero() {
        return log10Low == Double.NEGATIVE_INFINITY;
    }

    /** The digits, or {@code 10^x} for a count too long to hold, or {@code 10^x..10^y} for bounds. */
    @Override
    public String toString() {
        if (value.isPresent()) {
            return value.get().toString();
        }
        return isExact ? "10^" + log10Low : (mayBeZero() ? "0" : "10^" + log10Low) + "..10^" + log10High;
    }
}
