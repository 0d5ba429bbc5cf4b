package org.equidyn.checker.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Contexts;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.space.thresholds.GraphFamily;

/**
 * The levels towards which each component may move, in some class, from the states of a box: those with each level
 * between {@code low} and {@code high}. Immutable.
 */
public final class TargetLevels {
    private final Network network;
    private final Map<Integer, List<LevelSet>> open;

    /** The targets of a network whose open components, by index, may have these levels in each context. */
    public TargetLevels(Network network, Map<Integer, List<LevelSet>> open) {
        this.network = network;
        this.open = Map.copyOf(open);
    }

    /** The targets on some of a family's graphs, where the open components, by place, may have these levels in each context. */
    public static TargetLevels of(Network graphs, GraphFamily family, IntFunction<List<LevelSet>> levels) {
        return new TargetLevels(
                graphs,
                IntStream.range(0, family.open().size())
                        .boxed()
                        .collect(Collectors.toMap(family::component, levels::apply)));
    }

    RegulatoryGraph graph() {
        return network.graph();
    }

    AllowedLevels rules(int component) {
        return network.allowed(component);
    }

    /** The open components, ascending. */
    int[] open() {
        return open.keySet().stream().mapToInt(v -> v).sorted().toArray();
    }

    boolean isOpen(int component) {
        return open.containsKey(component);
    }

    /** The levels of an open component's parameters. */
    List<LevelSet> table(int component) {
        return Objects.requireNonNull(open.get(component));
    }

    /** The thresholds that the one edge on an axis may have if that is unknown, and none otherwise. */
    LevelSet unknownThreshold(Contexts contexts, int axis) {
        LevelSet possible = network.thresholds().possible(contexts.regulation(axis, 1));
        return possible.size() > 1 ? possible : LevelSet.EMPTY;
    }

    /** The lowest interval that holds a level on some graph. */
    private int lowestInterval(Contexts contexts, int axis, int level) {
        LevelSet unknown = unknownThreshold(contexts, axis);
        return unknown.isEmpty() ? contexts.intervalOf(axis, level) : level >= unknown.max() ? 1 : 0;
    }

    private int highestInterval(Contexts contexts, int axis, int level) {
        LevelSet unknown = unknownThreshold(contexts, axis);
        return unknown.isEmpty() ? contexts.intervalOf(axis, level) : level >= unknown.min() ? 1 : 0;
    }

    LevelSet within(int component, int[] low, int[] high) {
        if (isOpen(component)) {
            return within(graph().contexts(component), table(component), 0, 0, low, high);
        }
        return rules(component).diagram().values(low, high).stream()
                .mapToObj(rules(component).sets()::get)
                .reduce(LevelSet.EMPTY, LevelSet::or);
    }

    private LevelSet within(Contexts contexts, List<LevelSet> table, int axis, int prefix, int[] low, int[] high) {
        if (axis == contexts.axes()) {
            return table.get(prefix);
        }
        LevelSet found = LevelSet.EMPTY;
        int last = highestInterval(contexts, axis, high[contexts.regulator(axis)]);
        for (int interval = lowestInterval(contexts, axis, low[contexts.regulator(axis)]);
                interval <= last;
                interval++) {
            found = found.or(
                    within(contexts, table, axis + 1, prefix * contexts.intervals(axis) + interval, low, high));
        }
        return found;
    }

    /** The components whose level can change a target within a box. */
    int[] regulators(int component, int[] low, int[] high) {
        if (!isOpen(component)) {
            return support(rules(component).diagram(), low, high);
        }
        Contexts contexts = graph().contexts(component);
        return IntStream.range(0, contexts.axes())
                .filter(axis -> low[contexts.regulator(axis)] < high[contexts.regulator(axis)]
                        && lowestInterval(contexts, axis, low[contexts.regulator(axis)])
                                < highestInterval(contexts, axis, high[contexts.regulator(axis)]))
                .map(contexts::regulator)
                .toArray();
    }

    /** Reduces the diagram within the box, from the leaves up; the variables of the nodes that stay are the support. */
    private static int[] support(Diagram diagram, int[] low, int[] high) {
        int[] reduced = new int[diagram.size()];
        Map<IntArrayList, Integer> unique = new HashMap<>();
        for (int node = 0; node < reduced.length; node++) {
            int variable = diagram.variable(node);
            IntArrayList key = IntArrayList.of(variable);
            boolean alike = true;
            for (int level = low[variable]; level <= high[variable]; level++) {
                int child = diagram.child(node, level);
                key.add(Diagram.isLeaf(child) ? child : reduced[child]);
                alike &= key.topInt() == key.getInt(1);
            }
            int own = node;
            reduced[node] = alike ? key.topInt() : unique.computeIfAbsent(key, added -> own);
        }
        BitSet variables = new BitSet();
        BitSet seen = new BitSet();
        IntArrayList nodes = IntArrayList.of(diagram.root());
        while (!nodes.isEmpty()) {
            int popped = nodes.popInt();
            int node = Diagram.isLeaf(popped) ? popped : reduced[popped];
            if (!Diagram.isLeaf(node) && !seen.get(node)) {
                seen.set(node);
                variables.set(diagram.variable(node));
                for (int level = low[diagram.variable(node)]; level <= high[diagram.variable(node)]; level++) {
                    nodes.add(diagram.child(node, level));
                }
            }
        }
        return variables.stream().toArray();
    }
}
