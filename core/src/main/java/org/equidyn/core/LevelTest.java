package org.equidyn.core;

import java.util.stream.IntStream;

/**
 * The atom of a condition on states: a component is at one of some levels.
 *
 * @param component its name
 * @param levels where the test holds; levels that the component does not have are harmless
 */
public record LevelTest(String component, LevelSet levels) {
    /** The test {@code component >= level}. */
    public static LevelTest atLeast(String component, int level) {
        return new LevelTest(component, LevelSet.range(level, LevelSet.MAX_LEVEL));
    }

    /** The test {@code component OPERATOR number}. */
    public static LevelTest of(String component, Comparison.Operator operator, int number) {
        int[] levels = IntStream.rangeClosed(0, LevelSet.MAX_LEVEL)
                .filter(level -> operator.holds(level, number))
                .toArray();
        return new LevelTest(component, LevelSet.of(levels));
    }
}
