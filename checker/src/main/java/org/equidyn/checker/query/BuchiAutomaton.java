package org.equidyn.checker.query;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.error.LimitExceededException;
import org.jspecify.annotations.Nullable;

/**
 * A generalized Büchi automaton over paths, with its acceptance on the edges. A run starts in node 0, and takes one edge
 * for each state of the path. It accepts if no <i>promise</i> is put off by all its edges from some point on.
 *
 * @param size the number of nodes
 * @param promises their number, at least 1
 * @param within the only states that exist, or null for all. One that has no transition to another of them repeats.
 */
public record BuchiAutomaton(
        int size, int promises, List<Edge> edges, @Nullable Formula<LevelTest> within) {
    /** The most nodes. */
    public static final int MAX_NODES = 1000;

    /** The most edges. */
    public static final int MAX_EDGES = 10_000;

    /**
     * An edge.
     *
     * @param label the formula that the state must meet
     * @param putOff the promises that it does not keep
     */
    public record Edge(int from, int to, List<CtlTerm> label, BitSet putOff) {}

    static void checkSize(long nodes, long edges) {
        if (nodes > MAX_NODES || edges > MAX_EDGES) {
            throw new LimitExceededException(
                    "the property's automaton is past the limit of " + MAX_NODES + " states and " + MAX_EDGES
                            + " edges; parts that may hold on different paths can be properties of their own");
        }
    }

    /** The strongly connected components that a run can come to, each after all that it leads to. */
    public List<BitSet> components() {
        List<BitSet> after = Stream.generate(BitSet::new).limit(size).toList();
        for (int node = 0; node < size; node++) {
            after.get(node).set(node);
        }
        edges.forEach(edge -> after.get(edge.from()).set(edge.to()));
        for (int via = 0; via < size; via++) { // Warshall's closure
            for (BitSet reached : after) {
                if (reached.get(via)) {
                    reached.or(after.get(via));
                }
            }
        }
        // Two nodes are in one component exactly when they reach the same nodes.
        Map<BitSet, BitSet> byReach = new LinkedHashMap<>();
        after.get(0).stream()
                .boxed()
                .sorted(Comparator.comparingInt(node -> after.get(node).cardinality()))
                .forEach(node -> byReach.computeIfAbsent(after.get(node), key -> new BitSet())
                        .set(node));
        return List.copyOf(byReach.values());
    }
}
