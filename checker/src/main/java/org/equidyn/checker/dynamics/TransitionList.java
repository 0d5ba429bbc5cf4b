package org.equidyn.checker.dynamics;

import java.util.Arrays;

/** A list of transitions, each with the state at its other end and the lanes that have it. For one thread. */
public final class TransitionList {
    private int size;
    private int[] states = new int[Long.SIZE];
    private long[][] rows = new long[Long.SIZE][];

    public int size() {
        return size;
    }

    /** The state at a transition's other end. */
    public int state(int edge) {
        return states[edge];
    }

    /** The lanes that have a transition. */
    public long[] row(int edge) {
        return rows[edge];
    }

    void clear() {
        size = 0;
    }

    void add(int state, long[] row) {
        if (size == states.length) {
            states = Arrays.copyOf(states, size + size / 2);
            rows = Arrays.copyOf(rows, states.length);
        }
        states[size] = state;
        rows[size++] = row;
    }
}
