package org.equidyn.checker.dynamics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.query.StableState;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.space.work.OutOfReachException;

/**
 * The states of a network under a perturbation, numbered with the last component varying fastest. A held component keeps
 * to its range in all of them.
 */
public final class States {
    /** The most states. */
    public static final int MAX_STATES = 1 << 20;

    private final RegulatoryGraph graph;
    private final int[] lowest;
    private final int[] radices;
    private final int[] strides;
    private final int size;

    /**
     * The states that a property's perturbation leaves.
     *
     * @throws LimitExceededException if there are more than {@link #MAX_STATES}
     */
    public States(RegulatoryGraph graph, PerturbedQuery property) {
        LevelSet[] levels = StableState.levels(property.held(), graph);
        this.graph = graph;
        lowest = new int[graph.size()];
        radices = new int[graph.size()];
        strides = new int[graph.size()];
        BigInteger count = property.states(graph);
        if (count.compareTo(BigInteger.valueOf(MAX_STATES)) > 0) {
            throw new OutOfReachException("the network has "
                    + (count.bitLength() < Long.SIZE ? count : "at least 2^" + (count.bitLength() - 1))
                    + " states; the explicit engine takes at most 2^20 = " + MAX_STATES
                    + ". The symbolic one has no such limit, and holding components at a level leaves fewer");
        }
        int product = 1;
        for (int v = graph.size() - 1; v >= 0; v--) {
            lowest[v] = levels[v].min();
            radices[v] = levels[v].size();
            strides[v] = product;
            product *= radices[v];
        }
        size = product;
    }

    public int size() {
        return size;
    }

    /** Whether a component can change its level. */
    boolean moves(int component) {
        return radices[component] > 1 && !graph.component(component).input();
    }

    /** The levels that a component has. */
    LevelSet levels(int component) {
        return LevelSet.range(lowest[component], lowest[component] + radices[component] - 1);
    }

    /** The step that a component takes from a level towards a target, which is clamped to its range. */
    int step(int component, int level, int target) {
        return Integer.signum(
                Math.max(lowest[component], Math.min(lowest[component] + radices[component] - 1, target)) - level);
    }

    /** How far apart the numbers of two states are that differ by one level of a component. */
    int stride(int component) {
        return strides[component];
    }

    /** The levels of the state with a number. */
    int[] state(int number) {
        int[] state = new int[lowest.length];
        Arrays.setAll(state, v -> lowest[v] + number / strides[v] % radices[v]);
        return state;
    }

    /** Turns a state into the next one. */
    void advance(int[] state) {
        for (int v = state.length - 1; v >= 0; v--) {
            if (++state[v] < lowest[v] + radices[v]) {
                return;
            }
            state[v] = lowest[v];
        }
    }

    /** The states that meet a condition. */
    public BitSet where(Formula<LevelTest> condition) {
        return condition.fold(new Formula.Algebra<LevelTest, BitSet>() {
            @Override
            public BitSet constant(boolean value) {
                return value ? not(new BitSet()) : new BitSet();
            }

            @Override
            public BitSet atom(LevelTest test) {
                return passing(graph.indexOf(test.component()), test.levels());
            }

            @Override
            public BitSet not(BitSet operand) {
                operand.flip(0, size);
                return operand;
            }

            @Override
            public BitSet and(BitSet left, BitSet right) {
                left.and(right);
                return left;
            }

            @Override
            public BitSet or(BitSet left, BitSet right) {
                left.or(right);
                return left;
            }

            @Override
            public BitSet xor(BitSet left, BitSet right) {
                left.xor(right);
                return left;
            }
        });
    }

    private BitSet passing(int component, LevelSet levels) {
        BitSet states = new BitSet(size);
        int stride = strides[component];
        for (int level = 0; level < radices[component]; level++) {
            if (levels.contains(lowest[component] + level)) {
                for (int first = level * stride; first < size; first += stride * radices[component]) {
                    states.set(first, first + stride);
                }
            }
        }
        return states;
    }
}
