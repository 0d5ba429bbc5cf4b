package org.equidyn.space.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** An automaton that reads a table a context at a time, with its states written as lists of ints. A layered diagram is its unfolding. For one thread. */
interface TableAutomaton {
    /** Writes the state before the first layer; returns false if there is none. */
    boolean start(IntArrayList into);

    /** Sets the state that {@link #step} goes on from. The list stays unchanged until the next call. */
    void load(IntArrayList state);

    /** Writes the state after a layer takes a level; returns false if no path goes on so. Any last state accepts. */
    boolean step(int layer, int level, IntArrayList into);
}
