package org.equidyn.cli.space;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.Failure;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.Space;

/** Adds to a refusal at a limit what to try next, a line each. The library gives the reason, and knows no option or command. */
public final class WaysOn {
    /** What helps with a component of any width. */
    static final String FIX =
            "a component that rules fix may have any width; --free A,B opens only these components of a model";

    private static final String INFER =
            "use equidyn infer, which finds models with these properties at any width, and counts nothing";

    private static final String SAMPLE =
            "--sample N scans N classes drawn at random, for components of up to about 12 signed regulators";

    private static final String LINE = "\n  ";

    private WaysOn() {}

    /** Work that may be refused. */
    public interface Work<T> {
        /** Does it. */
        T run() throws IOException;
    }

    /** Prepares or runs a scan of a space. Any refusal ends by naming {@code infer}. */
    public static <T> T ofScan(Space space, Work<T> scan) throws IOException {
        // On one graph a sample does without numbers, so a scan that fails at those is no sample yet.
        boolean mayDraw = space.network().thresholds().areKnown();
        return advising(
                scan,
                reason -> mayDraw && reason.startsWith("cannot number")
                        ? refusal(reason, SAMPLE, INFER)
                        : refusal(reason, INFER));
    }

    /** Does some work. A refusal that has no way on yet gets these. */
    public static <T> T otherwise(Work<T> work, String... ways) throws IOException {
        return advising(
                work, reason -> reason.contains(LINE) ? new LimitExceededException(reason) : refusal(reason, ways));
    }

    private static <T> T advising(Work<T> work, Function<String, LimitExceededException> advised) throws IOException {
        try {
            return work.run();
        } catch (RuntimeException | OutOfMemoryError thrown) {
            Failure failure = Failure.of(thrown);
            if (failure.status() != ExitStatus.BEYOND_LIMIT) {
                throw thrown;
            }
            throw advised.apply(failure.message());
        }
    }

    /** Whether a reason blames the budget, and not a limit that no option moves. */
    static boolean blamesBudget(String reason) {
        return reason.contains("the budget");
    }

    /** A refusal with these ways on, and before them {@code --budget} if that is to blame. */
    static LimitExceededException refusal(String reason, String... ways) {
        List<String> lines = new ArrayList<>(List.of(reason));
        if (blamesBudget(reason)) {
            lines.add("--budget allows more work");
        }
        lines.addAll(List.of(ways));
        return new LimitExceededException(String.join(LINE, lines));
    }
}
