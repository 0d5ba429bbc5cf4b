package org.equidyn.enumerate.internal.walk;

import java.math.BigInteger;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/** A walk whose parametrizations are numbered class by class, in an order that stored shards depend on. */
public interface NumberedWalk {
    /** The number of parametrizations that the whole walk visits. */
    BigInteger size();

    /**
     * Walks the classes whose first member's number is in a range. The tallies of ranges that make up the whole add up.
     *
     * @throws LimitExceededException if the range is past the execution's limit, or the whole has 2^63 tables or more
     */
    WalkCount run(Range range, Execution execution);

    /** Refuses a range as {@link #run} says. */
    default void check(Range range, Execution execution) {
        if (range.to().compareTo(size()) > 0) {
            throw new BadInputException("the walk has " + size() + " tables, so no range of it ends at " + range.to());
        }
        if (size().bitLength() >= Long.SIZE) {
            throw new LimitExceededException("a walk visits fewer than 2^63 tables, and this has " + size());
        }
        if (range.size().longValue() > execution.walkLimit()) {
            throw new LimitExceededException(
                    "the walk has " + range.size() + " tables, past the limit of " + execution.walkLimit());
        }
    }
}
