package org.equidyn.cli.space;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.function.LongSupplier;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ProgressBar;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Pace;
import org.equidyn.enumerate.run.Progress;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.jobs.ScanJob;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Watches one scan as it runs. A terminal shows its property and phase, or a bar; elsewhere one note says that it is long.
 * Unless it is forced, it is ended once its rate shows that it would take over an hour, or when it has.
 */
public final class ScanMonitor implements Progress, AutoCloseable {
    /** What would shorten a scan. */
    private static final String ADVICE =
            "--sample N scans N classes drawn at random; scan --first stops at one that passes;"
                    + " a --stable state narrows the space before the scan";

    /** From this on a scan is long, and its rate is trusted. */
    private static final double LONG_SECONDS = 5;

    private final Console console;
    private final WorkOptions work;
    private final Execution base;
    private final ProgressBar bar;
    private final LongSupplier clock;
    private final Pace pace = new Pace(0);
    private long start;
    private boolean rateTells = true;
    private boolean shown = true;
    private boolean hasRate;
    private boolean noted;
    private String phase = "";
    private @Nullable String ownAdvice;
    private @Nullable LimitExceededException refusal;

    /** A watch that starts now, on work under an execution; the unit is a plural, such as "classes". */
    public ScanMonitor(Console console, WorkOptions work, Execution base, String unit) {
        this(console, work, base, unit, System::nanoTime);
    }

    ScanMonitor(Console console, WorkOptions work, Execution base, String unit, LongSupplier clock) {
        this.console = console;
        this.work = work;
        this.base = base;
        this.clock = clock;
        bar = new ProgressBar(console, unit, clock);
        start = clock.getAsLong();
    }

    /** Refuses a whole scan at once, if it is known beforehand to take over an hour. */
    public static void checkLength(WorkOptions work, Scan scan, Execution execution, boolean lists) {
        work.checkLength(
                "scanning " + Numbers.readable(scan.positions().size()) + " classes",
                ScanJob.seconds(scan, scan.positions(), execution, work.cores(), lists),
                advice(execution));
    }

    private static String[] advice(Execution execution) {
        return execution.engine() == ScanEngine.EXPLICIT
                ? new String[] {"--engine auto also tries the symbolic engine, which visits no class", ADVICE}
                : new String[] {ADVICE};
    }

    /** For work whose rate does not tell its end, since it may stop early or gets faster as it goes. */
    public synchronized ScanMonitor ignoringRate() {
        rateTells = false;
        return this;
    }

    /** For work on one model, which none of a scan's options would shorten. */
    public synchronized ScanMonitor advising(String advice) {
        ownAdvice = advice;
        return this;
    }

    /** For work whose rows are on the screen, where nothing else may come between them. */
    public synchronized ScanMonitor hidden() {
        shown = false;
        return this;
    }

    /** The execution for the scan. */
    public Execution execution() {
        return base.withProgress(this).withPoll(this::tick);
    }

    /** A stream whose reader may be slow, or pause; the time spent waiting for it does not count. */
    public OutputStream untimed(OutputStream out) {
        return new FilterOutputStream(out) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                synchronized (ScanMonitor.this) {
                    long before = clock.getAsLong();
                    out.write(bytes, offset, length);
                    start += clock.getAsLong() - before;
                }
            }
        };
    }

    private double seconds() {
        return (clock.getAsLong() - start) / 1e9;
    }

    @Override
    public synchronized void report(BigInteger done, BigInteger total) {
        hasRate = true;
        pace.add(seconds(), done, total);
        if (shown) {
            bar.report(done, total);
        }
    }

    @Override
    public synchronized void phase(String description) {
        hasRate = false;
        phase = Words.printable(description);
    }

    /** The scan calls this all the time. A refusal is thrown to every thread that does. */
    private synchronized void tick() {
        double seconds = seconds();
        boolean foreseen = hasRate && rateTells;
        if (refusal == null && seconds >= LONG_SECONDS) {
            double total = foreseen ? pace.totalSeconds(seconds) : seconds;
            if (!work.allows(total) && ownAdvice != null) {
                refusal = new LimitExceededException(
                        "the work is not done after an hour\n  " + ownAdvice + "\n  --force lifts that limit");
            } else if (!work.allows(total)) {
                refusal = foreseen
                        ? work.tooLong("at its rate so far, the scan", total, advice(base))
                        : work.refusal(
                                "the scan is not done after an hour" + (phase.isEmpty() ? "" : " (" + phase + ")"),
                                advice(base));
            } else if (!noted && !console.isTerminal() && (!foreseen || total >= 2 * seconds)) {
                noted = true;
                console.note("this scan will be long: "
                        + (foreseen ? "about " + Numbers.duration(total) : "its time cannot be foreseen")
                        + (hasRate || phase.isEmpty() ? "" : " (" + phase + ")"));
            }
        }
        if (refusal != null) {
            throw refusal;
        }
        if (shown && !hasRate && !phase.isEmpty()) {
            bar.show(phase);
        }
    }

    @Override
    public void close() {
        bar.close();
    }
}
