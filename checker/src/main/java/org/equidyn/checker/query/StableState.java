package org.equidyn.checker.query;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;

/** Finds the one state of which a property says that it is stable. That speaks of one component at a time. */
public final class StableState {
    private StableState() {}

    /** The state, if the query asks just that it is stable, by an {@code &} of conditions on one component each. */
    public static Optional<int[]> of(Query query, Map<String, LevelSet> held, RegulatoryGraph graph) {
        if (query instanceof Query.Stable stable) {
            return onlyState(stable.condition(), held, graph);
        }
        if (query instanceof Query.Series series && query.isOfStableStates()) {
            return onlyState(series.steps().get(0).condition(), held, graph);
        }
        return Optional.empty();
    }

    private static Optional<int[]> onlyState(
            Formula<LevelTest> condition, Map<String, LevelSet> held, RegulatoryGraph graph) {
        LevelSet[] levels = levels(held, graph);
        boolean separable = narrow(levels, condition, graph);
        return separable && Arrays.stream(levels).allMatch(set -> set.size() == 1)
                ? Optional.of(Arrays.stream(levels).mapToInt(LevelSet::min).toArray())
                : Optional.empty();
    }

    /** The levels that each component has under a perturbation. */
    public static LevelSet[] levels(Map<String, LevelSet> held, RegulatoryGraph graph) {
        LevelSet[] levels = new LevelSet[graph.size()];
        Arrays.setAll(levels, v -> LevelSet.range(0, graph.component(v).maxLevel()));
        held.forEach((name, range) -> levels[graph.indexOf(name)] = range);
        return levels;
    }

    /** Applies the conjuncts of a condition that speak of one component to its levels; tells whether all do. */
    public static boolean narrow(LevelSet[] levels, Formula<LevelTest> condition, RegulatoryGraph graph) {
        if (condition.isConjunctionOfAtoms()) {
            for (LevelTest test : condition.atoms()) {
                int component = graph.indexOf(test.component());
                levels[component] = levels[component].and(test.levels());
            }
            return true;
        }
        boolean separable = true;
        for (Formula<LevelTest> conjunct : condition.conjuncts()) {
            List<String> names = conjunct.atoms().stream()
                    .map(LevelTest::component)
                    .distinct()
                    .toList();
            if (names.size() == 1) {
                int component = graph.indexOf(names.get(0));
                levels[component] = LevelSet.of(Arrays.stream(levels[component].toArray())
                        .filter(level -> conjunct.holds(test -> test.levels().contains(level)))
                        .toArray());
            }
            separable &= names.size() == 1;
        }
        return separable;
    }
}
