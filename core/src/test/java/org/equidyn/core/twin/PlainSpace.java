package org.equidyn.core.twin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equidyn.core.Comparison;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;

/** The slow twin of a space: tries every table of a component, and groups the admissible ones by their steps. */
public final class PlainSpace {
    /** A class of one component: its clamped table and its admissible members, in lexicographic order. */
    public record PlainClass(int[] clamped, List<int[]> members) {}

    private final Network network;
    private final int v;
    private final PlainModel model;
    private final Map<Regulation, List<int[]>> pairs = new HashMap<>();
    private final List<int[]> states;
    private final int[] contextOfState;

    private PlainSpace(Network network, int component) {
        this.network = network;
        v = component;
        RegulatoryGraph graph = network.graph();
        model = new PlainModel(graph.components(), graph.regulations(), new int[graph.size()][]);
        states = model.states();
        contextOfState = states.stream().mapToInt(s -> model.contextOf(v, s)).toArray();
        // Labels bind only components that have an open parameter.
        if (network.allowed(v).toList().stream().anyMatch(levels -> levels.size() != 1)) {
            graph.regulations().stream()
                    .filter(edge -> model.index(edge.target()) == v)
                    .forEach(edge -> pairs.put(edge, model.pairsAcross(edge)));
        }
    }

    /** A component's classes in class order. An input has one, of one empty table. */
    public static List<PlainClass> classes(Network network, int component, boolean normalizedOnly) {
        if (network.graph().component(component).input()) {
            return List.of(new PlainClass(new int[0], List.of(new int[0])));
        }
        PlainSpace space = new PlainSpace(network, component);
        Map<String, List<int[]>> bySteps = new HashMap<>();
        List<List<Integer>> choices = network.allowed(component).toList().stream()
                .map(levels -> Arrays.stream(levels.toArray()).boxed().toList())
                .toList();
        for (List<Integer> choice : PlainModel.product(choices)) {
            int[] table = choice.stream().mapToInt(level -> level).toArray();
            if (space.admits(table) && (!normalizedOnly || space.isNormal(table))) {
                bySteps.computeIfAbsent(space.steps(table), steps -> new ArrayList<>())
                        .add(table);
            }
        }
        List<List<PlainModel.Interval>> contexts = space.model.contexts(component);
        return bySteps.values().stream()
                .map(members -> new PlainClass(space.clamp(members.get(0), contexts), members))
                .sorted(Comparator.comparing(PlainClass::clamped, Arrays::compare))
                .toList();
    }

    /** The number of admissible tables in these classes. */
    public static long tables(List<PlainClass> classes) {
        return classes.stream().mapToLong(found -> found.members().size()).sum();
    }

    private boolean admits(int[] table) {
        return pairs.entrySet().stream()
                        .allMatch(edge -> edge.getKey().label().allows(PlainModel.effect(table, edge.getValue())))
                && network.requirements(v).stream()
                        .allMatch(requirement -> requirement.holds(
                                atom -> atom.operator().holds(value(atom.left(), table), value(atom.right(), table))));
    }

    private int value(Comparison.Term term, int[] table) {
        if (term instanceof Comparison.Parameter parameter) {
            int[] state = new int[model.components().size()];
            parameter.regulators().forEach((name, level) -> state[model.index(name)] = level);
            return table[model.contextOf(v, state)];
        }
        return ((Comparison.Level) term).value();
    }

    private boolean isNormal(int[] table) {
        model.tables()[v] = table;
        return IntStream.range(0, states.size())
                .allMatch(s -> table[contextOfState[s]] == model.monotoneTargetValue(v, states.get(s)));
    }

    private String steps(int[] table) {
        StringBuilder steps = new StringBuilder();
        for (int s = 0; s < states.size(); s++) {
            steps.append(Integer.signum(table[contextOfState[s]] - states.get(s)[v]) + 1);
        }
        return steps.toString();
    }

    private int[] clamp(int[] table, List<List<PlainModel.Interval>> contexts) {
        int[] clamped = new int[table.length];
        Arrays.setAll(clamped, context -> {
            PlainModel.Interval own = contexts.get(context).get(v);
            return Math.max(own.from() - 1, Math.min(own.to(), table[context]));
        });
        return clamped;
    }
}
