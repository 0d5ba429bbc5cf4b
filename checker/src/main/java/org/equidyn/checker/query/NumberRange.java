package org.equidyn.checker.query;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of stable states or attractors that a property allows.
 *
 * @param min the least
 * @param max the greatest; null if there is none
 */
public record NumberRange(BigInteger min, @Nullable BigInteger max) {
    /** One or more. */
    public static final NumberRange SOME = new NumberRange(BigInteger.ONE, null);

    /** Whether a number is allowed. */
    public boolean contains(BigInteger number) {
        return number.compareTo(min) >= 0 && (max == null || number.compareTo(max) <= 0);
    }

    /** A number above 0 from which on all are allowed, or none is: there is no need to count further. */
    public BigInteger cap() {
        return max == null ? min.max(BigInteger.ONE) : max.add(BigInteger.ONE);
    }
}
