package org.equidyn.checker.bdd;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import org.equidyn.space.work.MemoryLoan;

/**
 * The memory of some {@link Bdd}s, for one thread. A function lives until a {@link Scope} that was opened before it was
 * made drops it; using it after that throws, so a mistake cannot give a wrong result. Operations recurse once for each
 * variable: run them on a stack of {@link #stackBytes}.
 */
public final class BddStore implements AutoCloseable {
    private static final int STEPS_PER_POLL = 1 << 12;

    /** Collecting fewer nodes than this would lose more remembered results than it saves. */
    private static final int FIRST_COLLECTION = 1 << 20;

    private static final int MAX_ENTRIES = 1 << 23;
    private static final long STACK_BYTES_PER_VARIABLE = 1 << 10;
    private static final long LEAST_STACK_BYTES = 1 << 21;

    final UniqueTable nodes;
    final ComputedTable results = new ComputedTable();
    final Connectives connectives = new Connectives(this);
    final Quantifiers quantifiers = new Quantifiers(this);

    /** The edges that an operation holds while it lets the store collect. */
    final IntArrayList working = new IntArrayList();

    private final LongConsumer poll;
    private final List<Bdd> functions = new ArrayList<>();
    private final List<Bdd> pinned = new ArrayList<>();
    private int crowded;
    private int lastTag;
    private long steps;

    /**
     * An empty store.
     *
     * @param bytes the most that it may take of the memory
     * @param poll hears the {@link #steps} after every few thousand, and may wait or throw
     */
    public BddStore(MemoryLoan memory, long bytes, LongConsumer poll) {
        this.poll = poll;
        nodes = new UniqueTable(memory, bytes);
        planCollection();
    }

    /** The stack that a thread needs for diagrams of so many variables. */
    public static long stackBytes(int variables) {
        return LEAST_STACK_BYTES + STACK_BYTES_PER_VARIABLE * variables;
    }

    /** True or false. */
    public Bdd constant(boolean value) {
        return wrap(value ? UniqueTable.TRUE : UniqueTable.FALSE);
    }

    /** One variable. */
    public Bdd variable(int variable) {
        return all(variable);
    }

    /** The conjunction of some variables, which also stands for them as a set. */
    public Bdd all(int... variables) {
        int[] sorted = variables.clone();
        Arrays.sort(sorted);
        return compute(() -> {
            int edge = UniqueTable.TRUE;
            for (int place = sorted.length - 1; place >= 0; place--) {
                edge = nodes.node(sorted[place], UniqueTable.FALSE, edge);
            }
            return edge;
        });
    }

    /** The work done so far, in results that had to be computed. */
    public long steps() {
        return steps;
    }

    /** The share of its memory that the store has needed so far, from 0 to 1. */
    public double load() {
        return (double) nodes.capacity() / nodes.maxNodes();
    }

    @Override
    public void close() {
        nodes.release();
    }

    /** Opens a scope, which may drop the functions that are made from now on. */
    public Scope scope() {
        return new Scope(functions.size());
    }

    /** The functions that were made since some moment. A scope ends when one that was opened earlier drops functions. */
    public final class Scope {
        private final int start;

        private Scope(int start) {
            this.start = start;
        }

        /** Drops them all but these. */
        public void keepOnly(Bdd... kept) {
            keepOnly(Arrays.asList(kept));
        }

        /** Drops them all but these. */
        public void keepOnly(List<Bdd> kept) {
            kept.forEach(function -> function.kept = true);
            int end = start;
            for (int place = start; place < functions.size(); place++) {
                Bdd function = functions.get(place);
                if (function.kept) {
                    functions.set(end++, function);
                } else {
                    function.drop();
                }
            }
            functions.subList(end, functions.size()).clear();
            kept.forEach(function -> function.kept = false);
        }

        /** Drops them all but one, and returns it. */
        public Bdd result(Bdd function) {
            keepOnly(function);
            return function;
        }
    }

    /** A place for one function, which no scope drops. */
    public final class Root {
        private final Bdd content = new Bdd(BddStore.this, UniqueTable.FALSE);

        private Root() {
            pinned.add(content);
        }

        /** The function, in the current scope. */
        public Bdd get() {
            return wrap(content.edge());
        }

        /** Replaces the function. */
        public void set(Bdd function) {
            content.become(function);
        }
    }

    /** A root that lasts as long as the store. */
    public Root root(Bdd function) {
        Root root = new Root();
        root.set(function);
        return root;
    }

    Bdd wrap(int edge) {
        Bdd function = new Bdd(this, edge);
        functions.add(function);
        return function;
    }

    /** Runs an operation; if it finds no room, once more after a collection. */
    Bdd compute(IntSupplier operation) {
        step();
        working.clear();
        collectIfCrowded();
        try {
            return wrap(operation.getAsInt());
        } catch (BddOverflowException full) {
            working.clear();
            collect();
            return wrap(operation.getAsInt());
        }
    }

    /** So many tags for the computed table that no other operation has: the one returned and those below it. */
    int newTags(int count) {
        int first = lastTag - 1;
        lastTag = Math.subtractExact(lastTag, count);
        return first;
    }

    int remember(int first, int second, int third, int result) {
        results.put(first, second, third, result);
        step();
        return result;
    }

    /** Counts a step of work, and polls now and then. */
    public void step() {
        if (++steps % STEPS_PER_POLL == 0) {
            poll.accept(steps);
            // Results can be many where nodes are few, so the computed table grows with the work.
            int entries = results.entries();
            if (steps > 2L * entries
                    && entries < Math.min(MAX_ENTRIES, Math.min(nodes.maxNodes() / 2, 2 * nodes.capacity()))) {
                results.resize(2 * entries);
            }
        }
    }

    void collectIfCrowded() {
        if (nodes.size() > crowded) {
            collect();
            if (nodes.size() > nodes.maxNodes() / 4 * 3) {
                throw new BddOverflowException(); // rather than collect again and again
            }
        }
    }

    private void collect() {
        long[] marks = nodes.marks();
        nodes.mark(UniqueTable.TRUE, marks);
        functions.forEach(function -> nodes.mark(function.edge(), marks));
        pinned.forEach(function -> nodes.mark(function.edge(), marks));
        working.forEach(edge -> nodes.mark(edge, marks));
        poll.accept(steps);
        results.sweep(marks);
        nodes.sweep(marks);
        planCollection();
    }

    private void planCollection() {
        long room = Math.max(Math.max(FIRST_COLLECTION, nodes.capacity()), Long.highestOneBit(4L * nodes.size()));
        crowded = (int) (Math.min(room, nodes.maxNodes()) / 8 * 7);
    }
}
