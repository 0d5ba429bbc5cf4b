package org.equidyn.space.poset;

import java.util.List;

/** {@code lower + least <= upper}, where each side is a context or a constant, as in a relation. */
record DifferenceConstraint(int lower, int upper, int least) {
    /** The differences that say that {@code left - right} has a sign from {@code from} to {@code to}. */
    static List<DifferenceConstraint> signs(int left, int right, int from, int to) {
        DifferenceConstraint atLeast = new DifferenceConstraint(right, left, from);
        DifferenceConstraint atMost = new DifferenceConstraint(left, right, -to);
        if (from < 0) {
            return to > 0 ? List.of() : List.of(atMost);
        }
        return to > 0 ? List.of(atLeast) : List.of(atLeast, atMost);
    }
}
