package org.equidyn.enumerate.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.walk.Walk;
import org.equidyn.enumerate.internal.walk.WalkCount;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.work.Attempts;
import org.jspecify.annotations.Nullable;

/** Counts by visiting. Every walk is prepared before the first one runs, so that too long a job is refused at once. */
final class WalkCounter {
    /** Up to here a walk's own diagram tells its size sooner than anything else. */
    private static final int FEW_CONTEXTS = 32;

    private static final int MAX_DIGITS_SHOWN = 30;

    private final List<ComponentSpace> open;
    private final ComponentCounter components;
    private final Execution execution;
    private final List<Walk> walks = new ArrayList<>();
    private BigInteger total = BigInteger.ZERO;
    private BigInteger done = BigInteger.ZERO;

    /** A counter for these open components, to be used once. */
    WalkCounter(List<ComponentSpace> open, ComponentCounter components) {
        this.open = open;
        this.components = components;
        execution = components.execution();
    }

    /** The counts by a walk of each component. */
    List<TablesAndClasses> each() {
        prepare(false);
        walks.forEach(walk -> total = total.add(walk.size()));
        return walks.stream().map(walk -> counted(run(walk), Method.WALK)).toList();
    }

    /**
     * The whole walk gives the totals. The largest component's row is what the others' walks leave of those. There is no row if the
     * network has nothing to walk.
     */
    List<TablesAndClasses> network(@Nullable WalkCount known) {
        prepare(true);
        if (walks.isEmpty()) {
            return List.of();
        }
        int largest = walks.indexOf(Collections.max(walks, Comparator.comparing(Walk::size)));
        Walk whole = Walk.product(walks, execution);
        walks.remove(largest);
        total = walks.stream().map(Walk::size).reduce(whole.size(), BigInteger::add);
        WalkCount left = known != null ? known : run(whole);
        List<TablesAndClasses> rows = new ArrayList<>();
        for (Walk walk : walks) {
            WalkCount tally = run(walk);
            if (left.tables() % tally.tables() != 0 || left.classes() % tally.classes() != 0) {
                throw new IllegalStateException("the network's walk is no multiple of a component's");
            }
            left = new WalkCount(left.tables() / tally.tables(), left.classes() / tally.classes());
            rows.add(counted(tally, Method.WALK_NETWORK));
        }
        rows.add(largest, counted(left, Method.WALK_NETWORK));
        return rows;
    }

    private void prepare(boolean multiply) {
        List<CountBounds> known = new ArrayList<>();
        for (ComponentSpace component : open) {
            boolean small = component.contexts().atMost(FEW_CONTEXTS);
            known.add(small ? CountBounds.UNKNOWN : components.quickCount(component));
        }
        Walk[] prepared = new Walk[open.size()];
        // The small ones go first: their sizes complete a refusal that needs no large diagram.
        for (boolean small : new boolean[] {true, false}) {
            for (int place = 0; place < prepared.length; place++) {
                if (open.get(place).contexts().atMost(FEW_CONTEXTS) == small) {
                    prepared[place] = prepare(open.get(place), known.get(place));
                    known.set(place, CountBounds.of(prepared[place].size()));
                }
            }
            CountBounds visits =
                    multiply ? CountBounds.product(known) : known.stream().reduce(CountBounds.ZERO, CountBounds::plus);
            if (multiply && visits.isZero()) {
                return;
            }
            refuseIfTooLong(visits, multiply ? "parametrizations" : "tables", known);
        }
        walks.addAll(List.of(prepared));
    }

    private Walk prepare(ComponentSpace component, CountBounds size) {
        return Attempts.naming(
                () -> "walk " + component.name() + ", which has "
                        + words(size.equals(CountBounds.UNKNOWN) ? components.quickCount(component) : size) + " tables",
                () -> Walk.of(List.of(component.tables()), execution));
    }

    private void refuseIfTooLong(CountBounds visits, String unit, List<CountBounds> sizes) {
        BigInteger limit = BigInteger.valueOf(execution.walkLimit());
        BigInteger value = visits.value();
        if (value != null
                ? value.compareTo(limit) > 0
                : visits.low() > CountBounds.of(limit).high()) {
            int largest = sizes.indexOf(Collections.max(sizes, Comparator.comparingDouble(CountBounds::low)));
            throw new LimitExceededException("the walk has " + words(visits) + " " + unit + ", past the limit of "
                    + limit + "; " + open.get(largest).name() + " alone has " + words(sizes.get(largest)) + " tables");
        }
    }

    private static String words(CountBounds size) {
        BigInteger value = size.value();
        if (value != null && size.high() < MAX_DIGITS_SHOWN) {
            return value.toString();
        }
        if (size.low() <= 0) {
            return String.format(Locale.ROOT, "up to 10^%.0f", Math.ceil(size.high()));
        }
        return String.format(Locale.ROOT, "at least 10^%.0f", Math.floor(size.low()));
    }

    private WalkCount run(Walk walk) {
        BigInteger before = done;
        done = done.add(walk.size());
        return walk.run(
                execution.withProgress((visited, size) -> execution.progress().report(before.add(visited), total)));
    }

    static TablesAndClasses counted(WalkCount tally, Method method) {
        return new TablesAndClasses(CountBounds.of(tally.tables()), CountBounds.of(tally.classes()), method);
    }
}
