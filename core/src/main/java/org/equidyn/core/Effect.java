package org.equidyn.core;

import java.util.Locale;

/** What crossing an edge's threshold does to the target's parameter, with the other regulators held. */
public enum Effect {
    /** It never changes. */
    NONE,
    /** It rises somewhere and never falls. */
    POSITIVE,
    /** It falls somewhere and never rises. */
    NEGATIVE,
    /** It rises somewhere and falls elsewhere. */
    DUAL;

    /** The effect of an edge across which the parameter somewhere rises, or falls, or both. */
    public static Effect of(boolean rises, boolean falls) {
        if (rises) {
            return falls ? DUAL : POSITIVE;
        }
        return falls ? NEGATIVE : NONE;
    }

    /** The lower-case word that files and JSON use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
