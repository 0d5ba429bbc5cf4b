package org.equidyn.enumerate.internal.count.trace;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equidyn.space.work.OutOfReachException;

/**
 * Counts the monotone maps from the 4-cube into the ideals of one order that take its bottom to the empty ideal and its top
 * to the whole. The cube's middle rank has six points, of which a and b are opposite, and c, d, f, e form a ring. Once
 * those have their ideals, the eight points on the ranks beside choose independently:
 *
 * <pre>
 *   maps = sum over a, b of trace((αβ)²)
 *
 *   α(c, d) = under(a ∧ c ∧ d) * over(b ∨ c ∨ d)        under(x): the ideals within x
 *   β(c, e) = under(b ∧ c ∧ e) * over(a ∨ c ∨ e)        over(x):  the ideals that contain x
 * </pre>
 *
 * <p>α sees c only through a ∧ c and b ∨ c, so many of its rows are equal. Keeping one of each, and adding up the matching rows
 * and columns of β, leaves the trace as it is and makes the product several times smaller. For one thread.
 */
final class Traces {
    /** Each symmetry takes a pass over all pairs, and a few dozen already join nearly all that are alike. */
    private static final int MAX_SYMMETRIES = 48;

    /** Below this, doubles hold whole numbers exactly. They are used since the processor multiplies several at once. */
    private static final double MAX_EXACT = 0x1p53;

    private final WordPoset order;
    private final long[] ideals;
    private final int size;
    private final int[][] meet;
    private final int[][] join;
    private final double[][] underMeet;
    private final double[][] overJoin;
    private final double[][] sums;
    private final double[][] beta;
    private final double[][] product;

    /** For each pair of a meet and a join, the row of α that was last given to it. */
    private final int[] rowOfPair;

    private Traces(WordPoset order) {
        this.order = order;
        ideals = order.ideals();
        size = ideals.length;
        Long2IntOpenHashMap numbers =
                new Long2IntOpenHashMap(ideals, IntStream.range(0, size).toArray());
        meet = new int[size][size];
        join = new int[size][size];
        double[] under = new double[size];
        double[] over = new double[size];
        for (int x = 0; x < size; x++) {
            for (int y = 0; y < size; y++) {
                meet[x][y] = numbers.get(ideals[x] & ideals[y]);
                join[x][y] = numbers.get(ideals[x] | ideals[y]);
                under[x] += meet[x][y] == y ? 1 : 0;
                over[x] += join[x][y] == y ? 1 : 0;
            }
        }
        underMeet = lookUp(under, meet);
        overJoin = lookUp(over, join);
        sums = new double[size][size];
        beta = new double[size][size];
        product = new double[size][size];
        rowOfPair = new int[size * size];
    }

    private static double[][] lookUp(double[] values, int[][] places) {
        double[][] found = new double[values.length][values.length];
        for (int x = 0; x < values.length; x++) {
            for (int y = 0; y < values.length; y++) {
                found[x][y] = values[places[x][y]];
            }
        }
        return found;
    }

    /** The number of maps; {@code poll} may end the work. */
    static BigInteger maps(WordPoset order, Runnable poll) {
        Traces traces = new Traces(order);
        int[] weights = traces.orbits();
        BigInteger maps = BigInteger.ZERO;
        for (int pair = 0; pair < weights.length; pair++) {
            if (weights[pair] > 0) {
                poll.run();
                maps = maps.add(traces.trace(pair / traces.size, pair % traces.size)
                        .multiply(BigInteger.valueOf(weights[pair])));
            }
        }
        return maps;
    }

    /** For one pair (a, b) of each orbit the orbit's size, and 0 for the others. Exchanging a and b keeps the trace, too. */
    private int[] orbits() {
        List<IntUnaryOperator> symmetries = new ArrayList<>();
        symmetries.add(pair -> pair % size * size + pair / size);
        long all = ideals[size - 1];
        order.isomorphisms(order, MAX_SYMMETRIES).forEach(map -> symmetries.add(onPairs(map, 0)));
        // Turning the order upside down takes an ideal to the complement of one.
        order.isomorphisms(order.dual(), 1).forEach(map -> symmetries.add(onPairs(map, all)));
        return Symmetries.orbits(size * size, symmetries);
    }

    private IntUnaryOperator onPairs(int[] map, long flipped) {
        int[] images = Arrays.stream(ideals)
                .mapToInt(ideal -> Arrays.binarySearch(ideals, Symmetries.image(ideal, map) ^ flipped))
                .toArray();
        return pair -> images[pair / size] * size + images[pair % size];
    }

    private BigInteger trace(int one, int other) {
        // α does not see the part of c that is in b and not in a, so that part should be the larger.
        boolean exchange = Long.bitCount(ideals[one]) > Long.bitCount(ideals[other]);
        int a = exchange ? other : one;
        int b = exchange ? one : other;
        int[] rowOf = new int[size];
        int[] firsts = new int[size];
        int rows = 0;
        for (int c = 0; c < size; c++) {
            int pair = meet[a][c] * size + join[b][c];
            int row = rowOfPair[pair];
            if (row >= rows || meet[a][firsts[row]] * size + join[b][firsts[row]] != pair) {
                row = rows++;
                rowOfPair[pair] = row;
                firsts[row] = c;
                Arrays.fill(sums[row], 0);
            }
            rowOf[c] = row;
            addProducts(sums[row], underMeet[meet[b][c]], overJoin[join[a][c]]);
        }
        for (int row = 0; row < rows; row++) {
            gather(sums[row], rowOf, beta[row], rows);
        }
        for (int row = 0; row < rows; row++) {
            multiply(underMeet[meet[a][firsts[row]]], overJoin[join[b][firsts[row]]], firsts, rows, product[row]);
        }
        return traceOfSquare(rows);
    }

    private static void addProducts(double[] into, double[] left, double[] right) {
        for (int e = 0; e < into.length; e++) {
            into[e] += left[e] * right[e];
        }
    }

    private static void gather(double[] from, int[] rowOf, double[] into, int rows) {
        Arrays.fill(into, 0, rows, 0);
        for (int e = 0; e < from.length; e++) {
            into[rowOf[e]] += from[e];
        }
    }

    /** One row of αβ. Four rows of β at a time save most of the loads and stores. */
    private void multiply(double[] under, double[] over, int[] firsts, int rows, double[] into) {
        Arrays.fill(into, 0, rows, 0);
        int k = 0;
        for (; k + 4 <= rows; k += 4) {
            double[] row0 = beta[k];
            double[] row1 = beta[k + 1];
            double[] row2 = beta[k + 2];
            double[] row3 = beta[k + 3];
            double alpha0 = under[firsts[k]] * over[firsts[k]];
            double alpha1 = under[firsts[k + 1]] * over[firsts[k + 1]];
            double alpha2 = under[firsts[k + 2]] * over[firsts[k + 2]];
            double alpha3 = under[firsts[k + 3]] * over[firsts[k + 3]];
            for (int j = 0; j < rows; j++) {
                into[j] += (alpha0 * row0[j] + alpha1 * row1[j]) + (alpha2 * row2[j] + alpha3 * row3[j]);
            }
        }
        for (; k < rows; k++) {
            double[] row = beta[k];
            double alpha = under[firsts[k]] * over[firsts[k]];
            for (int j = 0; j < rows; j++) {
                into[j] += alpha * row[j];
            }
        }
    }

    /**
     * The sum of γ(i, j) * γ(j, i), in two words. Nothing is negative, so an entry below {@link #MAX_EXACT} was exact at every
     * step; and with at most 2^10 rows, the sum stays below 2^126.
     */
    private BigInteger traceOfSquare(int rows) {
        long high = 0;
        long low = 0;
        long seen = 0;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j <= i; j++) {
                long left = (long) product[i][j];
                long right = (long) product[j][i];
                seen |= left | right;
                left <<= j < i ? 1 : 0;
                long part = left * right;
                low += part;
                high += Math.multiplyHigh(left, right) + (Long.compareUnsigned(low, part) < 0 ? 1 : 0);
            }
        }
        if (seen >= MAX_EXACT) {
            throw new OutOfReachException("an entry of a matrix is too large to be exact");
        }
        return new BigInteger(
                ByteBuffer.allocate(2 * Long.BYTES).putLong(high).putLong(low).array());
    }
}
