package org.equidyn.enumerate.internal.count.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.equidyn.core.Label;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.table.Direction;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;

/**
 * Counts the Boolean tables on a grid whose thresholds have labels. A grid is a list of axes, and an axis the labels of
 * its thresholds. All grids share one budget for lattice sums, and their results. For one thread.
 */
public final class LabelledGridCounter {
    /** The share of the budget for the terms of one grid. */
    private static final int EXPANSION_SHARE = 8;

    private final Execution execution;
    private final PosetProducts products;

    /** A counter with the execution's budget. */
    public LabelledGridCounter(Execution execution) {
        this.execution = execution;
        products = new PosetProducts(execution);
    }

    /** The tables that keep to the labels. */
    public CountBounds tables(List<List<Label>> axes) {
        List<Label> labels = axes.stream().flatMap(List::stream).toList();
        if (labels.contains(Label.of())) {
            return CountBounds.ZERO;
        }
        CountBounds relaxed = relaxed(axes);
        // The relaxed count is the first term: while it is only bounded, the others add nothing.
        CountBounds size = relaxed;
        if (!labels.stream().allMatch(Direction::suffices)) {
            size = relaxed.exact() ? sum(axes, true) : CountBounds.UNKNOWN;
        }
        return size.exact() ? size : size.and(relaxed.orLess()).and(MiddleLayer.lowerBound(axes));
    }

    /** The tables that keep to the labels' directions, whether or not they have the effects that those ask for. */
    public CountBounds relaxed(List<List<Label>> axes) {
        return sum(axes, false);
    }

    /** The widest antichain within any one independent part, which is what makes a grid hard. */
    public static double width(List<List<Label>> axes) {
        List<String> longest = new ArrayList<>();
        for (List<Label> axis : axes) {
            String best = "";
            StringBuilder fence = new StringBuilder();
            for (Label label : axis) {
                Direction direction = Direction.around(label);
                if (direction == Direction.FREE) {
                    fence.setLength(0);
                } else if (direction != Direction.EQUAL) {
                    fence.append(direction == Direction.UP ? AxisPoset.UP : AxisPoset.DOWN);
                }
                best = fence.length() > best.length() ? fence.toString() : best;
            }
            longest.add(best);
        }
        return RankSizes.width(longest).doubleValue();
    }

    /** The steps of the longest sum that the tables of a grid still need: 0 if none, and infinite if no sum would do. */
    public double stepsToBeExact(List<List<Label>> axes) {
        return Attempts.tried(() -> terms(axes, true).keySet().stream()
                        .flatMap(parts -> parts.keySet().stream())
                        .mapToDouble(products::stepsToBeExact)
                        .max()
                        .orElse(0))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A budget under which the sums of up to so many steps all fit. */
    public double budgetFor(double steps) {
        return products.budgetFor(steps);
    }

    private CountBounds sum(List<List<Label>> axes, boolean effects) {
        return Attempts.tried(() -> evaluate(terms(axes, effects), new Budget(allowed(effects))))
                .orElse(CountBounds.UNKNOWN);
    }

    /** The one term of a relaxed grid is the ground of every bound, so a low budget does not refuse it. */
    private Execution allowed(boolean effects) {
        return effects ? execution : Budget.atLeastDefault(execution);
    }

    private Map<Map<List<String>, BigInteger>, BigInteger> terms(List<List<Label>> axes, boolean effects) {
        Function<Label, Map<Direction, Integer>> weight =
                label -> effects ? Direction.expand(label) : Map.of(Direction.around(label), 1);
        List<List<Map<Direction, Integer>>> weights =
                axes.stream().map(axis -> axis.stream().map(weight).toList()).toList();
        Execution allowed = allowed(effects);
        return InclusionExclusion.of(weights, new Budget(allowed, allowed.budget() / EXPANSION_SHARE));
    }

    private CountBounds evaluate(Map<Map<List<String>, BigInteger>, BigInteger> terms, Budget budget) {
        CountBounds added = CountBounds.ZERO;
        CountBounds taken = CountBounds.ZERO;
        for (Map.Entry<Map<List<String>, BigInteger>, BigInteger> term : terms.entrySet()) {
            List<CountBounds> factors = new ArrayList<>();
            term.getKey()
                    .forEach((part, times) -> factors.add(products.ideals(part).pow(times)));
            CountBounds size = CountBounds.product(factors)
                    .times(CountBounds.of(term.getValue().abs()));
            budget.spend(size.stepsToMultiply());
            if (term.getValue().signum() > 0) {
                added = added.plus(size);
            } else {
                taken = taken.plus(size);
            }
        }
        return added.minus(taken);
    }
}
