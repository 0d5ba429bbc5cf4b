package org.equidyn.space.work;

import java.util.Optional;
import java.util.function.Function;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/** The run that a thread works for. The threads that it starts work for the same. */
public final class CurrentRun {
    private static final ThreadLocal<@Nullable CurrentRun> OF_THREAD = new InheritableThreadLocal<>();

    private final Execution execution;
    private final MemoryLoan loan;
    private volatile boolean over;

    private CurrentRun(Execution execution, MemoryLoan loan) {
        this.execution = execution;
        this.loan = loan;
    }

    static Optional<CurrentRun> ofThread() {
        return Optional.ofNullable(OF_THREAD.get()).filter(run -> !run.over);
    }

    /** Does some work as a run, with a loan of memory; once more if it had to give that up. */
    public static <T> T of(Execution execution, Function<Execution, T> work) {
        try (MemoryLoan loan = new MemoryLoan(execution)) {
            while (true) {
                try {
                    return new CurrentRun(execution, loan).run(work);
                } catch (MemoryLoan.GiveWayException recalled) {
                    loan.awaitTurn();
                }
            }
        }
    }

    private <T> T run(Function<Execution, T> work) {
        CurrentRun before = OF_THREAD.get();
        OF_THREAD.set(this);
        try {
            return work.apply(execution.withPoll(loan::checkGivingWay));
        } finally {
            over = true;
            OF_THREAD.set(before);
        }
    }

    /** The run's memory. */
    public static MemoryLoan memory() {
        return ofThread().orElseThrow().loan;
    }

    /**
     * The execution for something that outlives a run and works for later ones, as an index does. It has this one's threads and
     * budget, and obeys whichever run is using it.
     */
    public static Execution lasting(Execution execution) {
        return Execution.defaults()
                .withThreads(execution.threads())
                .withBudget(execution.budget())
                .withPoll(() -> ofThread().ifPresent(run -> run.execution.poll()));
    }
}
