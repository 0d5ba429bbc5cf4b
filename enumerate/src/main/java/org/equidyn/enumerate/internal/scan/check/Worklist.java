package org.equidyn.enumerate.internal.scan.check;

/** The states that are to be looked at, first in, first out, each at most once at a time. */
final class Worklist {
    private final int[] ring;
    private final boolean[] listed;
    private int first;
    private int size;

    Worklist(int states) {
        ring = new int[Integer.highestOneBit(2 * states - 1)];
        listed = new boolean[states];
    }

    void add(int state) {
        if (!listed[state]) {
            listed[state] = true;
            ring[(first + size++) & (ring.length - 1)] = state;
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    int take() {
        int state = ring[first];
        first = (first + 1) & (ring.length - 1);
        size--;
        listed[state] = false;
        return state;
    }
}
