package org.equidyn.space.poset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.SufficientCondition;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.table.Threshold;
import org.equidyn.space.work.Budget;

/**
 * Pins, for each effect that a label asks for, one pair of contexts that shows it. Every ideal that keeps to the pins is
 * then an admissible table. Pins near the widest antichain decide the least of it.
 */
final class EffectPins {
    private static final int OPEN = 0;
    private static final int STEPS_PER_PAIR = 30;

    private final IndicatorPoset dag;
    private final Budget budget;
    private final Antichain middle;
    /** For each element: open, {@link IndicatorPoset#TRUE} or {@link IndicatorPoset#FALSE}. */
    private final int[] values;

    private EffectPins(IndicatorPoset dag, Budget budget) {
        this.dag = dag;
        this.budget = budget;
        middle = new Antichain(dag, element -> true);
        values = new int[dag.size];
    }

    /** The size of an antichain whose subsets give distinct admissible tables, or classes; -1 if none is found. */
    static int width(TableSpace space, List<DifferenceConstraint> differences, Counted counted, Budget budget) {
        Grid grid = space.grid();
        List<SufficientCondition> conditions = new ArrayList<>();
        for (Threshold threshold : grid.thresholds()) {
            // A table on which its own level has no effect is its own normal form.
            boolean flat = space.normalizedOnly() && threshold.axis() == grid.ownAxis();
            Label label = threshold.label();
            if (flat ? !label.allows(Effect.NONE) : label.effects().isEmpty()) {
                return -1;
            }
            conditions.add(SufficientCondition.within(flat ? Label.of(Effect.NONE) : label));
        }
        IndicatorPoset dag = new IndicatorPoset(new Implications(
                space, conditions.stream().map(SufficientCondition::direction).toList(), differences, budget));
        if (dag.contradictory) {
            return -1;
        }
        EffectPins pins = new EffectPins(dag, budget);
        return pins.meet(conditions) ? pins.openWidth(counted) : -1;
    }

    private boolean meet(List<SufficientCondition> conditions) {
        int number = 0;
        for (Threshold threshold : dag.grid.thresholds()) {
            SufficientCondition condition = conditions.get(number++);
            if ((condition.rise() && !show(threshold, true)) || (condition.fall() && !show(threshold, false))) {
                return false;
            }
        }
        return true;
    }

    /** Tries the pairs of indicators across a threshold, the least harmful first. */
    private boolean show(Threshold threshold, boolean rise) {
        int step = dag.grid.stride(threshold.axis()) * dag.grid.maxLevel();
        budget.spend((long) STEPS_PER_PAIR * dag.indicators());
        long[] pairs = dag.justAbove(threshold)
                .mapToLong(upper -> {
                    long harm = harm(rise ? upper : upper - step, IndicatorPoset.TRUE)
                            + harm(rise ? upper - step : upper, IndicatorPoset.FALSE);
                    return harm << Integer.SIZE | upper;
                })
                .toArray();
        Arrays.sort(pairs);
        for (long pair : pairs) {
            int upper = (int) pair;
            if (pin(dag.element(rise ? upper : upper - step), dag.element(rise ? upper - step : upper))) {
                return true;
            }
        }
        return false;
    }

    /** A true element beyond the antichain, or a false one before it, leaves the antichain open. */
    private long harm(int indicator, int value) {
        int element = dag.element(indicator);
        if (value(element) != OPEN) {
            return 0;
        }
        int offset = middle.offset(element);
        return Math.max(0, 1 + (value == IndicatorPoset.TRUE ? -offset : offset));
    }

    private int value(int element) {
        return element < 0 ? element : values[element];
    }

    private boolean pin(int holding, int failing) {
        if (value(holding) == IndicatorPoset.FALSE || value(failing) == IndicatorPoset.TRUE) {
            return false;
        }
        IntArrayList raised =
                holding < 0 ? new IntArrayList() : dag.implied.spread(holding, values, OPEN, IndicatorPoset.TRUE);
        budget.spend((long) STEPS_PER_PAIR * raised.size());
        if (value(failing) == IndicatorPoset.TRUE) {
            for (int place = 0; place < raised.size(); place++) {
                values[raised.getInt(place)] = OPEN;
            }
            return false;
        }
        if (failing >= 0) {
            dag.implying.spread(failing, values, OPEN, IndicatorPoset.FALSE);
        }
        return true;
    }

    private int openWidth(Counted counted) {
        boolean[] visible = dag.visibleElements();
        return new Antichain(dag, element -> values[element] == OPEN && (counted == Counted.TABLES || visible[element]))
                .size();
    }
}
