package org.equidyn.infer.evidence;

import org.equidyn.infer.sat.Solver;

/**
 * An assumption that makes a model easier to find, such as a bound on the length of a path. A refutation that uses one proves nothing.
 */
public interface Shortcut {
    /** The literal to assume in order to take it. */
    int taken();

    /** The literal to assume otherwise. It adds only what every passing model has. */
    int notTaken();

    /** Makes it ask for less, if the effort allows that. */
    boolean widen(Effort effort);

    /** A literal that cannot be widened. */
    record Hint(int taken) implements Shortcut {
        @Override
        public int notTaken() {
            return Solver.not(taken);
        }

        @Override
        public boolean widen(Effort effort) {
            return false;
        }
    }
}
