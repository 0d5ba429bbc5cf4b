package org.equidyn.enumerate.internal.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.equidyn.core.Effect;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Direction;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.thresholds.PatternDiagram.Choice;
import org.equidyn.space.thresholds.Strata;
import org.equidyn.space.thresholds.Stratum;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;

/**
 * The sizes of each component's strata. Where a class has its normal form for a member whenever it has any, the edges that
 * act in it are those with an effect on that table: labels can ask for them, and each stratum is an ordinary count. The
 * classes of other components are listed.
 */
final class StratumCounts {
    /** The most ordinary counts for one component. */
    private static final int MAX_COUNTS = 1 << 9;

    private record Pending(Map<Choice, CountBounds> into, Choice choice) {}

    private final Execution execution;
    private final Budget listing;
    private final List<Pending> pending = new ArrayList<>();
    private final List<ComponentSpace> spaces = new ArrayList<>();

    private StratumCounts(Execution execution) {
        this.execution = execution;
        listing = new Budget(execution);
    }

    /**
     * By place, the classes for each choice, or nothing where that is past the budget.
     *
     * @param first by place, the counts on the first graph
     */
    static List<Optional<Map<Choice, CountBounds>>> of(
            GraphFamily family, List<TablesAndClasses> first, Method method, ComponentCounter components) {
        StratumCounts counts = new StratumCounts(components.execution());
        List<Optional<Map<Choice, CountBounds>>> all = new ArrayList<>();
        for (ComponentFamily component : family.open()) {
            Supplier<Optional<Map<Choice, CountBounds>>> start =
                    () -> counts.start(component, first.get(all.size()), method);
            Supplier<String> task =
                    () -> "walk the classes of " + component.first().name();
            all.add(
                    method == Method.WALK
                            ? Attempts.naming(task, start)
                            : Attempts.tried(start).flatMap(sizes -> sizes));
        }
        Iterator<TablesAndClasses> counted =
                components.count(counts.spaces, Method.AUTO).iterator();
        counts.pending.forEach(
                one -> one.into().merge(one.choice(), counted.next().classes(), CountBounds::plus));
        return all;
    }

    /** Whether no two parametrizations of a component, on any of the graphs, have one dynamics. */
    static boolean hasLoneMembers(ComponentFamily component) {
        return LabelledAxes.of(component.first()).hasLoneMembers()
                && Arrays.stream(component.edges())
                        .noneMatch(edge -> component.regulation(edge).label().allows(Effect.NONE));
    }

    private Optional<Map<Choice, CountBounds>> start(ComponentFamily component, TablesAndClasses first, Method method) {
        Map<Choice, CountBounds> sizes = new LinkedHashMap<>();
        if (component.edges().length == 0 || (hasLoneMembers(component) && component.ownEdge() < 0)) {
            sizes.put(new Choice(-1, 1), first.classes()); // every edge acts
            return Optional.of(sizes);
        } else if (!first.isExact()) {
            return Optional.empty();
        }
        LabelledAxes axes = LabelledAxes.of(component.first());
        if (method != Method.WALK
                && (axes.hasLoneMembers()
                        || (ComponentCounter.isFree(component.first()) && axes.allLabels(Direction::suffices)))) {
            byLabels(component, sizes);
        } else {
            for (Stratum stratum : Strata.listed(component, listing, execution)) {
                sizes.merge(
                        new Choice(stratum.acting(), stratum.own().size()),
                        CountBounds.of(stratum.size()),
                        CountBounds::plus);
            }
        }
        return Optional.of(sizes);
    }

    /** A normal form whose own edge has no effect is the same table at every own threshold, so it is counted once. */
    private void byLabels(ComponentFamily component, Map<Choice, CountBounds> sizes) {
        int[] all = component.own().toArray();
        for (int set : component.setsByLabels(MAX_COUNTS / all.length)) {
            boolean silent = component.lacksOwn(set);
            for (int own : silent ? new int[] {all[0]} : all) {
                ComponentSpace split = component.at(own, set);
                spaces.add(new ComponentSpace(split.network(), split.index(), true));
                pending.add(new Pending(sizes, new Choice(set, silent ? all.length : 1)));
            }
        }
    }
}
