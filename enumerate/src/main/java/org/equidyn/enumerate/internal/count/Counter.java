package org.equidyn.enumerate.internal.count;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.count.fence.Grids;
import org.equidyn.enumerate.internal.count.number.Size;
import org.equidyn.enumerate.internal.table.ComponentSpace;
import org.equidyn.enumerate.internal.table.Direction;
import org.equidyn.enumerate.internal.walk.Tally;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/** Counts a space by a method, and says why a component is empty or only bounded. */
public final class Counter {
    /** The width of eight signed Boolean regulators is 70, and that of seven 35. */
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
        List<ComponentSpace> all = ComponentSpace.of(network, normalizedOnly);
        List<ComponentSpace> open =
                all.stream().filter(component -> !component.isFixed()).toList();
        boolean admissible = ComponentSpace.fixedAreAdmissible(all);
        Engine engine = new Engine(execution);
        // An empty network has nothing to walk, and its rows still need their counts.
        Method chosen = method == Method.WALK_NETWORK && !admissible ? Method.AUTO : method;
        Iterator<Counted> counts =
                countOpen(open, chosen, whole, engine, execution).iterator();
        Totals totals = new Totals();
        for (ComponentSpace component : all) {
            Counted counted = component.isFixed() ? fixed(component) : counts.next();
            if (counted.tables().isZero()) {
                List<String> conflict = Conflict.of(component, engine::provesEmpty);
                totals.add(component, counted, conflict, Optional.of(whyEmpty(conflict)));
            } else {
                totals.add(component, counted, List.of(), whyBounded(component, counted));
            }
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

    private static Optional<String> whyBounded(ComponentSpace component, Counted counted) {
        if (counted.isExact()) {
            return Optional.empty();
        }
        Outline outline = Outline.of(component);
        String contexts = component.contexts().count() + " contexts";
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
