package org.equidyn.infer;

import java.util.Locale;

/** What the properties say of an edge. It <i>acts</i> in a class if it has an effect on the dynamics, that is, after Norm. */
public enum EdgeStatus {
    /** It acts in every class that passes. */
    REQUIRED,
    /** It acts in some, and not in others. */
    OPTIONAL,
    /** It acts in none. */
    EXCLUDED,
    /** The search stopped before it was decided. */
    UNKNOWN;

    /** The lower-case word that JSON uses. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
