package org.equidyn.core;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.diagram.DiagramStore;
import org.equidyn.core.error.BadInputException;

/** Turns one component's rules into its allowed levels. */
final class RuleCompiler {
    private final RegulatoryGraph graph;
    private final Contexts contexts;
    private final DiagramStore store;

    private RuleCompiler(RegulatoryGraph graph, Contexts contexts, List<Rule> rules) {
        this.graph = graph;
        this.contexts = contexts;
        // Regulators that a formula names together stay together, which keeps the diagrams of wide rules small.
        Map<Integer, Integer> arities = new LinkedHashMap<>();
        for (Rule rule : rules) {
            try {
                checkLevels(contexts.component(), rule.levels());
                for (LevelTest test : rule.condition().atoms()) {
                    int regulator = graph.indexOf(test.component());
                    arities.putIfAbsent(regulator, graph.component(regulator).maxLevel() + 1);
                }
            } catch (BadInputException e) {
                throw e.at("", rule.line());
            }
        }
        store = DiagramStore.over(arities);
    }

    static AllowedLevels compile(RegulatoryGraph graph, Contexts contexts, List<Rule> rules) {
        return DiagramLimits.naming(
                contexts.component().name(), () -> new RuleCompiler(graph, contexts, rules).firstMatch(rules));
    }

    static void checkLevels(Component component, LevelSet levels) {
        if (!levels.isEmpty()) {
            component.checkLevel(levels.max());
        }
    }

    private AllowedLevels firstMatch(List<Rule> rules) {
        int[] conditions = new int[rules.size()];
        Arrays.setAll(conditions, index -> condition(rules.get(index)));
        Map<LevelSet, Integer> places = new LinkedHashMap<>();
        places.put(LevelSet.range(0, contexts.component().maxLevel()), 0);
        int result = Diagram.leaf(0);
        for (int index = rules.size() - 1; index >= 0; index--) {
            int place = places.computeIfAbsent(rules.get(index).levels(), set -> places.size());
            result = store.ite(conditions[index], Diagram.leaf(place), result);
        }
        return new AllowedLevels(contexts, store.freeze(result), List.copyOf(places.keySet()));
    }

    private int condition(Rule rule) {
        int condition = rule.condition()
                .fold(
                        value -> value ? DiagramStore.TRUE : DiagramStore.FALSE,
                        test -> store.literal(graph.indexOf(test.component()), test.levels()::contains),
                        store::not,
                        store::and,
                        store::or);
        store.freeze(condition).thresholds().forEach((regulator, levels) -> {
            int axis = contexts.axisOf(regulator);
            for (int bound : axis < 0 ? new int[0] : contexts.bounds(axis)) {
                levels.clear(bound);
            }
            if (!levels.isEmpty()) {
                String target = contexts.component().name();
                Regulation missing = new Regulation(graph.component(regulator).name(), levels.nextSetBit(0), target);
                throw new BadInputException(
                        "",
                        rule.line(),
                        0,
                        "a rule of " + target + " needs the edge " + missing + ", which is missing");
            }
        });
        return condition;
    }
}
