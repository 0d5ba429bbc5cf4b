package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.equidyn.checker.dynamics.Moves;
import org.equidyn.checker.dynamics.Slots;
import org.equidyn.checker.lanes.LaneNumbers;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.tally.ClassTally;
import org.equidyn.checker.tally.SpillingSums;
import org.equidyn.space.index.Odometer;
import org.equidyn.space.index.TableCursor;

/** Consecutive classes of one component, laid over the lanes, and what has passed with each. For one thread. */
final class Chunk {
    private final int contexts;
    /** For each class, the context from which its table is written, over that of the class before. */
    private final int[] changedFrom;

    private final byte[] changes;
    private final SpillingSums sizes;
    private final Moves moves;
    private final long[] classes;
    private final SpillingSums others;

    /** So many classes, each over a run of so many lanes, and again from the first until so many runs are full. They are asked for in order. */
    Chunk(Slots slots, Lanes lanes, IntFunction<TableCursor> next, int count, int run, int runs) {
        contexts = slots.contexts();
        changedFrom = new int[count];
        byte[] written = new byte[contexts];
        int length = 0;
        sizes = new SpillingSums(count);
        classes = new long[count];
        others = new SpillingSums(count);
        Moves.Builder builder = new Moves.Builder(slots, lanes, runs > count ? count * run : lanes.width());
        for (int number = 0; number < count; number++) {
            TableCursor cursor = next.apply(number);
            int[] table = cursor.table();
            int from = number == 0 ? 0 : cursor.changedFrom();
            changedFrom[number] = from;
            if (written.length - length < contexts - from) {
                written = Arrays.copyOf(written, Math.multiplyExact(2, written.length));
            }
            for (int context = from; context < contexts; context++) {
                written[length++] = (byte) table[context];
                builder.from(number * run, context, table[context]);
            }
            long size = cursor.smallSize();
            if (size == TableCursor.TOO_MANY) {
                sizes.add(number, cursor.size());
            } else {
                sizes.add(number, size);
            }
        }

        changes = Arrays.copyOf(written, length);
        moves = builder.build();
    }

    /** A chunk of consecutive candidates of a layout's component, from one on. */
    static Chunk of(BlockLayout layout, int place, Lanes lanes, BigInteger first, int count, int run, int runs) {
        ScannedComponent component = layout.components().get(place);
        TableCursor cursor = component.candidates().cursor(first);
        IntFunction<TableCursor> next = number -> {
            if (number > 0) {
                cursor.advance();
            }
            return cursor;
        };
        return new Chunk(layout.scan().slots(component), lanes, next, count, run, runs);
    }

    int count() {
        return classes.length;
    }

    Moves moves() {
        return moves;
    }

    /** The members of one of the classes. */
    BigInteger size(int number) {
        return sizes.get(number);
    }

    /** Each class's size in its run of so many lanes. */
    LaneNumbers sizes(Lanes lanes, int run) {
        LaneNumbers numbers = new LaneNumbers(lanes);
        int first = 0;
        while (first < count()) {
            long size = sizes.small(first);
            int end = first + 1;
            if (size == TableCursor.TOO_MANY) {
                numbers.fill(first * run, end * run, sizes.get(first));
            } else {
                while (end < count() && sizes.small(end) == size) {
                    end++;
                }
                numbers.fill(first * run, end * run, size);
            }
            first = end;
        }
        return numbers;
    }

    /** Notes one class that passes with one of these, and the product of the other components' sizes in it. */
    void addOne(int number, long otherSize) {
        classes[number]++;
        others.add(number, otherSize);
    }

    /** Notes classes that pass with one of these; the other components' sizes add up to {@code component * other}. */
    void add(int number, long passing, long component, BigInteger other) {
        classes[number] += passing;
        others.add(number, component, other);
    }

    /** Hands what has passed to the component's tally. The chunk is spent. */
    void addTo(ClassTally tally) {
        int[] table = new int[contexts];

        int read = 0;
        int untold = 0;
        for (int number = 0; number < classes.length; number++) {
            for (int context = changedFrom[number]; context < contexts; context++) {
                table[context] = changes[read++];
            }
            untold = Math.min(untold, changedFrom[number]);
            if (classes[number] > 0) {
                tell(tally, number, table, untold);
                untold = contexts;
            }
        }
    }

    private void tell(ClassTally tally, int number, int[] table, int from) {
        long size = sizes.small(number);
        if (Odometer.times(size, others.small(number)) == TableCursor.TOO_MANY) {
            tally.add(table, sizes.get(number), classes[number], others.get(number));
        } else {
            tally.addNext(table, from, size, classes[number], others.small(number));
        }
    }
}
