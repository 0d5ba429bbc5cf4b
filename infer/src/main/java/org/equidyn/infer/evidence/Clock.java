package org.equidyn.infer.evidence;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.equidyn.enumerate.run.Execution;

/** Tells a search when to stop with what it has. Cancelling, in contrast, ends it with an exception. */
public final class Clock {
    /** Leaves work that has no partial result, such as the making of clauses, once the whole search is over. */
    public static final class Expired extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Expired() {}
    }

    private final Execution execution;
    private final BooleanSupplier stop;
    private final long start = System.nanoTime();
    private final double end;
    private volatile double limit;
    private double patience = Double.POSITIVE_INFINITY;
    private volatile double lastProgress;

    /** A clock that starts now, and is up after so many seconds or once a test is true. */
    public Clock(Execution execution, double limit, BooleanSupplier stop) {
        this.execution = execution;
        end = limit;
        this.limit = limit;
        this.stop = stop;
    }

    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** From now on it is also up once nothing new has been found for so many seconds. */
    public void losePatienceAfter(double seconds) {
        patience = seconds;
        progressed();
    }

    /** Does some work, during which the clock is also up after so many seconds. */
    public void limiting(double seconds, Runnable work) {
        double before = limit;
        limit = Math.min(limit, seconds() + seconds);
        try {
            work.run();
        } finally {
            limit = before;
        }
    }

    /** Something new has been found. */
    public void progressed() {
        lastProgress = seconds();
    }

    /** Whether to stop. This also polls the execution. */
    public boolean isUp() {
        execution.poll();
        double now = seconds();
        return now >= limit || now - lastProgress > patience || stop.getAsBoolean();
    }

    /**
     * Goes on unless the whole search is over. The end of a {@linkplain #limiting part} is not that.
     *
     * @throws Expired if it is
     */
    public void checkEnd() {
        execution.checkCancelled();
        if (seconds() >= end || stop.getAsBoolean()) {
            throw new Expired();
        }
    }

    /**
     * The result of an engine's work, if that is done in so many seconds.
     *
     * @throws org.equidyn.core.error.LimitExceededException as the work does
     */
    <T> Optional<T> within(double seconds, Function<Execution, T> work) {
        double deadline = seconds() + seconds;
        try {
            return Optional.of(work.apply(execution
                    .withProgress((done, total) -> {})
                    .withCancellation(() -> isUp() || seconds() > deadline)));
        } catch (CancellationException e) {
            execution.checkCancelled();
            return Optional.empty();
        }
    }
}
