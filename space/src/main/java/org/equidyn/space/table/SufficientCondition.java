package org.equidyn.space.table;

import org.equidyn.core.Effect;
import org.equidyn.core.Label;

/**
 * A condition on the pairs of contexts across a threshold that is enough for its label to hold, for lower bounds.
 *
 * @param direction what every pair of contexts keeps to
 * @param rise whether some pair must rise
 * @param fall whether some pair must fall
 */
public record SufficientCondition(Direction direction, boolean rise, boolean fall) {
    /** The weakest condition that meets a label, which must allow some effect. */
    public static SufficientCondition within(Label label) {
        boolean none = label.allows(Effect.NONE);
        boolean positive = label.allows(Effect.POSITIVE);
        boolean negative = label.allows(Effect.NEGATIVE);
        if (label.allows(Effect.DUAL)) {
            return new SufficientCondition(Direction.FREE, !negative || (positive && !none), !positive);
        }
        if (positive) {
            return new SufficientCondition(Direction.UP, !none, false);
        }
        return negative
                ? new SufficientCondition(Direction.DOWN, false, !none)
                : new SufficientCondition(Direction.EQUAL, false, false);
    }
}
