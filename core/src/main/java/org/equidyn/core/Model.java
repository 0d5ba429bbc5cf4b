package org.equidyn.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.jspecify.annotations.Nullable;

/**
 * A regulatory graph with every parameter fixed, the paper's {@code (G, K)}. Its transformations all keep the dynamics.
 * Labels are carried along and never enforced.
 */
public final class Model {
    /** The most edges of a complete graph. */
    private static final long MAX_COMPLETE_EDGES = 4_000_000;

    private final RegulatoryGraph graph;
    private final List<Parameters> parameters;

    Model(RegulatoryGraph graph, List<Parameters> parameters) {
        this.graph = graph;
        this.parameters = parameters;
    }

    /**
     * The model with these tables: one a component, in context order, an input's being empty.
     *
     * @throws BadInputException if a table has the wrong length or a level out of range
     */
    public static Model of(RegulatoryGraph graph, int[]... tables) {
        if (tables.length != graph.size()) {
            throw new BadInputException("a model needs " + graph.size() + " tables, not " + tables.length);
        }
        List<Parameters> parameters = new ArrayList<>();
        for (int component = 0; component < tables.length; component++) {
            Contexts contexts = graph.contexts(component);
            if (!contexts.component().input()) {
                parameters.add(TableParameters.of(contexts, tables[component]));
            } else if (tables[component].length == 0) {
                parameters.add(new DiagramParameters(contexts, ContextDiagrams.ownLevel(contexts)));
            } else {
                throw new BadInputException(contexts.component().name() + " is an input, which has no parameter");
            }
        }
        return new Model(graph, parameters);
    }

    /** The model whose parameters these functions of states give. For equidyn's own modules; not public API. */
    @SuppressWarnings("exports")
    public static Model ofDiagrams(RegulatoryGraph graph, List<Diagram> tables) {
        return new Model(
                graph,
                IntStream.range(0, graph.size())
                        .mapToObj(v -> Parameters.of(graph.contexts(v), tables.get(v)))
                        .toList());
    }

    /** The graph. */
    public RegulatoryGraph graph() {
        return graph;
    }

    /** The network that fixes these parameters. */
    public Network toNetwork() {
        List<AllowedLevels> allowed = parameters.stream()
                .map(table -> AllowedLevels.fixed(table.contexts(), table.diagram()))
                .toList();
        return new Network(Thresholds.known(graph), allowed, Collections.nCopies(graph.size(), List.of()));
    }

    /**
     * The parameters of the component at an index, in context order; none for an input.
     *
     * @throws LimitExceededException if there are too many contexts for a table
     */
    public int[] parameters(int component) {
        return parameters.get(component).toArray();
    }

    /** {@code K_v(ω)} for the context that holds a state; for an input, its level. */
    public int parameter(int component, int[] state) {
        graph.checkState(state);
        return parameters.get(component).in(state);
    }

    /** The derivative {@code δ(F_v)(s)}: the step, -1, 0 or 1, that a component takes in a state. */
    public int step(int component, int[] state) {
        return Integer.signum(parameter(component, state) - state[component]);
    }

    /** The update function {@code F(s)}: the state in which every component has taken its step. */
    public int[] update(int[] state) {
        graph.checkState(state);
        int[] next = new int[state.length];
        Arrays.setAll(next, v -> state[v] + Integer.signum(parameters.get(v).in(state) - state[v]));
        return next;
    }

    /** The level at which a component, moving alone from a state, first stops or turns back. */
    public int monotoneTargetValue(int component, int[] state) {
        int direction = step(component, state);
        int[] moved = state.clone();
        while (direction != 0 && step(component, moved) == direction) {
            moved[component] += direction;
        }
        return moved[component];
    }

    /** An edge's effect on the table as it stands. Its effect on the dynamics is that in {@link #normalize()}. */
    public Effect effect(Regulation edge) {
        return into(edge).effect(graph.indexOf(edge.source()), edge.threshold());
    }

    /** Whether some parameter changes across an edge's threshold. */
    public boolean isObservable(Regulation edge) {
        return effect(edge) != Effect.NONE;
    }

    /** Whether an edge is observable in the transition system, which is so when it is observable after Norm. */
    public boolean isObservableInDynamics(Regulation edge) {
        return into(edge).normalize().effect(graph.indexOf(edge.source()), edge.threshold()) != Effect.NONE;
    }

    private Parameters into(Regulation edge) {
        Parameters table = parameters.get(graph.indexOf(edge.target()));
        if (table.contexts().regulations().stream().noneMatch(other -> sameEdge(edge, other))) {
            throw new BadInputException("there is no edge " + edge);
        }
        return table;
    }

    private static boolean sameEdge(Regulation one, Regulation other) {
        return one.withLabel(other.label()).equals(other);
    }

    /** Can: each parameter clamped to one level beyond the component's own interval. */
    public Model canonize() {
        return new Model(graph, parameters.stream().map(Parameters::canonize).toList());
    }

    /** Norm: each parameter replaced by its context's monotone target value. */
    public Model normalize() {
        return new Model(graph, parameters.stream().map(Parameters::normalize).toList());
    }

    /** One step of Comp: a new edge, whose threshold splits contexts into halves that keep their parameter. */
    public Model withEdge(Regulation edge) {
        return over(Stream.concat(graph.regulations().stream(), Stream.of(edge)).toList());
    }

    /**
     * One step of Min: the model without an edge.
     *
     * @throws BadInputException if the edge is observable
     */
    public Model withoutEdge(Regulation edge) {
        if (isObservable(edge)) {
            throw new BadInputException("edge " + edge + " is observable");
        }
        return over(graph.regulations().stream()
                .filter(other -> !sameEdge(edge, other))
                .toList());
    }

    /**
     * The fixed point of Comp: every missing edge added, under no constraint. Inputs stay unregulated.
     *
     * @throws LimitExceededException if that takes more than 4 million edges
     */
    public Model complete() {
        long thresholds =
                graph.components().stream().mapToLong(Component::maxLevel).sum();
        if (thresholds * graph.size() > MAX_COMPLETE_EDGES) {
            throw new LimitExceededException("the complete graph has up to " + thresholds * graph.size()
                    + " edges; the limit is " + MAX_COMPLETE_EDGES);
        }
        Set<Regulation> declared = graph.regulations().stream()
                .map(edge -> edge.withLabel(Label.ANY))
                .collect(Collectors.toSet());
        List<Regulation> edges = new ArrayList<>(graph.regulations());
        for (Component target : graph.components()) {
            for (Component source : target.input() ? List.<Component>of() : graph.components()) {
                IntStream.rangeClosed(1, source.maxLevel())
                        .mapToObj(threshold -> new Regulation(source.name(), threshold, target.name()))
                        .filter(edge -> !declared.contains(edge))
                        .forEach(edges::add);
            }
        }
        return over(edges);
    }

    /** The fixed point of Min after Norm: the one model of these dynamics that has the fewest edges. */
    public Model minimize() {
        Model normal = normalize();
        Set<Regulation> observable = new HashSet<>();
        normal.parameters.forEach(table -> observable.addAll(table.observable()));
        if (observable.size() == graph.regulations().size()) {
            return normal;
        }
        return normal.over(
                graph.regulations().stream().filter(observable::contains).toList());
    }

    private Model over(List<Regulation> edges) {
        RegulatoryGraph other = new RegulatoryGraph(graph.components(), edges);
        return new Model(
                other,
                parameters.stream()
                        .map(table -> table.over(other.contexts(table.contexts().target())))
                        .toList());
    }

    /** The Min∘Norm key: equal for two models exactly when they have the same transition system. */
    public ModelKey key() {
        return new ModelKey(this);
    }

    /** Where the two models' dynamics differ, or nothing if they are equivalent. Components match by name. */
    public Optional<Difference> difference(Model other) {
        return Equivalence.difference(this, other);
    }

    Parameters parametersOf(int component) {
        return parameters.get(component);
    }

    /** Models are equal when their graphs and parameters are. For equal dynamics, compare {@link #key()}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Model model
                && graph.equals(model.graph)
                && IntStream.range(0, graph.size()).allMatch(v -> same(parameters.get(v), model.parameters.get(v)));
    }

    private static boolean same(Parameters one, Parameters other) {
        if (one instanceof TableParameters first && other instanceof TableParameters second) {
            return first.table().equals(second.table());
        }
        return one.diagram().sameFunction(other.diagram());
    }

    @Override
    public int hashCode() {
        int hash = graph.hashCode();
        for (Parameters table : parameters) {
            hash = 31 * hash + (isSmall(table) ? Arrays.hashCode(table.toArray()) : 0);
        }
        return hash;
    }

    private static boolean isSmall(Parameters table) {
        return table.contexts().atMost(Parameters.TABLE_CONTEXTS);
    }

    @Override
    public String toString() {
        return parameters.stream()
                .map(table -> table.contexts().component().name() + "="
                        + (isSmall(table) ? Arrays.toString(table.toArray()) : "(wide)"))
                .collect(Collectors.joining(" "));
    }
}
