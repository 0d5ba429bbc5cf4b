package org.equidyn.formats.bma;

import org.equidyn.core.LevelSet;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Place;
import org.equidyn.formats.io.Source;

/**
 * A variable with the values {@code from..to}. Its level is its value less {@code from}, unless it has only one value.
 *
 * @param name its name in the network
 * @param from its lowest value
 * @param to its highest value
 * @param formula its target function, or nothing for the default
 * @param source the file
 * @param line where the file has it
 */
record Variable(String name, int from, int to, String formula, Source source, int line) implements Place {
    Variable {
        if (from < 0 || to < from || to > LevelSet.MAX_LEVEL) {
            throw source.error(
                    line,
                    Names.shorten(name) + ": the range " + from + ".." + to + " is not within 0.."
                            + LevelSet.MAX_LEVEL);
        }
    }

    boolean isConstant() {
        return from == to;
    }

    int maxLevel() {
        return isConstant() ? Math.max(1, to) : to - from;
    }

    /** BMA casts a value to 32 bits, where one that is too large, or no number, becomes the lowest of all. */
    static boolean overflows(double value) {
        return Double.isNaN(value) || value > Integer.MAX_VALUE;
    }

    /** The level nearest to a whole value. */
    int level(double value) {
        if (isConstant()) {
            return to;
        }
        return overflows(value) ? 0 : (int) Math.max(from, Math.min(to, value)) - from;
    }

    /**
     * A level as the formula of a target sees it, stretched to that target's range. A constant is seen as it is, so holding it at
     * another level acts as a change of its range would in BMA.
     */
    double seenBy(Variable target, int level) {
        return isConstant() ? level : level * ((double) (target.to - target.from) / (to - from)) + target.from;
    }
}
