package org.equidyn.infer.predict;

import java.util.Locale;

/** What one class shows of a readout, over all the states in which an experiment can end. */
public enum Outcome {
    /** There are such states, and all meet it. */
    ALWAYS,
    /** There are such states, and none meets it. */
    NEVER,
    /** Some meet it, and some do not. */
    SOMETIMES,
    /** There is no such state. */
    NONE;

    static Outcome of(boolean meets, boolean misses) {
        if (meets) {
            return misses ? SOMETIMES : ALWAYS;
        }
        return misses ? NEVER : NONE;
    }

    /** The lower-case word that JSON uses. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
