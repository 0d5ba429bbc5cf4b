package org.equidyn.enumerate.internal.count;

import java.util.function.Function;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.internal.count.witness.HiddenEffects;
import org.equidyn.enumerate.internal.index.Indexes;
import org.equidyn.enumerate.internal.layers.LayeredDiagram;
import org.equidyn.enumerate.internal.number.Size;
import org.equidyn.enumerate.internal.poset.Orders;
import org.equidyn.enumerate.internal.sample.Probes;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.internal.work.Budget;
import org.equidyn.enumerate.run.Execution;

/** The exact methods for one listed space in turn, within so many steps, and then its bounds. */
final class Attempts {
    /** The share for a first diagram, which settles all small spaces. */
    private static final int FIRST_SHARE = 64;
    /** Bounds take time in proportion to the table, so they get this much however low the budget is. */
    private static final long LEAST_FOR_BOUNDS = Execution.DEFAULT_BUDGET;

    private static final int BOUNDS_SHARE = 4;

    private final Execution execution;
    private final long steps;
    private long spent;
    private Counted known = Counted.UNKNOWN;

    Attempts(Execution execution, long steps) {
        this.execution = execution;
        this.steps = steps;
    }

    long spent() {
        return spent;
    }

    /** Whether an exact method may finish on a part that is so wide. */
    boolean mayReach(double width) {
        return Orders.recursionMayFinish(width, steps);
    }

    /**
     * What is known of a space after these attempts.
     *
     * @param relaxed what is known of its classes if no label asks for an effect
     */
    Counted count(TableSpace space, Counted before, Size relaxed) {
        known = before;
        attempt(steps / FIRST_SHARE, budget -> byDiagram(space, budget));
        boolean lone = space.grid().ownAxis() < 0 || space.normalizedOnly();
        if (!known.isExact() && !space.requirements().isEmpty()) {
            attempt(
                    (steps - spent) / 2,
                    budget -> LayeredDiagram.filtered(space, budget)
                            .map(diagram -> learn(space, diagram, budget))
                            .orElse(known));
        }
        if (!known.classes().exact() && !lone) {
            attempt((steps - spent) / 4 * 3, budget -> learn(byWitnesses(space, relaxed, budget), true, false));
        }
        if (!known.classes().exact()) {
            attempt((steps - spent) / 8 * 7, budget -> learn(byOrders(space, true, budget), true, lone));
        }
        if (!known.tables().exact() && !lone) {
            attempt((steps - spent) / 8 * 7, budget -> learn(byOrders(space, false, budget), false, false));
        }
        if (!known.isExact()) {
            attempt(
                    steps - spent,
                    budget ->
                            Orders.diagramMayFinish(Orders.width(space, budget).part(), steps)
                                    ? byDiagram(space, budget)
                                    : known);
        }
        if (!known.classes().exact()) {
            bound(space, true, lone);
        }
        if (!known.tables().exact() && !lone) {
            bound(space, false, false);
        }
        if (!known.isExact() && known.tables().low() < 0) {
            attempt(steps / FIRST_SHARE, budget -> bySearch(space, budget));
        }
        return known;
    }

    private void attempt(long allowed, Function<Budget, Counted> method) {
        Budget budget = new Budget(execution, allowed);
        run(budget, method);
        spent += Math.max(0, Math.min(allowed, budget.spent()));
    }

    private void run(Budget budget, Function<Budget, Counted> method) {
        try {
            known = method.apply(budget);
        } catch (LimitExceededException pastTheBudget) {
            execution.checkCancelled();
        }
    }

    private Counted learn(Size size, boolean classes, boolean lone) {
        return known.and(classes && !lone ? Size.UNKNOWN : size, classes ? size : Size.UNKNOWN);
    }

    private Counted byDiagram(TableSpace space, Budget budget) {
        return learn(space, LayeredDiagram.of(space, budget), budget);
    }

    private Counted learn(TableSpace space, LayeredDiagram diagram, Budget budget) {
        Size tables = Size.of(diagram.paths());
        known = known.and(tables, space.normalizedOnly() ? tables : Size.UNKNOWN);
        return known.isExact()
                ? known
                : known.and(tables, Size.of(diagram.throughClamp(budget).paths()));
    }

    private Size byWitnesses(TableSpace space, Size known, Budget budget) {
        if (!HiddenEffects.applies(space, budget)) {
            return Size.UNKNOWN;
        }
        Size relaxed = known.exact() ? known : byOrders(space.withoutDemands(), true, budget);
        return relaxed.value() == null
                ? Size.UNKNOWN
                : relaxed.minus(Size.of(HiddenEffects.classesWithout(space, budget)));
    }

    private Size byOrders(TableSpace space, boolean classes, Budget budget) {
        return Orders.applies(space, classes, budget)
                        && mayReach(Orders.width(space, budget).part())
                ? Orders.count(space, classes, budget)
                : Size.UNKNOWN;
    }

    private void bound(TableSpace space, boolean classes, boolean lone) {
        Execution generous = execution.withBudget(Math.max(execution.budget(), LEAST_FOR_BOUNDS));
        long allowed = generous.budget() / BOUNDS_SHARE;
        run(new Budget(generous, allowed), budget -> learn(Orders.upperBound(space, classes, budget), classes, lone));
        run(new Budget(generous, allowed), budget -> learn(Orders.lowerBound(space, classes, budget), classes, lone));
    }

    /** Where no witness could be built, a search for any one table may still decide whether there is one. */
    private Counted bySearch(TableSpace space, Budget budget) {
        Size size =
                Probes.findTable(space, execution) || Indexes.hasTable(space, budget) ? Size.ONE.orMore() : Size.ZERO;
        return known.and(size, size);
    }
}
