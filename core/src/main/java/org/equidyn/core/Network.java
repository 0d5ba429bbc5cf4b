package org.equidyn.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.error.BadInputException;

/**
 * A regulatory graph and what is known of its parameters: the levels allowed in each context, and requirements that
 * relate the parameters of one component. A network with every parameter fixed is a {@link Model}. Some of its {@link #thresholds()
 * thresholds} may be unknown too.
 */
public final class Network {
    private final Thresholds thresholds;
    private final RegulatoryGraph graph;
    private final List<AllowedLevels> allowed;
    private final List<List<Formula<Comparison>>> requirements;

    Network(Thresholds thresholds, List<AllowedLevels> allowed, List<List<Formula<Comparison>>> requirements) {
        this.thresholds = thresholds;
        graph = thresholds.graph();
        this.allowed = List.copyOf(allowed);
        this.requirements = requirements.stream().map(List::copyOf).toList();
    }

    /** The network in which nothing is known but the graph. */
    public static Network of(RegulatoryGraph graph) {
        return builder(graph).build();
    }

    /** Starts a network in which every parameter is open. */
    public static Builder builder(RegulatoryGraph graph) {
        return builder(Thresholds.known(graph));
    }

    /** Starts a network in which every parameter is open, on any of the graphs that some thresholds give. */
    public static Builder builder(Thresholds thresholds) {
        return new Builder(thresholds);
    }

    /** What is known of the thresholds. */
    public Thresholds thresholds() {
        return thresholds;
    }

    /** The graph; where thresholds are unknown, the first of the graphs. */
    public RegulatoryGraph graph() {
        return graph;
    }

    /** The allowed levels of the component at an index. */
    public AllowedLevels allowed(int component) {
        return allowed.get(component);
    }

    /** The requirements on the component at an index, all of which must hold. */
    public List<Formula<Comparison>> requirements(int component) {
        return requirements.get(component);
    }

    /** Whether every parameter is fixed. */
    public boolean isModel() {
        return allowed.stream().allMatch(AllowedLevels::isFixed);
    }

    /**
     * The model that this network is.
     *
     * @throws BadInputException if a parameter is open
     */
    public Model toModel() {
        List<String> open = allowed.stream()
                .filter(levels -> !levels.isFixed())
                .map(levels -> levels.contexts().component().name())
                .toList();
        if (!open.isEmpty()) {
            String names = String.join(", ", open.subList(0, Math.min(open.size(), 5)));
            throw new BadInputException("this needs a model, with every parameter fixed, but some are open in " + names
                    + (open.size() > 5 ? " and " + (open.size() - 5) + " more" : ""));
        }
        return new Model(graph, allowed.stream().map(AllowedLevels::parameters).toList());
    }

    /**
     * The model that keeps the fixed components and gives each other one the table, in context order, that the
     * function returns for its index. The tables need not follow the rules.
     */
    public Model toModel(IntFunction<int[]> tables) {
        List<Parameters> parameters = new ArrayList<>(allowed.size());
        for (AllowedLevels levels : allowed) {
            Contexts contexts = levels.contexts();
            parameters.add(
                    levels.isFixed()
                            ? levels.parameters()
                            : TableParameters.of(contexts, tables.apply(contexts.target())));
        }
        return new Model(graph, parameters);
    }

    /** This network without the rules and requirements of the named components. Inputs stay inputs. */
    public Network free(Collection<String> names) {
        List<AllowedLevels> newAllowed = new ArrayList<>(allowed);
        List<List<Formula<Comparison>>> newRequirements = new ArrayList<>(requirements);
        for (String name : names) {
            int component = graph.indexOf(name);
            if (!graph.component(component).input()) {
                newAllowed.set(component, AllowedLevels.free(graph.contexts(component)));
                newRequirements.set(component, List.of());
            }
        }
        return new Network(thresholds, newAllowed, newRequirements);
    }

    /** This network without any rule or requirement. */
    public Network freeAll() {
        return builder(thresholds).build();
    }

    /**
     * This network with any threshold of its source on each edge into an open component. A pair with several edges keeps
     * them. A requirement keeps its parameters: those below or above each threshold.
     *
     * @throws BadInputException if a rule depends on the source of such an edge
     */
    public Network withAnyThresholds() {
        return ForgottenThresholds.any(this);
    }

    /**
     * This network with {@link Thresholds#distinct distinct} thresholds, and the levels that go with them.
     *
     * @throws BadInputException if a component is fixed, a pair has several edges, or a rule or a requirement speaks of
     *     levels that change
     */
    public Network withDistinctThresholds() {
        return ForgottenThresholds.distinct(this);
    }

    /** This network on one of its graphs: that with these thresholds, in the order of {@link Thresholds#unknown()}. */
    public Network withThresholds(int... chosen) {
        return chosen.length == 0 && thresholds.areKnown() ? this : over(Thresholds.known(thresholds.graph(chosen)));
    }

    /** This network with the named components as inputs, without their rules, their requirements and the edges into them. */
    public Network withInputs(Collection<String> names) {
        return withKind(names, true);
    }

    /** This network with each of the named inputs as an unknown constant: a component with one open parameter. */
    public Network withOpenInputs(Collection<String> names) {
        return withKind(names, false);
    }

    private Network withKind(Collection<String> names, boolean input) {
        Set<String> changed = new HashSet<>(names);
        changed.removeIf(name -> graph.component(graph.indexOf(name)).input() == input);
        Network open = of(new RegulatoryGraph(
                graph.components().stream()
                        .map(old ->
                                changed.contains(old.name()) ? new Component(old.name(), old.maxLevel(), input) : old)
                        .toList(),
                graph.regulations().stream()
                        .filter(edge -> !changed.contains(edge.target()))
                        .toList()));
        List<AllowedLevels> newAllowed = new ArrayList<>(open.allowed);
        List<List<Formula<Comparison>>> newRequirements = new ArrayList<>(open.requirements);
        for (int v = 0; v < graph.size(); v++) {
            if (!changed.contains(graph.component(v).name())) {
                newAllowed.set(v, allowed.get(v).over(open.graph.contexts(v)));
                newRequirements.set(v, requirements.get(v));
            }
        }
        Network result = new Network(thresholds.over(open.graph), newAllowed, newRequirements);
        // Distinct thresholds tie a component's levels to its edges out, of which some may be gone.
        return thresholds.areDistinct() ? result.withDistinctThresholds() : result;
    }

    /** This network with each edge's label replaced: {@code label -> label.without(Effect.NONE)} makes it strict. */
    public Network relabel(UnaryOperator<Label> labels) {
        return labelled(edge -> labels.apply(edge.label()));
    }

    /** This network with the effect that each edge into a fixed component has in its table as that edge's label. */
    public Network withObservedLabels() {
        return labelled(edge -> observed(edge).map(Label::of).orElse(edge.label()));
    }

    /** The effect that an edge has in the table of its target, if that is fixed. */
    private Optional<Effect> observed(Regulation edge) {
        AllowedLevels levels = allowed.get(graph.indexOf(edge.target()));
        return levels.isFixed()
                ? Optional.of(levels.parameters().effect(graph.indexOf(edge.source()), edge.threshold()))
                : Optional.empty();
    }

    private Network labelled(Function<Regulation, Label> labels) {
        List<Regulation> edges = graph.regulations().stream()
                .map(edge -> edge.withLabel(labels.apply(edge)))
                .toList();
        return over(thresholds.over(new RegulatoryGraph(graph.components(), edges)));
    }

    /**
     * This network with other names for its components.
     *
     * @throws BadInputException if two then have one name
     */
    public Network rename(UnaryOperator<String> names) {
        Network moved = over(thresholds.renamed(names));
        return new Network(
                moved.thresholds,
                moved.allowed,
                requirements.stream()
                        .map(list -> list.stream()
                                .map(formula -> formula.<Comparison>map(atom -> new Comparison(
                                        renamed(atom.left(), names), atom.operator(), renamed(atom.right(), names))))
                                .toList())
                        .toList());
    }

    private static Comparison.Term renamed(Comparison.Term term, UnaryOperator<String> names) {
        if (!(term instanceof Comparison.Parameter parameter)) {
            return term;
        }
        Map<String, Integer> levels = new LinkedHashMap<>();
        parameter.regulators().forEach((name, level) -> levels.put(names.apply(name), level));
        return new Comparison.Parameter(levels);
    }

    /** This network's parameters on a graph that has the same contexts. */
    private Network over(Thresholds other) {
        List<AllowedLevels> moved = allowed.stream()
                .map(levels ->
                        levels.over(other.graph().contexts(levels.contexts().target())))
                .toList();
        return new Network(other, moved, requirements);
    }

    /** The edges into fixed components whose label does not allow the effect that they have, with that effect. */
    public Map<Regulation, Effect> contradictions() {
        Map<Regulation, Effect> found = new LinkedHashMap<>();
        for (AllowedLevels levels : allowed) {
            for (Regulation edge : levels.contexts().regulations()) {
                if (!edge.label().equals(Label.ANY)) {
                    observed(edge)
                            .filter(effect -> !edge.label().allows(effect))
                            .ifPresent(effect -> found.put(edge, effect));
                }
            }
        }
        return Collections.unmodifiableMap(found);
    }

    /** Collects what is known of the parameters. Each method checks its input and throws {@link BadInputException}. */
    public static final class Builder {
        private final Thresholds thresholds;
        private final RegulatoryGraph graph;
        private final List<AllowedLevels> allowed = new ArrayList<>();
        private final List<List<Formula<Comparison>>> requirements = new ArrayList<>();

        private Builder(Thresholds thresholds) {
            this.thresholds = thresholds;
            graph = thresholds.graph();
            for (int component = 0; component < graph.size(); component++) {
                Contexts contexts = graph.contexts(component);
                allowed.add(
                        contexts.component().input()
                                ? AllowedLevels.fixed(contexts, ContextDiagrams.ownLevel(contexts))
                                : AllowedLevels.free(contexts));
                requirements.add(new ArrayList<>());
            }
        }

        /** What is known of the thresholds. */
        public Thresholds thresholds() {
            return thresholds;
        }

        /**
         * Sets all of a component's rules. In a context the first that matches holds; where none does, any level. No
         * condition may name a regulator whose threshold is unknown.
         */
        public Builder rules(String component, List<Rule> rules) {
            Contexts contexts = regulated(component);
            for (Rule rule : thresholds.areKnown() ? List.<Rule>of() : rules) {
                for (LevelTest test : rule.condition().atoms()) {
                    if (thresholds.isUnknown(test.component(), component)) {
                        throw Thresholds.inRule(test.component(), component, rule.line());
                    }
                }
            }
            return allow(RuleCompiler.compile(graph, contexts, rules));
        }

        private Builder allow(AllowedLevels levels) {
            thresholds.check(levels);
            allowed.set(levels.contexts().target(), levels);
            return this;
        }

        /** Sets a component's allowed levels, in context order. */
        public Builder table(String component, List<LevelSet> levels) {
            Contexts contexts = regulated(component);
            Parameters.checkLength(contexts, levels.size());
            Map<LevelSet, Integer> places = new LinkedHashMap<>();
            Diagram diagram = ContextDiagrams.of(
                    contexts, context -> places.computeIfAbsent(levels.get(context), set -> places.size()));
            places.keySet().forEach(set -> RuleCompiler.checkLevels(contexts.component(), set));
            return allow(new AllowedLevels(contexts, diagram, List.copyOf(places.keySet())));
        }

        /** Adds a requirement on a component's parameters. Each level in it must lie on one side of every unknown threshold. */
        public Builder require(String component, Formula<Comparison> requirement) {
            Contexts contexts = regulated(component);
            for (Comparison comparison : requirement.atoms()) {
                check(contexts, comparison.left());
                check(contexts, comparison.right());
            }
            requirements.get(contexts.target()).add(requirement);
            return this;
        }

        private void check(Contexts contexts, Comparison.Term term) {
            if (term instanceof Comparison.Parameter parameter) {
                parameter.regulators().forEach((name, level) -> {
                    int axis = contexts.axisOf(graph.indexOf(name));
                    if (axis < 0) {
                        throw new BadInputException(name + " does not regulate "
                                + contexts.component().name());
                    }
                    RuleCompiler.checkLevels(graph.component(name), LevelSet.of(level));
                    thresholds.checkNamesOneContext(contexts.regulation(axis, 1), level);
                });
            }
        }

        private Contexts regulated(String name) {
            if (graph.component(name).input()) {
                throw new BadInputException(name + " is an input, which has no parameter");
            }
            return graph.contexts(graph.indexOf(name));
        }

        /** The network. */
        public Network build() {
            return new Network(thresholds, allowed, requirements);
        }
    }
}
