package org.equidyn.space.table;

import java.util.EnumMap;
import java.util.Map;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;

/** What a label can ask of each pair of contexts across a threshold, one pair at a time. */
public enum Direction {
    /** Nothing: the threshold cuts the table in two. */
    FREE(true, true),
    /** The level never falls. */
    UP(true, false),
    /** The level never rises. */
    DOWN(false, true),
    /** The level stays: the threshold is contracted. */
    EQUAL(false, false);

    private final boolean mayRise;
    private final boolean mayFall;

    Direction(boolean mayRise, boolean mayFall) {
        this.mayRise = mayRise;
        this.mayFall = mayFall;
    }

    /** The tightest direction that every table with the label keeps to. */
    public static Direction around(Label label) {
        boolean rise = label.allows(Effect.POSITIVE) || label.allows(Effect.DUAL);
        boolean fall = label.allows(Effect.NEGATIVE) || label.allows(Effect.DUAL);
        if (rise) {
            return fall ? FREE : UP;
        }
        return fall ? DOWN : EQUAL;
    }

    /** Whether a label asks no more than its direction, unlike one that asks for an effect somewhere. */
    public static boolean suffices(Label label) {
        Direction direction = around(label);
        return label.effects().size() == (direction.mayRise ? 2 : 1) * (direction.mayFall ? 2 : 1);
    }

    /** Whether a label asks for no more than its direction and an effect, unlike "monotone". */
    public static boolean sufficesButForEffect(Label label) {
        return suffices(label.with(Effect.NONE));
    }

    /**
     * A label as a sum of directions, by inclusion and exclusion.
     *
     * <pre>
     *   none = EQUAL    positive = UP - EQUAL    negative = DOWN - EQUAL    dual = FREE - UP - DOWN + EQUAL
     * </pre>
     */
    public static Map<Direction, Integer> expand(Label label) {
        int none = label.allows(Effect.NONE) ? 1 : 0;
        int positive = label.allows(Effect.POSITIVE) ? 1 : 0;
        int negative = label.allows(Effect.NEGATIVE) ? 1 : 0;
        int dual = label.allows(Effect.DUAL) ? 1 : 0;
        int[] weights = {dual, positive - dual, negative - dual, none - positive - negative + dual};
        Map<Direction, Integer> terms = new EnumMap<>(Direction.class);
        int place = 0;
        for (Direction direction : values()) {
            int weight = weights[place++];
            if (weight != 0) {
                terms.put(direction, weight);
            }
        }
        return terms;
    }

    /** Whether the level may rise. */
    public boolean mayRise() {
        return mayRise;
    }

    /** Whether the level may fall. */
    public boolean mayFall() {
        return mayFall;
    }
}
