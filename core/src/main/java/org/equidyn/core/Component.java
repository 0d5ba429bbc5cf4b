package org.equidyn.core;

import org.equidyn.core.error.BadInputException;

/**
 * A component, with levels {@code 0..maxLevel}.
 *
 * @param name any text but the empty one
 * @param maxLevel the paper's ρ, from 1 to {@link LevelSet#MAX_LEVEL}
 * @param input whether it keeps its level, and so has no regulator and no parameter
 */
public record Component(String name, int maxLevel, boolean input) {
    /** Checks the name and the level. */
    public Component {
        if (name.isEmpty()) {
            throw new BadInputException("a component needs a name");
        }
        if (maxLevel < 1 || maxLevel > LevelSet.MAX_LEVEL) {
            throw new BadInputException(
                    name + ": the highest level " + maxLevel + " is outside 1.." + LevelSet.MAX_LEVEL);
        }
    }

    /** A component that is not an input. */
    public Component(String name, int maxLevel) {
        this(name, maxLevel, false);
    }

    /** Refuses a number that is no level of this component. */
    void checkLevel(int level) {
        if (level < 0 || level > maxLevel) {
            throw new BadInputException(name + ": level " + level + " is outside 0.." + maxLevel);
        }
    }
}
