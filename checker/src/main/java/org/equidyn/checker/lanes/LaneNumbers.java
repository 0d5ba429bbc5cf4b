package org.equidyn.checker.lanes;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A natural number in each lane, as bit planes: bit p of lane i's number is lane i of plane p. Planes are added as they
 * are needed, so no sum overflows. For one thread.
 */
public final class LaneNumbers {
    private final int words;
    private long[][] planes = {};

    /** Zero in every lane. */
    public LaneNumbers(Lanes lanes) {
        words = lanes.words();
    }

    public int planes() {
        return planes.length;
    }

    /** A plane, to be read. */
    public long[] plane(int plane) {
        return planes[plane];
    }

    private long[] grownPlane(int plane) {
        while (plane >= planes.length) {
            planes = Arrays.copyOf(planes, planes.length + 1);
            planes[planes.length - 1] = new long[words];
        }
        return planes[plane];
    }

    /** Back to zero. */
    public void clear() {
        for (long[] plane : planes) {
            Arrays.fill(plane, 0);
        }
    }

    /** Gives a number to the lanes in {@code [from, to)}, which are zero. */
    public void fill(int from, int to, BigInteger number) {
        for (int plane = 0; plane < number.bitLength(); plane++) {
            if (number.testBit(plane)) {
                Lanes.fill(grownPlane(plane), from, to);
            }
        }
    }

    /** Gives some lanes a natural number that fits a word. */
    public void fill(int from, int to, long number) {
        for (long bits = number; bits != 0; bits &= bits - 1) {
            Lanes.fill(grownPlane(Long.numberOfTrailingZeros(bits)), from, to);
        }
    }

    /** Repeats the numbers of the first so many lanes in the others, which are zero. */
    public void repeat(int period) {
        Arrays.stream(planes).forEach(plane -> Lanes.repeat(plane, period));
    }

    /** The row of the lanes whose number is not zero. */
    public long[] nonZero() {
        long[] row = new long[words];
        for (long[] plane : planes) {
            Arrays.setAll(row, word -> row[word] | plane[word]);
        }
        return row;
    }

    /** Adds {@code 2^power} in the lanes that two rows share. */
    public void add(long[] left, long[] right, int power) {
        for (int word = 0; word < words; word++) {
            long carry = left[word] & right[word];
            for (int plane = power; carry != 0; plane++) {
                long[] bits = grownPlane(plane);
                long old = bits[word];
                bits[word] = old ^ carry;
                carry &= old;
            }
        }
    }

    /** One lane's number. */
    public BigInteger get(int lane) {
        BigInteger number = BigInteger.ZERO;
        long part = 0;
        for (int plane = planes.length - 1; plane >= 0; plane--) {
            part = part << 1 | (planes[plane][lane >>> 6] >>> lane & 1);
            if (plane % (Long.SIZE - 1) == 0) {
                number = number.shiftLeft(Long.SIZE - 1).or(BigInteger.valueOf(part));
                part = 0;
            }
        }
        return number;
    }

    /** The sum of the numbers in those lanes of {@code [from, to)} that a row has. It must fit a word. */
    public long sum(long[] row, int from, int to) {
        long sum = 0;
        for (int plane = 0; plane < planes.length; plane++) {
            sum += (long) Lanes.count(row, planes[plane], from, to) << plane;
        }
        return sum;
    }

    /** Writes the lanes whose number is from min to max into a row. */
    public void between(int min, int max, long[] into) {
        for (int word = 0; word < words; word++) {
            into[word] = less(word, max + 1L) & ~less(word, min);
        }
    }

    /** The lanes of a word whose number is below a bound: from the lowest plane up, the last difference decides. */
    private long less(int word, long bound) {
        if (Long.SIZE - Long.numberOfLeadingZeros(bound) > planes.length) {
            return -1L;
        }
        long less = 0;
        long rest = bound;
        for (long[] plane : planes) {
            less = (rest & 1) != 0 ? less | ~plane[word] : less & ~plane[word];
            rest >>= 1;
        }
        return less;
    }
}
