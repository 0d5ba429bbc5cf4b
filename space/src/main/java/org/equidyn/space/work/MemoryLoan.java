package org.equidyn.space.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.MemoryAllowance;
import org.jspecify.annotations.Nullable;

/**
 * What one run has taken of an allowance. A run gives way only to older ones, so the oldest gets as much as it would alone, and every
 * run is the oldest at last. Safe to share between threads.
 */
public final class MemoryLoan implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    /** Each allowance's loans, the oldest first. A list is the lock of its loans. */
    private static final Map<MemoryAllowance, List<MemoryLoan>> LOANS =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** The run must give back all that it has, for an older one's sake. */
    static final class GiveWayException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final List<MemoryLoan> loans;
    private final Execution execution;
    private final boolean nested;
    private long taken;
    private volatile @Nullable MemoryLoan givingWayTo;

    /** An empty loan from an execution's allowance. A run within another can neither wait nor begin again, so it takes only what is free. */
    public MemoryLoan(Execution execution) {
        this.execution = execution;
        nested = CurrentRun.ofThread().isPresent();
        loans = LOANS.computeIfAbsent(execution.memory(), allowance -> new ArrayList<>());
        synchronized (loans) {
            loans.add(this);
        }
    }

    /** The most that may be taken. */
    public long bytes() {
        return execution.memory().bytes() / 5 * 3;
    }

    /** Takes more, unless this run alone would then have too much. It waits for younger runs to give way. */
    public boolean take(long bytes) {
        while (true) {
            synchronized (loans) {
                if (sum(loans) + bytes <= bytes()) {
                    taken += bytes;
                    return true;
                } else if (nested || taken + bytes > bytes()) {
                    return false;
                }
                List<MemoryLoan> older = loans.subList(0, loans.indexOf(this));
                if (sum(older) + taken + bytes > bytes()) {
                    givingWayTo = Collections.max(older, Comparator.comparingLong(loan -> loan.taken));
                    throw new GiveWayException();
                }
                loans.stream()
                        .skip(older.size() + 1L)
                        .filter(loan -> loan.taken > 0 && !loan.nested)
                        .forEach(loan -> loan.givingWayTo = this);
                pause();
            }
            execution.poll();
            checkGivingWay();
        }
    }

    private static long sum(List<MemoryLoan> some) {
        return some.stream().mapToLong(loan -> loan.taken).sum();
    }

    /** Returns some of what was taken. */
    public void giveBack(long bytes) {
        synchronized (loans) {
            taken -= bytes;
        }
    }

    void checkGivingWay() {
        if (givingWayTo != null) {
            throw new GiveWayException();
        }
    }

    /** Waits, with nothing taken, until the run that needed the memory is over. */
    void awaitTurn() {
        while (givingWayTo != null) {
            execution.poll();
            synchronized (loans) {
                pause();
                givingWayTo = loans.contains(givingWayTo) ? givingWayTo : null;
            }
        }
    }

    @SuppressWarnings("WaitNotInLoop") // the loops are in the callers, which poll in between
    private void pause() {
        try {
            loans.wait(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        synchronized (loans) {
            loans.remove(this);
        }
    }
}
