package org.equidyn.infer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.enumerate.scan.PlainSystem;
import org.equidyn.enumerate.scan.RandomProperties;

/**
 * Rows of a table, by the definition: one stable state, or a series.
 *
 * @param steps for each row, the levels that it gives, by component
 */
record PlainSeries(String name, RegulatoryGraph graph, Map<Integer, LevelSet> held, List<Map<Integer, Integer>> steps)
        implements Predicate<PlainSystem> {
    static PlainSeries random(String name, Random random, RegulatoryGraph graph) {
        Map<Integer, LevelSet> held = new TreeMap<>();
        levels(random, graph, 0.2).keySet().forEach(v -> held.put(v, RandomProperties.range(random, graph, v)));
        List<Map<Integer, Integer>> steps = IntStream.range(0, Math.max(1, random.nextInt(4)))
                .mapToObj(step -> levels(random, graph, 0.65))
                .toList();
        steps.forEach(step -> step.entrySet()
                .removeIf(cell -> held.containsKey(cell.getKey())
                        && !held.get(cell.getKey()).contains(cell.getValue())));
        return new PlainSeries(name, graph, held, steps);
    }

    private static Map<Integer, Integer> levels(Random random, RegulatoryGraph graph, double share) {
        Map<Integer, Integer> levels = new TreeMap<>();
        for (int v = 0; v < graph.size(); v++) {
            if (random.nextDouble() < (graph.component(v).input() ? share / 2 : share)) {
                levels.put(v, random.nextInt(graph.component(v).maxLevel() + 1));
            }
        }
        return levels;
    }

    RandomProperties.Twin twin() {
        String line = name
                + (held.isEmpty() ? "" : " [" + text(held, ",") + "]")
                + (steps.size() == 1 ? ": stable " : ": series ")
                + steps.stream()
                        .map(step -> step.isEmpty() ? "true" : text(step, " & "))
                        .collect(Collectors.joining(" ; "));
        return new RandomProperties.Twin(
                line,
                held,
                this,
                (system, path, loop) -> PlainSystem.isPath(path, loop, system::successors)
                        && meeting(0, system).contains(path.get(0))
                        && meeting(steps.size() - 1, system).contains(path.get(path.size() - 1)));
    }

    private String text(Map<Integer, ?> levels, String separator) {
        return levels.entrySet().stream()
                .map(level -> graph.component(level.getKey()).name() + "=" + level.getValue())
                .collect(Collectors.joining(separator));
    }

    private Set<Integer> meeting(int step, PlainSystem system) {
        return system.where(state -> (steps.size() > 1 || system.isStable(state))
                && steps.get(step).entrySet().stream()
                        .allMatch(level -> system.states.get(state)[level.getKey()] == level.getValue()));
    }

    /** Whether the steps from one on can be met, the first of them in one of some states. */
    private boolean continues(int step, Set<Integer> from, PlainSystem system) {
        Set<Integer> met = meeting(step, system);
        met.retainAll(from);
        return step == steps.size() - 1 ? !met.isEmpty() : continues(step + 1, system.after(met), system);
    }

    @Override
    public boolean test(PlainSystem system) {
        return continues(0, meeting(0, system), system);
    }

    /** The step, component and level of each cell that is blank, and the same in every witness in some systems. */
    List<List<Integer>> forced(List<PlainSystem> systems) {
        Map<List<Integer>, Set<Integer>> seen = new HashMap<>();
        for (PlainSystem system : systems) {
            Set<Integer> reached = meeting(0, system);
            for (int step = 0; step < steps.size(); step++) {
                reached.retainAll(meeting(step, system));
                for (int state : reached) {
                    for (int v = continues(step, Set.of(state), system) ? 0 : graph.size(); v < graph.size(); v++) {
                        seen.computeIfAbsent(List.of(step, v), cell -> new HashSet<>())
                                .add(system.states.get(state)[v]);
                    }
                }
                reached = system.after(reached);
            }
        }
        return seen.entrySet().stream()
                .filter(cell -> cell.getValue().size() == 1
                        && isBlank(cell.getKey().get(0), cell.getKey().get(1)))
                .map(cell -> List.of(
                        cell.getKey().get(0),
                        cell.getKey().get(1),
                        cell.getValue().iterator().next()))
                .toList();
    }

    /** An input keeps its level, so any row gives it. */
    private boolean isBlank(int step, int component) {
        return (!held.containsKey(component) || held.get(component).size() > 1)
                && (graph.component(component).input() ? steps : List.of(steps.get(step)))
                        .stream().noneMatch(row -> row.containsKey(component));
    }
}
