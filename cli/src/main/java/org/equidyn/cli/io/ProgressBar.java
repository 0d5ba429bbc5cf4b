package org.equidyn.cli.io;

import java.math.BigInteger;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.equidyn.enumerate.run.Progress;
import org.equidyn.report.text.Numbers;

/** Shows how far long work is, with its rate and the time left. It shows only on a terminal; any thread may call it. */
public final class ProgressBar implements Progress, AutoCloseable {
    private static final long FIRST_NANOS = 500_000_000;
    private static final long REPEAT_NANOS = 200_000_000;
    private static final int WIDTH = 20;

    /** A line that wraps could not be replaced. */
    private static final int MAX_PHASE = 66;

    private final Console console;
    private final String unit;
    private final LongSupplier clock;
    private final long start;
    private long due = FIRST_NANOS;

    /** A bar that starts now; the unit is a plural, such as "classes". */
    public ProgressBar(Console console, String unit) {
        this(console, unit, System::nanoTime);
    }

    /** A bar on another clock, in nanoseconds. */
    public ProgressBar(Console console, String unit, LongSupplier clock) {
        this.console = console;
        this.unit = unit;
        this.clock = clock;
        this.start = clock.getAsLong();
    }

    @Override
    public void report(BigInteger done, BigInteger total) {
        update(done.doubleValue(), total.doubleValue());
    }

    /** Says how much of the work is done. */
    public synchronized void update(double done, double total) {
        long elapsed = clock.getAsLong() - start;
        if (!console.isTerminal() || elapsed < due || done <= 0 || total <= 0) {
            return;
        }
        due = elapsed + REPEAT_NANOS;
        double share = Math.min(1, done / total);
        double rate = done / (elapsed / 1e9);
        int filled = (int) (share * WIDTH);
        console.showPassing(String.format(
                Locale.ROOT,
                "[%s%s] %3d%%  %s %s/s  %s left",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                (int) (share * 100),
                Numbers.brief(rate),
                unit,
                Numbers.duration(Math.max(0, total - done) / rate)));
    }

    /** Says what the work is at, where it cannot tell how much is done. */
    public synchronized void show(String phase) {
        long elapsed = clock.getAsLong() - start;
        if (console.isTerminal() && elapsed >= due) {
            due = elapsed + REPEAT_NANOS;
            String fitting = phase.length() <= MAX_PHASE ? phase : "..." + phase.substring(phase.length() - MAX_PHASE);
            console.showPassing(fitting + "  " + Numbers.duration(elapsed / 1e9));
        }
    }

    /** Takes the bar off the screen. */
    @Override
    public synchronized void close() {
        due = Long.MAX_VALUE;
        console.clearPassing();
    }
}
