package org.equidyn.enumerate.internal.estimate;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToLongFunction;
import org.equidyn.space.sample.CouplingFromThePast;
import org.equidyn.space.work.OutOfReachException;

/**
 * The share of an order's ideals that pass a test, measured on independent uniform ones. So k hits in n draws are binomial, and
 *
 * <pre>
 *   ln share ≈ ln((k + ½) / (n + ½))        with the variance 1 / (k + ½) - 1 / (n + ½)
 * </pre>
 */
final class IdealRatio {
    /** With fewer hits the logarithm is too far from normal for the interval to be trusted. */
    private static final int LEAST_HITS = 10;

    /** A run is planned to have this many, so that it seldom has too few. */
    private static final int PLANNED_HITS = 30;

    private final CouplingFromThePast coupling;

    /** Gives the lanes of some ideals that pass. */
    private final ToLongFunction<long[]> test;

    private final long sweeps;
    private final double guess;
    private final double steps;
    private final LongAdder hits = new LongAdder();
    private final LongAdder draws = new LongAdder();

    /** A ratio that is planned by a pilot's ideals, which play no part in its value. */
    IdealRatio(
            CouplingFromThePast coupling,
            ToLongFunction<long[]> test,
            long stepsPerTest,
            CouplingFromThePast.Ideals pilot) {
        this.coupling = coupling;
        this.test = test;
        sweeps = pilot.sweeps();
        guess = (Long.bitCount(test.applyAsLong(pilot.elements())) + 0.5) / (CouplingFromThePast.LANES + 1);
        // Some runs must go back twice as far as the pilot.
        steps = 1.5 * (double) sweeps * (double) coupling.stepsPerSweep() + (double) stepsPerTest;
    }

    /** The steps of one run. */
    double stepsPerRun() {
        return steps;
    }

    /** The variance that one run is expected to leave. */
    double variancePerRun() {
        return (1 - guess) / (guess * CouplingFromThePast.LANES);
    }

    int leastRuns() {
        return (int) Math.ceil(PLANNED_HITS / (guess * CouplingFromThePast.LANES));
    }

    /** Adds one run. Any thread may. */
    void run(long key) {
        hits.add(Long.bitCount(test.applyAsLong(coupling.run(key, sweeps).elements())));
        draws.add(CouplingFromThePast.LANES);
    }

    double log() {
        if (hits.sum() < LEAST_HITS) {
            throw new OutOfReachException("too few of its random tables meet its constraints");
        }
        return StrictMath.log((hits.doubleValue() + 0.5) / (draws.doubleValue() + 0.5));
    }

    /** Where every draw passes, a few in n may still fail; one miss is added to allow for that. */
    double variance() {
        return 1 / (Math.min(hits.doubleValue(), draws.doubleValue() - 1) + 0.5) - 1 / (draws.doubleValue() + 0.5);
    }
}
