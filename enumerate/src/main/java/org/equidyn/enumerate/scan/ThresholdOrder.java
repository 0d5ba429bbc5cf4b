package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.Optional;
import org.equidyn.core.Comparison;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Regulation;
import org.equidyn.core.Thresholds;

/**
 * An order of two unknown thresholds of one source that every passing parametrization has, though not every graph does.
 *
 * @param first an edge, as the first graph has it
 * @param relation how its threshold compares with the second's: {@code <}, {@code <=}, {@code =} or {@code !=}
 * @param second another edge
 */
public record ThresholdOrder(Regulation first, Comparison.Operator relation, Regulation second) {
    /** The order, if any, that these numbers of passing parametrizations force on two edges. */
    static Optional<ThresholdOrder> forced(
            Thresholds thresholds,
            Regulation one,
            Regulation other,
            BigInteger lower,
            BigInteger higher,
            BigInteger all) {
        boolean below = lower.signum() > 0;
        boolean above = higher.signum() > 0;
        boolean equal = lower.add(higher).compareTo(all) < 0;
        LevelSet ones = thresholds.possible(one);
        LevelSet others = thresholds.possible(other);
        boolean mayBeEqual = !thresholds.areDistinct() && !ones.and(others).isEmpty();
        if (below == (ones.min() < others.max()) && above == (others.min() < ones.max()) && equal == mayBeEqual) {
            return Optional.empty();
        } else if (below == above) {
            return Optional.of(
                    new ThresholdOrder(one, below ? Comparison.Operator.NOT_EQUAL : Comparison.Operator.EQUAL, other));
        }
        Comparison.Operator relation = equal ? Comparison.Operator.AT_MOST : Comparison.Operator.LESS;
        return Optional.of(below ? new ThresholdOrder(one, relation, other) : new ThresholdOrder(other, relation, one));
    }
}
