package org.equidyn.cli.infer;

import java.math.BigInteger;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ProgressBar;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Progress;
import org.equidyn.infer.Inference;
import org.equidyn.infer.InferenceResult;
import org.equidyn.report.text.Explanations;

/**
 * Watches an inference. A terminal shows the best answer so far; elsewhere one note says that the search is long. Ctrl-C stops the search,
 * and Java then waits to end until this is closed, so that the answer can be printed.
 */
public final class SearchMonitor implements Progress, AutoCloseable {
    private static final long LONG_NANOS = 10_000_000_000L;

    /** A reader that has stopped reading must not keep Java from ending. */
    private static final long GRACE_SECONDS = 20;

    private final Console console;
    private final ProgressBar bar;
    private final long start = System.nanoTime();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::interrupt);
    private volatile boolean interrupted;
    private boolean noted;

    /** A watch that starts now. */
    public SearchMonitor(Console console) {
        this.console = console;
        bar = new ProgressBar(console, "models");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void interrupt() {
        interrupted = true;
        try {
            if (!closed.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                console.error("interrupted before the answer could be printed");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs an inference, with notes on what would help where it has no full answer. */
    public InferenceResult run(Inference inference, Execution execution) {
        InferenceResult result = inference.stopWhen(() -> interrupted).run(execution.withProgress(this));
        bar.close();
        if (result.ending() == InferenceResult.Ending.OUT_OF_MEMORY) {
            console.note("the search needs more memory; JAVA_OPTS=-Xmx"
                    + 4 * (Runtime.getRuntime().maxMemory() >> 20) + "m gives Java more");
        } else if (result.ending() == InferenceResult.Ending.STOPPED && !interrupted) {
            console.note("the search ran out of time; --seconds S gives it more");
        } else if (!result.contradiction().isEmpty()) {
            Explanations.hintAtInputs(inference.space().network(), console::note);
        }
        return result;
    }

    @Override
    public void report(BigInteger done, BigInteger total) {
        bar.report(done, total);
    }

    @Override
    public void phase(String description) {
        bar.show(description);
        if (!noted && !console.isTerminal() && System.nanoTime() - start > LONG_NANOS) {
            noted = true;
            console.note(
                    "this search may be long (" + description + "); --seconds S or Ctrl-C ends it with what is known");
        }
    }

    @Override
    public void close() {
        bar.close();
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // Java is ending, and the hook has just been let go.
        }
    }
}
