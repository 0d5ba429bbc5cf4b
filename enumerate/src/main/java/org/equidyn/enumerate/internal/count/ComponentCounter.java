package org.equidyn.enumerate.internal.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.Label;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.count.lattice.LabelledGridCounter;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.TableSpace;

/**
 * Counts components without visiting their tables. The product formula and the lattice sums come first. Components that
 * they leave bounded go to a {@link ContextwiseCounter}, the smallest first, with shares of one budget.
 */
final class ComponentCounter {
    /** The most contexts that are listed one by one. */
    static final int MAX_CONTEXTS = 1 << 17;
    /** Up to here, a product that is asked for as a diagram is built as one. */
    private static final int MAX_BOX_CONTEXTS = 1 << 8;
    /** The share of the budget for a quick count, and the least that a component gets after others have used it up. */
    private static final int LEAST_SHARE = 128;

    private final Execution execution;
    private final LabelledGridCounter byLattice;

    ComponentCounter(Execution execution) {
        this.execution = execution;
        byLattice = new LabelledGridCounter(execution);
    }

    Execution execution() {
        return execution;
    }

    /** Whether only labels constrain a component. */
    static boolean isFree(ComponentSpace component) {
        return component.allowed().isFree()
                && component.network().requirements(component.index()).isEmpty();
    }

    List<TablesAndClasses> count(List<ComponentSpace> open, Method method) {
        List<TablesAndClasses> counts = new ArrayList<>();
        List<Integer> hard = new ArrayList<>();
        for (ComponentSpace component : open) {
            TablesAndClasses counted = withoutContexts(component, method);
            if (!counted.isExact() && isWorthListing(component)) {
                hard.add(counts.size());
            }
            counts.add(counted);
        }
        hard.sort(Comparator.comparing(place -> open.get(place).contexts().count()));
        refine(open, hard, counts);
        return counts;
    }

    private void refine(List<ComponentSpace> open, List<Integer> hard, List<TablesAndClasses> counts) {
        Map<TableSpace, TablesAndClasses> byShape = new HashMap<>();
        long left = execution.budget();
        for (int turn = 0; turn < hard.size(); turn++) {
            int place = hard.get(turn);
            long share = Math.max(execution.budget() / LEAST_SHARE, turn == hard.size() - 1 ? left : left / 2);
            ContextwiseCounter contextwise = new ContextwiseCounter(execution, share);
            ComponentSpace component = open.get(place);
            TablesAndClasses counted = listed(component, counts.get(place), contextwise, byShape);
            boolean product =
                    !counted.isExact() && BoxFormula.obstacle(component).isEmpty();
            counts.set(place, product ? BoxFormula.count(component) : counted);
            left -= contextwise.spent();
        }
    }

    /** The number of an open component's tables, or bounds on it, from a 128th of the budget. */
    CountBounds quickCount(ComponentSpace component) {
        TablesAndClasses counted = withoutContexts(component, Method.AUTO);
        if (counted.tables().exact() || !isWorthListing(component)) {
            return counted.tables();
        }
        ContextwiseCounter contextwise = new ContextwiseCounter(execution, execution.budget() / LEAST_SHARE);
        return listed(component, counted, contextwise, new HashMap<>()).tables();
    }

    /** The budget that makes a bounded component exact, if that is known. */
    Optional<String> advice(ComponentSpace component, TablesAndClasses counted) {
        return BudgetAdvice.of(component, counted, byLattice);
    }

    boolean provesEmpty(ComponentSpace component) {
        return (component.isFixed() ? SpaceCounter.fixed(component).tables() : quickCount(component)).isZero();
    }

    /** The counts that follow from the product formula and the lattice sums, which list no context. */
    private TablesAndClasses withoutContexts(ComponentSpace component, Method method) {
        execution.poll();
        if (BoxFormula.obstacle(component).isEmpty()) {
            return method == Method.DIAGRAM && component.contexts().atMost(MAX_BOX_CONTEXTS)
                    ? TablesAndClasses.UNKNOWN
                    : BoxFormula.count(component);
        }
        LabelledAxes axes = LabelledAxes.of(component);
        TablesAndClasses labels = byLabels(axes);
        if (isFree(component) && labels.isExact()) {
            return labels;
        }
        // The rules alone, and the labels alone, each leave more.
        BoxFormula box = new BoxFormula(component);
        CountBounds tables = axes.hasLoneMembers() ? box.classes() : box.tables();
        TablesAndClasses rules =
                TablesAndClasses.UNKNOWN.and(tables.orLess(), box.classes().orLess());
        if (isFree(component)) {
            return rules.and(labels.tables(), labels.classes());
        }
        TablesAndClasses bounded =
                rules.and(labels.tables().orLess(), labels.classes().orLess());
        if (isWorthListing(component)) {
            return bounded;
        }
        CountBounds least = NamedAxes.lowerBound(component, execution);
        return bounded.and(least, CountBounds.UNKNOWN)
                .and(CountBounds.UNKNOWN, axes.hasLoneMembers() ? least : CountBounds.UNKNOWN);
    }

    private TablesAndClasses byLabels(LabelledAxes axes) {
        CountBounds normalized = byLattice.tables(axes.visibleIndicators());
        if (axes.hasLoneMembers()) {
            return TablesAndClasses.UNKNOWN.and(normalized, normalized);
        }
        // A class may owe an effect to a member that is not normalized; a direction it never does.
        CountBounds classes = axes.allLabels(Direction::suffices)
                ? normalized
                : normalized
                        .orMore()
                        .and(byLattice.relaxed(axes.visibleIndicators()).orLess());
        return TablesAndClasses.UNKNOWN.and(byLattice.tables(axes.indicators()), classes);
    }

    private static boolean isWorthListing(ComponentSpace component) {
        return component.contexts().atMost(MAX_CONTEXTS) || isTiedOnlyByRequirements(component);
    }

    private static boolean isTiedOnlyByRequirements(ComponentSpace component) {
        LabelledAxes axes = LabelledAxes.of(component);
        return !component.network().requirements(component.index()).isEmpty()
                && axes.allLabels(Label.ANY::equals)
                && !axes.normalizedOnly();
    }

    private TablesAndClasses listed(
            ComponentSpace component,
            TablesAndClasses known,
            ContextwiseCounter contextwise,
            Map<TableSpace, TablesAndClasses> byShape) {
        if (isTiedOnlyByRequirements(component)) {
            NamedContexts named = new NamedContexts(component);
            TablesAndClasses counted = contextwise
                    .count(named.space(), TablesAndClasses.UNKNOWN, CountBounds.UNKNOWN)
                    .times(named.rest());
            return known.and(counted.tables(), counted.classes());
        }
        LabelledAxes axes = LabelledAxes.of(component);
        CountBounds relaxed = isFree(component) && !known.classes().exact() && !axes.hasLoneMembers()
                ? byLattice.relaxed(axes.visibleIndicators())
                : CountBounds.UNKNOWN;
        if (isFree(component)
                && !relaxed.exact()
                && known.tables().low() > 0
                && !contextwise.mayReach(LabelledGridCounter.width(axes.indicators()))) {
            return known;
        }
        return byShape.computeIfAbsent(
                AxisOrder.best(component.tables()), space -> contextwise.count(space, known, relaxed));
    }
}
