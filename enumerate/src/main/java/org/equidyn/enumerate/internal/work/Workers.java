package org.equidyn.enumerate.internal.work;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/** Threads that share one job, its progress and its first failure. */
public final class Workers {
    private final Execution execution;
    private final BigInteger total;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private BigInteger done = BigInteger.ZERO;

    /** Workers for a job of so many units. */
    public Workers(Execution execution, BigInteger total) {
        this.execution = execution;
        this.total = total;
    }

    /** Runs the worker on so many threads, this one among them, and waits for all. A failure stops the others. */
    public void run(int threads, Runnable worker) {
        run(threads - 1, 0, worker, worker);
    }

    /** Runs so many numbered tasks on the execution's threads, which take them in order. */
    public void forEach(int tasks, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        run(Math.min(tasks, execution.threads()), () -> {
            for (int number = next.getAndIncrement(); number < tasks; number = next.getAndIncrement()) {
                check();
                task.accept(number);
            }
        });
    }

    /** Like {@link #run}, but on new threads only, each with a stack of so many bytes. */
    public void runDeep(int threads, long stackBytes, Runnable worker) {
        run(threads, stackBytes, worker, () -> {});
    }

    private void run(int threads, long stackBytes, Runnable worker, Runnable own) {
        List<Thread> others = new ArrayList<>();
        guarded(() -> {
            for (int index = 1; index <= threads; index++) {
                Thread thread = new Thread(null, () -> guarded(worker), "equidyn-worker-" + index, stackBytes);
                thread.setDaemon(true);
                thread.start();
                others.add(thread);
            }
            own.run();
        });
        others.forEach(this::join);
        Throwable first = failure.get();
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                failure.compareAndSet(null, new CancellationException("the work was interrupted"));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends the calling worker if the job was cancelled or has failed. */
    public void check() {
        execution.checkCancelled();
        if (failure.get() != null) {
            throw new CancellationException("another worker failed");
        }
    }

    /** The job's execution, which a failure also cancels: for work that a worker starts. */
    public Execution execution() {
        return execution.withCancellation(() -> {
            check();
            return false;
        });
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
