package org.equidyn.formats.logic;

import org.equidyn.core.Formula;
import org.equidyn.core.error.LimitExceededException;

/** Counts what is copied where a reader writes a short notation out as a formula, since nesting multiplies it. */
public final class Copies {
    private static final int MAX_STEPS = 1 << 24;

    private long steps;

    /** The formula, which is about to be copied. */
    public <A> Formula<A> of(Formula<A> formula) {
        steps += formula.length();
        if (steps > MAX_STEPS) {
            throw new LimitExceededException("written out with not, and and or, the rules are longer than the limit of "
                    + MAX_STEPS + " symbols");
        }
        return formula;
    }
}
