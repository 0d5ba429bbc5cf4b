package org.equidyn.space.work;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/** Work on several threads, with its progress and its first failure, which stops the rest. */
public final class ParallelJob {
    private static final long POLL_MILLIS = 50;

    /** A pool can have no more. */
    private static final int MAX_THREADS = Short.MAX_VALUE;

    private final Execution execution;
    private final BigInteger total;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Object turnstile = new Object();
    private BigInteger done = BigInteger.ZERO;
    private long turn;

    /** A job of so many units. */
    public ParallelJob(Execution execution, BigInteger total) {
        this.execution = execution;
        this.total = total;
    }

    /**
     * Maps pieces of work to results with a parallel stream, in a pool of so many threads, and adds those up. With one thread, that is
     * the caller's.
     */
    public <P, R> R reduce(int threads, Spliterator<P> pieces, Function<P, R> work, R zero, BinaryOperator<R> sum) {
        Supplier<R> stream = () -> StreamSupport.stream(pieces, threads > 1)
                .map(piece -> guarded(() -> work.apply(piece)))
                .reduce(zero, sum);
        if (threads <= 1) {
            return stream.get();
        }
        AtomicReference<R> found = new AtomicReference<>(zero);
        // A stream runs in the pool of the thread that starts it.
        runIn(pool(Math.min(threads, MAX_THREADS)), 1, () -> found.set(stream.get()));
        return Objects.requireNonNull(found.get());
    }

    /** A pool that adds no thread for one that waits. */
    private static ForkJoinPool pool(int threads) {
        return new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                threads,
                threads,
                1,
                full -> true,
                1,
                TimeUnit.MINUTES);
    }

    /**
     * Does the pieces of a queue likewise, each thread with a state of its own, and returns those states. The stream is one of readers,
     * so whichever thread is free takes the next piece, and no piece waits for one that has not been started.
     */
    public <P, S> Collection<S> drain(
            int threads, Supplier<Optional<P>> queue, Supplier<S> state, BiConsumer<S, P> work) {
        PerThread<S> states = new PerThread<>(state);
        Function<Integer, Integer> read = reader -> {
            for (Optional<P> piece = queue.get(); piece.isPresent(); piece = queue.get()) {
                check();
                work.accept(states.get(), piece.get());
            }
            return 0;
        };
        reduce(threads, IntStream.range(0, threads).spliterator(), read, 0, Integer::sum);
        return states.all();
    }

    /** Runs so many numbered tasks on at most the execution's threads, which take them in order. */
    public void forEach(int tasks, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        int threads = Math.min(tasks, execution.threads());
        drain(
                threads,
                () -> Optional.of(next.getAndIncrement()).filter(number -> number < tasks),
                () -> task,
                IntConsumer::accept);
    }

    /**
     * Runs a worker on so many new threads that all run at once, each with a stack of so many bytes. A stream promises neither, and
     * searches that recurse deeply or wait for each other need both.
     */
    public void runTogether(int threads, long stackBytes, Runnable worker) {
        runIn(
                Executors.newCachedThreadPool(task -> {
                    Thread thread = new Thread(null, task, "equidyn-worker", stackBytes);
                    thread.setDaemon(true);
                    return thread;
                }),
                threads,
                worker);
    }

    /** Returns only once every thread has left the work, even after a failure. */
    private void runIn(ExecutorService pool, int copies, Runnable work) {

        try {
            for (int copy = 0; copy < copies; copy++) {
                pool.execute(() -> {
                    try {
                        work.run();
                    } catch (RuntimeException | Error e) {
                        failure.compareAndSet(null, e);
                    }
                });
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
        pool.shutdown();
        awaitTermination(pool);
        Throwable first = failure.get();
        if (first instanceof Error error) {
            throw error;
        } else if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void awaitTermination(ExecutorService pool) {
        boolean interrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
                failure.compareAndSet(null, new CancellationException("the work was interrupted"));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** A stream hands on a copy of a failure, and lets its other parts run on. This keeps the first, and stops them. */
    private <T> T guarded(Supplier<T> work) {
        try {
            check();
            return work.get();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            throw e;
        }
    }

    /** Runs the step with a number, from 0, after all steps with lower numbers. Their pieces must have been taken in that order. */
    public void inTurn(long number, Runnable step) {
        synchronized (turnstile) {
            while (turn < number) {
                try {
                    turnstile.wait(POLL_MILLIS); // the thread whose turn it is may have failed
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
                advance(0);
            }
            step.run();
            turn++;
            turnstile.notifyAll();
        }
    }

    /** Ends the calling thread's work if the job was cancelled or has failed. */
    public void check() {
        execution.poll();
        checkFailure();
    }

    private void checkFailure() {
        if (failure.get() != null) {
            throw new CancellationException("another part of the work failed");
        }
    }

    /** The job's execution, which a failure also cancels: for work that a piece starts. */
    public Execution execution() {
        return execution.withPoll(this::checkFailure);
    }

    /** Adds to the progress, after a {@link #check}. */
    public void advance(long units) {
        check();
        synchronized (this) {
            done = done.add(BigInteger.valueOf(units));
            execution.progress().report(done, total);
        }
    }
}
