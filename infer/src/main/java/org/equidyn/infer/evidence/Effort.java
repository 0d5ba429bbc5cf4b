package org.equidyn.infer.evidence;

/**
 * What one attempt at a question may spend. No method is best for all evidence, so each gets a turn, and each round doubles their shares.
 *
 * @param round from 0
 * @param lengthens whether paths may be made longer, which slows all later work
 * @param needsWaypoints whether each series must pass through the very states that the solution has for its steps
 */
public record Effort(int round, boolean lengthens, boolean needsWaypoints) {
    private long doubled(long first) {
        return first << Math.min(round, Integer.SIZE);
    }

    /** Of the solver; at first about a second's worth. */
    public long conflicts() {
        return doubled(10_000);
    }

    /** The proposals that may fail. */
    public long proposals() {
        return doubled(16);
    }

    /** For checking one property in one model. */
    double checkerSeconds() {
        return doubled(1);
    }

    /** The most sweeps or synchronous steps between two observations. The work grows with their square, so they double in two rounds. */
    int length() {
        return lengthens ? 8 << Math.min(round / 2, Short.SIZE) : 0;
    }
}
