package org.equidyn.space.index;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Numbers whose digits each have a radix of their own, the last digit varying fastest. They are converted half by half,
 * since digit by digit takes quadratic time on the numbers of wide tables.
 */
public final class MixedRadix {
    private final int length;
    /** The products of the radices as a binary tree: node n has children 2n and 2n + 1, each with half its digits. */
    private final BigInteger[] products;

    /** Numbers of so many digits. */
    public MixedRadix(int length, IntFunction<BigInteger> radices) {
        this.length = length;
        products = new BigInteger[Math.max(2, 4 * length)];
        products[1] = length == 0 ? BigInteger.ONE : fill(1, 0, length, radices);
    }

    /** The product of the factors with numbers in {@code [from, to)}. */
    public static BigInteger product(int from, int to, IntFunction<BigInteger> factors) {
        if (to - from <= 1) {
            return from == to ? BigInteger.ONE : factors.apply(from);
        }
        int middle = (from + to) >>> 1;
        return product(from, middle, factors).multiply(product(middle, to, factors));
    }

    private BigInteger fill(int node, int from, int to, IntFunction<BigInteger> radices) {
        int middle = (from + to) >>> 1;
        products[node] = to - from == 1
                ? radices.apply(from)
                : fill(2 * node, from, middle, radices).multiply(fill(2 * node + 1, middle, to, radices));
        return products[node];
    }

    /** How many numbers there are. */
    public BigInteger size() {
        return products[1];
    }

    /** A number's digits. */
    public BigInteger[] digits(BigInteger number) {
        BigInteger[] digits = new BigInteger[length];
        split(1, 0, length, number, digits);
        return digits;
    }

    private void split(int node, int from, int to, BigInteger number, BigInteger[] digits) {
        if (to - from == 1) {
            digits[from] = number;
        } else if (to > from) {
            int middle = (from + to) >>> 1;
            BigInteger[] halves = number.divideAndRemainder(products[2 * node + 1]);
            split(2 * node, from, middle, halves[0], digits);
            split(2 * node + 1, middle, to, halves[1], digits);
        }
    }

    /** The number with these digits, or {@link TableIndex#ABSENT} if one of them is. */
    public BigInteger number(BigInteger[] digits) {
        if (Arrays.asList(digits).contains(TableIndex.ABSENT)) {
            return TableIndex.ABSENT;
        }
        return length == 0 ? BigInteger.ZERO : join(1, 0, length, digits);
    }

    private BigInteger join(int node, int from, int to, BigInteger[] digits) {
        if (to - from == 1) {
            return digits[from];
        }
        int middle = (from + to) >>> 1;
        return join(2 * node, from, middle, digits)
                .multiply(products[2 * node + 1])
                .add(join(2 * node + 1, middle, to, digits));
    }
}
