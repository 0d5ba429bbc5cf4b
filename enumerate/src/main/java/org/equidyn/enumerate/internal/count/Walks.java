package org.equidyn.enumerate.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.number.Size;
import org.equidyn.enumerate.internal.table.ComponentSpace;
import org.equidyn.enumerate.internal.walk.Tally;
import org.equidyn.enumerate.internal.walk.Walk;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/** Counts by visiting. Every walk is prepared before the first one runs, so that too long a job is refused at once. */
final class Walks {
    /** Up to here a walk's own diagram tells its size sooner than anything else. */
    private static final int FEW_CONTEXTS = 32;

    private static final int MAX_DIGITS_SHOWN = 30;

    private final List<ComponentSpace> open;
    private final Engine engine;
    private final Execution execution;
    private final List<Walk> walks = new ArrayList<>();
    private BigInteger total = BigInteger.ZERO;
    private BigInteger done = BigInteger.ZERO;

    private Walks(List<ComponentSpace> open, Engine engine, Execution execution) {
        this.open = open;
        this.engine = engine;
        this.execution = execution;
    }

    /** The counts of these open components by one of the two walks; none if the network has nothing to walk. */
    static List<Counted> count(
            List<ComponentSpace> open, Method method, @Nullable Tally whole, Engine engine, Execution execution) {
        Walks walks = new Walks(open, engine, execution);
        List<Size> sizes = open.stream()
                .map(component -> component.contexts().atMost(FEW_CONTEXTS) ? Size.UNKNOWN : engine.glance(component))
                .toList();
        return method == Method.WALK ? walks.each(sizes) : walks.network(sizes, whole);
    }

    private List<Counted> each(List<Size> sizes) {
        prepare(sizes, false);
        walks.forEach(walk -> total = total.add(walk.size()));
        return walks.stream().map(walk -> counted(run(walk), Method.WALK)).toList();
    }

    /** The whole walk gives the totals. The largest component's row is what the others' walks leave of those. */
    private List<Counted> network(List<Size> sizes, @Nullable Tally known) {
        prepare(sizes, true);
        if (walks.isEmpty()) {
            return List.of();
        }
        int largest = 0;
        for (int place = 0; place < walks.size(); place++) {
            largest = walks.get(place).size().compareTo(walks.get(largest).size()) > 0 ? place : largest;
        }
        Walk whole = Walk.product(walks, execution);
        walks.remove(largest);
        total = walks.stream().map(Walk::size).reduce(whole.size(), BigInteger::add);
        Tally left = known != null ? known : run(whole);
        List<Counted> rows = new ArrayList<>();
        for (Walk walk : walks) {
            Tally tally = run(walk);
            if (left.tables() % tally.tables() != 0 || left.classes() % tally.classes() != 0) {
                throw new IllegalStateException("the network's walk is no multiple of a component's");
            }
            left = new Tally(left.tables() / tally.tables(), left.classes() / tally.classes());
            rows.add(counted(tally, Method.WALK_NETWORK));
        }
        rows.add(largest, counted(left, Method.WALK_NETWORK));
        return rows;
    }

    private void prepare(List<Size> sizes, boolean multiply) {
        List<Size> known = new ArrayList<>(sizes);
        Walk[] prepared = new Walk[open.size()];
        // The small ones go first: their sizes complete a refusal that needs no large diagram.
        for (boolean small : new boolean[] {true, false}) {
            for (int place = 0; place < prepared.length; place++) {
                if (open.get(place).contexts().atMost(FEW_CONTEXTS) == small) {
                    prepared[place] = prepare(open.get(place), known.get(place));
                    known.set(place, Size.of(prepared[place].size()));
                }
            }
            Size visits = multiply ? Size.product(known) : known.stream().reduce(Size.ZERO, Size::plus);
            if (multiply && visits.isZero()) {
                return;
            }
            refuseIfTooLong(visits, multiply ? "parametrizations" : "tables");
        }
        walks.addAll(List.of(prepared));
    }

    private Walk prepare(ComponentSpace component, Size size) {
        try {
            return Walk.of(List.of(component.tables()), execution);
        } catch (LimitExceededException e) {
            Size known = size.equals(Size.UNKNOWN) ? engine.glance(component) : size;
            throw new LimitExceededException(
                    "cannot walk the " + words(known) + " tables of " + component.name() + ": " + e.getMessage());
        }
    }

    private void refuseIfTooLong(Size visits, String unit) {
        BigInteger limit = BigInteger.valueOf(execution.walkLimit());
        BigInteger value = visits.value();
        if (value != null
                ? value.compareTo(limit) > 0
                : visits.low() > Size.of(limit).high()) {
            throw new LimitExceededException(
                    "the walk has " + words(visits) + " " + unit + ", past the limit of " + limit);
        }
    }

    private static String words(Size size) {
        BigInteger value = size.value();
        if (value != null && size.high() < MAX_DIGITS_SHOWN) {
            return value.toString();
        }
        if (size.low() <= 0) {
            return String.format(Locale.ROOT, "up to 10^%.0f", Math.ceil(size.high()));
        }
        return String.format(Locale.ROOT, "at least 10^%.0f", Math.floor(size.low()));
    }

    private Tally run(Walk walk) {
        BigInteger before = done;
        done = done.add(walk.size());
        return walk.run(
                execution.withProgress((visited, size) -> execution.progress().report(before.add(visited), total)));
    }

    static Counted counted(Tally tally, Method method) {
        return new Counted(Size.of(tally.tables()), Size.of(tally.classes()), method);
    }
}
