package org.equidyn.space.thresholds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.OutOfReachException;

/**
 * Sorts a component's classes into strata. Those are in descending order of their acting edges, and then in the order of
 * their own thresholds: the largest come first, so that a scan's early rate is never far too low.
 */
public final class Strata {
    private static final int MAX_SETS = 1 << 12;
    private static final int STEPS_PER_CONTEXT = 16;
    private static final int BYTES_PER_SILENT_MEMBER = 128;

    private record Key(int acting, LevelSet own) {}

    private static final Comparator<Stratum> ORDER = Comparator.comparingInt((Stratum stratum) -> -stratum.acting())
            .thenComparing(stratum -> stratum.own().toArray(), Arrays::compare);

    private final ComponentFamily component;
    private final Budget budget;
    private final List<Stratum> strata = new ArrayList<>();
    /** The classes whose own edge is silent, by their normal form, as they are first met. */
    private final Map<IntArrayList, SilentIndex.Entry> silent = new LinkedHashMap<>();

    private long bytes;

    private Strata(ComponentFamily component, Budget budget) {
        this.component = component;
        this.budget = budget;
    }

    /**
     * The strata that have a class.
     *
     * @throws LimitExceededException if they are past the budget
     */
    static List<Stratum> of(ComponentFamily component, Execution execution) {
        TableSpace space = component.space(component.own().min());
        if (component.edges().length > 0 && space.grid().ownAxis() >= 0) {
            return listed(component, new Budget(execution), execution);
        }
        // Without an own axis a table is its own normal form, so labels can ask for the acting edges.
        List<Stratum> strata = new ArrayList<>();
        for (int set : component.setsByLabels(MAX_SETS)) {
            TableIndex index = TableIndex.ofClasses(
                    component.edges().length == 0
                            ? space
                            : component.at(ComponentFamily.KNOWN, set).tables(),
                    execution);
            if (index.size().signum() > 0) {
                strata.add(new Stratum(set, component.own(), own -> index));
            }
        }
        strata.sort(ORDER);
        return strata;
    }

    /** A component's strata, by going through the classes at each own threshold. */
    public static List<Stratum> listed(ComponentFamily component, Budget budget, Execution execution) {
        Strata listing = new Strata(component, budget);
        for (int own : component.own().toArray()) {
            listing.add(own, TableIndex.ofClasses(component.space(own), execution));
        }
        Map<Key, List<SilentIndex.Entry>> groups = listing.silent.values().stream()
                .collect(Collectors.groupingBy(entry -> new Key(entry.acting(), entry.own())));
        groups.forEach((key, entries) ->
                listing.strata.add(new Stratum(key.acting(), key.own(), SilentIndex.of(component, entries))));
        listing.strata.sort(ORDER);
        return listing.strata;
    }

    private void add(int own, TableIndex index) {
        int contexts = component.space(own).grid().size();
        BigInteger steps = index.size().multiply(BigInteger.valueOf((long) STEPS_PER_CONTEXT * contexts));
        if (index.size().bitLength() >= Integer.SIZE || steps.longValue() > budget.left()) {
            throw new OutOfReachException("telling which edges act in each of its " + index.size()
                    + " classes on one graph is past the budget");
        } else if (index.size().signum() == 0) {
            return;
        }
        Map<Integer, IntArrayList> bySet = new HashMap<>();
        Map<Integer, BigInteger> tablesBySet = new HashMap<>();
        TableCursor cursor = index.cursor(BigInteger.ZERO);
        int number = 0;
        do {
            budget.spend((long) STEPS_PER_CONTEXT * contexts);
            int acting = component.acting(own, cursor.table());
            if (component.lacksOwn(acting)) {
                silent.computeIfAbsent(
                                IntArrayList.wrap(component.withoutOwnEdge(own, cursor.table())),
                                normal -> new SilentIndex.Entry(acting, normal, new TreeMap<>()))
                        .members()
                        .put(own, new SilentIndex.Box(cursor.table().clone(), cursor.size()));
                bytes += BYTES_PER_SILENT_MEMBER + 2L * Integer.BYTES * contexts;
            } else {
                bySet.computeIfAbsent(acting, set -> new IntArrayList()).add(number);
                tablesBySet.merge(acting, cursor.size(), BigInteger::add);
                bytes += 2 * Integer.BYTES;
            }
            budget.hold(bytes);
            number++;
        } while (cursor.advance());
        bySet.forEach((acting, numbers) -> {
            BigInteger tables = tablesBySet.getOrDefault(acting, BigInteger.ZERO);
            TableIndex subset = new SubsetIndex(index, numbers.toIntArray(), tables);
            strata.add(new Stratum(acting, LevelSet.of(own), thresholds -> subset));
        });
    }
}
