package org.equidyn.enumerate.internal.scan.query;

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
    public static Optional<int[]> of(Query query, Map<String, Integer> held, RegulatoryGraph graph) {
        if (query instanceof Query.Stable stable) {
            return onlyState(stable.condition(), held, graph);
        }
        if (query instanceof Query.Series series
                && series.steps().size() == 1
                && series.steps().get(0).stability() == Query.Stability.STABLE) {
            return onlyState(series.steps().get(0).condition(), held, graph);
        }
        return Optional.empty();
    }

    private static Optional<int[]> onlyState(
            Formula<LevelTest> condition, Map<String, Integer> held, RegulatoryGraph graph) {
        LevelSet[] levels = new LevelSet[graph.size()];
        Arrays.setAll(levels, v -> LevelSet.range(0, graph.component(v).maxLevel()));
        held.forEach((name, level) -> levels[graph.indexOf(name)] = LevelSet.of(level));
        for (Formula<LevelTest> conjunct : condition.conjuncts()) {
            List<String> names = conjunct.atoms().stream()
                    .map(LevelTest::component)
                    .distinct()
                    .toList();
            if (names.size() != 1) {
                return Optional.empty();
            }
            int component = graph.indexOf(names.get(0));
            levels[component] = LevelSet.of(Arrays.stream(levels[component].toArray())
                    .filter(level -> conjunct.holds(test -> test.levels().contains(level)))
                    .toArray());
        }
        return Arrays.stream(levels).allMatch(set -> set.size() == 1)
                ? Optional.of(Arrays.stream(levels).mapToInt(LevelSet::min).toArray())
                : Optional.empty();
    }
}
