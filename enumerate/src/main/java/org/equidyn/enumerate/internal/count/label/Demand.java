package org.equidyn.enumerate.internal.count.label;

import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.enumerate.internal.table.Direction;

/**
 * Something that is enough for a label to hold, for lower bounds.
 *
 * @param direction what every pair of contexts keeps to
 * @param rise whether some pair must rise
 * @param fall whether some pair must fall
 */
public record Demand(Direction direction, boolean rise, boolean fall) {
    /** The loosest demand that meets a label, which must allow some effect. */
    public static Demand within(Label label) {
        boolean none = label.allows(Effect.NONE);
        boolean positive = label.allows(Effect.POSITIVE);
        boolean negative = label.allows(Effect.NEGATIVE);
        if (label.allows(Effect.DUAL)) {
            return new Demand(Direction.FREE, !negative || (positive && !none), !positive);
        }
        if (positive) {
            return new Demand(Direction.UP, !none, false);
        }
        return negative ? new Demand(Direction.DOWN, false, !none) : new Demand(Direction.EQUAL, false, false);
    }
}
