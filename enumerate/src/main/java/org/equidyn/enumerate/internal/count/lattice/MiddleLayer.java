package org.equidyn.enumerate.internal.count.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import org.equidyn.core.Label;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.number.Logs;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.SufficientCondition;

/**
 * A lower bound under any labels. Tables that are 0 below the grid's widest rank and 1 above it keep every direction,
 * whatever they are on it. Those that miss an effect are taken away, threshold by threshold.
 */
final class MiddleLayer {
    private MiddleLayer() {}

    static CountBounds lowerBound(List<List<Label>> axes) {
        RankSizes all = ranks(axes);
        int rank = all.widest();
        double missing = 0;
        for (List<Label> axis : new LinkedHashSet<>(axes)) {
            List<List<Label>> others = new ArrayList<>(axes);
            others.remove(axis);
            missing += Collections.frequency(axes, axis) * missingShare(axis, ranks(others), rank);
        }
        missing *= 1 + 1e-9; // far more than the rounding of the sum
        if (missing >= 1) {
            return CountBounds.UNKNOWN;
        }
        double low = CountBounds.of(2).pow(all.at(rank)).low() + Logs.down(StrictMath.log10(1 - missing));
        return CountBounds.between(Logs.down(low), Double.POSITIVE_INFINITY);
    }

    /** At most this share of the tables misses an effect on the axis. Pairs across a threshold share no context. */
    private static double missingShare(List<Label> axis, RankSizes others, int rank) {
        double share = 0;
        int height = 0;
        for (Label label : axis) {
            SufficientCondition condition = SufficientCondition.within(label);
            int effects = (condition.rise() ? 1 : 0) + (condition.fall() ? 1 : 0);
            BigInteger before = others.at(rank - height);
            height += step(condition.direction());
            if (condition.direction() == Direction.FREE) {
                // Both ends of a pair are on the rank: one choice in four shows a given effect.
                share += effects * StrictMath.pow(0.75, before.doubleValue());
            } else {
                // One end is on the rank, and one of its two values differs from the other end.
                share += effects
                        * StrictMath.pow(
                                0.5, before.add(others.at(rank - height)).doubleValue());
            }
        }
        return share;
    }

    private static RankSizes ranks(List<List<Label>> axes) {
        RankSizes ranks = RankSizes.POINT;
        for (List<Label> axis : axes) {
            int[] heights = new int[axis.size() + 1];
            int points = 1;
            for (Label label : axis) {
                Direction direction = SufficientCondition.within(label).direction();
                if (direction != Direction.EQUAL) {
                    heights[points] = heights[points - 1] + step(direction);
                    points++;
                }
            }
            ranks = ranks.times(Arrays.copyOf(heights, points));
        }
        return ranks;
    }

    private static int step(Direction direction) {
        return (direction.mayRise() ? 1 : 0) - (direction.mayFall() ? 1 : 0);
    }
}
