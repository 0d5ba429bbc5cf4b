package org.equidyn.enumerate;

import java.math.BigInteger;
import java.util.NoSuchElementException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.NetworkCursor;
import org.equidyn.space.thresholds.GraphFamily;
import org.jspecify.annotations.Nullable;

/**
 * Moves through classes in class order without making an object for each: the fastest way to list them. It starts before
 * the first class. For one thread.
 */
public final class ClassCursor {
    private static final long CLASSES_PER_POLL = 1 << 16;

    private final GraphFamily family;
    private final @Nullable NetworkCursor position;
    private final BigInteger first;
    private final long limit;
    private final Execution execution;
    private final int[][] fixedTables;
    private long visited;
    private int firstChanged;
    private boolean ended;

    /** A cursor on so many classes at most, from a position; on none without one. */
    ClassCursor(
            GraphFamily family, @Nullable NetworkCursor position, BigInteger first, long limit, Execution execution) {
        this.family = family;
        this.position = position;
        this.first = first;
        this.limit = limit;
        this.execution = execution;
        fixedTables = new int[family.network().graph().size()][];
    }

    /** Moves to the next class; returns false if there is none. */
    public boolean next() {
        if (visited % CLASSES_PER_POLL == 0) {
            execution.poll();
        }
        if (position == null || ended || visited == limit) {
            ended = true;
        } else if (visited++ > 0) {
            int place = position.advance();
            ended = place < 0;
            firstChanged = ended ? 0 : family.component(place);
        }
        return !ended;
    }

    private NetworkCursor current() {
        if (position == null || visited == 0 || ended) {
            throw new NoSuchElementException("the cursor is on no class");
        }
        return position;
    }

    /** The index of the first component whose parameters may differ from the previous class's; 0 on the first class. */
    public int firstChanged() {
        return firstChanged;
    }

    /** The class's number. */
    public BigInteger index() {
        current();
        return first.add(BigInteger.valueOf(visited - 1));
    }

    /** The number of the class's admissible members. */
    public BigInteger size() {
        return current().size();
    }

    /** The class's size as a {@code long}, or -1 if it does not fit. */
    public long sizeAsLong() {
        return current().smallSize();
    }

    /**
     * The representative's parameters of the component at an index, in context order; none for an input. The array
     * belongs to the cursor, which overwrites it: read it, but do not change or keep it.
     */
    public int[] parameters(int component) {
        int place = family.placeOf(component);
        if (place >= 0) {
            return current().table(place);
        }
        if (fixedTables[component] == null) {
            fixedTables[component] = family.fixedTable(component);
        }
        return fixedTables[component];
    }

    /**
     * The representative's unknown thresholds, in the order of {@link org.equidyn.core.Thresholds#unknown()}. The array
     * belongs to the cursor, too.
     */
    public int[] thresholds() {
        return current().thresholds();
    }

    /** The class as an object of its own. */
    public DynamicsClass get() {
        int[][] tables = new int[family.open().size()][];
        for (int place = 0; place < tables.length; place++) {
            tables[place] = current().table(place).clone();
        }
        return new DynamicsClass(family, index(), size(), thresholds().clone(), tables);
    }
}
