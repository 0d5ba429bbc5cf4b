package org.equidyn.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.table.PackedTable;
import org.jspecify.annotations.Nullable;

/**
 * One component's part of a {@link ModelKey}: its minimal normalized parameters, free of the order of components.
 * Regulators go by their <i>rank</i>, their place among the model's names in sorted order.
 */
final class ComponentKey {
    private final String name;
    private final int maxLevel;
    private final Parameters minimal;
    private final int[] ranks;
    /** The edges, each as {@code rank * 128 + threshold}, ascending. */
    private final int[] edges;
    /** The table with its axes by rank; null where the contexts are too many, and a diagram is compared instead. */
    private final @Nullable PackedTable table;

    private final int hash;

    ComponentKey(Parameters minimal, int[] ranks) {
        Contexts contexts = minimal.contexts();
        this.name = contexts.component().name();
        this.maxLevel = contexts.component().maxLevel();
        this.minimal = minimal;
        this.ranks = ranks;
        if (contexts.component().input()) {
            // An input is a component with every self-threshold whose parameter is its own level.
            int[] levels = IntStream.rangeClosed(0, maxLevel).toArray();
            edges = new int[maxLevel];
            Arrays.setAll(edges, below -> edge(ranks[contexts.target()], below + 1));
            table = PackedTable.of(new int[] {levels.length}, maxLevel, levels);
        } else {
            edges = edges(contexts, ranks);
            table = contexts.atMost(Parameters.TABLE_CONTEXTS) ? byRank(minimal, ranks) : null;
        }
        hash = Objects.hash(name, Arrays.hashCode(edges), table);
    }

    private static int edge(int rank, int threshold) {
        return Math.multiplyExact(rank, LevelSet.MAX_LEVEL + 1) + threshold;
    }

    private static int[] edges(Contexts contexts, int[] ranks) {
        int[] edges = new int[contexts.regulations().size()];
        int next = 0;
        for (int axis = 0; axis < contexts.axes(); axis++) {
            for (int interval = 1; interval < contexts.intervals(axis); interval++) {
                edges[next++] = edge(
                        ranks[contexts.regulator(axis)],
                        contexts.regulation(axis, interval).threshold());
            }
        }
        Arrays.sort(edges);
        return edges;
    }

    private static PackedTable byRank(Parameters minimal, int[] ranks) {
        Contexts contexts = minimal.contexts();
        int[] axes = new int[contexts.axes()];
        for (int axis = 0; axis < axes.length; axis++) {
            int place = 0;
            for (int other = 0; other < axes.length; other++) {
                place += ranks[contexts.regulator(other)] < ranks[contexts.regulator(axis)] ? 1 : 0;
            }
            axes[place] = axis;
        }
        TableParameters packed =
                minimal instanceof TableParameters table ? table : TableParameters.of(contexts, minimal.toArray());
        return packed.table().transposed(axes);
    }

    String name() {
        return name;
    }

    int maxLevel() {
        return maxLevel;
    }

    /** The function from states, indexed by rank, to the monotone target value. */
    Diagram diagram() {
        return minimal.diagram().renumber(component -> ranks[component]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof ComponentKey key)
                || !name.equals(key.name)
                || maxLevel != key.maxLevel
                || !Arrays.equals(edges, key.edges)
                || !Objects.equals(table, key.table)) {
            return false;
        }
        return table != null || (sameLevels(key) && diagram().sameFunction(key.diagram()));
    }

    /** Whether the regulators have the same levels, without which two diagrams cannot share a store. */
    private boolean sameLevels(ComponentKey other) {
        return regulatorLevels().equals(other.regulatorLevels());
    }

    private Map<Integer, Integer> regulatorLevels() {
        Contexts contexts = minimal.contexts();
        Map<Integer, Integer> levels = new HashMap<>();
        for (int axis = 0; axis < contexts.axes(); axis++) {
            levels.put(
                    ranks[contexts.regulator(axis)], contexts.regulatorAt(axis).maxLevel());
        }
        return levels;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
