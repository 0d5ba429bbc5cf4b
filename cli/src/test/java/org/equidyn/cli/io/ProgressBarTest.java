package org.equidyn.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private static String shown(boolean terminal, long nanos) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal);
        AtomicLong clock = new AtomicLong();
        try (ProgressBar bar = new ProgressBar(console, "tables", clock::get)) {
            clock.set(nanos);
            bar.update(25e6, 100e6);
            bar.update(26e6, 100e6);
        }
        return err.toString(UTF_8);
    }

    @Test
    void showsShareRateAndTimeLeftAndThenClearsItself() {
        String line = "[#####---------------]  25%  2.5M tables/s  30 s left";
        assertThat(shown(true, 10_000_000_000L)).isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    }

    @Test
    void showsNothingForShortWorkOrOffATerminal() {
        assertThat(shown(true, 1_000_000)).isEmpty();
        assertThat(shown(false, 10_000_000_000L)).isEmpty();
    }
}
