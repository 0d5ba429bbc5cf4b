package org.equidyn.checker.turns;

import java.util.function.Function;
import org.equidyn.enumerate.run.Execution;

/**
 * A way to a result whose rate tells its time.
 *
 * @param work reports its progress, and polls
 * @param guess its seconds, until its rate is known
 * @param lead so many seconds of its work are done without first waiting for the unforeseeable way
 * @param patience the share of the rest that the unforeseeable way gets first
 */
public record Entrant<T>(Function<Execution, T> work, double guess, double lead, double patience) {
    /** The patience if neither way is favoured. Below 1, it allows for a rate that is a tenth too high. */
    public static final double EVEN = 0.9;

    /** An entrant that is not favoured, and has no guess. */
    public Entrant(Function<Execution, T> work) {
        this(work, Double.POSITIVE_INFINITY, 0, EVEN);
    }
}
