package org.equidyn.space.poset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.Threshold;

/**
 * Implications as an order. Indicators that are forced are taken out, and those that imply each other are one
 * <i>element</i>. An element implies only elements with higher numbers. Tables are the sets of elements that are closed
 * under implication.
 */
public final class IndicatorPoset {
    /** The element of an indicator that always holds. */
    public static final int TRUE = -1;
    /** That of one that never does. */
    public static final int FALSE = -2;

    /** That of one that a part of the order leaves out. */
    public static final int OPEN = -3;

    final Grid grid;
    /** Whether no table keeps to the implications. Then nothing else here means anything. */
    public final boolean contradictory;

    /** The number of elements. */
    public final int size;
    /** What each element implies directly. */
    public final AdjacencyLists implied;
    /** What implies it directly. */
    public final AdjacencyLists implying;

    private final int[] elements;

    IndicatorPoset(Implications implications) {
        grid = implications.grid;
        int nodes = implications.indicators + 2;
        AdjacencyLists forwards = new AdjacencyLists(nodes, implications.sources, implications.targets);
        AdjacencyLists backwards = new AdjacencyLists(nodes, implications.targets, implications.sources);
        elements = new int[nodes];
        Arrays.fill(elements, OPEN);
        forwards.spread(implications.truth(), elements, OPEN, TRUE);
        contradictory = elements[implications.falsity()] == TRUE;
        backwards.spread(implications.falsity(), elements, OPEN, FALSE);
        // Kosaraju: backwards from the node finished last, a search stays within one strongly connected component.
        int[] order = forwards.finishingOrder();
        int found = 0;
        for (int place = nodes - 1; place >= 0; place--) {
            if (elements[order[place]] == OPEN) {
                backwards.spread(order[place], elements, OPEN, found++);
            }
        }
        size = found;
        IntArrayList sources = new IntArrayList();
        IntArrayList targets = new IntArrayList();
        for (int edge = 0; edge < implications.sources.size(); edge++) {
            int source = elements[implications.sources.getInt(edge)];
            int target = elements[implications.targets.getInt(edge)];
            if (source >= 0 && target >= 0 && source != target) {
                sources.add(source);
                targets.add(target);
            }
        }
        implied = new AdjacencyLists(size, sources, targets);
        implying = new AdjacencyLists(size, targets, sources);
    }

    private IndicatorPoset(IndicatorPoset whole, int[] numbers, int size, IntArrayList sources, IntArrayList targets) {
        grid = whole.grid;
        contradictory = whole.contradictory;
        this.size = size;
        elements = Arrays.stream(whole.elements)
                .map(element -> element < 0 ? element : numbers[element])
                .toArray();
        implied = new AdjacencyLists(size, sources, targets);
        implying = new AdjacencyLists(size, targets, sources);
    }

    /**
     * The order on some elements, which keep their sequence.
     *
     * @param edges for each of them, others that it implies, from which all that it implies follows
     */
    public IndicatorPoset on(IntPredicate kept, IntFunction<int[]> edges) {
        int[] numbers = new int[size];
        int found = 0;
        for (int element = 0; element < size; element++) {
            numbers[element] = kept.test(element) ? found++ : OPEN;
        }
        IntArrayList sources = new IntArrayList();
        IntArrayList targets = new IntArrayList();
        for (int element = 0; element < size; element++) {
            for (int target : numbers[element] == OPEN ? new int[0] : edges.apply(element)) {
                if (numbers[target] != OPEN) {
                    sources.add(numbers[element]);
                    targets.add(numbers[target]);
                }
            }
        }
        return new IndicatorPoset(this, numbers, found, sources, targets);
    }

    /** The number of indicators: one for each context and each level above 0. */
    public int indicators() {
        return elements.length - 2;
    }

    /** An indicator's element, or {@link #TRUE} or {@link #FALSE}. */
    public int element(int indicator) {
        return elements[indicator];
    }

    /** Whether an indicator survives the clamp, so that a class, and not just a table, has a value for it. */
    public boolean isVisible(int indicator) {
        int context = indicator / grid.maxLevel();
        int level = indicator % grid.maxLevel() + 1;
        return grid.clampLow(context) < level && level <= grid.clampHigh(context);
    }

    /** For each element, whether one of its indicators is visible. */
    boolean[] visibleElements() {
        boolean[] visible = new boolean[size];
        for (int indicator = 0; indicator < indicators(); indicator++) {
            if (elements[indicator] >= 0 && isVisible(indicator)) {
                visible[elements[indicator]] = true;
            }
        }
        return visible;
    }

    /** The indicators just above a threshold, ascending. */
    public IntStream justAbove(Threshold threshold) {
        int levels = grid.maxLevel();
        return IntStream.range(0, indicators())
                .filter(indicator -> grid.interval(indicator / levels, threshold.axis()) == threshold.above());
    }

    /** For each element, the number of its connected part, if only edges within one group connect. */
    int[] parts(IntUnaryOperator groups) {
        int[] parts = new int[size];
        Arrays.fill(parts, -1);
        IntArrayList pending = new IntArrayList();
        int found = 0;
        for (int first = 0; first < size; first++) {
            if (parts[first] < 0) {
                parts[first] = found++;
                pending.add(first);
            }
            while (!pending.isEmpty()) {
                int element = pending.popInt();
                join(implied, element, groups, parts, pending);
                join(implying, element, groups, parts, pending);
            }
        }
        return parts;
    }

    private static void join(
            AdjacencyLists edges, int element, IntUnaryOperator groups, int[] parts, IntArrayList pending) {
        for (int edge = edges.start(element); edge < edges.start(element + 1); edge++) {
            int other = edges.target(edge);
            if (parts[other] < 0 && groups.applyAsInt(other) == groups.applyAsInt(element)) {
                parts[other] = parts[element];
                pending.add(other);
            }
        }
    }

    /** For each element, the longest chain that leads to it. Elements of one depth are an antichain. */
    int[] depths() {
        int[] depths = new int[size];
        for (int element = 0; element < size; element++) {
            for (int edge = implied.start(element); edge < implied.start(element + 1); edge++) {
                depths[implied.target(edge)] = Math.max(depths[implied.target(edge)], depths[element] + 1);
            }
        }
        return depths;
    }
}
