package org.equidyn.enumerate.internal.count;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.count.lattice.Grids;
import org.equidyn.enumerate.internal.number.Size;
import org.equidyn.enumerate.internal.table.ComponentSpace;
import org.equidyn.enumerate.internal.table.Direction;
import org.equidyn.enumerate.internal.thresholds.ComponentFamily;
import org.equidyn.enumerate.internal.thresholds.GraphFamily;
import org.equidyn.enumerate.internal.walk.GraphsWalk;
import org.equidyn.enumerate.internal.walk.Tally;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.jspecify.annotations.Nullable;

/** Counts a space by a method, and says why a component is empty or only bounded. */
public final class Counter {
    /** Eight signed Boolean regulators have a width of 70, and only the interval sum reaches so far. */
    private static final int HOPELESS_WIDTH = 64;

    private Counter() {}

    /** The count of a network's space. */
    public static Count count(Network network, boolean normalizedOnly, Method method, Execution execution) {
        return count(network, normalizedOnly, method, null, execution);
    }

    /** The same, where the walk of the whole network may have been run already. */
    public static Count count(
            Network network, boolean normalizedOnly, Method method, @Nullable Tally whole, Execution execution) {
        execution.checkCancelled();
        GraphFamily family = new GraphFamily(network, normalizedOnly);
        List<ComponentSpace> open =
                family.open().stream().map(ComponentFamily::first).toList();
        Engine engine = new Engine(execution);
        Method chosen = method == Method.WALK_NETWORK && !family.fixedAreAdmissible() ? Method.AUTO : method;
        if (family.edges() == 0) {
            return multiply(family, countOpen(open, chosen, whole, engine, execution)::get, null, engine);
        }
        if (chosen == Method.WALK_NETWORK && whole == null) {
            GraphsWalk walk = new GraphsWalk(family, execution);
            if (walk.size().signum() > 0) {
                return walked(walk, walk.run(Range.first(walk.size()), execution), execution);
            }
        }
        chosen = chosen == Method.WALK_NETWORK ? Method.AUTO : chosen;
        ThresholdCounts counts = new ThresholdCounts(
                family, countOpen(open, chosen, null, engine, execution), chosen, engine, execution);
        return multiply(family, counts::row, network.thresholds().areDistinct() ? counts.together() : null, engine);
    }

    /** The count that a walk of all graphs has found, in a space that is not empty. */
    public static Count walked(GraphsWalk walk, Tally whole, Execution execution) {
        GraphFamily family = walk.family();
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
                place -> Walks.counted(walk.component(place), Method.WALK_NETWORK),
                Walks.counted(new Tally(tables, classes), Method.WALK_NETWORK),
                new Engine(execution));
    }

    /**
     * The count with these rows for the open components, by place.
     *
     * @param coupled the count of the components with unknown edges, where it is not the product of their rows
     */
    private static Count multiply(
            GraphFamily family, IntFunction<Counted> rows, @Nullable Counted coupled, Engine engine) {
        Totals totals = new Totals();
        boolean coupledAreLone = true;
        int place = 0;
        for (ComponentSpace component : family.all()) {
            ComponentFamily open = component.isFixed() ? null : family.open().get(place);
            Counted counted = open == null ? fixed(component) : rows.apply(place++);
            boolean unknown = open != null && open.edges().length > 0;
            if (counted.tables().isZero()) {
                List<String> conflict = Conflict.of(component, engine::provesEmpty);
                totals.addRow(component, counted, conflict, Optional.of(whyEmpty(conflict)));
            } else {
                totals.addRow(component, counted, List.of(), whyBounded(component, counted, unknown, engine));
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
    static Counted fixed(ComponentSpace component) {
        Size size = component.admitsFixedTable() ? Size.ONE : Size.ZERO;
        return new Counted(size, size, Method.FORMULA);
    }

    private static List<Counted> countOpen(
            List<ComponentSpace> open, Method method, @Nullable Tally whole, Engine engine, Execution execution) {
        return switch (method) {
            case FORMULA -> open.stream().map(Counter::byFormula).toList();
            case AUTO, DIAGRAM -> engine.count(open, method);
            case WALK, WALK_NETWORK -> {
                List<Counted> walked = Walks.count(open, method, whole, engine, execution);
                yield walked.isEmpty() ? engine.count(open, Method.AUTO) : walked;
            }
        };
    }

    private static Counted byFormula(ComponentSpace component) {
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
            ComponentSpace component, Counted counted, boolean unknownEdges, Engine engine) {
        if (counted.isExact()) {
            return Optional.empty();
        }
        Optional<String> advice = unknownEdges ? Optional.empty() : engine.advice(component, counted);
        if (advice.isPresent()) {
            return advice;
        }
        Outline outline = Outline.of(component);
        String contexts = component.contexts().count() + " contexts";
        if (unknownEdges && counted.tables().exact()) {
            return Optional.of(
                    "telling which edges act in each class of its " + contexts + " is past the budget; a larger"
                            + " budget may make it exact, and so may fewer unknown thresholds");
        }
        if (!Engine.isFree(component) && !component.contexts().atMost(Engine.MAX_CONTEXTS)) {
            return Optional.of("its " + contexts + " are too many to combine its constraints, whatever the budget;"
                    + " without its labels, or without its rules and requirements, it may be exact");
        }
        if (Engine.isFree(component) && Grids.width(outline.visibleIndicators()) > HOPELESS_WIDTH) {
            return Optional.of("the signs on its " + contexts + " are past any practical budget;"
                    + " it would be exact with fewer signed edges, or with its parameters fixed");
        }
        if (counted.tables().exact() && !outline.allLabels(Direction::suffices)) {
            return Optional.of("the classes of its " + contexts + " are past the budget; a larger budget may make them"
                    + " exact, and so may labels that allow the effect none");
        }
        return Optional.of("its " + contexts + " are past the budget; a larger budget may make it exact, and so may"
                + " fewer labels or more rules");
    }
}
