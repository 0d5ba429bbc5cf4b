package org.equidyn.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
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

    /** They may still have edges without effect, if they fit a table. */
    private final Parameters normal;

    private final int[] ranks;
    /** The edges, each as {@code rank * 128 + threshold}, ascending. */
    private final int[] edges;
    /** The table with its axes by rank; null where the contexts are too many, and a diagram is compared instead. */
    private final @Nullable PackedTable table;

    private final int hash;

    /** The key of normalized parameters. If they have too many contexts for a table, they must be minimal too. */
    ComponentKey(Parameters normal, int[] ranks) {
        Contexts contexts = normal.contexts();
        this.name = contexts.component().name();
        this.maxLevel = contexts.component().maxLevel();
        this.normal = normal;
        this.ranks = ranks;
        if (contexts.component().input()) {
            // An input is a component with every self-threshold whose parameter is its own level.
            int[] levels = IntStream.rangeClosed(0, maxLevel).toArray();
            edges = new int[maxLevel];
            Arrays.setAll(edges, below -> edge(ranks[contexts.target()], below + 1));
            table = PackedTable.of(new int[] {levels.length}, maxLevel, levels);
        } else {
            PackedTable packed = contexts.atMost(Parameters.TABLE_CONTEXTS) ? packed(normal) : null;
            BitSet idle = packed == null ? new BitSet(0) : packed.unobservable();
            edges = edges(contexts, idle, ranks);
            table = packed == null ? null : byRank(packed, idle, edges);
            Arrays.sort(edges);
        }
        hash = 31 * (31 * name.hashCode() + Arrays.hashCode(edges)) + Objects.hashCode(table);
    }

    private static PackedTable packed(Parameters normal) {
        return (normal instanceof TableParameters table
                        ? table
                        : TableParameters.of(normal.contexts(), normal.toArray()))
                .table();
    }

    private static int edge(int rank, int threshold) {
        return Math.multiplyExact(rank, LevelSet.MAX_LEVEL + 1) + threshold;
    }

    /** The edges that are not idle, in the order of the axes. */
    private static int[] edges(Contexts contexts, BitSet idle, int[] ranks) {
        List<Regulation> all = contexts.regulations();
        int[] edges = new int[all.size() - idle.cardinality()];
        int next = 0;
        int edge = 0;
        for (int axis = 0; axis < contexts.axes(); axis++) {
            for (int interval = 1; interval < contexts.intervals(axis); interval++, edge++) {
                if (!idle.get(edge)) {
                    edges[next++] =
                            edge(ranks[contexts.regulator(axis)], all.get(edge).threshold());
                }
            }
        }
        return edges;
    }

    /** Min of a table, with the axes that are left in the order of their ranks. */
    private static PackedTable byRank(PackedTable normal, BitSet idle, int[] edges) {
        PackedTable minimal = normal;
        if (!idle.isEmpty()) {
            minimal = normal.copy();
            minimal.drop(idle);
        }
        int[] ranks = new int[edges.length];
        int count = 0;
        for (int edge : edges) {
            if (count == 0 || ranks[count - 1] != edge / (LevelSet.MAX_LEVEL + 1)) {
                ranks[count++] = edge / (LevelSet.MAX_LEVEL + 1);
            }
        }
        int[] axes = new int[count];
        for (int axis = 0; axis < count; axis++) {
            int place = 0;
            for (int other = 0; other < count; other++) {
                place += ranks[other] < ranks[axis] ? 1 : 0;
            }
            axes[place] = axis;
        }
        return minimal.transposed(axes);
    }

    String name() {
        return name;
    }

    int maxLevel() {
        return maxLevel;
    }

    /** The function from states, indexed by rank, to the monotone target value. */
    Diagram diagram() {
        return normal.diagram().renumber(component -> ranks[component]);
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
        Contexts contexts = normal.contexts();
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
