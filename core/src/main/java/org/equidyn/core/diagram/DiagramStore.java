package org.equidyn.core.diagram;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.equidyn.core.error.LimitExceededException;

/**
 * A workplace for diagrams over one order of variables, in which equal functions have equal references. Operations
 * recurse once a variable, never on a formula. Nothing is collected: freeze the result and drop the store.
 */
public final class DiagramStore {
    /** The condition that never holds. */
    public static final int FALSE = Diagram.leaf(0);
    /** The condition that always holds. */
    public static final int TRUE = Diagram.leaf(1);
    /** The most variables, which bounds the depth of recursion. */
    public static final int MAX_VARIABLES = 1000;

    private static final long MAX_STEPS = 1L << 27;
    private static final int ITE = 1;
    private static final int RESTRICT = 2;

    private final int[] order;
    private final int[] arities;
    private final Map<Integer, Integer> positions = new HashMap<>();
    private final NodeTable nodes;
    private final OperationCache cache = new OperationCache();
    /** An operation fills one node a position at a time, so a buffer a position is enough. */
    private final int[][] buffers;

    private int lastOperation = RESTRICT;
    private long steps;

    /** A store over these variables, from the top down, each with its number of levels. */
    public DiagramStore(int[] order, int[] arities) {
        if (order.length > MAX_VARIABLES) {
            throw new LimitExceededException("a rule speaks of " + order.length + " regulators; the limit is "
                    + MAX_VARIABLES + ", so a component in between must take over some");
        }
        this.order = order.clone();
        this.arities = arities.clone();
        nodes = new NodeTable(this.arities);
        buffers = new int[order.length][];
        for (int position = 0; position < order.length; position++) {
            positions.put(order[position], position);
            buffers[position] = new int[arities[position]];
        }
    }

    /** A store over the variables of all these diagrams, in the order of the first that has each. */
    public static DiagramStore around(Diagram... diagrams) {
        Map<Integer, Integer> arities = new LinkedHashMap<>();
        for (Diagram diagram : diagrams) {
            int[] variables = diagram.order();
            int[] levels = diagram.arities();
            for (int position = 0; position < variables.length; position++) {
                arities.putIfAbsent(variables[position], levels[position]);
            }
        }
        return over(arities);
    }

    /** A store over the map's keys, in its order, each with its number of levels. */
    public static DiagramStore over(Map<Integer, Integer> arities) {
        return new DiagramStore(unbox(arities.keySet()), unbox(arities.values()));
    }

    private static int[] unbox(Collection<Integer> numbers) {
        int[] array = new int[numbers.size()];
        int next = 0;
        for (int number : numbers) {
            array[next++] = number;
        }
        return array;
    }

    /** The place in the order of a node's variable; for a leaf, the number of variables. */
    public int position(int node) {
        return nodes.position(node);
    }

    /** The variable at a place in the order. */
    public int variableAt(int position) {
        return order[position];
    }

    /** The number of levels of the variable at a place in the order. */
    public int arityAt(int position) {
        return arities[position];
    }

    /** The function with the variable at a position, which is not below the node's own, held at a level. */
    public int cofactor(int node, int position, int level) {
        return nodes.position(node) == position ? nodes.child(node, level) : node;
    }

    /** The condition that a variable's level passes a test. */
    public int literal(int variable, IntPredicate test) {
        int position = positionOf(variable);
        for (int level = 0; level < arities[position]; level++) {
            buffers[position][level] = test.test(level) ? TRUE : FALSE;
        }
        return nodes.node(position, buffers[position]);
    }

    /** The function that is {@code branches[n]} where the variable is at level n. */
    public int select(int variable, int[] branches) {
        int position = positionOf(variable);
        boolean ordered = true;
        for (int branch : branches) {
            ordered &= nodes.position(branch) > position;
        }
        if (ordered) {
            return nodes.node(position, branches);
        }
        int result = branches[0];
        for (int level = 1; level < branches.length; level++) {
            int from = level;
            if (branches[level] != branches[level - 1]) {
                result = ite(literal(variable, other -> other >= from), branches[level], result);
            }
        }
        return result;
    }

    /** The function that is {@code then} where a condition holds and {@code otherwise} elsewhere. */
    public int ite(int condition, int then, int otherwise) {
        if (condition == TRUE || then == otherwise) {
            return then;
        }
        if (condition == FALSE) {
            return otherwise;
        }
        if (then == TRUE && otherwise == FALSE) {
            return condition;
        }
        int known = cache.get(ITE, condition, then, otherwise);
        if (known != OperationCache.MISSING) {
            return known;
        }
        int top = Math.min(position(condition), Math.min(position(then), position(otherwise)));
        int[] children = buffers[top];
        for (int level = 0; level < children.length; level++) {
            children[level] =
                    ite(cofactor(condition, top, level), cofactor(then, top, level), cofactor(otherwise, top, level));
        }
        return cache.put(ITE, condition, then, otherwise, finish(top));
    }

    /** The negation of a condition. */
    public int not(int condition) {
        return ite(condition, FALSE, TRUE);
    }

    /** The conjunction of two conditions. */
    public int and(int left, int right) {
        return left == right ? left : ite(Math.min(left, right), Math.max(left, right), FALSE);
    }

    /** The disjunction of two conditions. */
    public int or(int left, int right) {
        return left == right ? left : ite(Math.min(left, right), TRUE, Math.max(left, right));
    }

    /** The function with each value replaced. */
    public int map(int node, IntUnaryOperator values) {
        return combine(node, FALSE, (value, unused) -> values.applyAsInt(value));
    }

    /** The function whose value in each state is made from those of two others. */
    public int combine(int left, int right, IntBinaryOperator values) {
        return combine(++lastOperation, left, right, values);
    }

    private int combine(int operation, int left, int right, IntBinaryOperator values) {
        if (Diagram.isLeaf(left) && Diagram.isLeaf(right)) {
            return Diagram.leaf(values.applyAsInt(Diagram.value(left), Diagram.value(right)));
        }
        int known = cache.get(operation, left, right, 0);
        if (known != OperationCache.MISSING) {
            return known;
        }
        int top = Math.min(position(left), position(right));
        int[] children = buffers[top];
        for (int level = 0; level < children.length; level++) {
            children[level] = combine(operation, cofactor(left, top, level), cofactor(right, top, level), values);
        }
        return cache.put(operation, left, right, 0, finish(top));
    }

    /** The function with a variable held at a level. */
    public int restrict(int node, int variable, int level) {
        return positions.containsKey(variable) ? restrictAt(node, positionOf(variable), level) : node;
    }

    private int restrictAt(int node, int position, int level) {
        int top = position(node);
        if (top >= position) {
            return cofactor(node, position, level);
        }
        int known = cache.get(RESTRICT, node, position, level);
        if (known != OperationCache.MISSING) {
            return known;
        }
        int[] children = buffers[top];
        for (int branch = 0; branch < children.length; branch++) {
            children[branch] = restrictAt(nodes.child(node, branch), position, level);
        }
        return cache.put(RESTRICT, node, position, level, finish(top));
    }

    /** The steps that the operations have taken so far. */
    public long steps() {
        return steps;
    }

    private int finish(int position) {
        if (++steps > MAX_STEPS) {
            throw NodeTable.tooLarge(MAX_STEPS + " steps");
        }
        return nodes.node(position, buffers[position]);
    }

    private int positionOf(int variable) {
        return Objects.requireNonNull(positions.get(variable), "the store lacks a variable");
    }

    /** A diagram's function, in this store and its order. */
    public int copy(Diagram diagram) {
        int[] copies = new int[diagram.size()];
        for (int node = 0; node < copies.length; node++) {
            int[] branches = new int[diagram.arity(node)];
            for (int level = 0; level < branches.length; level++) {
                int child = diagram.child(node, level);
                branches[level] = Diagram.isLeaf(child) ? child : copies[child];
            }
            copies[node] = select(diagram.variable(node), branches);
        }
        return Diagram.isLeaf(diagram.root()) ? diagram.root() : copies[diagram.root()];
    }

    /** A function as a diagram of its own. */
    public Diagram freeze(int root) {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        int top = number(root, numbers);
        int[] nodePositions = new int[numbers.size()];
        int[] firstChild = new int[numbers.size() + 1];
        int[] reached = unbox(numbers.keySet());
        for (int node = 0; node < reached.length; node++) {
            nodePositions[node] = position(reached[node]);
            firstChild[node + 1] = firstChild[node] + arities[nodePositions[node]];
        }
        int[] children = new int[firstChild[reached.length]];
        for (int node = 0; node < reached.length; node++) {
            for (int level = 0; level < arities[nodePositions[node]]; level++) {
                children[firstChild[node] + level] = number(nodes.child(reached[node], level), numbers);
            }
        }
        return new Diagram(order, arities, nodePositions, firstChild, children, top);
    }

    private int number(int node, Map<Integer, Integer> numbers) {
        if (Diagram.isLeaf(node)) {
            return node;
        }
        Integer known = numbers.get(node);
        if (known != null) {
            return known;
        }
        for (int level = 0; level < arities[position(node)]; level++) {
            number(nodes.child(node, level), numbers);
        }
        numbers.put(node, numbers.size());
        return numbers.size() - 1;
    }
}
