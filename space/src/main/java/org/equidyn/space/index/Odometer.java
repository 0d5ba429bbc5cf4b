package org.equidyn.space.index;

import java.math.BigInteger;
import java.util.List;

/** Moves through the product of some components' classes, the last component varying fastest. For one thread. */
public final class Odometer implements NetworkCursor {
    private static final int[] NO_THRESHOLDS = {};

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
    public static long times(long first, long second) {
        long product = first * second;
        return (first | second | product) < 0 || Math.multiplyHigh(first, second) != 0 ? TableCursor.TOO_MANY : product;
    }

    private void refresh(int from) {
        for (int place = from; place < cursors.length; place++) {
            sizes[place + 1] = times(sizes[place], cursors[place].smallSize());
        }
    }

    @Override
    public int advance() {
        int place = cursors.length - 1;
        while (place >= 0 && !cursors[place].advance()) {
            place--;
        }
        if (place >= 0 && place == cursors.length - 1) { // most moves, which are not worth entering a loop for
            sizes[place + 1] = times(sizes[place], cursors[place].smallSize());
        } else {
            refresh(Math.max(0, place));
        }
        return place;
    }

    @Override
    public int[] thresholds() {
        return NO_THRESHOLDS;
    }

    @Override
    public int[] table(int place) {
        return cursors[place].table();
    }

    @Override
    public long smallSize() {
        return sizes[cursors.length];
    }

    @Override
    public BigInteger size() {
        return smallSize() == TableCursor.TOO_MANY
                ? MixedRadix.product(0, cursors.length, place -> cursors[place].size())
                : BigInteger.valueOf(smallSize());
    }
}
