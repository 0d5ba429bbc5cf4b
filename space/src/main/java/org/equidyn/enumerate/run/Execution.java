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
    private final MemoryAllowance memory;
    private final Runnable atPoll;

    private Execution(
            int threads,
            long budget,
            long walkLimit,
            Progress progress,
            BooleanSupplier cancelled,
            ScanEngine engine,
            MemoryAllowance memory,
            Runnable atPoll) {
        if (threads < 1 || budget < 1 || walkLimit < 0) {
            throw new BadInputException("threads and the budget must be positive, and the walk limit not negative");
        }
        this.threads = threads;
        this.budget = budget;
        this.walkLimit = walkLimit;
        this.progress = progress;
        this.cancelled = cancelled;
        this.engine = engine;
        this.memory = memory;
        this.atPoll = atPoll;
    }

    /** A thread for each processor, the default budget, and no limit on a walk. */
    public static Execution defaults() {
        int processors = Runtime.getRuntime().availableProcessors();
        return new Execution(
                processors,
                DEFAULT_BUDGET,
                Long.MAX_VALUE,
                (done, total) -> {},
                () -> false,
                ScanEngine.AUTO,
                MemoryAllowance.HEAP,
                () -> {});
    }

    /** These settings with so many worker threads. */
    public Execution withThreads(int count) {
        return new Execution(count, budget, walkLimit, progress, cancelled, engine, memory, atPoll);
    }

    /**
     * These settings with another budget for diagrams and sums. It counts steps of work, each roughly a nanosecond, and
     * allows a byte of memory for every 8 of them; it never looks at a clock.
     */
    public Execution withBudget(long steps) {
        return new Execution(threads, steps, walkLimit, progress, cancelled, engine, memory, atPoll);
    }

    /** These settings, refusing at once a walk of more than so many tables. */
    public Execution withWalkLimit(long tables) {
        return new Execution(threads, budget, tables, progress, cancelled, engine, memory, atPoll);
    }

    /** These settings with a listener for progress. */
    public Execution withProgress(Progress listener) {
        return new Execution(threads, budget, walkLimit, listener, cancelled, engine, memory, atPoll);
    }

    /**
     * These settings with a way to cancel: soon after the test, which any thread may call, turns true, the work ends
     * with a {@link CancellationException}. Interrupting the calling thread does the same. What the test throws ends
     * the work too.
     */
    public Execution withCancellation(BooleanSupplier test) {
        return new Execution(threads, budget, walkLimit, progress, test, engine, memory, atPoll);
    }

    /** These settings with another engine for scans. */
    public Execution withEngine(ScanEngine other) {
        return new Execution(threads, budget, walkLimit, progress, cancelled, other, memory, atPoll);
    }

    /** These settings with another allowance of memory for scans. All scans that run under one allowance share it. */
    public Execution withMemory(MemoryAllowance other) {
        return new Execution(threads, budget, walkLimit, progress, cancelled, engine, other, atPoll);
    }

    /**
     * These settings with one more action at every {@link #poll}, on any thread. It may wait, which pauses that thread's work, or throw,
     * which ends the work.
     */
    public Execution withPoll(Runnable action) {
        Runnable both = () -> {
            atPoll.run();
            action.run();
        };
        return new Execution(threads, budget, walkLimit, progress, cancelled, engine, memory, both);
    }

    /** The allowance of memory for scans. */
    public MemoryAllowance memory() {
        return memory;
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

    /** What long work calls every few milliseconds: it checks for cancelling, and runs the actions of {@link #withPoll}. */
    public void poll() {
        checkCancelled();
        atPoll.run();
    }
}
