package org.equidyn.enumerate.internal.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.Label;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.count.lattice.Grids;
import org.equidyn.enumerate.internal.number.Size;
import org.equidyn.enumerate.internal.table.ComponentSpace;
import org.equidyn.enumerate.internal.table.Direction;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.run.Execution;

/**
 * Counts components without visiting their tables. What their labels alone tell comes first. The rest is counted context
 * by context, the smallest first, from one budget. It all runs on one thread, so no answer depends on the machine.
 */
final class Engine {
    /** The most contexts that are listed one by one. */
    static final int MAX_CONTEXTS = 1 << 17;
    /** Up to here, a product that is asked for as a diagram is built as one. */
    private static final int MAX_BOX_CONTEXTS = 1 << 8;
    /** The share of the budget for a glance, and the least that a component gets after others have used it up. */
    private static final int LEAST_SHARE = 128;

    private final Execution execution;
    private final Grids grids;

    Engine(Execution execution) {
        this.execution = execution;
        grids = new Grids(execution);
    }

    /** Whether only labels constrain a component. */
    static boolean isFree(ComponentSpace component) {
        return component.allowed().isFree()
                && component.network().requirements(component.index()).isEmpty();
    }

    /** The counts of these open components. */
    List<Counted> count(List<ComponentSpace> open, Method method) {
        List<Counted> counts = new ArrayList<>();
        List<Integer> hard = new ArrayList<>();
        for (ComponentSpace component : open) {
            Counted counted = outlined(component, method);
            if (!counted.isExact() && isWorthListing(component)) {
                hard.add(counts.size());
            }
            counts.add(counted);
        }
        if (!hard.isEmpty()) {
            hard.sort(Comparator.comparing(place -> open.get(place).contexts().count()));
            refine(open, hard, counts);
        }
        return counts;
    }

    private void refine(List<ComponentSpace> open, List<Integer> hard, List<Counted> counts) {
        Map<TableSpace, Counted> byShape = new HashMap<>();
        long left = execution.budget();
        for (int turn = 0; turn < hard.size(); turn++) {
            int place = hard.get(turn);
            long share = Math.max(execution.budget() / LEAST_SHARE, turn == hard.size() - 1 ? left : left / 2);
            Attempts attempts = new Attempts(execution, share);
            ComponentSpace component = open.get(place);
            Counted counted = listed(component, counts.get(place), attempts, byShape);
            boolean product =
                    !counted.isExact() && BoxFormula.obstacle(component).isEmpty();
            counts.set(place, product ? BoxFormula.count(component) : counted);
            left -= attempts.spent();
        }
    }

    /** What little work tells of an open component's tables. */
    Size glance(ComponentSpace component) {
        Counted counted = outlined(component, Method.AUTO);
        if (counted.tables().exact() || !isWorthListing(component)) {
            return counted.tables();
        }
        return listed(component, counted, new Attempts(execution, execution.budget() / LEAST_SHARE), new HashMap<>())
                .tables();
    }

    /** The budget that makes a bounded component exact, if that is known. */
    Optional<String> advice(ComponentSpace component, Counted counted) {
        return BudgetAdvice.of(component, counted, grids);
    }

    boolean provesEmpty(ComponentSpace component) {
        return (component.isFixed() ? Counter.fixed(component).tables() : glance(component)).isZero();
    }

    /** What is known without listing the contexts. */
    private Counted outlined(ComponentSpace component, Method method) {
        execution.checkCancelled();
        if (BoxFormula.obstacle(component).isEmpty()) {
            return method == Method.DIAGRAM && component.contexts().atMost(MAX_BOX_CONTEXTS)
                    ? Counted.UNKNOWN
                    : BoxFormula.count(component);
        }
        Outline outline = Outline.of(component);
        Counted labels = byLabels(outline);
        if (isFree(component) && labels.isExact()) {
            return labels;
        }
        // The rules alone, and the labels alone, each leave more.
        BoxFormula box = new BoxFormula(component);
        Size tables = outline.hasLoneMembers() ? box.classes() : box.tables();
        Counted rules = Counted.UNKNOWN.and(tables.orLess(), box.classes().orLess());
        if (isFree(component)) {
            return rules.and(labels.tables(), labels.classes());
        }
        Counted bounded = rules.and(labels.tables().orLess(), labels.classes().orLess());
        if (isWorthListing(component)) {
            return bounded;
        }
        Size least = NamedAxes.lowerBound(component, execution);
        return bounded.and(least, Size.UNKNOWN).and(Size.UNKNOWN, outline.hasLoneMembers() ? least : Size.UNKNOWN);
    }

    private Counted byLabels(Outline outline) {
        Size normalized = grids.tables(outline.visibleIndicators());
        if (outline.hasLoneMembers()) {
            return Counted.UNKNOWN.and(normalized, normalized);
        }
        // A class may owe an effect to a member that is not normalized; a direction it never does.
        Size classes = outline.allLabels(Direction::suffices)
                ? normalized
                : normalized
                        .orMore()
                        .and(grids.relaxed(outline.visibleIndicators()).orLess());
        return Counted.UNKNOWN.and(grids.tables(outline.indicators()), classes);
    }

    private static boolean isWorthListing(ComponentSpace component) {
        return component.contexts().atMost(MAX_CONTEXTS) || isTiedOnlyByRequirements(component);
    }

    private static boolean isTiedOnlyByRequirements(ComponentSpace component) {
        Outline outline = Outline.of(component);
        return !component.network().requirements(component.index()).isEmpty()
                && outline.allLabels(Label.ANY::equals)
                && !outline.normalizedOnly();
    }

    private Counted listed(
            ComponentSpace component, Counted known, Attempts attempts, Map<TableSpace, Counted> byShape) {
        if (isTiedOnlyByRequirements(component)) {
            NamedContexts named = new NamedContexts(component);
            Counted counted =
                    attempts.count(named.space(), Counted.UNKNOWN, Size.UNKNOWN).times(named.rest());
            return known.and(counted.tables(), counted.classes());
        }
        Outline outline = Outline.of(component);
        Size relaxed = isFree(component) && !known.classes().exact() && !outline.hasLoneMembers()
                ? grids.relaxed(outline.visibleIndicators())
                : Size.UNKNOWN;
        if (isFree(component)
                && !relaxed.exact()
                && known.tables().low() > 0
                && !attempts.mayReach(Grids.width(outline.indicators()))) {
            return known;
        }
        return byShape.computeIfAbsent(
                AxisOrder.best(component.tables()), space -> attempts.count(space, known, relaxed));
    }
}
