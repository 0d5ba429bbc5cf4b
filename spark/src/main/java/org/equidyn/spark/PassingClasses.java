package org.equidyn.spark;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.scan.Scan;

/**
 * The classes that pass a scan in a range. A scan hands them over and Spark asks for them, so the scan runs on a thread
 * of its own, and waits while the queue between them is full.
 */
final class PassingClasses implements Iterator<DynamicsClass>, AutoCloseable {
    private static final int WAITING = 1 << 12;
    private static final long POLL_MILLIS = 50;

    /** The classes, and then one empty element. */
    private final BlockingQueue<Optional<DynamicsClass>> queue = new ArrayBlockingQueue<>(WAITING);

    private final FutureTask<Boolean> scanning;
    private Optional<DynamicsClass> next = Optional.empty();
    private boolean ended;

    PassingClasses(Scan scan, Range range, Execution execution) {
        scanning = new FutureTask<>(() -> {
            try {
                scan.run(range, execution, found -> put(Optional.of(found)));
                return true;
            } finally {
                put(Optional.empty());
            }
        });
        Thread thread = new Thread(scanning, "equidyn-passing-classes");
        thread.setDaemon(true);
        thread.start();
    }

    private void put(Optional<DynamicsClass> element) {
        try {
            while (!queue.offer(element, POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                if (scanning.isCancelled()) {
                    throw new CancellationException("the task has ended");
                }
            }
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("the task was interrupted");
    }

    @Override
    public boolean hasNext() {
        try {
            if (next.isEmpty() && !ended) {
                next = queue.take();
                ended = next.isEmpty();
            }
            if (ended) {
                scanning.get(); // a scan that failed has not listed all
            }
            return !ended;
        } catch (InterruptedException e) {
            throw interrupted();
        } catch (ExecutionException e) {
            throw new IllegalStateException("the scan failed: " + e.getCause(), e.getCause());
        }
    }

    @Override
    public DynamicsClass next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        DynamicsClass found = next.orElseThrow();
        next = Optional.empty();
        return found;
    }

    /** Ends the scan, if Spark has stopped asking before its end. */
    @Override
    public void close() {
        scanning.cancel(true);
    }
}
