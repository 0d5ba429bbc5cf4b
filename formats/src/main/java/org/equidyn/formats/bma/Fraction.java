package org.equidyn.formats.bma;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.logic.Arithmetic;

/**
 * An exact number, since a rounding error at a half would change a level. Every operation throws {@link ArithmeticException}
 * rather than overflow.
 *
 * @param numerator any
 * @param denominator positive
 */
record Fraction(long numerator, long denominator) {
    /** Up to here products are safe, and cancelling is not worth its time. */
    private static final long SMALL = 1 << 20;

    static Fraction of(long whole) {
        return new Fraction(whole, 1);
    }

    static Fraction of(BigDecimal number) {
        int digits = Math.max(0, number.stripTrailingZeros().scale());
        return of(
                number.movePointRight(digits).longValueExact(),
                BigInteger.TEN.pow(digits).longValueExact());
    }

    static Fraction of(long numerator, long denominator) {
        long common = Long.signum(denominator);
        if (Math.absExact(denominator) > SMALL) {
            common *= BigInteger.valueOf(numerator)
                    .gcd(BigInteger.valueOf(denominator))
                    .longValueExact();
        }
        return new Fraction(
                Math.multiplyExact(numerator / Math.abs(common), Long.signum(common)), denominator / common);
    }

    Fraction apply(Arithmetic operator, Fraction other) {
        long left = Math.multiplyExact(numerator, other.denominator);
        long right = Math.multiplyExact(other.numerator, denominator);
        long both = Math.multiplyExact(denominator, other.denominator);
        return switch (operator) {
            case PLUS -> of(Math.addExact(left, right), both);
            case MINUS -> of(Math.subtractExact(left, right), both);
            case TIMES -> of(Math.multiplyExact(numerator, other.numerator), both);
            case DIVIDED -> {
                if (right == 0) {
                    throw new BadInputException("the formula divides by zero");
                }
                yield of(left, right);
            }
        };
    }

    Fraction negated() {
        return new Fraction(Math.negateExact(numerator), denominator);
    }

    Fraction floor() {
        return of(Math.floorDiv(numerator, denominator));
    }

    Fraction max(Fraction other) {
        return apply(Arithmetic.MINUS, other).numerator < 0 ? other : this;
    }

    Fraction min(Fraction other) {
        return apply(Arithmetic.MINUS, other).numerator > 0 ? other : this;
    }

    /** The nearest whole number; a half goes up. */
    long rounded() {
        return apply(Arithmetic.PLUS, new Fraction(1, 2)).floor().numerator;
    }
}
