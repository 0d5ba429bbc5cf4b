package org.equidyn.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.error.BadInputException;

/**
 * A regulatory graph and what is known of its parameters: the levels allowed in each context, and requirements that
 * relate the parameters of one component. A network with every parameter fixed is a {@link Model}.
 */
public final class Network {
    private final RegulatoryGraph graph;
    private final List<AllowedLevels> allowed;
    private final List<List<Formula<Comparison>>> requirements;

    Network(RegulatoryGraph graph, List<AllowedLevels> allowed, List<List<Formula<Comparison>>> requirements) {
        this.graph = graph;
        this.allowed = List.copyOf(allowed);
        this.requirements = requirements.stream().map(List::copyOf).toList();
    }

    /** The network in which nothing is known but the graph. */
    public static Network of(RegulatoryGraph graph) {
        return builder(graph).build();
    }

    /** Starts a network in which every parameter is open. */
    public static Builder builder(RegulatoryGraph graph) {
        return new Builder(graph);
    }

    /** The graph. */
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
        return new Network(graph, newAllowed, newRequirements);
    }

    /** This network without any rule or requirement. */
    public Network freeAll() {
        return of(graph);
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
        return new Network(open.graph, newAllowed, newRequirements);
    }

    /** This network with each edge's label replaced: {@code label -> label.without(Effect.NONE)} makes it strict. */
    public Network relabel(UnaryOperator<Label> labels) {
        List<Regulation> edges = graph.regulations().stream()
                .map(edge -> edge.withLabel(labels.apply(edge.label())))
                .toList();
        RegulatoryGraph relabelled = new RegulatoryGraph(graph.components(), edges);
        List<AllowedLevels> moved = allowed.stream()
                .map(levels -> levels.over(relabelled.contexts(levels.contexts().target())))
                .toList();
        return new Network(relabelled, moved, requirements);
    }

    /** The edges into fixed components whose label does not allow the effect that they have, with that effect. */
    public Map<Regulation, Effect> contradictions() {
        Map<Regulation, Effect> found = new LinkedHashMap<>();
        for (AllowedLevels levels : allowed) {
            List<Regulation> labelled = levels.contexts().regulations().stream()
                    .filter(edge -> !edge.label().equals(Label.ANY))
                    .toList();
            if (levels.isFixed() && !labelled.isEmpty()) {
                Parameters parameters = levels.parameters();
                for (Regulation edge : labelled) {
                    Effect effect = parameters.effect(graph.indexOf(edge.source()), edge.threshold());
                    if (!edge.label().allows(effect)) {
                        found.put(edge, effect);
                    }
                }
            }
        }
        return Collections.unmodifiableMap(found);
    }

    /** Collects what is known of the parameters. Each method checks its input and throws {@link BadInputException}. */
    public static final class Builder {
        private final RegulatoryGraph graph;
        private final List<AllowedLevels> allowed = new ArrayList<>();
        private final List<List<Formula<Comparison>>> requirements = new ArrayList<>();

        private Builder(RegulatoryGraph graph) {
            this.graph = graph;
            for (int component = 0; component < graph.size(); component++) {
                Contexts contexts = graph.contexts(component);
                allowed.add(
                        contexts.component().input()
                                ? AllowedLevels.fixed(contexts, ContextDiagrams.ownLevel(contexts))
                                : AllowedLevels.free(contexts));
                requirements.add(new ArrayList<>());
            }
        }

        /** Sets all of a component's rules. In a context the first that matches holds; where none does, any level. */
        public Builder rules(String component, List<Rule> rules) {
            Contexts contexts = regulated(component);
            allowed.set(contexts.target(), RuleCompiler.compile(graph, contexts, rules));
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
            allowed.set(contexts.target(), new AllowedLevels(contexts, diagram, List.copyOf(places.keySet())));
            return this;
        }

        /** Adds a requirement on a component's parameters. */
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
                    if (contexts.axisOf(graph.indexOf(name)) < 0) {
                        throw new BadInputException(name + " does not regulate "
                                + contexts.component().name());
                    }
                    RuleCompiler.checkLevels(graph.component(name), LevelSet.of(level));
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
            return new Network(graph, allowed, requirements);
        }
    }
}
