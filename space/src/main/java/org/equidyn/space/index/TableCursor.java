package org.equidyn.space.index;

import java.math.BigInteger;
import org.equidyn.space.layers.Subsets;

/** Stands on one class of a component and moves through them in class order. For one thread. */
public abstract class TableCursor {
    /** The size of a class that has 2^63 members or more. */
    public static final long TOO_MANY = Subsets.TOO_MANY;

    protected final int[] table;
    protected int changedFrom;

    /** A cursor that keeps its representative in this array. */
    protected TableCursor(int[] table) {
        this.table = table;
    }

    /** A size as {@link #smallSize} gives it. */
    public static long small(BigInteger size) {
        return size.bitLength() < Long.SIZE ? size.longValue() : TOO_MANY;
    }

    /** The representative, in an array that the cursor owns and overwrites. */
    public int[] table() {
        return table;
    }

    /** A context before which the last move changed nothing; 0 for a new cursor. Neighbours in class order differ only near the end. */
    public final int changedFrom() {
        return changedFrom;
    }

    /** The number of admissible members, or {@link #TOO_MANY}. */
    public long smallSize() {
        return small(size());
    }

    /** The number of admissible members: 1, unless a kind of cursor has larger classes. */
    public BigInteger size() {
        return BigInteger.ONE;
    }

    /** Moves to the next class; after the last, goes back to the first and returns false. */
    public abstract boolean advance();
}
