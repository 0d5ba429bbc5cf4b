package org.equidyn.cli.space;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.equidyn.cli.io.Console;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ScanMonitorTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final AtomicLong clock = new AtomicLong();

    private ScanMonitor monitor(boolean terminal, String... options) {
        Console console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal);
        WorkOptions work = CommandLine.populateCommand(new WorkOptions(), options);
        return new ScanMonitor(console, work, Execution.defaults(), "classes", clock::get);
    }

    private void pass(ScanMonitor monitor, long seconds) {
        clock.addAndGet(seconds * 1_000_000_000);
        monitor.execution().poll();
    }

    /** Runs the first ten seconds of steady work that takes so many in all. */
    private void begin(ScanMonitor monitor, long totalSeconds) {
        for (long second = 1; second <= 10; second++) {
            pass(monitor, 1);
            monitor.report(BigInteger.valueOf(second), BigInteger.valueOf(totalSeconds));
        }
    }

    @Test
    void theRateEndsAScanOfFiveHoursInItsFirstSeconds() {
        assertThatThrownBy(() -> begin(monitor(false), 5 * 3600))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContainingAll("at its rate so far", "about 5", "--sample", "--force");
    }

    @Test
    void offATerminalOneNoteSaysThatAScanIsLong() {
        begin(monitor(false), 9);
        assertThat(err.toString(UTF_8)).isEmpty();
        begin(monitor(false, "--force"), 5 * 3600);
        assertThat(err.toString(UTF_8))
                .startsWith("note: this scan will be long: about 5")
                .hasLineCount(1);
    }

    @Test
    void aTerminalShowsThePropertyAndItsPhase() {
        ScanMonitor monitor = monitor(true);
        monitor.phase("fates: finding basins");
        pass(monitor, 20);
        assertThat(err.toString(UTF_8)).startsWith("\rfates: finding basins  20 s");
    }

    @Test
    void workWithoutARateGetsAnHour() {
        ScanMonitor monitor = monitor(false);
        monitor.phase("fates: finding basins");
        pass(monitor, 3599);
        assertThat(err.toString(UTF_8)).contains("cannot be foreseen (fates: finding basins)");
        assertThatThrownBy(() -> pass(monitor, 2))
                .hasMessageContaining("not done after an hour (fates: finding basins)");
    }

    @Test
    void waitingForTheReaderOfTheRowsDoesNotCount() throws IOException {
        ScanMonitor monitor = monitor(false);
        OutputStream slow = new OutputStream() {
            @Override
            public void write(int ignored) {
                clock.addAndGet(7200_000_000_000L);
            }
        };
        monitor.untimed(slow).write(new byte[1]);
        pass(monitor, 1);
        assertThat(err.toString(UTF_8)).isEmpty();
    }
}
