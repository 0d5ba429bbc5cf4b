package org.equidyn.enumerate;

import java.math.BigInteger;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.count.SpaceCounter;
import org.equidyn.enumerate.internal.walk.GraphsWalk;
import org.equidyn.enumerate.internal.walk.NumberedWalk;
import org.equidyn.enumerate.internal.walk.WalkCount;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.thresholds.GraphFamily;

/**
 * The walk of a whole network, for shards and checkpoints. It numbers the parametrizations class by class, in an order
 * that is the same on every machine and in every release. A range of those numbers owns the classes whose first number it
 * holds, so the results of ranges that make up the whole add up to the space's counts. Safe to share between threads.
 */
public final class NetworkWalk {
    private final GraphFamily family;
    private final NumberedWalk walk;

    NetworkWalk(GraphFamily family, NumberedWalk walk) {
        this.family = family;
        this.walk = walk;
    }

    /**
     * What a part of the walk found.
     *
     * @param parametrizations how many it visited
     * @param classes how many different keys they had
     */
    public record Result(BigInteger parametrizations, BigInteger classes) {}

    /** The number of parametrizations. */
    public BigInteger size() {
        return family.fixedAreAdmissible() ? walk.size() : BigInteger.ZERO;
    }

    /**
     * Visits and buckets every parametrization of the classes that a range owns.
     *
     * @throws org.equidyn.core.error.LimitExceededException if the range is past the execution's walk limit, or the
     *     space has 2^63 parametrizations or more
     */
    public Result run(Range range, Execution execution) {
        if (range.to().compareTo(size()) > 0) {
            throw new BadInputException(
                    "the space has " + size() + " parametrizations, so no range ends at " + range.to());
        }
        WalkCount tally = range.isEmpty() ? new WalkCount(0, 0) : walk.run(range, execution);
        return new Result(BigInteger.valueOf(tally.tables()), BigInteger.valueOf(tally.classes()));
    }

    /**
     * The count that {@link Method#WALK_NETWORK} gives, from the sum of the results of ranges that make up the whole.
     *
     * @throws BadInputException if they do not make it up
     */
    public Count count(Result sum, Execution execution) {
        if (!sum.parametrizations().equals(size())) {
            throw new BadInputException("the space has " + size() + " parametrizations, not " + sum.parametrizations());
        }
        WalkCount whole = new WalkCount(
                sum.parametrizations().longValueExact(), sum.classes().longValueExact());
        if (walk instanceof GraphsWalk graphs && size().signum() > 0) {
            return SpaceCounter.walked(family, graphs, whole, execution);
        }
        return SpaceCounter.count(family, Method.WALK_NETWORK, whole, execution);
    }
}
