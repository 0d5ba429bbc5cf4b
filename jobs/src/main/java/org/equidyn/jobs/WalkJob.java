package org.equidyn.jobs;

import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Map;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.NetworkWalk;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.jspecify.annotations.Nullable;

/** The walk of a whole network. A position is a parametrization; a result is the numbers of those and of classes. */
public final class WalkJob extends Job {
    /** Roughly what a walk takes for a table on one core. */
    public static final double SECONDS_PER_TABLE = 10e-9;

    static final String KIND = "walk-network";

    private @Nullable NetworkWalk walk;

    WalkJob(Fields recipe, Execution execution) {
        super(recipe, execution);
    }

    public static WalkJob of(Space space, Execution execution) {
        return new WalkJob(recipe(KIND, space, execution), execution);
    }

    private synchronized NetworkWalk walk() {
        if (walk == null) {
            try {
                walk = space().walk(preparing);
            } catch (LimitExceededException e) {
                throw new LimitExceededException(e.getMessage()
                        + "\n  --budget allows more work; --method auto counts without visiting every table");
            }
        }
        return walk;
    }

    @Override
    public Range positions() {
        return Range.first(walk().size());
    }

    @Override
    public String unit() {
        return "parametrizations";
    }

    @Override
    public double seconds(Range range, int cores) {
        return range.size().doubleValue() * SECONDS_PER_TABLE / cores;
    }

    @Override
    public String run(Range range, Execution execution, OutputStream rows) {
        NetworkWalk.Result found = walk().run(range, execution);
        return found.parametrizations() + " " + found.classes();
    }

    @Override
    public String join(String first, String next) {
        NetworkWalk.Result left = found(first);
        NetworkWalk.Result right = found(next);
        return left.parametrizations().add(right.parametrizations()) + " "
                + left.classes().add(right.classes());
    }

    /** The numbers in a result. */
    public NetworkWalk.Result found(String result) {
        if (!result.matches("[0-9]+ [0-9]+")) {
            throw new BadInputException("the result of a walk is damaged");
        }
        int space = result.indexOf(' ');
        return new NetworkWalk.Result(
                new BigInteger(result.substring(0, space)), new BigInteger(result.substring(space + 1)));
    }

    /** The count that one run would give, from the result of all positions. */
    public Count count(String result) {
        return walk().count(found(result), preparing);
    }

    @Override
    void describe(Map<String, String> meaning) {}
}
