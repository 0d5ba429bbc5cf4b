package org.equidyn.checker.bdd;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A function outside any store, to hand from one thread to another or to count. Its nodes are numbered from 2, children
 * before parents, and no edge is negated. Immutable.
 */
public final class FrozenBdd {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    /** False everywhere. */
    public static final FrozenBdd EMPTY = new FrozenBdd();

    /** Each node's variable, low child and high child. */
    private final int[] cells;

    private final int root;

    private FrozenBdd() {
        cells = new int[] {UniqueTable.LEAF, FALSE, FALSE, UniqueTable.LEAF, TRUE, TRUE};
        root = FALSE;
    }

    /** A function with its variables renumbered, in the same order. */
    public FrozenBdd(Bdd function, IntUnaryOperator renumbered) {
        IntArrayList list = new IntArrayList(EMPTY.cells);
        Int2IntMap numbers = new Int2IntOpenHashMap();
        numbers.defaultReturnValue(-1);
        numbers.put(UniqueTable.FALSE, FALSE);
        numbers.put(UniqueTable.TRUE, TRUE);
        root = add(function.store(), function.edge(), renumbered, numbers, list);
        cells = list.toIntArray();
    }

    /** A function as it is. */
    public FrozenBdd(Bdd function) {
        this(function, variable -> variable);
    }

    private static int add(
            BddStore store, int edge, IntUnaryOperator renumbered, Int2IntMap numbers, IntArrayList list) {
        int number = numbers.get(edge);
        if (number < 0) {
            int low = add(store, store.nodes.low(edge), renumbered, numbers, list);
            int high = add(store, store.nodes.high(edge), renumbered, numbers, list);
            number = list.size() / 3;
            list.add(renumbered.applyAsInt(store.nodes.variable(edge)));
            list.add(low);
            list.add(high);
            numbers.put(edge, number);
            store.step();
        }
        return number;
    }

    /** The function in a store, with its variables renumbered, in the same order. */
    public Bdd thaw(BddStore store, IntUnaryOperator renumbered) {
        return store.compute(() -> {
            int[] edges = new int[size()];
            edges[FALSE] = UniqueTable.FALSE;
            edges[TRUE] = UniqueTable.TRUE;
            for (int node = TRUE + 1; node < edges.length; node++) {
                edges[node] =
                        store.nodes.node(renumbered.applyAsInt(variable(node)), edges[low(node)], edges[high(node)]);
                store.step();
            }
            return edges[root];
        });
    }

    /** The function in a store. */
    public Bdd thaw(BddStore store) {
        return thaw(store, variable -> variable);
    }

    /** Its value where just the variables that pass a test are true. */
    public boolean holds(IntPredicate isTrue) {
        int node = root;
        while (node > TRUE) {
            node = isTrue.test(variable(node)) ? high(node) : low(node);
        }
        return node == TRUE;
    }

    /** Whether it is false everywhere. */
    public boolean isEmpty() {
        return root == FALSE;
    }

    /**
     * Shows an action each setting of some variables that makes it true, as the set of the true ones, which then changes.
     *
     * @param variables ascending; the function depends on no other
     */
    public void forEachPoint(int[] variables, Consumer<BitSet> action) {
        forEachPoint(root, variables, 0, new BitSet(), action);
    }

    private void forEachPoint(int node, int[] variables, int place, BitSet point, Consumer<BitSet> action) {
        if (node == FALSE) {
            return;
        }
        if (place == variables.length) {
            action.accept(point);
            return;
        }
        boolean tested = variable(node) == variables[place];
        forEachPoint(tested ? low(node) : node, variables, place + 1, point, action);
        point.set(variables[place]);
        forEachPoint(tested ? high(node) : node, variables, place + 1, point, action);
        point.clear(variables[place]);
    }

    /** The nodes are numbered in an order that the function alone decides, so equal functions have equal cells. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FrozenBdd that && root == that.root && Arrays.equals(cells, that.cells);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(cells) + root;
    }

    public int root() {
        return root;
    }

    /** The number of its nodes. */
    public int size() {
        return cells.length / 3;
    }

    public int variable(int node) {
        return cells[3 * node];
    }

    public int low(int node) {
        return cells[3 * node + 1];
    }

    public int high(int node) {
        return cells[3 * node + 2];
    }
}
