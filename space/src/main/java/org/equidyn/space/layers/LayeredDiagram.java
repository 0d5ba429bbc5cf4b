package org.equidyn.space.layers;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;

/** The smallest layered diagram whose paths are a set of tables. Every node lies on a path. Immutable. */
public final class LayeredDiagram implements Layers {
    private static final int LABELS_SHARE = 4;

    private final Clamps clamps;
    /** For each layer, {@code node * levels + level} gives the child. */
    private final int[][] children;

    private final boolean empty;
    private final PathCounts counts;

    private LayeredDiagram(Clamps clamps, int[][] children, Budget budget) {
        this.clamps = clamps;
        this.children = children;
        empty = children.length > 0 && children[0].length == 0;
        counts = new PathCounts(clamps, children, budget);
    }

    /** The diagram of a space's admissible tables. */
    public static LayeredDiagram of(TableSpace space, Budget budget) {
        return filtered(space, budget).orElseGet(() -> unfolded(space, budget));
    }

    /**
     * The diagram of a space with requirements, if without them it has few enough tables to try each. The automaton, which is
     * far quicker on most requirements, first gets a part of the steps that this would take.
     */
    public static Optional<LayeredDiagram> filtered(TableSpace space, Budget budget) {
        if (space.requirements().isEmpty()) {
            return Optional.empty();
        }
        return Attempts.tried(() -> {
            LayeredDiagram labelled = unfolded(space.withoutRequirements(), budget.aside(budget.left() / LABELS_SHARE));
            long steps = RequirementSieve.steps(labelled, space.requirements());
            return steps > budget.left()
                    ? null
                    : Attempts.tried(() -> unfolded(space, budget.aside(steps / LABELS_SHARE)))
                            .orElseGet(() -> labelled.sieved(space, budget.aside(budget.left())));
        });
    }

    private LayeredDiagram sieved(TableSpace space, Budget budget) {
        return new LayeredDiagram(
                clamps,
                Unfolding.children(new RequirementSieve(this, space.requirements(), budget), clamps, budget),
                budget);
    }

    private static LayeredDiagram unfolded(TableSpace space, Budget budget) {
        Clamps clamps = Clamps.of(List.of(space.grid()));
        TableAutomaton machine =
                WordAutomaton.applies(space) ? new WordAutomaton(space, budget) : new GeneralAutomaton(space, budget);
        return new LayeredDiagram(clamps, Unfolding.children(machine, clamps, budget), budget);
    }

    /** The diagram of the clamped tables, one path a class, by the subset construction. */
    public LayeredDiagram throughClamp(Budget budget) {
        if (clamps.changesNothing()) {
            return this;
        }
        return new LayeredDiagram(
                clamps.none(), Unfolding.children(new SubsetAutomaton(this, budget), clamps, budget), budget);
    }

    /** The diagram of these diagrams' paths one after another, with the clamps of all their layers. */
    public static LayeredDiagram chain(List<LayeredDiagram> parts, Clamps clamps, Budget budget) {
        int[][] children =
                parts.stream().flatMap(part -> Arrays.stream(part.children)).toArray(int[][]::new);
        boolean empty = parts.stream().anyMatch(LayeredDiagram::isEmpty);
        return new LayeredDiagram(clamps, empty ? new int[children.length][0] : children, budget);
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

    /** A layer's children at {@code node * levels + level}, to be read. */
    public int[] children(int layer) {
        return children[layer];
    }

    /** The number of nodes in a layer. After the last layer there is one. */
    public int nodes(int layer) {
        return layer == children.length ? 1 : children[layer].length / clamps.levels(layer);
    }

    /** The levels that some path has in a layer. */
    public LevelSet levelsAt(int layer) {
        return LevelSet.of(IntStream.range(0, clamps.levels(layer))
                .filter(level -> IntStream.range(0, nodes(layer)).anyMatch(node -> child(layer, node, level) != NONE))
                .toArray());
    }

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
