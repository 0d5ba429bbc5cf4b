package org.equidyn.formats.bma;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.equidyn.core.Contexts;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;

/** Turns target functions into tables. A regulator has an edge at each of its thresholds. */
final class QualitativeNetwork {
    /** The most steps of all formulas in all of their contexts. */
    private static final long MAX_STEPS = 1L << 27;

    /** Far above the rounding error of doubles, and far below any difference that a formula means. */
    private static final double SLACK = 1e-9;

    private record Relationship(int regulator, boolean activates) {}

    private final Source source;
    private final Map<Integer, Variable> variables;
    private final Map<Integer, List<Relationship>> incoming = new HashMap<>();
    private final Map<Integer, TargetFunction> functions = new HashMap<>();
    private long steps;

    QualitativeNetwork(Source source, Map<Integer, Variable> variables) {
        this.source = source;
        this.variables = variables;
    }

    void relate(int regulator, int target, boolean activates) {
        variable(regulator);
        variable(target);
        incoming.computeIfAbsent(target, unused -> new ArrayList<>()).add(new Relationship(regulator, activates));
    }

    private Variable variable(int id) {
        Variable variable = variables.get(id);
        if (variable == null) {
            throw new BadInputException("no variable has the id " + id);
        }
        return variable;
    }

    Network build() {
        GraphDraft draft = new GraphDraft(source);
        forEachVariable((id, variable) -> {
            draft.component(variable.name(), variable.maxLevel(), false, variable.line());
            functions.put(
                    id, variable.parse(formula(id, variable), in -> TargetFunction.read(in, text -> idOf(text, id))));
            if (variable.from() > 0 && !variable.isConstant()) {
                variable.warn("levels start at 0, so those of " + Names.shorten(variable.name())
                        + " are its values less " + variable.from());
            }
            addEdges(id, variable, draft);
        });
        RegulatoryGraph graph = draft.build();
        Network.Builder network = Network.builder(graph);
        forEachVariable((id, variable) -> count(function(id), graph.contexts(graph.indexOf(variable.name()))));
        forEachVariable((id, variable) -> network.table(variable.name(), table(variable, function(id), graph)));
        return network.build();
    }

    private void forEachVariable(BiConsumer<Integer, Variable> action) {
        variables.forEach((id, variable) -> variable.check(() -> action.accept(id, variable)));
    }

    private TargetFunction function(int id) {
        return Objects.requireNonNull(functions.get(id));
    }

    /** BMA's default is avg(activators) - avg(inhibitors); without an activator, it is the lowest value. */
    private String formula(int id, Variable variable) {
        if (variable.isConstant()) {
            return "0";
        } else if (!variable.formula().isEmpty()) {
            return variable.formula();
        }
        String activators = operands(id, true);
        String inhibitors = operands(id, false);
        if (activators.isEmpty() && !inhibitors.isEmpty()) {
            variable.warn(Names.shorten(variable.name())
                    + " has only inhibitors and no formula, so as in BMA its target is always its lowest value");
        }
        return activators.isEmpty()
                ? "0"
                : "avg(" + activators + ")" + (inhibitors.isEmpty() ? "" : " - avg(" + inhibitors + ")");
    }

    /** BMA sums the last relationship first. */
    private String operands(int id, boolean activating) {
        Deque<String> operands = new ArrayDeque<>();
        incoming.getOrDefault(id, List.of()).stream()
                .filter(edge -> edge.activates() == activating)
                .forEach(edge -> operands.push("var(" + edge.regulator() + ")"));
        return String.join(",", operands);
    }

    /** An id, or the name of a regulator, which BMA's editor shows in its place. */
    private int idOf(String text, int target) {
        if (text.matches("-?[0-9]{1,9}") && variables.containsKey(Integer.valueOf(text))) {
            return Integer.parseInt(text);
        }
        return incoming.getOrDefault(target, List.of()).stream()
                .map(Relationship::regulator)
                .filter(id ->
                        variable(id).name().equals(text) || variable(id).name().equals(text + "_" + id))
                .distinct()
                .reduce((one, other) -> {
                    throw new BadInputException("several regulators are called " + Names.shorten(text));
                })
                .orElseThrow(() -> new BadInputException(
                        "var(" + Names.shorten(text) + ") is no variable's id and no regulator's name"));
    }

    private void addEdges(int id, Variable target, GraphDraft draft) {
        Map<Integer, Label> labels = new LinkedHashMap<>();
        incoming.getOrDefault(id, List.of())
                .forEach(edge -> labels.merge(
                        edge.regulator(),
                        edge.activates() ? Label.POSITIVE_OR_NONE : Label.NEGATIVE_OR_NONE,
                        (one, other) -> one.equals(other) ? one : Label.ANY));
        Set<Integer> used = new LinkedHashSet<>(function(id).variables());
        for (int regulator : used) {
            if (labels.putIfAbsent(regulator, Label.ANY) == null) {
                target.warn(Names.shorten("the formula of " + target.name() + " uses "
                                + variable(regulator).name()) + " without a relationship, so an edge is added");
            }
        }
        labels.forEach((regulator, label) -> {
            Variable from = variable(regulator);
            // A regulator that the formula cannot tell apart gets one edge, so as not to multiply the contexts.
            int highest = used.contains(regulator) ? from.maxLevel() : 1;
            for (int threshold = 1; threshold <= highest; threshold++) {
                draft.edge(new Regulation(from.name(), threshold, target.name(), label), target.line());
            }
        });
    }

    private void count(TargetFunction function, Contexts contexts) {
        steps += contexts.atMost(Contexts.MAX_TABLE)
                ? (long) contexts.size() * (function.length() + contexts.axes())
                : MAX_STEPS + 1;
        if (steps > MAX_STEPS) {
            throw new LimitExceededException(Names.shorten(contexts.component().name()) + " has " + contexts.count()
                    + " contexts; evaluating the formulas in all would take more than the limit of " + MAX_STEPS
                    + " steps");
        }
    }

    private List<LevelSet> table(Variable target, TargetFunction function, RegulatoryGraph graph) {
        Contexts contexts = graph.contexts(graph.indexOf(target.name()));
        List<Variable> arguments =
                function.variables().stream().map(this::variable).toList();
        int[] axes = arguments.stream()
                .mapToInt(argument -> contexts.axisOf(graph.indexOf(argument.name())))
                .toArray();
        List<LevelSet> levels = IntStream.rangeClosed(0, target.maxLevel())
                .mapToObj(LevelSet::of)
                .toList();
        List<LevelSet> table = new ArrayList<>(contexts.size());
        double[] values = new double[axes.length];
        boolean overflows = false;
        boolean byError = false;
        for (int context = 0; context < contexts.size(); context++) {
            for (int i = 0; i < axes.length; i++) {
                values[i] = arguments.get(i).seenBy(target, contexts.interval(context, axes[i]));
            }
            double value = function.apply(values, 0);
            table.add(levels.get(target.level(value)));
            overflows |= Variable.overflows(value);
            byError |= target.level(value) != target.level(function.apply(values, SLACK));
        }
        String inSomeStates = "in some states the formula of " + Names.shorten(target.name());
        if (overflows) {
            target.warn(
                    inSomeStates + " divides by zero or overflows; as in BMA's simulator, that gives its lowest value");
        }
        if (byError) {
            target.warn(inSomeStates
                    + " is decided by a rounding error, as in BMA's simulator; exact numbers would give another value");
        }
        return table;
    }
}
