package org.equidyn.core.twin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.equidyn.core.Comparison;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;

/** Seeded random graphs, models and networks. */
public final class RandomNetworks {
    private RandomNetworks() {}

    /** Components whose names are not in sorted order; now and then an input. */
    public static List<Component> components(Random random, int count, int maxLevel) {
        List<Component> components = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            components.add(
                    new Component("g" + index, 1 + random.nextInt(maxLevel), index > 0 && random.nextInt(6) == 0));
        }
        Collections.shuffle(components, random);
        return components;
    }

    /** A graph with random labels in which no component has more than so many contexts. Self-loops are common. */
    public static RegulatoryGraph graph(Random random, List<Component> components, int maxContexts) {
        List<Regulation> edges = new ArrayList<>();
        for (Component target : components) {
            int contexts = 1;
            int style = random.nextInt(4);
            List<Component> sources = new ArrayList<>(components);
            Collections.shuffle(sources, random);
            if (random.nextBoolean()) {
                Collections.swap(sources, 0, sources.indexOf(target));
            }
            for (Component source : target.input() ? List.<Component>of() : sources) {
                int intervals = 1;
                for (int threshold = 1; threshold <= source.maxLevel(); threshold++) {
                    if (random.nextInt(Math.max(4, source.maxLevel() / 2)) < 3
                            && contexts * (intervals + 1) <= maxContexts) {
                        edges.add(new Regulation(source.name(), threshold, target.name(), label(random, style)));
                        intervals++;
                    }
                }
                contexts *= intervals;
            }
        }
        Collections.shuffle(edges, random);
        return new RegulatoryGraph(components, edges);
    }

    private static Label label(Random random, int style) {
        List<Label> arrows = List.of(
                Label.ANY,
                Label.POSITIVE_OR_NONE,
                Label.NEGATIVE_OR_NONE,
                Label.POSITIVE,
                Label.NEGATIVE,
                Label.OBSERVABLE);
        if (style == 3 && random.nextBoolean()) {
            return Label.of(Arrays.stream(Effect.values())
                    .filter(effect -> random.nextInt(3) > 0)
                    .toArray(Effect[]::new));
        }
        return arrows.get(random.nextInt(List.of(1, 3, 6, 6).get(style)));
    }

    /** A model in which, unlike in uniform tables, many edges have no effect, or have one only before Norm. */
    public static Model model(Random random, RegulatoryGraph graph) {
        List<Regulation> used = graph.regulations().stream()
                .filter(edge -> random.nextInt(4) > 0)
                .toList();
        RegulatoryGraph smaller = new RegulatoryGraph(graph.components(), used);
        int[][] tables = new int[graph.size()][];
        Arrays.setAll(
                tables,
                v -> random.ints(
                                graph.component(v).input()
                                        ? 0
                                        : smaller.contexts(v).size(),
                                0,
                                graph.component(v).maxLevel() + 1)
                        .toArray());
        PlainModel plain = new PlainModel(graph.components(), used, tables).on(graph.regulations());
        int v = random.nextInt(graph.size());
        if (plain.tables()[v].length > 0 && random.nextBoolean()) { // a lone witness, anywhere
            plain.tables()[v][random.nextInt(plain.tables()[v].length)] = 0;
        }
        return (random.nextBoolean() ? plain.canonize() : plain).toModel();
    }

    /** A model of up to so many components, levels and contexts. */
    public static Model model(Random random, int components, int maxLevel, int maxContexts) {
        return model(random, graph(random, components(random, 1 + random.nextInt(components), maxLevel), maxContexts));
    }

    /** A network with every kind of label, rule and requirement; the rules leave a component at most so many tables. */
    public static Network network(Random random, RegulatoryGraph graph, int maxTables) {
        Network.Builder network = Network.builder(graph);
        for (int v = 0; v < graph.size(); v++) {
            Contexts contexts = graph.contexts(v);
            if (!contexts.component().input()) {
                network.table(contexts.component().name(), allowed(random, contexts, maxTables));
                for (int count = random.nextInt(8) - 5; count > 0; count--) {
                    network.require(contexts.component().name(), requirement(random, graph, contexts, 2));
                }
            }
        }
        return network.build();
    }

    /** A network of up to so many components, levels, contexts and tables a component. */
    public static Network network(Random random, int components, int maxLevel, int maxContexts, int maxTables) {
        List<Component> all = components(random, 1 + random.nextInt(components), maxLevel);
        return network(random, graph(random, all, maxContexts), maxTables);
    }

    /** A network of up to so many components and contexts in which some thresholds are unknown, in any of the three ways. */
    public static Network withUnknownThresholds(Random random, int components, int maxContexts) {
        while (true) {
            List<Component> all = components(random, 1 + random.nextInt(components), 3);
            Map<List<String>, Regulation> onePerPair = new LinkedHashMap<>();
            boolean distinct = random.nextInt(5) < 2;
            for (Regulation edge : graph(random, all, maxContexts).regulations()) {
                String copy = distinct || random.nextInt(4) > 0 ? "" : "" + edge.threshold();
                onePerPair.put(List.of(edge.source(), edge.target(), copy), edge);
            }
            RegulatoryGraph graph = new RegulatoryGraph(all, List.copyOf(onePerPair.values()));
            Thresholds thresholds = distinct ? Thresholds.distinct(graph) : someUnknown(random, graph);
            if (!thresholds.areKnown()) {
                return constrained(random, thresholds);
            }
        }
    }

    private static Thresholds someUnknown(Random random, RegulatoryGraph graph) {
        Thresholds any = Network.of(graph).withAnyThresholds().thresholds();
        Map<Regulation, LevelSet> choices = new HashMap<>();
        for (Regulation edge : any.unknown()) {
            LevelSet all = any.possible(edge);
            choices.put(edge, random.nextInt(3) > 0 ? all : all.minus(LevelSet.of(1 + random.nextInt(all.max()))));
        }
        return Thresholds.of(any.graph(), choices);
    }

    private static Network constrained(Random random, Thresholds thresholds) {
        RegulatoryGraph graph = thresholds.graph();
        Network.Builder network = Network.builder(thresholds);
        for (int v = 0; v < graph.size(); v++) {
            Contexts contexts = graph.contexts(v);
            Component component = contexts.component();
            if (component.input()) {
                continue;
            }
            if (contexts.regulations().stream().noneMatch(thresholds.unknown()::contains)) {
                network.table(component.name(), allowed(random, contexts, 30));
            } else if (component.maxLevel() > 1 && random.nextInt(4) == 0) {
                LevelSet levels = LevelSet.range(0, component.maxLevel())
                        .minus(LevelSet.of(random.nextInt(component.maxLevel() + 1)));
                network.table(component.name(), Collections.nCopies(contexts.size(), levels));
            }
            for (int count = random.nextInt(6) - 3; count > 0; count--) {
                network.require(
                        component.name(),
                        requirement(random, graph, contexts, 2)
                                .map(atom -> new Comparison(
                                        extreme(atom.left(), graph), atom.operator(), extreme(atom.right(), graph))));
            }
        }
        return network.build();
    }

    /** A regulator's lowest and highest levels are on one side of any threshold. */
    private static Comparison.Term extreme(Comparison.Term term, RegulatoryGraph graph) {
        if (!(term instanceof Comparison.Parameter parameter)) {
            return term;
        }
        Map<String, Integer> levels = new LinkedHashMap<>(parameter.regulators());
        levels.replaceAll((name, level) -> level % 2 * graph.component(name).maxLevel());
        return new Comparison.Parameter(levels);
    }

    private static List<LevelSet> allowed(Random random, Contexts contexts, int maxTables) {
        int levels = contexts.component().maxLevel() + 1;
        List<LevelSet> allowed = new ArrayList<>(Collections.nCopies(contexts.size(), LevelSet.range(0, levels - 1)));
        int rules = random.nextInt(6) - 2;
        while (rules-- > 0 || allowed.stream().mapToDouble(LevelSet::size).reduce(1, (a, b) -> a * b) > maxTables) {
            int first = random.nextInt(levels);
            int second = random.nextInt(levels);
            List<LevelSet> kinds = List.of(
                    LevelSet.of(first),
                    LevelSet.of(first, second),
                    LevelSet.range(Math.min(first, second), Math.max(first, second)));
            // After some rounds only single levels are given out, so that a large table gets small enough too.
            int kind = random.nextInt(rules < -2 * allowed.size() ? 1 : kinds.size());
            allowed.set(random.nextInt(allowed.size()), kinds.get(kind));
        }
        return allowed;
    }

    private static Formula<Comparison> requirement(Random random, RegulatoryGraph graph, Contexts contexts, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(6);
        if (kind < 3) {
            Comparison.Term right = random.nextInt(3) == 0
                    ? new Comparison.Level(random.nextInt(contexts.component().maxLevel() + 1))
                    : parameter(random, graph, contexts);
            Comparison.Operator operator = Comparison.Operator.values()[random.nextInt(6)];
            return Formula.of(new Comparison(parameter(random, graph, contexts), operator, right));
        }
        Formula<Comparison> left = requirement(random, graph, contexts, depth - 1);
        Formula<Comparison> right = requirement(random, graph, contexts, depth - 1);
        return List.of(left.not(), left.and(right), left.or(right)).get(kind - 3);
    }

    private static Comparison.Term parameter(Random random, RegulatoryGraph graph, Contexts contexts) {
        Map<String, Integer> levels = new LinkedHashMap<>();
        for (int axis = 0; axis < contexts.axes(); axis++) {
            Component regulator = graph.component(contexts.regulator(axis));
            levels.put(regulator.name(), random.nextInt(regulator.maxLevel() + 1));
        }
        return new Comparison.Parameter(levels);
    }
}
