package org.equidyn.enumerate.run;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.equidyn.core.error.BadInputException;

/** The settings under which work runs. Immutable; no result depends on the threads or the engine. */
public final class Execution {
    /** The budget unless one is set: a few seconds of work. */
    public static final long DEFAULT_BUDGET = 2_000_000_000L;

    private final int threads;
    private final long budget;
    private final long walkLimit;
    private final Progress progress;
    private final BooleanSupplier cancelled;
    private final ScanEngine engine;

    private Execution(
            int threads, long budget, long walkLimit, Progress progress, BooleanSupplier cancelled, ScanEngine engine) {
        if (threads < 1 || budget < 1 || walkLimit < 0) {
            throw new BadInputException("threads and the budget must be positive, and the walk limit not negative");
        }
        this.threads = threads;
        this.budget = budget;
        this.walkLimit = walkLimit;
        this.progress = progress;
        this.cancelled = cancelled;
        this.engine = engine;
    }

    /** A thread for each processor, the default budget, and no limit on a walk. */
    public static Execution defaults() {
        int processors = Runtime.getRuntime().availableProcessors();
        return new Execution(
                processors, DEFAULT_BUDGET, Long.MAX_VALUE, (done, total) -> {}, () -> false, ScanEngine.AUTO);
    }

    /** These settings with so many worker threads. */
    public Execution withThreads(int count) {
        return new Execution(count, budget, walkLimit, progress, cancelled, engine);
    }

    /**
     * These settings with another budget for diagrams and sums. It counts steps of work, each roughly a nanosecond, and
     * allows a byte of memory for every 8 of them; it never looks at a clock.
     */
    public Execution withBudget(long steps) {
        return new Execution(threads, steps, walkLimit, progress, cancelled, engine);
    }

    /** These settings, refusing at once a walk of more than so many tables. */
    public Execution withWalkLimit(long tables) {
        return new Execution(threads, budget, tables, progress, cancelled, engine);
    }

    /** These settings with a listener for progress. */
    public Execution withProgress(Progress listener) {
        return new Execution(threads, budget, walkLimit, listener, cancelled, engine);
    }

    /**
     * These settings with a way to cancel: soon after the test, which any thread may call, turns true, the work ends
     * with a {@link CancellationException}. Interrupting the calling thread does the same. What the test throws ends
     * the work too.
     */
    public Execution withCancellation(BooleanSupplier test) {
        return new Execution(threads, budget, walkLimit, progress, test, engine);
    }

    /** These settings with another engine for scans. */
    public Execution withEngine(ScanEngine other) {
        return new Execution(threads, budget, walkLimit, progress, cancelled, other);
    }

    /** The engine for scans. */
    public ScanEngine engine() {
        return engine;
    }

    /** The number of worker threads. */
    public int threads() {
        return threads;
    }

    /** The budget, in steps. */
    public long budget() {
        return budget;
    }

    /** The most tables that a walk may visit. */
    public long walkLimit() {
        return walkLimit;
    }

    /** The listener for progress. */
    public Progress progress() {
        return progress;
    }

    /** Throws a {@link CancellationException} if the work was cancelled or this thread is interrupted. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the work was cancelled");
        }
    }
}
