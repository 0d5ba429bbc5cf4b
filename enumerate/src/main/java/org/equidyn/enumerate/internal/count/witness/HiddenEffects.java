package org.equidyn.enumerate.internal.count.witness;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equidyn.core.Effect;
import org.equidyn.space.poset.IndicatorPoset;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.table.Threshold;
import org.equidyn.space.work.Budget;

/**
 * A class has an effect at a threshold <i>visibly</i> if two indicators that survive the clamp differ across it; then every member
 * has it. Otherwise some member may still have it, in hidden indicators. Sorting the classes by the set U of demanded thresholds
 * without a visible effect, and finding each U by inclusion and exclusion:
 *
 * <pre>
 *   classes without an admissible member = sum over U ⊆ W ⊆ demanded, U not empty, of (-1)^|W - U| * failing(W, U)
 * </pre>
 *
 * <p>failing(W, U) counts the classes with no visible effect in W of which no member has all effects in U. Each threshold of W
 * halves the order, so this is far less work than to count the classes themselves.
 */
public final class HiddenEffects {
    private static final int MAX_DEMANDS = 12;

    /** A threshold that must have an effect, as the pairs of indicators across it, the lower interval's first. */
    record Crossing(List<int[]> pairs, Direction direction) {}

    private HiddenEffects() {}

    /** Whether some label of a space asks for an effect, each asks for nothing else but a direction, and the requirements are an order. */
    public static boolean applies(TableSpace space, Budget budget) {
        long demands = demands(space.grid()).count();
        return demands > 0
                && demands <= MAX_DEMANDS
                && !space.normalizedOnly()
                && space.grid().allLabels(Direction::sufficesButForEffect)
                && PosetCounter.hasAllRequirements(space, budget);
    }

    /** The classes that keep to a space's directions, rules and requirements, but have no member with every demanded effect. */
    public static BigInteger classesWithout(TableSpace given, Budget budget) {
        // With the own axis last, all that bears on one hidden indicator is adjacent in the diagrams.
        TableSpace space = given.ownAxisLast();
        IndicatorPoset whole = PosetCounter.of(space, IntList.of(), budget);
        List<Crossing> demands = demands(space.grid())
                .map(threshold -> crossing(threshold, space.grid(), whole))
                .toList();
        BigInteger sum = BigInteger.ZERO;
        for (int flat = (1 << demands.size()) - 1; flat > 0; flat--) {
            List<Crossing> chosen = new ArrayList<>();
            IntArrayList tied = new IntArrayList();
            for (int rest = flat; rest != 0; rest &= rest - 1) {
                Crossing crossing = demands.get(Integer.numberOfTrailingZeros(rest));
                chosen.add(crossing);
                crossing.pairs().stream()
                        .filter(pair -> whole.isVisible(pair[0]) && whole.isVisible(pair[1]))
                        .forEach(pair -> tied.addAll(IntList.of(pair)));
            }
            IndicatorPoset dag = PosetCounter.of(space, tied, budget);
            if (!dag.contradictory) {
                EffectWitnesses witnesses = new EffectWitnesses(dag, chosen, budget);
                for (int wanted = 1; wanted < 1 << chosen.size(); wanted++) {
                    BigInteger failing = witnesses.failing(wanted);
                    sum = (chosen.size() - Integer.bitCount(wanted)) % 2 == 0
                            ? sum.add(failing)
                            : sum.subtract(failing);
                }
            }
        }
        return sum;
    }

    private static Stream<Threshold> demands(Grid grid) {
        return grid.thresholds().stream().filter(threshold -> !threshold.label().allows(Effect.NONE));
    }

    private static Crossing crossing(Threshold threshold, Grid grid, IndicatorPoset order) {
        int step = grid.stride(threshold.axis()) * grid.maxLevel();
        List<int[]> pairs = order.justAbove(threshold)
                .mapToObj(upper -> new int[] {upper - step, upper})
                .toList();
        return new Crossing(pairs, Direction.around(threshold.label()));
    }
}
