package org.equidyn.space.table;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equidyn.core.Comparison;
import org.equidyn.core.LevelSet;

/**
 * A comparison within one table. Each side is the number of a context, or the complement of a constant.
 *
 * @param left the first side
 * @param operator how the sides compare
 * @param right the second side
 */
public record Relation(int left, Comparison.Operator operator, int right) {
    /** The side for a constant. Every number below 0, or above the highest level, compares alike. */
    public static int constant(int value) {
        return ~(Math.max(-1, Math.min(value, LevelSet.MAX_LEVEL + 1)) + 1);
    }

    /** The value of a side that is a constant. */
    public static int valueOf(int side) {
        return ~side - 1;
    }

    /** Whether the relation holds when the contexts have these levels. */
    public boolean holds(IntUnaryOperator levels) {
        return operator.holds(value(left, levels), value(right, levels));
    }

    private static int value(int side, IntUnaryOperator levels) {
        return side < 0 ? valueOf(side) : levels.applyAsInt(side);
    }

    /** The contexts that it speaks of. */
    public IntStream contexts() {
        return IntStream.of(left, right).filter(side -> side >= 0);
    }

    /** This relation with its contexts renumbered. */
    public Relation renumber(IntUnaryOperator contexts) {
        return new Relation(
                left < 0 ? left : contexts.applyAsInt(left), operator, right < 0 ? right : contexts.applyAsInt(right));
    }
}
