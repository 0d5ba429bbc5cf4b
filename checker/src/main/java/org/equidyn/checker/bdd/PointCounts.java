package org.equidyn.checker.bdd;

import java.math.BigInteger;
import java.util.Arrays;

/** Counts the points of a function exactly: all of them, and those in which each variable is true. */
public final class PointCounts {
    private final BddStore store;
    private final FrozenBdd function;
    private final int variables;

    /** For each node, the settings of the variables from its own on that lead to true. */
    private final BigInteger[] below;

    /** Counts over the first so many variables, among which are all that the function depends on. */
    public PointCounts(Bdd points, int variables) {
        this.variables = variables;
        store = points.store();
        function = new FrozenBdd(points);
        below = new BigInteger[function.size()];
        below[FrozenBdd.FALSE] = BigInteger.ZERO;
        below[FrozenBdd.TRUE] = BigInteger.ONE;
        for (int node = FrozenBdd.TRUE + 1; node < below.length; node++) {
            int next = function.variable(node) + 1;
            below[node] = from(next, function.low(node)).add(from(next, function.high(node)));
            store.step();
        }
    }

    private int rank(int node) {
        return Math.min(variables, function.variable(node));
    }

    /** The settings of the variables from one on, when those above a node are free. */
    private BigInteger from(int variable, int node) {
        return below[node].shiftLeft(rank(node) - variable);
    }

    public BigInteger total() {
        return from(0, function.root());
    }

    /**
     * For each variable, the points in which it is true. With {@code above} the settings that lead to a node:
     *
     * <pre>
     *   true - false = the sum, over the variable's nodes, of above * (below high - below low)
     * </pre>
     *
     * since a path that skips the variable has it true as often as false.
     */
    public BigInteger[] whereTrue() {
        BigInteger[] above = new BigInteger[function.size()];
        BigInteger[] twice = new BigInteger[variables];
        Arrays.fill(above, BigInteger.ZERO);
        Arrays.fill(twice, total());
        above[function.root()] = BigInteger.ONE.shiftLeft(rank(function.root()));
        for (int node = function.root(); node > FrozenBdd.TRUE; node--) {
            int next = function.variable(node) + 1;
            int low = function.low(node);
            int high = function.high(node);
            twice[next - 1] =
                    twice[next - 1].add(above[node].multiply(from(next, high).subtract(from(next, low))));
            above[low] = above[low].add(above[node].shiftLeft(rank(low) - next));
            above[high] = above[high].add(above[node].shiftLeft(rank(high) - next));
            above[node] = BigInteger.ZERO;
            store.step();
        }
        Arrays.setAll(twice, variable -> twice[variable].shiftRight(1));
        return twice;
    }
}
