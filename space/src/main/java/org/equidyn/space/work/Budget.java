package org.equidyn.space.work;

import org.equidyn.enumerate.run.Execution;

/** The work and memory left to one computation on one thread. It counts steps, so every machine stops at the same place. */
public final class Budget {
    private static final int STEPS_PER_BYTE = 8;
    private static final long STEPS_PER_POLL = 1 << 22;

    private final Execution execution;
    private final long limit;
    private long spent;
    private long nextPoll;

    /** The execution's whole budget. */
    public Budget(Execution execution) {
        this(execution, execution.budget());
    }

    /** So many steps, with the memory and the cancelling of an execution. */
    public Budget(Execution execution, long steps) {
        this.execution = execution;
        this.limit = steps;
    }

    /** The execution for work that a low budget must not refuse. */
    public static Execution atLeastDefault(Execution execution) {
        return execution.withBudget(Math.max(execution.budget(), Execution.DEFAULT_BUDGET));
    }

    /** Counts work, and throws an {@link OutOfReachException} once it is too much. */
    public void spend(long steps) {
        spent += Math.min(steps, Long.MAX_VALUE - spent);
        if (spent > limit) {
            throw new OutOfReachException("it needs more than the budget of " + execution.budget() + " steps");
        }
        if (spent >= nextPoll) {
            nextPoll = spent + STEPS_PER_POLL;
            execution.poll();
        }
    }

    /** Ends work that was paid for in advance, if it has been cancelled. */
    public void poll() {
        execution.poll();
    }

    /** A budget of its own, with so many steps and this one's memory, for an attempt that may come to nothing. */
    public Budget aside(long steps) {
        return new Budget(execution, steps);
    }

    /** Throws an {@link OutOfReachException} if holding so many bytes at once is too much. */
    public void hold(long bytes) {
        if (!mayHold(bytes)) {
            throw new OutOfReachException(
                    "it needs more memory than the budget of " + execution.budget() + " steps allows");
        }
    }

    /** Whether so many bytes may be held at once. */
    public boolean mayHold(long bytes) {
        return bytes <= execution.budget() / STEPS_PER_BYTE;
    }

    /** The steps spent so far. */
    public long spent() {
        return spent;
    }

    /** The steps that are left. */
    public long left() {
        return Math.max(0, limit - spent);
    }

    /** Starts counting anew, for work whose budget is for each result. */
    public void renew() {
        spent = 0;
        nextPoll = 0;
    }
}
