package org.equidyn.checker.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.thresholds.Cell;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.thresholds.ThresholdIndex;

/** What a scan needs where thresholds are unknown. Its positions are then numbers of the {@link ThresholdIndex}. Immutable. */
public final class ThresholdPlan {
    private final ThresholdIndex index;
    private final List<Map<Integer, ScannedComponent>> factors = new ArrayList<>();

    ThresholdPlan(GraphFamily family, Narrowing narrowing, Execution execution) {
        index = new ThresholdIndex(family, execution);
        for (ComponentFamily component : family.open()) {
            Map<Integer, ScannedComponent> byOwn = new HashMap<>();
            for (int own : component.own().toArray()) {
                byOwn.put(own, narrowing.factor(component.at(own), component.space(own), component.space(own)));
            }
            factors.add(byOwn);
        }
    }

    /** The classes. */
    public ThresholdIndex index() {
        return index;
    }

    /** The graphs. */
    public GraphFamily family() {
        return index.family();
    }

    /** The component at a place, at an own threshold. Its contexts may be those of a network of its own. */
    public ScannedComponent factor(int place, int own) {
        return Objects.requireNonNull(factors.get(place).get(own));
    }

    /** The open components, with a cell's classes for their candidates. */
    public List<ScannedComponent> factors(Cell cell) {
        return IntStream.range(0, factors.size())
                .mapToObj(place -> factor(place, cell.own(place).min()).withCandidates(cell.classes(place)))
                .toList();
    }

    /** The levels that a parameter has on some graph. */
    LevelSet possible(int place, int context) {
        return factors.get(place).values().stream()
                .map(factor -> factor.possible(context))
                .reduce(LevelSet.EMPTY, LevelSet::or);
    }

    /** The number of the unknown edges' figures. */
    int figures() {
        return IntStream.range(0, family().edges())
                        .map(edge -> family().possible(edge).size())
                        .sum()
                + 2 * family().siblings().size();
    }
}
