package org.equidyn.enumerate.internal.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.equidyn.core.Contexts;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.internal.count.lattice.LabelledGridCounter;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;

/**
 * A lower bound for a ruled component that is too wide to list. Its rules name only some regulators x; call the others y. If
 * two tables K0 < K1 over x keep to the rules, and together to the labels of x, then
 *
 * <pre>
 *   K(x, y) = g(y) ? K1(x) : K0(x)
 * </pre>
 *
 * <p>is admissible for each Boolean table g that keeps to the labels of y and is not constant. Such a pair is one table over x
 * and one more regulator, which must activate.
 */
final class NamedAxes {
    private NamedAxes() {}

    static CountBounds lowerBound(ComponentSpace component, Execution execution) {
        Contexts contexts = component.contexts();
        Set<Integer> named = component.allowed().diagram().thresholds().keySet();
        List<Integer> kept = new ArrayList<>();
        List<List<Label>> others = new ArrayList<>();
        List<List<Label>> labels = Grid.labelsOf(contexts);
        double size = 2;
        for (int axis = 0; axis < contexts.axes(); axis++) {
            if (named.contains(contexts.regulator(axis)) || axis == contexts.ownAxis()) {
                kept.add(axis);
                size *= contexts.intervals(axis);
            } else {
                others.add(labels.get(axis));
            }
        }
        if (size > ComponentCounter.MAX_CONTEXTS
                || !component.network().requirements(component.index()).isEmpty()) {
            return CountBounds.UNKNOWN;
        }
        boolean mayBeIdle = others.stream().flatMap(List::stream).allMatch(label -> label.allows(Effect.NONE));
        CountBounds switches = new LabelledGridCounter(execution.withBudget(1))
                .tables(others)
                .orMore()
                .minus(CountBounds.of(mayBeIdle ? 2 : 0))
                .orMore();
        if (switches.low() >= 0 && hasTable(pairs(component, kept, Label.POSITIVE), execution)) {
            return switches;
        }
        return mayBeIdle && hasTable(pairs(component, kept, Label.of(Effect.NONE)), execution)
                ? CountBounds.ONE.orMore()
                : CountBounds.UNKNOWN;
    }

    /** The space over some axes and a last, Boolean one with a label. */
    private static TableSpace pairs(ComponentSpace component, List<Integer> axes, Label last) {
        Contexts contexts = component.contexts();
        List<List<Label>> labels =
                new ArrayList<>(axes.stream().map(Grid.labelsOf(contexts)::get).toList());
        labels.add(List.of(last));
        int own = axes.indexOf(contexts.ownAxis());
        Grid grid = new Grid(contexts.component().maxLevel(), labels, own, Grid.ownBoundsOf(contexts));
        int[] state = new int[component.network().graph().size()];
        List<LevelSet> allowed = new ArrayList<>();
        for (int context = 0; context < grid.size(); context++) {
            for (int place = 0; place < axes.size(); place++) {
                state[contexts.regulator(axes.get(place))] =
                        contexts.bounds(axes.get(place))[grid.interval(context, place)];
            }
            allowed.add(component.allowed().in(state));
        }
        return new TableSpace(grid, allowed, List.of(), component.normalizedOnly());
    }

    private static boolean hasTable(TableSpace space, Execution execution) {
        Budget budget = new Budget(execution.withBudget(Execution.DEFAULT_BUDGET), Execution.DEFAULT_BUDGET / 4);
        return Attempts.tried(() ->
                        PosetCounter.lowerBound(space, Counted.TABLES, budget).low() >= 0
                                || ContextwiseCounter.findsTable(space, execution, budget))
                .orElse(false);
    }
}
