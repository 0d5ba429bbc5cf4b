package org.equidyn.space.sample;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.poset.AdjacencyLists;
import org.equidyn.space.poset.IndicatorPoset;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.OutOfReachException;

/**
 * Propp and Wilson's coupling from the past, on the ideals of an order. A sweep tosses a coin for each element in turn:
 *
 * <pre>
 *   holds = all that it implies hold, and (heads or something that implies it holds)
 * </pre>
 *
 * <p>That keeps the uniform distribution, and keeps one ideal within another. So when the empty and the whole ideal, started far
 * enough in the past with the same coins, have met by now, every ideal would have come there, and that ideal is exactly uniform.
 * An element's word has one bit for each of 64 independent draws. Immutable.
 */
public final class CouplingFromThePast {
    /** The draws of one run. */
    public static final int LANES = Long.SIZE;

    private static final int STEPS_PER_ELEMENT = 6;

    /** The longest run may take this many budgets. Eleven regulators need some 10,000 sweeps to settle between two middle ranks. */
    private static final int BUDGETS = 8;

    /** If no draw has met within this share of the longest run, all 64 never will. */
    private static final int HOPELESS_SHARE = 16;

    /** From here on, the time to meet is about exponential, so the draws that have met tell how long all will take. */
    private static final int SLOW_SWEEPS = 1 << 10;

    private final int size;

    /** For each element in turn: the number of its implied, their places, the number of its implying, and theirs. */
    private final int[] program;

    private final Execution execution;

    /**
     * 64 ideals.
     *
     * @param elements for each element, the draws in which it holds
     * @param sweeps how far in the past the run had to start
     * @param steps its work, with that of the shorter runs before it
     */
    @SuppressWarnings("ArrayRecordComponent") // they are never compared
    public record Ideals(long[] elements, long sweeps, long steps) {}

    /** The coupling on an order that is not contradictory. */
    public CouplingFromThePast(IndicatorPoset order, Execution execution) {
        size = order.size;
        this.execution = Budget.atLeastDefault(execution);
        IntArrayList steps = new IntArrayList();
        for (int element = 0; element < size; element++) {
            for (AdjacencyLists edges : List.of(order.implied, order.implying)) {
                int[] places = Arrays.stream(edges.from(element))
                        .distinct()
                        .map(other -> 2 * other)
                        .toArray();
                steps.add(places.length);
                steps.addElements(steps.size(), places);
            }
        }
        program = steps.toIntArray();
    }

    /** The steps of one sweep. */
    public long stepsPerSweep() {
        return 1 + program.length + (long) STEPS_PER_ELEMENT * size;
    }

    /**
     * The ideals that a key gives. They do not depend on {@code sweeps}, which only says how far back to try first.
     *
     * @throws LimitExceededException if the chains have not met within the budget
     */
    public Ideals run(long key, long sweeps) {
        long most = (long) ((double) BUDGETS * (double) execution.budget() / (double) stepsPerSweep());
        long[] chains = new long[2 * size];
        long steps = 0;
        long past = sweeps;
        while (true) {
            int apart = Long.bitCount(apart(chains, key, past));
            steps += past * stepsPerSweep();
            if (apart == 0) {
                return new Ideals(lower(chains), past, steps);
            } else if (past >= (apart == LANES ? most / HOPELESS_SHARE : most)) {
                throw new OutOfReachException(
                        "its random tables do not settle within the budget, as with 13 signed Boolean regulators");
            }
            // With a share q still apart, q^(new / past) should be a tenth of a draw.
            double growth = past < SLOW_SWEEPS || apart > LANES - 8
                    ? 2
                    : StrictMath.log(0.1 / LANES) / StrictMath.log((double) apart / LANES);
            past = Math.min(most, (long) Math.ceil(growth * (double) past));
        }
    }

    /** 64 ideals after so many sweeps from the empty one: quick, but not uniform. */
    long[] stirred(int sweeps) {
        long[] chains = new long[2 * size];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            execution.poll();
            sweep(chains, SplitMix.of(0, sweep));
        }
        return lower(chains);
    }

    private long[] lower(long[] chains) {
        return IntStream.range(0, size)
                .mapToLong(element -> chains[2 * element])
                .toArray();
    }

    /** Runs both chains from so many sweeps ago, and returns the lanes in which they have not met. */
    private long apart(long[] chains, long key, long past) {
        for (int element = 0; element < size; element++) {
            chains[2 * element] = 0;
            chains[2 * element + 1] = -1;
        }
        for (long time = past; time > 0; time--) {
            if (time % 64 == 0) {
                execution.poll();
            }
            sweep(chains, SplitMix.of(key, time));
        }
        long apart = 0;
        for (int element = 0; element < size; element++) {
            apart |= chains[2 * element] ^ chains[2 * element + 1];
        }
        return apart;
    }

    /** The lower chain's words are at the even places, and the upper chain's at the odd ones. */
    private void sweep(long[] chains, long key) {
        long counter = key;
        int at = 0;
        for (int place = 0; place < chains.length; place += 2) {
            counter += SplitMix.STEP;
            long lowMay = -1;
            long highMay = -1;
            for (int end = program[at++] + at; at < end; at++) {
                lowMay &= chains[program[at]];
                highMay &= chains[program[at] + 1];
            }
            long low = SplitMix.mix(counter);
            long high = low;
            for (int end = program[at++] + at; at < end; at++) {
                low |= chains[program[at]];
                high |= chains[program[at] + 1];
            }
            chains[place] = low & lowMay;
            chains[place + 1] = high & highMay;
        }
    }
}
