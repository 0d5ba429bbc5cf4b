package org.equidyn.core;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.equidyn.core.error.LimitExceededException;

/**
 * The paper's {@code T_G(K)}, with transitions computed on demand. States are numbered in lexicographic order, the last
 * component varying fastest. As in the paper, a stable state has no asynchronous transition and one synchronous, to
 * itself.
 */
public final class TransitionSystem {
    /** The most states. */
    public static final int MAX_STATES = 1 << 24;

    private final Model model;
    private final UpdateScheme scheme;
    private final int[] strides;
    private final int size;

    /**
     * A model's transition system.
     *
     * @throws LimitExceededException if it has more than {@link #MAX_STATES} states
     */
    public TransitionSystem(Model model, UpdateScheme scheme) {
        this.model = model;
        this.scheme = scheme;
        strides = new int[model.graph().size()];
        BigInteger states = BigInteger.ONE;
        for (int component = strides.length - 1; component >= 0; component--) {
            strides[component] = states.intValue();
            states = states.multiply(
                    BigInteger.valueOf(model.graph().component(component).maxLevel() + 1L));
        }
        if (states.compareTo(BigInteger.valueOf(MAX_STATES)) > 0) {
            throw new LimitExceededException(
                    "the model has " + states + " states; a transition system holds at most " + MAX_STATES);
        }
        size = states.intValue();
    }

    /** The number of states. */
    public int size() {
        return size;
    }

    /** The levels of the state with a number. */
    public int[] state(int index) {
        Objects.checkIndex(index, size);
        int[] state = new int[strides.length];
        Arrays.setAll(
                state, v -> index / strides[v] % (model.graph().component(v).maxLevel() + 1));
        return state;
    }

    /** A state's number. */
    public int indexOf(int[] state) {
        model.graph().checkState(state);
        return IntStream.range(0, state.length).map(v -> state[v] * strides[v]).sum();
    }

    /** The numbers of the states that follow a state, ascending. */
    public int[] successors(int index) {
        int[] state = state(index);
        int[] next = model.update(state);
        if (scheme == UpdateScheme.SYNCHRONOUS) {
            return new int[] {indexOf(next)};
        }
        return IntStream.range(0, state.length)
                .filter(v -> next[v] != state[v])
                .map(v -> index + (next[v] - state[v]) * strides[v])
                .sorted()
                .toArray();
    }
}
