package org.equidyn.space.sample;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equidyn.core.Formula;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.Indexes;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.poset.IndicatorPoset;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.poset.VisiblePoset;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A space as an order whose ideals include its tables, or its classes, each once. What the order cannot say, such as a demanded
 * effect, is checked on each ideal. Immutable.
 */
public final class RelaxedPoset {
    /** The share of the budget for the search of one class's first member. */
    private static final int SEARCH_SHARE = 8;

    private static final int SEARCH_SWEEPS = 32;

    private final TableSpace space;
    private final Execution execution;
    private final boolean ofClasses;
    private final IndicatorPoset tables;
    private final IndicatorPoset order;

    /** The order of a space's classes, or of its tables. */
    public RelaxedPoset(TableSpace space, Counted counted, Execution execution) {
        this.space = space;
        this.execution = Budget.atLeastDefault(execution);
        ofClasses = space.grid().ownAxis() >= 0 && (counted == Counted.CLASSES || space.normalizedOnly());
        Budget budget = new Budget(this.execution);
        tables = PosetCounter.of(space, IntList.of(), budget);
        order = ofClasses && !tables.contradictory ? new VisiblePoset(tables, budget).ofClasses() : tables;
    }

    /** The order. If it is contradictory, the space is empty. */
    public IndicatorPoset order() {
        return order;
    }

    /** Whether every ideal is admissible. */
    public boolean isExact() {
        return !space.normalizedOnly()
                && space.grid().allLabels(Direction::suffices)
                && PosetCounter.hasAllRequirements(space, new Budget(execution));
    }

    /** About the steps of {@link #admissible}. */
    public long stepsPerCheck() {
        return (long) space.grid().size()
                        * (2L * space.grid().axes() + 20L * space.grid().maxLevel())
                + 20 * space.requirements().stream().mapToLong(Formula::length).sum();
    }

    /** The table of one lane's ideal, or the first admissible member of its class; null if there is none. */
    public int @Nullable [] admissible(long[] elements, int lane) {
        int[] least = leastTable(elements, lane);
        if (space.normalizedOnly()) {
            int[] normal = space.grid().normalized(least);
            return space.admits(normal) ? normal : null;
        }
        return ofClasses ? firstMember(least) : space.admits(least) ? least : null;
    }

    /** The lanes whose ideal is {@link #admissible}. */
    public long admissibleLanes(long[] elements) {
        long lanes = 0;
        for (int lane = 0; lane < CouplingFromThePast.LANES; lane++) {
            lanes |= (admissible(elements, lane) == null ? 0L : 1L) << lane;
        }
        return lanes;
    }

    /** Whether one of a few random ideals is admissible; if not, there may still be one. In a wide space nearly all have every effect. */
    public boolean findsAdmissible() {
        if (order.contradictory) {
            return false;
        }
        long[] elements = new CouplingFromThePast(order, execution).stirred(SEARCH_SWEEPS);
        return IntStream.range(0, CouplingFromThePast.LANES).anyMatch(lane -> admissible(elements, lane) != null);
    }

    /** The first admissible member of a table's class, or null. */
    int @Nullable [] firstMember(int[] table) {
        int[] least = leastLike(table);
        if (space.admits(least)) {
            return least;
        }
        TableCursor cursor =
                Indexes.first(space.classOf(table), execution.withBudget(execution.budget() / SEARCH_SHARE));
        return cursor == null ? null : cursor.table().clone();
    }

    /** The least table of the order that clamps as a table does. */
    private int[] leastLike(int[] table) {
        int levels = space.grid().maxLevel();
        return closure(indicator -> tables.isVisible(indicator) && table[indicator / levels] > indicator % levels);
    }

    private int[] leastTable(long[] elements, int lane) {
        return closure(
                indicator -> order.element(indicator) >= 0 && (elements[order.element(indicator)] >>> lane & 1) != 0);
    }

    /** The least table in which some indicators hold. */
    private int[] closure(IntPredicate holds) {
        boolean[] holding = new boolean[tables.size];
        for (int indicator = 0; indicator < tables.indicators(); indicator++) {
            if (tables.element(indicator) >= 0 && holds.test(indicator)) {
                holding[tables.element(indicator)] = true;
            }
        }
        for (int element = 0; space.grid().ownAxis() >= 0 && element < holding.length; element++) {
            for (int edge = tables.implied.start(element);
                    holding[element] && edge < tables.implied.start(element + 1);
                    edge++) {
                holding[tables.implied.target(edge)] = true;
            }
        }
        int[] table = new int[space.grid().size()];
        for (int indicator = 0; indicator < tables.indicators(); indicator++) {
            int element = tables.element(indicator);
            table[indicator / space.grid().maxLevel()] +=
                    element == IndicatorPoset.TRUE || (element >= 0 && holding[element]) ? 1 : 0;
        }
        return table;
    }
}
