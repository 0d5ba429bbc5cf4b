package org.equidyn.enumerate.internal.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.internal.work.Budget;
import org.jspecify.annotations.Nullable;

/** The smallest layered diagram whose paths are a set of tables. Every node lies on a path. Immutable. */
public final class LayeredDiagram implements Layers {
    private static final int STEPS_PER_NODE = 60;

    private final Clamps clamps;
    /** For each layer, {@code node * levels + level} gives the child. */
    private final int[][] children;

    private final boolean empty;
    private final PathCounts counts;

    private LayeredDiagram(Clamps clamps, int[][] children, boolean empty, Budget budget) {
        this.clamps = clamps;
        this.children = children;
        this.empty = empty;
        counts = new PathCounts(clamps, children, budget);
    }

    /** The diagram of a space's admissible tables. */
    public static LayeredDiagram of(TableSpace space, Budget budget) {
        Automaton automaton = new Automaton(space, budget);
        Clamps clamps = Clamps.of(List.of(space.grid()));
        byte[] start = automaton.start();
        return unfold(
                clamps,
                start == null ? List.of() : List.of(start),
                Numbering::ofBytes,
                automaton::next,
                state -> state.length,
                budget);
    }

    /** The diagram of the clamped tables, one path a class, by the subset construction. */
    public LayeredDiagram throughClamp(Budget budget) {
        if (clamps.changesNothing()) {
            return this;
        }
        IntArrayList found = new IntArrayList();
        Step<int[]> step = (nodes, layer, level) -> {
            if (clamps.clamp(layer, level) != level) {
                return null;
            }
            found.clear();
            for (int node : nodes) {
                for (int alike = clamps.firstAlike(layer, level); alike <= clamps.lastAlike(layer, level); alike++) {
                    if (child(layer, node, alike) != NONE) {
                        found.add(child(layer, node, alike));
                    }
                }
            }
            budget.spend(STEPS_PER_NODE + 4L * nodes.length + 24L * found.size());
            return found.isEmpty() ? null : distinct(found);
        };
        List<int[]> start = empty ? List.of() : List.of(new int[] {0});
        return unfold(clamps.none(), start, Numbering::ofInts, step, nodes -> Integer.BYTES * nodes.length, budget);
    }

    private static int[] distinct(IntArrayList nodes) {
        int[] sorted = nodes.elements();
        Arrays.sort(sorted, 0, nodes.size());
        int count = 1;
        for (int index = 1; index < nodes.size(); index++) {
            if (sorted[index] != sorted[count - 1]) {
                sorted[count++] = sorted[index];
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** The diagram of these diagrams' paths one after another, with the clamps of all their layers. */
    public static LayeredDiagram chain(List<LayeredDiagram> parts, Clamps clamps, Budget budget) {
        int[][] children =
                parts.stream().flatMap(part -> Arrays.stream(part.children)).toArray(int[][]::new);
        boolean empty = parts.stream().anyMatch(LayeredDiagram::isEmpty);
        return new LayeredDiagram(clamps, empty ? new int[children.length][0] : children, empty, budget);
    }

    private interface Step<S> {
        @Nullable
        S next(S state, int layer, int level);
    }

    private static <S> LayeredDiagram unfold(
            Clamps clamps,
            List<S> start,
            Supplier<Numbering<S>> numberings,
            Step<S> step,
            ToIntFunction<S> bytes,
            Budget budget) {
        int[][] children = new int[clamps.layers()][];
        List<S> states = start;
        long kept = 0;
        long previous = 0;
        for (int layer = 0; layer < children.length; layer++) {
            int levels = clamps.levels(layer);
            kept += (long) Integer.BYTES * states.size() * levels;
            budget.hold(kept + previous);
            children[layer] = new int[arrayLength((long) states.size() * levels)];
            Numbering<S> below = numberings.get();
            long held = 0;
            for (int edge = 0; edge < children[layer].length; edge++) {
                S next = step.next(states.get(edge / levels), layer, edge % levels);
                int known = below.items().size();
                children[layer][edge] = next == null ? NONE : below.number(next);
                if (next != null && children[layer][edge] == known) {
                    held += bytes.applyAsInt(next) + Numbering.BYTES_PER_ENTRY;
                    budget.hold(kept + previous + held);
                }
            }
            states = below.items();
            previous = held;
        }
        reduce(clamps, children, states.size(), budget);
        return new LayeredDiagram(clamps, children, states.isEmpty(), budget);
    }

    private static int arrayLength(long length) {
        if (length > Integer.MAX_VALUE / 2) {
            throw new LimitExceededException("a layer of its diagram has more than 2^30 edges");
        }
        return (int) length;
    }

    /** From the last layer up, drops the nodes that lead nowhere and merges those that lead to the same places. */
    private static void reduce(Clamps clamps, int[][] children, int lastNodes, Budget budget) {
        int[] merged = new int[lastNodes];
        for (int layer = children.length - 1; layer >= 0; layer--) {
            int levels = clamps.levels(layer);
            int[] nodes = new int[children[layer].length / levels];
            budget.spend((long) STEPS_PER_NODE * nodes.length + children[layer].length);
            Numbering<int[]> rows = Numbering.ofInts();
            for (int node = 0; node < nodes.length; node++) {
                int[] row = Arrays.copyOfRange(children[layer], node * levels, (node + 1) * levels);
                boolean leadsOn = false;
                for (int level = 0; level < levels; level++) {
                    row[level] = row[level] == NONE ? NONE : merged[row[level]];
                    leadsOn |= row[level] != NONE;
                }
                nodes[node] = leadsOn ? rows.number(row) : NONE;
            }
            children[layer] = new int[rows.items().size() * levels];
            for (int node = 0; node < rows.items().size(); node++) {
                System.arraycopy(rows.items().get(node), 0, children[layer], node * levels, levels);
            }
            merged = nodes;
        }
    }

    /** The levels and clamps of the layers. */
    public Clamps clamps() {
        return clamps;
    }

    @Override
    public boolean isEmpty() {
        return empty;
    }

    @Override
    public int child(int layer, int node, int level) {
        return children[layer][node * clamps.levels(layer) + level];
    }

    /** The number of nodes in a layer. After the last layer there is one. */
    public int nodes(int layer) {
        return layer == children.length ? 1 : children[layer].length / clamps.levels(layer);
    }

    /** The number of paths. */
    public BigInteger paths() {
        return empty ? BigInteger.ZERO : paths(0, 0);
    }

    /** The number of paths from a node to the end. */
    public BigInteger paths(int layer, int node) {
        return counts.exact(layer, node);
    }

    /** The number of paths from a node to the end, for a diagram that has fewer than 2^63 in all. */
    public long fewPaths(int layer, int node) {
        return counts.small(layer, node);
    }

    /** The path with a number, in lexicographic order from 0. */
    public int[] path(BigInteger index) {
        int[] path = new int[children.length];
        BigInteger rest = index;
        int node = 0;
        for (int layer = 0; layer < path.length; layer++) {
            while (pathsVia(layer, node, path[layer]).compareTo(rest) <= 0) {
                rest = rest.subtract(pathsVia(layer, node, path[layer]++));
            }
            node = child(layer, node, path[layer]);
        }
        return path;
    }

    /** A path's number, or -1 if it is none. */
    public BigInteger indexOf(int[] path) {
        BigInteger index = BigInteger.ZERO;
        int node = empty ? NONE : 0;
        for (int layer = 0; layer < path.length && node != NONE; layer++) {
            for (int level = 0; level < path[layer]; level++) {
                index = index.add(pathsVia(layer, node, level));
            }
            node = child(layer, node, path[layer]);
        }
        return node == NONE ? BigInteger.ONE.negate() : index;
    }

    private BigInteger pathsVia(int layer, int node, int level) {
        int child = child(layer, node, level);
        return child == NONE ? BigInteger.ZERO : paths(layer + 1, child);
    }
}
