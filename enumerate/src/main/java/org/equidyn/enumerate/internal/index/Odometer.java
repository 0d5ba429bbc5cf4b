package org.equidyn.enumerate.internal.index;

import java.math.BigInteger;
import java.util.List;

/** Moves through the product of some components' classes, the last component varying fastest. For one thread. */
public final class Odometer {
    private final TableCursor[] cursors;
    /** The product of the class sizes of the components before each. */
    private final long[] sizes;

    /** Starts where the cursors stand. */
    public Odometer(List<TableCursor> cursors) {
        this.cursors = cursors.toArray(new TableCursor[0]);
        sizes = new long[this.cursors.length + 1];
        sizes[0] = 1;
        refresh(0);
    }

    /** The product of two sizes, either of which, and the result, may be {@link TableCursor#TOO_MANY}. */
    static long times(long first, long second) {
        long product = first * second;
        return (first | second | product) < 0 || Math.multiplyHigh(first, second) != 0 ? TableCursor.TOO_MANY : product;
    }

    private void refresh(int from) {
        for (int place = from; place < cursors.length; place++) {
            sizes[place + 1] = times(sizes[place], cursors[place].smallSize());
        }
    }

    /** Moves to the next class and returns the place of the first cursor that moved, or -1 after the last class. */
    public int advance() {
        int place = cursors.length - 1;
        while (place >= 0 && !cursors[place].advance()) {
            place--;
        }
        refresh(Math.max(0, place));
        return place;
    }

    /** The representative's table at a place, in an array that is overwritten. */
    public int[] table(int place) {
        return cursors[place].table();
    }

    /** The class's size, or {@link TableCursor#TOO_MANY}. */
    public long smallSize() {
        return sizes[cursors.length];
    }

    /** The class's size. */
    public BigInteger size() {
        return smallSize() == TableCursor.TOO_MANY
                ? MixedRadix.product(0, cursors.length, place -> cursors[place].size())
                : BigInteger.valueOf(smallSize());
    }
}
