package org.equidyn.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.equidyn.core.error.BadInputException;

/**
 * What is known of a graph's thresholds. An edge with several possible ones is <i>unknown</i>, and is the only edge of its
 * pair, so a component has the same contexts, in the same order, on each of the graphs that the choices give.
 */
public final class Thresholds {
    private record Pair(String source, String target) {
        static Pair of(Regulation edge) {
            return new Pair(edge.source(), edge.target());
        }
    }

    private final RegulatoryGraph graph;
    private final Map<Pair, LevelSet> possible;
    private final List<Regulation> unknown;
    private final boolean distinct;

    private Thresholds(RegulatoryGraph graph, Map<Pair, LevelSet> possible, boolean distinct) {
        this.graph = graph;
        this.possible = possible;
        unknown = possible.isEmpty()
                ? List.of()
                : graph.regulations().stream()
                        .filter(edge -> possible.containsKey(Pair.of(edge)))
                        .sorted(Comparator.comparingInt((Regulation edge) -> graph.indexOf(edge.source()))
                                .thenComparingInt(edge -> graph.indexOf(edge.target())))
                        .toList();
        this.distinct = distinct && !unknown.isEmpty();
    }

    /** The graph's own thresholds. */
    public static Thresholds known(RegulatoryGraph graph) {
        return new Thresholds(graph, Map.of(), false);
    }

    /**
     * The graph's thresholds, but some of its edges may each have any of a set.
     *
     * @throws BadInputException if a set is empty or out of range, or a pair with several edges has an unknown one
     */
    public static Thresholds of(RegulatoryGraph graph, Map<Regulation, LevelSet> choices) {
        Map<Pair, LevelSet> possible = new HashMap<>();
        Map<Regulation, Regulation> lowest = new HashMap<>();
        choices.forEach((edge, set) -> {
            check(graph, edge, set);
            if (set.size() > 1) {
                possible.put(Pair.of(edge), set);
            }
            lowest.put(edge, edge.withThreshold(set.min()));
        });
        return new Thresholds(choices.isEmpty() ? graph : moved(graph, lowest), possible, false);
    }

    /**
     * Checks one of the choices that {@link #of} takes.
     *
     * @throws BadInputException as that does
     */
    public static void check(RegulatoryGraph graph, Regulation edge, LevelSet set) {
        int maxLevel = graph.component(edge.source()).maxLevel();
        if (set.isEmpty() || set.min() < 1 || set.max() > maxLevel) {
            throw new BadInputException(name(edge) + ": the thresholds " + set + " are not within 1.." + maxLevel);
        } else if (!graph.contexts(graph.indexOf(edge.target())).regulations().contains(edge)) {
            throw new BadInputException("there is no edge " + edge);
        } else if (set.size() > 1) {
            checkAlone(graph, edge);
        }
    }

    /**
     * Thomas's space of a wiring diagram: each component's highest level is its number of edges out, at least 1, and those
     * edges have different thresholds, in any order. The graph's own levels and thresholds are forgotten.
     *
     * @throws BadInputException if a pair has several edges, or a component more than {@link LevelSet#MAX_LEVEL} out
     */
    public static Thresholds distinct(RegulatoryGraph wiring) {
        Map<String, Integer> edgesOut = new HashMap<>();
        Map<Regulation, Regulation> ascending = new HashMap<>();
        for (int target = 0; target < wiring.size(); target++) {
            for (Regulation edge : wiring.contexts(target).regulations()) {
                checkAlone(wiring, edge);
                ascending.put(edge, edge.withThreshold(edgesOut.merge(edge.source(), 1, Integer::sum)));
            }
        }
        List<Component> components = new ArrayList<>();
        for (Component old : wiring.components()) {
            int maxLevel = edgesOut.getOrDefault(old.name(), 1);
            if (maxLevel > LevelSet.MAX_LEVEL) {
                throw new BadInputException(
                        old.name() + " has " + maxLevel + " edges out, and distinct thresholds need a"
                                + " level for each; the highest level is " + LevelSet.MAX_LEVEL);
            }
            components.add(new Component(old.name(), maxLevel, old.input()));
        }
        RegulatoryGraph graph = new RegulatoryGraph(components, replaced(wiring, ascending));
        Map<Pair, LevelSet> possible = new HashMap<>();
        for (Regulation edge : graph.regulations()) {
            int maxLevel = graph.component(edge.source()).maxLevel();
            if (maxLevel > 1) {
                possible.put(Pair.of(edge), LevelSet.range(1, maxLevel));
            }
        }
        return new Thresholds(graph, possible, true);
    }

    static boolean isAlone(RegulatoryGraph graph, Regulation edge) {
        Contexts contexts = graph.contexts(graph.indexOf(edge.target()));
        return contexts.intervals(contexts.axisOf(graph.indexOf(edge.source()))) == 2;
    }

    private static void checkAlone(RegulatoryGraph graph, Regulation edge) {
        if (!isAlone(graph, edge)) {
            throw new BadInputException(
                    name(edge) + " has several edges, and a threshold can be unknown only on a pair's one edge");
        }
    }

    private static RegulatoryGraph moved(RegulatoryGraph graph, Map<Regulation, Regulation> edges) {
        return new RegulatoryGraph(graph.components(), replaced(graph, edges));
    }

    private static List<Regulation> replaced(RegulatoryGraph graph, Map<Regulation, Regulation> edges) {
        return graph.regulations().stream()
                .map(edge -> edges.getOrDefault(edge, edge))
                .toList();
    }

    static String name(Regulation edge) {
        return edge.source() + " -> " + edge.target();
    }

    /** The first of the graphs: the one whose thresholds, in the order of {@link #unknown()}, are lexicographically least. */
    public RegulatoryGraph graph() {
        return graph;
    }

    /** Whether there is just one graph. */
    public boolean areKnown() {
        return unknown.isEmpty();
    }

    /** Whether the edges out of one component must have different thresholds; false where all are known. */
    public boolean areDistinct() {
        return distinct;
    }

    /** The unknown edges as the first graph has them, by the index of the source and then by that of the target. */
    public List<Regulation> unknown() {
        return unknown;
    }

    /** Whether one component regulates another at an unknown threshold. */
    public boolean isUnknown(String source, String target) {
        return !possible.isEmpty() && possible.containsKey(new Pair(source, target));
    }

    /** The thresholds that an edge of any of the graphs may have. */
    public LevelSet possible(Regulation edge) {
        return possible.getOrDefault(Pair.of(edge), LevelSet.of(edge.threshold()));
    }

    /** An edge's threshold as files have it after the {@code @}: {@code 2}, {@code 1..2}, or {@code ?} for any. */
    public String spell(Regulation edge) {
        LevelSet set = possible(edge);
        return set.size() > 1 && set.size() == graph.component(edge.source()).maxLevel() ? "?" : set.toString();
    }

    /** The number of graphs. */
    public BigInteger graphs() {
        BigInteger graphs = BigInteger.ONE;
        for (Regulation edge : unknown) {
            // In the first graph a source's distinct thresholds are 1 to n, whose product is its number of orders.
            graphs = graphs.multiply(BigInteger.valueOf(
                    distinct ? edge.threshold() : possible(edge).size()));
        }
        return graphs;
    }

    /** The graph with these thresholds, in the order of {@link #unknown()}. */
    RegulatoryGraph graph(int[] chosen) {
        if (chosen.length != unknown.size()) {
            throw new BadInputException("a graph needs " + unknown.size() + " thresholds, not " + chosen.length);
        }
        Map<Regulation, Regulation> edges = new HashMap<>();
        Map<String, BitSet> taken = new HashMap<>();
        for (int place = 0; place < chosen.length; place++) {
            Regulation edge = unknown.get(place);
            BitSet others = taken.computeIfAbsent(edge.source(), source -> new BitSet());
            if (!possible(edge).contains(chosen[place]) || (distinct && others.get(chosen[place]))) {
                throw new BadInputException(name(edge) + " cannot have the threshold " + chosen[place]);
            }
            others.set(chosen[place]);
            edges.put(edge, edge.withThreshold(chosen[place]));
        }
        return moved(graph, edges);
    }

    /** These thresholds for a first graph that has other labels, or fewer edges. */
    Thresholds over(RegulatoryGraph other) {
        Map<Pair, LevelSet> kept = new HashMap<>(possible);
        if (!kept.isEmpty()) {
            kept.keySet().retainAll(other.regulations().stream().map(Pair::of).collect(Collectors.toSet()));
        }
        return new Thresholds(other, kept, distinct);
    }

    Thresholds renamed(UnaryOperator<String> names) {
        Map<Pair, LevelSet> moved = new HashMap<>();
        possible.forEach(
                (pair, set) -> moved.put(new Pair(names.apply(pair.source()), names.apply(pair.target())), set));
        return new Thresholds(
                new RegulatoryGraph(
                        graph.components().stream()
                                .map(old -> new Component(names.apply(old.name()), old.maxLevel(), old.input()))
                                .toList(),
                        graph.regulations().stream()
                                .map(edge -> new Regulation(
                                        names.apply(edge.source()),
                                        edge.threshold(),
                                        names.apply(edge.target()),
                                        edge.label()))
                                .toList()),
                moved,
                distinct);
    }

    /** Refuses allowed levels that would mean something else on another of the graphs. */
    void check(AllowedLevels allowed) {
        for (Regulation edge : allowed.contexts().regulations()) {
            if (isUnknown(edge.source(), edge.target())) {
                if (allowed.diagram().thresholds().containsKey(graph.indexOf(edge.source()))) {
                    throw inRule(edge.source(), edge.target(), 0);
                } else if (allowed.isFixed()) {
                    throw new BadInputException(name(edge) + " has an unknown threshold, so " + edge.target()
                            + " needs an open parameter, but all are fixed");
                }
            }
        }
    }

    static BadInputException inRule(String source, String target, int line) {
        return new BadInputException(
                "",
                line,
                0,
                "the rules of " + target + " cannot depend on " + source
                        + ", whose threshold on it is unknown; 'require " + target + "[" + source
                        + "] = 1' speaks of the parameter above that threshold, and " + target + "[] of the one below");
    }

    /** Refuses a level that is in one context on some of the graphs, and in another on others. */
    void checkNamesOneContext(Regulation edge, int level) {
        LevelSet set = possible(edge);
        if (level >= set.min() && level < set.max()) {
            throw new BadInputException(
                    edge.source() + "=" + level + " may lie on either side of the unknown threshold of " + name(edge)
                            + "; write " + edge.source() + " alone for above it, and leave it out for below");
        }
    }
}
