package org.equidyn.checker.question;

/** Cuts a search into slices, between which decided classes are dropped. They grow, since each cut costs some work. */
final class Slices {
    private long steps;

    Slices(Strategy strategy) {
        steps = strategy.firstSlice();
    }

    /** The steps of the next slice. */
    long next() {
        steps += Math.min(1 + steps / 4, Integer.MAX_VALUE);
        return steps;
    }
}
