package org.equidyn.enumerate.internal.count.lattice;

/**
 * The poset that signs put on neighbouring intervals of one axis: a path whose steps each go up or down, called a
 * <i>fence</i>. It is written as its steps, so "" is a point, "u" a signed Boolean regulator and "uu" a chain of three.
 */
final class AxisPoset {
    static final char UP = 'u';
    static final char DOWN = 'd';
    /** The fence of two points. */
    static final String PAIR = "u";

    private AxisPoset() {}

    /** The one of a fence's two readings, from either end, that stands for both. */
    static String canonical(String steps) {
        StringBuilder back = new StringBuilder();
        for (int step = steps.length() - 1; step >= 0; step--) {
            back.append(steps.charAt(step) == UP ? DOWN : UP);
        }
        String backwards = back.toString();
        return backwards.compareTo(steps) > 0 ? backwards : steps;
    }

    static int points(String steps) {
        return steps.length() + 1;
    }

    /** The height of each point, the first being at 0. */
    static int[] heights(String steps) {
        int[] heights = new int[points(steps)];
        for (int step = 0; step < steps.length(); step++) {
            heights[step + 1] = heights[step] + (steps.charAt(step) == UP ? 1 : -1);
        }
        return heights;
    }
}
