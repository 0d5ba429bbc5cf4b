package org.equidyn.enumerate.run;

import java.math.BigInteger;
import org.equidyn.core.error.BadInputException;

/**
 * The numbers from {@code from} up to, but not including, {@code to}.
 *
 * @param from the first number, at least 0
 * @param to one past the last
 */
public record Range(BigInteger from, BigInteger to) {
    /** Checks the order of the ends. */
    public Range {
        if (from.signum() < 0 || from.compareTo(to) > 0) {
            throw new BadInputException("[" + from + ", " + to + ") is no range");
        }
    }

    /** The first so many numbers. */
    public static Range first(BigInteger size) {
        return new Range(BigInteger.ZERO, size);
    }

    /** How many numbers there are. */
    public BigInteger size() {
        return to.subtract(from);
    }

    /** Whether there is none. */
    public boolean isEmpty() {
        return from.equals(to);
    }

    /** Whether a number is one of these. */
    public boolean contains(BigInteger number) {
        return from.compareTo(number) <= 0 && number.compareTo(to) < 0;
    }

    /** One of so many consecutive parts, numbered from 0, whose sizes differ by at most 1. */
    public Range part(long index, long parts) {
        if (index < 0 || index >= parts) {
            throw new BadInputException("there is no part " + index + " among " + parts + ", numbered from 0");
        }
        return new Range(cut(index, parts), cut(index + 1, parts));
    }

    private BigInteger cut(long index, long parts) {
        return from.add(size().multiply(BigInteger.valueOf(index)).divide(BigInteger.valueOf(parts)));
    }
}
