package org.equidyn.space.number;

import java.math.BigInteger;
import java.util.List;
import org.equidyn.enumerate.count.Amount;
import org.jspecify.annotations.Nullable;

/**
 * Interval arithmetic on counts: {@code 10^low <= count <= 10^high}, rounded outwards. Users get the result as an {@link Amount}.
 *
 * @param value the count, if it is exact and short enough to hold
 * @param exact whether only rounding keeps the bounds apart
 * @param low the logarithm of a lower bound
 * @param high the logarithm of an upper bound
 */
public record CountBounds(@Nullable BigInteger value, boolean exact, double low, double high) {

    /** A little over {@link Amount#MAX_BITS}, so that a difference that can be held is computed from values. */
    private static final double MAX_LOG = (Amount.MAX_BITS + 64) * StrictMath.log10(2);

    private static final int STEPS_PER_WORD = 20;

    /** Nothing. */
    public static final CountBounds ZERO = of(0);
    /** The empty product. */
    public static final CountBounds ONE = of(1);
    /** {@code 0 <= count < ∞}. */
    public static final CountBounds UNKNOWN = between(Logs.OF_ZERO, Double.POSITIVE_INFINITY);

    /** Uses that counts are whole: a bound above 0 is at least 1. */
    public CountBounds {
        low = low == Logs.OF_ZERO ? low : Math.max(0, low);
        if (!(low <= high)) {
            throw new IllegalStateException("the bounds of a count cross: " + low + " and " + high);
        }
    }

    /** An exact count. */
    public static CountBounds of(long value) {
        return of(BigInteger.valueOf(value));
    }

    /** An exact count. */
    public static CountBounds of(BigInteger value) {
        double log = Logs.of(value);
        return new CountBounds(log <= MAX_LOG ? value : null, true, Logs.down(log), Logs.up(log));
    }

    /** A count between two logarithms. */
    public static CountBounds between(double low, double high) {
        return new CountBounds(null, false, low, high);
    }

    /** Whether the count is proven to be 0. */
    public boolean isZero() {
        return high == Logs.OF_ZERO;
    }

    /** The best single logarithm of an exact count. */
    public double middle() {
        return value != null ? Logs.of(value) : low / 2 + high / 2;
    }

    /** The lower bound alone, for a count that is at least this one. */
    public CountBounds orMore() {
        return between(low, Double.POSITIVE_INFINITY);
    }

    /** The upper bound alone, for a count that is at most this one. */
    public CountBounds orLess() {
        return isZero() ? ZERO : between(Logs.OF_ZERO, high);
    }

    /** The intersection with other bounds on the same count. */
    public CountBounds and(CountBounds other) {
        if (exact || other.exact) {
            return exact && (value != null || other.value == null) ? this : other;
        }
        return between(Math.max(low, other.low), Math.min(high, other.high));
    }

    /** The product. */
    public CountBounds times(CountBounds other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (value != null && other.value != null && high + other.high <= MAX_LOG) {
            return of(value.multiply(other.value));
        }
        return new CountBounds(null, exact && other.exact, Logs.down(low + other.low), Logs.up(high + other.high));
    }

    /** The product of many, half by half, which keeps long multiplications few. */
    public static CountBounds product(List<CountBounds> factors) {
        if (factors.size() <= 1) {
            return factors.isEmpty() ? ONE : factors.get(0);
        }
        int half = factors.size() / 2;
        return product(factors.subList(0, half)).times(product(factors.subList(half, factors.size())));
    }

    /** The power. */
    public CountBounds pow(BigInteger exponent) {
        if (exponent.signum() == 0) {
            return ONE;
        }
        if (isZero() || BigInteger.ONE.equals(value) || exponent.equals(BigInteger.ONE)) {
            return this;
        }
        double times = exponent.doubleValue();
        if (value != null && high * times <= MAX_LOG) {
            return of(value.pow(exponent.intValueExact()));
        }
        double least = low <= 0 ? low : Logs.down(low * Math.min(times, Double.MAX_VALUE));
        return new CountBounds(null, exact, least, Logs.up(high * times));
    }

    /** About what it took to multiply this count together: long numbers take the 1.5th power of their length. */
    public long stepsToMultiply() {
        double words = value == null ? 1 : 1 + value.bitLength() / (double) Integer.SIZE;
        return (long) (STEPS_PER_WORD * words * Math.sqrt(words));
    }

    /** The sum. */
    public CountBounds plus(CountBounds other) {
        if (value != null && other.value != null) {
            return of(value.add(other.value));
        }
        return new CountBounds(
                null, exact && other.exact, Logs.down(Logs.sum(low, other.low)), Logs.up(Logs.sum(high, other.high)));
    }

    /** The difference, which must not be negative. */
    public CountBounds minus(CountBounds other) {
        if (value != null && other.value != null) {
            return of(value.subtract(other.value));
        }
        double least = Logs.differenceDown(low, other.high);
        double most = Logs.differenceUp(high, other.low);
        if (most < 0) {
            return ZERO;
        }
        // Where the two nearly cancel, their logarithms no longer determine the difference.
        return new CountBounds(null, exact && other.exact && least >= low - 1 - 1e-12 * low, least, most);
    }
}
