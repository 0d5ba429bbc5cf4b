package org.equidyn.enumerate.internal.count;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.count.lattice.LabelledGridCounter;
import org.equidyn.enumerate.internal.walk.GraphsWalk;
import org.equidyn.enumerate.internal.walk.WalkCount;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Direction;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;
import org.jspecify.annotations.Nullable;

/** Counts a space by a method, and says why a component is empty or only bounded. */
public final class SpaceCounter {
    /** Eight signed Boolean regulators have a width of 70, and only the interval sum reaches so far. */
    private static final int HOPELESS_WIDTH = 64;

    private SpaceCounter() {}

    /** The count of a space, whose whole walk may have been run already. */
    public static Count count(GraphFamily family, Method method, @Nullable WalkCount whole, Execution execution) {
        execution.poll();
        List<ComponentSpace> open = family.components();
        ComponentCounter components = new ComponentCounter(execution);
        Method chosen = method == Method.WALK_NETWORK && !family.fixedAreAdmissible() ? Method.AUTO : method;
        if (family.isOneGraph()) {
            return multiply(family, countOpen(open, chosen, whole, components)::get, null, components);
        }
        if (chosen == Method.WALK_NETWORK && whole == null) {
            GraphsWalk walk = new GraphsWalk(family, execution);
            if (walk.size().signum() > 0) {
                return walked(family, walk, walk.run(Range.first(walk.size()), execution), execution);
            }
        }
        chosen = chosen == Method.WALK_NETWORK ? Method.AUTO : chosen;
        ThresholdCounts counts =
                new ThresholdCounts(family, countOpen(open, chosen, null, components), chosen, components);
        return multiply(
                family,
                counts::row,
                family.network().thresholds().areDistinct() ? counts.together() : null,
                components);
    }

    /** The count that a walk of all graphs has found, in a space that is not empty. */
    public static Count walked(GraphFamily family, GraphsWalk walk, WalkCount whole, Execution execution) {
        long tables = whole.tables();
        long classes = whole.classes();
        for (int place = 0; place < family.open().size(); place++) {
            if (family.open().get(place).edges().length == 0) {
                tables /= walk.component(place).tables();
                classes /= walk.component(place).classes();
            }
        }
        return multiply(
                family,
                place -> WalkCounter.counted(walk.component(place), Method.WALK_NETWORK),
                WalkCounter.counted(new WalkCount(tables, classes), Method.WALK_NETWORK),
                new ComponentCounter(execution));
    }

    /**
     * The count with these rows for the open components, by place.
     *
     * @param coupled the count of the components with unknown edges, where it is not the product of their rows
     */
    private static Count multiply(
            GraphFamily family,
            IntFunction<TablesAndClasses> rows,
            @Nullable TablesAndClasses coupled,
            ComponentCounter components) {
        CountProduct totals = new CountProduct();
        boolean coupledAreLone = true;
        for (ComponentSpace component : family.all()) {
            int place = family.placeOf(component.index());
            ComponentFamily open = place < 0 ? null : family.open().get(place);
            TablesAndClasses counted = open == null ? fixed(component) : rows.apply(place);
            boolean unknown = open != null && open.edges().length > 0;
            if (counted.tables().isZero()) {
                List<String> conflict = MinimalConflict.of(component, components::provesEmpty);
                totals.addRow(component, counted, conflict, Optional.of(whyEmpty(conflict)));
            } else {
                totals.addRow(component, counted, List.of(), whyBounded(component, counted, unknown, components));
            }
            boolean lone = open == null || StratumCounts.hasLoneMembers(open);
            if (unknown && coupled != null) {
                coupledAreLone &= lone;
            } else {
                totals.multiply(counted, lone);
            }
        }
        if (coupled != null) {
            totals.multiply(coupled, coupledAreLone);
        }
        return totals.count();
    }

    /** The count of a component without an open parameter. */
    static TablesAndClasses fixed(ComponentSpace component) {
        CountBounds size = component.admitsFixedTable() ? CountBounds.ONE : CountBounds.ZERO;
        return new TablesAndClasses(size, size, Method.FORMULA);
    }

    private static List<TablesAndClasses> countOpen(
            List<ComponentSpace> open, Method method, @Nullable WalkCount whole, ComponentCounter components) {
        return switch (method) {
            case FORMULA -> open.stream().map(SpaceCounter::byFormula).toList();
            case AUTO, DIAGRAM -> components.count(open, method);
            case WALK -> new WalkCounter(open, components).each();
            case WALK_NETWORK -> {
                List<TablesAndClasses> walked = new WalkCounter(open, components).network(whole);
                yield walked.isEmpty() ? components.count(open, Method.AUTO) : walked;
            }
        };
    }

    private static TablesAndClasses byFormula(ComponentSpace component) {
        Optional<String> obstacle = BoxFormula.obstacle(component);
        if (obstacle.isPresent()) {
            throw new BadInputException("the method formula does not apply to " + component.name() + ": "
                    + obstacle.get() + "; use the method auto, diagram or walk");
        }
        return BoxFormula.count(component);
    }

    private static String whyEmpty(List<String> conflict) {
        return "no table keeps to " + (conflict.size() > 1 ? "all of: " : "") + String.join("; ", conflict);
    }

    private static Optional<String> whyBounded(
            ComponentSpace component, TablesAndClasses counted, boolean unknownEdges, ComponentCounter components) {
        if (counted.isExact()) {
            return Optional.empty();
        }
        Optional<String> advice = unknownEdges ? Optional.empty() : components.advice(component, counted);
        if (advice.isPresent()) {
            return advice;
        }
        LabelledAxes axes = LabelledAxes.of(component);
        String contexts = component.contexts().count() + " contexts";
        if (unknownEdges && counted.tables().exact()) {
            return Optional.of(
                    "telling which edges act in each class of its " + contexts + " is past the budget; a larger"
                            + " budget may make it exact, and so may fewer unknown thresholds");
        }
        if (!ComponentCounter.isFree(component) && !component.contexts().atMost(ComponentCounter.MAX_CONTEXTS)) {
            return Optional.of("its " + contexts + " are too many to combine its constraints, whatever the budget;"
                    + " without its labels, or without its rules and requirements, it may be exact");
        }
        if (ComponentCounter.isFree(component)
                && LabelledGridCounter.width(axes.visibleIndicators()) > HOPELESS_WIDTH) {
            return Optional.of("the signs on its " + contexts + " are past any practical budget;"
                    + " it would be exact with fewer signed edges, or with its parameters fixed");
        }
        if (counted.tables().exact() && !axes.allLabels(Direction::suffices)) {
            return Optional.of("the classes of its " + contexts + " are past the budget; a larger budget may make them"
                    + " exact, and so may labels that allow the effect none");
        }
        return Optional.of("its " + contexts + " are past the budget; a larger budget may make it exact, and so may"
                + " fewer labels or more rules");
    }
}
