package org.equidyn.core.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * An immutable reduced ordered decision diagram: a function from states to numbers from 0.
 *
 * <p>A node tests one <i>variable</i>, a component's index, and has a child for each of its levels, so a diagram does
 * not depend on a graph's thresholds. Each diagram has its own order of variables. A reference to a leaf is the
 * complement of its value, and so negative. Inner nodes are numbered from 0, children before their parents.
 */
public final class Diagram {
    private final int[] order;
    private final int[] arities;
    private final int[] positions;
    private final int[] firstChild;
    private final int[] children;
    private final int root;

    Diagram(int[] order, int[] arities, int[] positions, int[] firstChild, int[] children, int root) {
        this.order = order;
        this.arities = arities;
        this.positions = positions;
        this.firstChild = firstChild;
        this.children = children;
        this.root = root;
    }

    /** The function that has one value everywhere. */
    public static Diagram constant(int value) {
        int[] none = {};
        return new Diagram(none, none, none, none, none, leaf(value));
    }

    /** The reference to the leaf with a value. */
    public static int leaf(int value) {
        return ~value;
    }

    /** Whether a reference is to a leaf. */
    public static boolean isLeaf(int node) {
        return node < 0;
    }

    /** A leaf's value. */
    public static int value(int leaf) {
        return ~leaf;
    }

    /** The top node. */
    public int root() {
        return root;
    }

    /** The number of inner nodes. */
    public int size() {
        return positions.length;
    }

    /** The variables, from the top down. The function need not depend on all of them. */
    public int[] order() {
        return order.clone();
    }

    /** The number of levels of each variable in {@link #order()}. */
    public int[] arities() {
        return arities.clone();
    }

    /** The variable that an inner node tests. */
    public int variable(int node) {
        return order[positions[node]];
    }

    /** The number of an inner node's children. */
    public int arity(int node) {
        return arities[positions[node]];
    }

    /** Where an inner node leads at a level of its variable. */
    public int child(int node, int level) {
        return children[firstChild[node] + level];
    }

    /** The value in a state. */
    public int valueAt(int[] state) {
        int node = root;
        while (!isLeaf(node)) {
            node = child(node, state[variable(node)]);
        }
        return value(node);
    }

    /** The values that occur. */
    public BitSet values() {
        BitSet values = new BitSet();
        for (int node : isLeaf(root) ? new int[] {root} : children) {
            if (isLeaf(node)) {
                values.set(value(node));
            }
        }
        return values;
    }

    /** The values that occur in the states whose levels lie between those of two. */
    public BitSet values(int[] low, int[] high) {
        BitSet values = new BitSet();
        BitSet reached = new BitSet();
        reach(root, reached, values);
        for (int node = size() - 1; node >= 0; node = reached.previousSetBit(node - 1)) {
            for (int level = low[variable(node)]; level <= high[variable(node)]; level++) {
                reach(child(node, level), reached, values);
            }
        }
        return values;
    }

    private static void reach(int node, BitSet reached, BitSet values) {
        (isLeaf(node) ? values : reached).set(isLeaf(node) ? value(node) : node);
    }

    /** For each variable that matters, the levels n at which going from n - 1 to n changes the value somewhere. */
    public Map<Integer, BitSet> thresholds() {
        // In a reduced diagram, different children are different functions.
        Map<Integer, BitSet> thresholds = new TreeMap<>();
        for (int node = 0; node < size(); node++) {
            BitSet levels = thresholds.computeIfAbsent(variable(node), variable -> new BitSet());
            for (int level = 1; level < arity(node); level++) {
                if (child(node, level) != child(node, level - 1)) {
                    levels.set(level);
                }
            }
        }
        return thresholds;
    }

    /** This function with its variables renumbered, no two alike. */
    public Diagram renumber(IntUnaryOperator variables) {
        return new Diagram(
                Arrays.stream(order).map(variables).toArray(), arities, positions, firstChild, children, root);
    }

    /** The function with each value replaced. */
    public Diagram map(IntUnaryOperator values) {
        DiagramStore store = DiagramStore.around(this);
        return store.freeze(store.map(store.copy(this), values));
    }

    /** Whether two diagrams are the same function, whatever their orders. */
    public boolean sameFunction(Diagram other) {
        DiagramStore store = DiagramStore.around(this, other);
        return store.copy(this) == store.copy(other);
    }

    /** Sets, in a state, the variables on a path to a value other than 0. The function must have one. */
    public void findNonZero(int[] state) {
        int node = root;
        while (!isLeaf(node)) {
            int level = 0;
            while (child(node, level) == leaf(0)) {
                level++;
            }
            state[variable(node)] = level;
            node = child(node, level);
        }
    }
}
