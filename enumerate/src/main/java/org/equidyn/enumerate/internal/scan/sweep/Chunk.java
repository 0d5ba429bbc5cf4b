package org.equidyn.enumerate.internal.scan.sweep;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.equidyn.enumerate.internal.index.TableCursor;
import org.equidyn.enumerate.internal.scan.dynamics.Moves;
import org.equidyn.enumerate.internal.scan.lanes.Lanes;
import org.equidyn.enumerate.internal.scan.plan.Factor;
import org.equidyn.enumerate.internal.scan.tally.ClassTally;
import org.equidyn.enumerate.internal.scan.tally.Sums;

/** Consecutive classes of one component, laid over the lanes, and what has passed with each. For one thread. */
final class Chunk {
    private final int contexts;
    private final byte[] tables;
    private final BigInteger[] sizes;
    private final Moves moves;
    private final long[] classes;
    private final Sums others;

    /** So many classes, each over a run of so many lanes, and again from the first until so many runs are full. */
    Chunk(Factor factor, Lanes lanes, Supplier<TableCursor> next, int count, int run, int runs) {
        contexts = factor.contexts().size();
        tables = new byte[Math.multiplyExact(count, contexts)];
        sizes = new BigInteger[count];
        classes = new long[count];
        others = new Sums(count);
        Moves.Builder builder = new Moves.Builder(factor.slots(), lanes, runs > count ? count * run : lanes.width());
        for (int number = 0; number < count; number++) {
            TableCursor cursor = next.get();
            int[] table = cursor.table();
            for (int context = 0; context < contexts; context++) {
                tables[number * contexts + context] = (byte) table[context];
            }
            sizes[number] = cursor.size();
            builder.from(number * run, table);
        }

        moves = builder.build();
    }

    /** The candidates of a component from one on. */
    static Supplier<TableCursor> from(Factor factor, BigInteger first) {
        TableCursor cursor = factor.candidates().cursor(first);
        boolean[] started = {false};
        return () -> {
            if (started[0]) {
                cursor.advance();
            }
            started[0] = true;
            return cursor;
        };
    }

    private int[] table(int number, int[] into) {
        for (int context = 0; context < contexts; context++) {
            into[context] = tables[number * contexts + context];
        }
        return into;
    }

    int count() {
        return sizes.length;
    }

    Moves moves() {
        return moves;
    }

    /** The members of one of the classes. */
    BigInteger size(int number) {
        return sizes[number];
    }

    /** Notes classes that pass with one of these; the other components' sizes add up to {@code factor * other}. */
    void add(int number, long passing, long factor, BigInteger other) {
        classes[number] += passing;
        others.add(number, factor, other);
    }

    /** Hands what has passed to the component's tally. The chunk is spent. */
    void addTo(ClassTally tally) {
        int[] table = new int[contexts];
        for (int number = 0; number < classes.length; number++) {
            if (classes[number] > 0) {
                tally.add(table(number, table), sizes[number], classes[number], others.get(number));
            }
        }
    }
}
