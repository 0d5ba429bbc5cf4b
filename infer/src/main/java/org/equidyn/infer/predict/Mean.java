package org.equidyn.infer.predict;

import java.math.BigInteger;

/**
 * An exact mean, in lowest terms.
 *
 * @param total the numerator
 * @param count the denominator, which is positive
 */
public record Mean(BigInteger total, BigInteger count) implements Comparable<Mean> {
    /** Reduces the fraction. */
    public Mean {
        BigInteger common = total.gcd(count);
        total = total.divide(common);
        count = count.divide(common);
    }

    @Override
    public int compareTo(Mean other) {
        return total.multiply(other.count).compareTo(other.total.multiply(count));
    }

    /** Such as {@code 3/2} or {@code -1}. */
    @Override
    public String toString() {
        return count.equals(BigInteger.ONE) ? total.toString() : total + "/" + count;
    }
}
