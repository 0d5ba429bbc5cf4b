package org.equidyn.space.poset;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;

/**
 * Numbers clamped tables, or tables, in lexicographic order by counting: indicator after indicator, those in which it is
 * false come first. Calls take turns, since they share what the counters remember.
 */
public final class LexicographicRanking {
    private static final BigInteger ABSENT = BigInteger.ONE.negate();

    private final Grid grid;
    private final boolean clamped;
    private final List<IndicatorDescent> terms = new ArrayList<>();
    private BigInteger size = BigInteger.ZERO;

    /**
     * The numbering of a space to which {@link PosetCounter#applies}.
     *
     * @param counted classes are numbered as their clamped tables
     * @throws LimitExceededException if counting them is past the budget
     */
    public LexicographicRanking(TableSpace space, Counted counted, Execution execution) {
        this.grid = space.grid();
        clamped = counted == Counted.CLASSES;
        Budget budget = new Budget(execution);
        // A descent multiplies and divides, for each indicator, numbers with up to a bit for each.
        long indicators = (long) grid.size() * grid.maxLevel();
        budget.spend(indicators / Integer.SIZE * indicators);
        IdealCounterCache shapes = new IdealCounterCache(budget);
        PosetSum.forEach(space, budget, (dag, weight) -> {
            shapes.take(4L * Integer.BYTES * indicators);
            IndicatorDescent term =
                    new IndicatorDescent(new IndependentParts(dag, counted, Integer.MAX_VALUE, shapes), weight, shapes);
            terms.add(term);
            size = size.add(term.total());
        });
        // Every later count is of a part of what fitted.
        shapes.answerFrom(new Budget(execution, Long.MAX_VALUE));
    }

    /** How many there are. */
    public BigInteger size() {
        return size;
    }

    /** The one with a number. */
    public synchronized int[] table(BigInteger index) {
        int[] table = new int[grid.size()];
        Arrays.setAll(table, this::lowest);
        descend((indicator, before) -> {
            boolean holds = index.compareTo(before) >= 0;
            table[indicator / grid.maxLevel()] += holds ? 1 : 0;
            return holds;
        });
        return table;
    }

    /** The number of a table, once it is clamped, or -1 if it has none. */
    public synchronized BigInteger indexOf(int[] table) {
        return descend((indicator, before) -> table[indicator / grid.maxLevel()] > indicator % grid.maxLevel());
    }

    private int lowest(int context) {
        return clamped ? grid.clampLow(context) : 0;
    }

    /** The guide hears each indicator and the first number at which it holds, and says whether it does. */
    private BigInteger descend(BiPredicate<Integer, BigInteger> guide) {
        List<IndicatorDescent> live = new ArrayList<>(terms);
        live.forEach(IndicatorDescent::restart);
        BigInteger first = BigInteger.ZERO;
        for (int context = 0; context < grid.size(); context++) {
            int highest = clamped ? grid.clampHigh(context) : grid.maxLevel();
            for (int level = lowest(context); level < highest; level++) {
                int indicator = context * grid.maxLevel() + level;
                BigInteger split = first;
                for (IndicatorDescent term : live) {
                    split = split.add(term.totalIfFalse(indicator));
                }
                boolean holds = guide.test(indicator, split);
                first = holds ? split : first;
                live.removeIf(term -> !term.decide(indicator, holds));
            }
        }
        BigInteger left = live.stream().map(IndicatorDescent::total).reduce(BigInteger.ZERO, BigInteger::add);
        return left.signum() > 0 ? first : ABSENT;
    }
}
