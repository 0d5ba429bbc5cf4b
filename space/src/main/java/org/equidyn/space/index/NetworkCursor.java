package org.equidyn.space.index;

import java.math.BigInteger;

/** Stands on one class of a {@link NetworkIndex} and moves through them in order. It owns its arrays. For one thread. */
public interface NetworkCursor {
    /** Moves to the next class and returns the place of the first table that may have changed, or -1 after the last class. */
    int advance();

    /** The representative's unknown thresholds. */
    int[] thresholds();

    /** The representative's table at a place. */
    int[] table(int place);

    /** The class's size, or {@link TableCursor#TOO_MANY}. */
    long smallSize();

    /** The class's size. */
    BigInteger size();
}
