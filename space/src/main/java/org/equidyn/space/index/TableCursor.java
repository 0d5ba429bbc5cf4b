package org.equidyn.space.index;

import java.math.BigInteger;
import org.equidyn.space.layers.Subsets;

/** Stands on one class of a component and moves through them in class order. For one thread. */
public interface TableCursor {
    /** The size of a class that has 2^63 members or more. */
    long TOO_MANY = Subsets.TOO_MANY;

    /** A size as {@link #smallSize} gives it. */
    static long small(BigInteger size) {
        return size.bitLength() < Long.SIZE ? size.longValue() : TOO_MANY;
    }

    /** The representative, in an array that the cursor owns and overwrites. */
    int[] table();

    /** A context before which the last move changed nothing; 0 for a new cursor. Neighbours in class order differ only near the end. */
    default int changedFrom() {
        return 0;
    }

    /** The number of admissible members, or {@link #TOO_MANY}. */
    long smallSize();

    /** The number of admissible members. */
    BigInteger size();

    /** Moves to the next class; after the last, goes back to the first and returns false. */
    boolean advance();
}
