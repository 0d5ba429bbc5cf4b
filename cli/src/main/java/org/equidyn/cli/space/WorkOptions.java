package org.equidyn.cli.space;

import java.math.BigInteger;
import org.equidyn.cli.io.ThreadsOption;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.report.text.Numbers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How much work a command on a space may do, and on how many threads. */
public final class WorkOptions {
    /** Longer work is refused unless it is forced. */
    public static final double MAX_SECONDS = 3600;

    @Mixin
    private ThreadsOption threads;

    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            converter = WholeNumber.class,
            description =
                    "The most work to spend on counting or numbering one component, such as 1e11. It counts steps,"
                            + " not seconds, so every machine gives the same answer (default: ${DEFAULT-VALUE}).")
    private BigInteger budget = BigInteger.valueOf(Execution.DEFAULT_BUDGET);

    @Option(names = "--force", description = "Allow work that would take over an hour.")
    private boolean force;

    /** Refuses values that are out of range. */
    public void check() {
        threads.count();
        if (budget.signum() == 0) {
            throw new BadInputException("--budget must be at least 1");
        }
    }

    /** How many of the threads can run at once, for estimates of time. */
    public int cores() {
        return Math.min(threads.count(), Runtime.getRuntime().availableProcessors());
    }

    /** The threads and the budget. */
    public Execution execution() {
        check();
        return Execution.defaults().withThreads(threads.count()).withBudget(WholeNumber.saturated(budget));
    }

    /** Whether {@code --force} was given. */
    public boolean isForced() {
        return force;
    }

    /** Whether work of this estimated length may start. */
    public boolean allows(double seconds) {
        return force || seconds <= MAX_SECONDS;
    }

    /**
     * Refuses work that would take over an hour, unless it is forced.
     *
     * @param work what it is, with its size: "listing 10,000 classes"
     * @param seconds its estimated length
     * @param advice the command's own ways to shrink it, a line each
     */
    public void checkLength(String work, double seconds, String... advice) {
        if (!allows(seconds)) {
            throw tooLong(work, seconds, advice);
        }
    }

    LimitExceededException tooLong(String work, double seconds, String... advice) {
        String length = Numbers.duration(seconds);
        return refusal(work + " would take " + (length.startsWith("more") ? "" : "about ") + length, advice);
    }

    /** A refusal of work that is too long, with the command's own advice and the options that shrink any space. */
    public LimitExceededException refusal(String reason, String... advice) {
        StringBuilder message = new StringBuilder(reason);
        for (String line : advice) {
            message.append("\n  ").append(line);
        }
        message.append(
                "\n  --free A,B opens only these components of a model; rules and --labels strict narrow a space");
        return new LimitExceededException(message + (force ? "" : "\n  --force lifts the limit of an hour's work"));
    }
}
