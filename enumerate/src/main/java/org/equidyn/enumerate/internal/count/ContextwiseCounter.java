package org.equidyn.enumerate.internal.count;

import java.util.function.Consumer;
import java.util.function.Function;
import org.equidyn.enumerate.internal.count.witness.HiddenEffects;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.Indexes;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.sample.RelaxedPoset;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;

/** Counts one space that is stated context by context. It tries each exact method within a share of its steps, and then bounds. */
final class ContextwiseCounter {
    /** The share for a first diagram, which settles all small spaces. */
    private static final int FIRST_SHARE = 64;

    private static final int BOUNDS_SHARE = 4;

    private final Execution execution;
    private final long steps;
    private long spent;
    private TablesAndClasses known = TablesAndClasses.UNKNOWN;

    ContextwiseCounter(Execution execution, long steps) {
        this.execution = execution;
        this.steps = steps;
    }

    long spent() {
        return spent;
    }

    /** Whether an exact method may finish on a part that is so wide. */
    boolean mayReach(double width) {
        return PosetCounter.recursionMayFinish(width, steps);
    }

    /**
     * The counts of a space, or the best bounds found, which include those known before.
     *
     * @param relaxed what is known of its classes if no label asks for an effect
     */
    TablesAndClasses count(TableSpace space, TablesAndClasses before, CountBounds relaxed) {
        known = before;
        attempt(steps / FIRST_SHARE, budget -> byDiagram(space, budget));
        if (!known.isExact() && !space.requirements().isEmpty()) {
            attempt(
                    (steps - spent) / 2,
                    budget -> LayeredDiagram.filtered(space, budget)
                            .map(diagram -> learn(space, diagram, budget))
                            .orElse(known));
        }
        if (!known.classes().exact() && !space.hasLoneMembers()) {
            attempt(
                    (steps - spent) / 4 * 3,
                    budget -> learn(space, Counted.CLASSES, byWitnesses(space, relaxed, budget)));
        }
        forEachInexact(
                space,
                counted -> attempt(
                        (steps - spent) / 8 * 7, budget -> learn(space, counted, byOrders(space, counted, budget))));
        if (!known.isExact()) {
            attempt(
                    steps - spent,
                    budget -> PosetCounter.diagramMayFinish(
                                    PosetCounter.antichain(space, budget).widestPart(), steps)
                            ? byDiagram(space, budget)
                            : known);
        }
        forEachInexact(space, counted -> bound(space, counted));
        if (!known.isExact() && known.tables().low() < 0) {
            attempt(steps / FIRST_SHARE, budget -> bySearch(space, budget));
        }
        return known;
    }

    /** Uses a method on the classes and then on the tables, where each is still needed. */
    private void forEachInexact(TableSpace space, Consumer<Counted> method) {
        if (!known.classes().exact()) {
            method.accept(Counted.CLASSES);
        }
        if (!known.tables().exact() && !space.hasLoneMembers()) {
            method.accept(Counted.TABLES);
        }
    }

    private void attempt(long allowed, Function<Budget, TablesAndClasses> method) {
        Budget budget = new Budget(execution, allowed);
        run(budget, method);
        spent += Math.max(0, Math.min(allowed, budget.spent()));
    }

    private void run(Budget budget, Function<Budget, TablesAndClasses> method) {
        Attempts.tried(() -> method.apply(budget)).ifPresent(more -> known = more);
        execution.poll();
    }

    private TablesAndClasses learn(TableSpace space, Counted counted, CountBounds size) {
        boolean classes = counted == Counted.CLASSES;
        return known.and(
                classes && !space.hasLoneMembers() ? CountBounds.UNKNOWN : size, classes ? size : CountBounds.UNKNOWN);
    }

    private TablesAndClasses byDiagram(TableSpace space, Budget budget) {
        return learn(space, LayeredDiagram.of(space, budget), budget);
    }

    private TablesAndClasses learn(TableSpace space, LayeredDiagram diagram, Budget budget) {
        CountBounds tables = CountBounds.of(diagram.paths());
        known = known.and(tables, space.normalizedOnly() ? tables : CountBounds.UNKNOWN);
        return known.isExact()
                ? known
                : known.and(tables, CountBounds.of(diagram.throughClamp(budget).paths()));
    }

    private CountBounds byWitnesses(TableSpace space, CountBounds known, Budget budget) {
        if (!HiddenEffects.applies(space, budget)) {
            return CountBounds.UNKNOWN;
        }
        CountBounds relaxed = known.exact() ? known : byOrders(space.withoutDemands(), Counted.CLASSES, budget);
        return relaxed.value() == null
                ? CountBounds.UNKNOWN
                : relaxed.minus(CountBounds.of(HiddenEffects.classesWithout(space, budget)));
    }

    private CountBounds byOrders(TableSpace space, Counted counted, Budget budget) {
        return PosetCounter.mayFinish(space, counted, steps, budget)
                ? PosetCounter.count(space, counted, budget)
                : CountBounds.UNKNOWN;
    }

    /** Bounds take time in proportion to the table, so they get their share however low the budget is. */
    private void bound(TableSpace space, Counted counted) {
        Execution generous = Budget.atLeastDefault(execution);
        long allowed = generous.budget() / BOUNDS_SHARE;
        run(
                new Budget(generous, allowed),
                budget -> learn(space, counted, PosetCounter.upperBound(space, counted, budget)));
        run(
                new Budget(generous, allowed),
                budget -> learn(space, counted, PosetCounter.lowerBound(space, counted, budget)));
    }

    /** Where no witness could be built, a search for any one table may still decide whether there is one. */
    private TablesAndClasses bySearch(TableSpace space, Budget budget) {
        CountBounds size = findsTable(space, execution, budget) ? CountBounds.ONE.orMore() : CountBounds.ZERO;
        return known.and(size, size);
    }

    /** Whether a space has a table: among a few random ones, or else by a search for the first. */
    static boolean findsTable(TableSpace space, Execution execution, Budget budget) {
        return new RelaxedPoset(space, Counted.TABLES, execution).findsAdmissible() || Indexes.hasTable(space, budget);
    }
}
