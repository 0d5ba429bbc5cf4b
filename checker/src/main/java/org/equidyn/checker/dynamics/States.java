package org.equidyn.checker.dynamics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.space.work.OutOfReachException;

/**
 * The states of a network under a perturbation, numbered with the last component varying fastest. A held component has
 * its one level in all of them.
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
        Map<String, Integer> held = property.held();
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
            Component component = graph.component(v);
            lowest[v] = held.getOrDefault(component.name(), 0);
            radices[v] = held.containsKey(component.name()) ? 1 : component.maxLevel() + 1;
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
