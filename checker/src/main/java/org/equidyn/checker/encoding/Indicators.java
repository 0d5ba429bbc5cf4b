package org.equidyn.checker.encoding;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.core.Contexts;
import org.equidyn.core.LevelSet;

/**
 * Numbers the variables of the open parameters. A parameter K that may be 0, 2 or 3 has the two <i>indicators</i>
 * {@code K >= 2} and {@code K >= 3}. Those of one component follow each other in context order. Before them come
 * those of the unknown thresholds into it, which are written in the same way. Immutable.
 */
public final class Indicators {
    private final TargetLevels targets;
    private final int[] components;

    /** By component: the first indicator of each context, and one past the last. */
    private final int[][] firsts;
    /** By component: the first indicator of the threshold on each axis, and one past the last. */
    private final int[][] thresholdFirsts;

    private final int size;

    /** The indicators of the open components, each table after the last of its regulators in an order of components. */
    public Indicators(Subnetwork network, int[] order) {
        targets = network.targets();
        int[] position = new int[network.graph().size()];
        Arrays.fill(position, order.length);
        for (int place = 0; place < order.length; place++) {
            position[order[place]] = place;
        }
        components = targets.open();
        int[] last = position.clone();
        for (int v : components) {
            last[v] = Arrays.stream(network.regulators(v)).map(u -> position[u]).reduce(position[v], Math::max);
        }
        IntArrays.mergeSort(components, (a, b) -> Integer.compare(last[a], last[b]));

        firsts = new int[position.length][];
        thresholdFirsts = new int[position.length][];
        int next = 0;
        for (int v : components) {
            Contexts contexts = network.graph().contexts(v);
            thresholdFirsts[v] = new int[contexts.axes() + 1];
            for (int axis = 0; axis < contexts.axes(); axis++) {
                thresholdFirsts[v][axis] = next;
                next += Math.max(0, targets.unknownThreshold(contexts, axis).size() - 1);
            }
            thresholdFirsts[v][contexts.axes()] = next;
            List<LevelSet> table = targets.table(v);
            firsts[v] = new int[table.size() + 1];
            for (int context = 0; context < table.size(); context++) {
                firsts[v][context] = next;
                next = Math.addExact(next, table.get(context).size() - 1);
            }
            firsts[v][table.size()] = next;
        }
        size = next;
    }

    /** The indicators where every parameter has just one level. */
    public static Indicators none(TargetLevels targets) {
        return new Indicators(Subnetwork.whole(targets, Map.of()), new int[0]);
    }

    public int size() {
        return size;
    }

    /**
     * What an indicator says: that a parameter of a component, or else the threshold of an edge into it, is at least a level.
     *
     * @param place the parameter's context, or the threshold's axis
     */
    public record Meaning(int component, boolean ofThreshold, int place, int level) {}

    /** The meaning of each indicator. */
    public List<Meaning> meanings() {
        List<Meaning> meanings = new ArrayList<>(size);
        for (int v : components) {
            Contexts contexts = targets.graph().contexts(v);
            for (int axis = 0; axis < contexts.axes(); axis++) {
                explain(targets.unknownThreshold(contexts, axis), v, true, axis, meanings);
            }
            for (int context = 0; context < contexts.size(); context++) {
                explain(levels(v, context), v, false, context, meanings);
            }
        }
        return meanings;
    }

    private static void explain(
            LevelSet possible, int component, boolean ofThreshold, int place, List<Meaning> meanings) {
        Arrays.stream(possible.toArray())
                .skip(1)
                .forEach(level -> meanings.add(new Meaning(component, ofThreshold, place, level)));
    }

    /** The open components, in the order of their indicators. */
    public int[] components() {
        return components.clone();
    }

    /** The indicators of an open component. */
    public int[] of(int component) {
        return IntStream.range(thresholdFirsts[component][0], firsts[component][firsts[component].length - 1])
                .toArray();
    }

    /** The levels that a parameter may have. Each but the lowest has an indicator. */
    public LevelSet levels(int component, int context) {
        return targets.table(component).get(context);
    }

    /** The indicator of a parameter's second level. */
    public int first(int component, int context) {
        return firsts[component][context];
    }

    /** Where a parameter is at least at a level, given each indicator's function. */
    public Bdd atLeast(int component, int context, int level, BddStore store, IntFunction<Bdd> indicator) {
        return atLeast(levels(component, context), first(component, context), level, store, indicator);
    }

    /** The indicator of the second threshold that the unknown edge on an axis may have. */
    public int firstOfThreshold(int component, int axis) {
        return thresholdFirsts[component][axis];
    }

    /** Where the threshold of the unknown edge on an axis is at least at a level, given each indicator's function. */
    public Bdd thresholdAtLeast(int component, int axis, int level, BddStore store, IntFunction<Bdd> indicator) {
        LevelSet possible = targets.unknownThreshold(targets.graph().contexts(component), axis);
        return atLeast(possible, firstOfThreshold(component, axis), level, store, indicator);
    }

    private static Bdd atLeast(LevelSet possible, int first, int level, BddStore store, IntFunction<Bdd> indicator) {
        int below = possible.and(LevelSet.range(0, level - 1)).size();
        return below == 0 || below == possible.size() ? store.constant(below == 0) : indicator.apply(first + below - 1);
    }
}
