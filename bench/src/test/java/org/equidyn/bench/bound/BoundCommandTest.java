package org.equidyn.bench.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.equidyn.bench.jmh.Input;
import org.equidyn.bench.jmh.Timing;
import org.equidyn.bench.jmh.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fit and the verdict, on made-up series. */
class BoundCommandTest {
    @TempDir
    Path folder;

    /** An engine whose time has these exponents, with 5% noise. The controls are quadratic unless they are not. */
    private static BoundSeries.Meter engine(
            double inComponents, double inEdges, double bytesPerContext, double control) {
        Random noise = new Random(1);
        return (variant, input, components, edges) -> {
            double v = variant == Variant.QUADRATIC_IN_COMPONENTS ? control : inComponents;
            double k = variant == Variant.QUADRATIC_IN_CONTEXTS ? control : inEdges;
            double nanos = Math.pow(components, v) * Math.pow(Math.pow(2, edges) * edges, k);
            return new Timing(
                    nanos * Math.exp(0.05 * noise.nextGaussian()),
                    0,
                    100 * edges + bytesPerContext * input.contexts(edges));
        };
    }

    private boolean passes(BoundSeries.Meter meter, boolean quadratic) throws IOException {
        return BoundCommand.check(meter, quadratic, folder, new PrintStream(OutputStream.nullOutputStream()));
    }

    @Test
    void aLinearEnginePassesAndIsWrittenDown() throws Exception {
        assertThat(passes(engine(1, 1, 0, 2), false)).isTrue();
        assertThat(Files.readString(folder.resolve("bound.json"))).contains("\"passes\" : true", "\"broken\"");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("bound.svg").toFile())
                        .getElementsByTagName("polyline")
                        .getLength())
                .isEqualTo(Input.values().length + 6);
    }

    @Test
    void everyWayOfBreakingTheBoundFails() throws IOException {
        assertThat(passes(engine(1.3, 1, 0, 2), false)).as("superlinear in |V|").isFalse();
        assertThat(passes(engine(1, 1.3, 0, 2), false))
                .as("superlinear in 2^k·k")
                .isFalse();
        assertThat(passes(engine(1, 1, 1.0 / 8, 2), false))
                .as("copies the table")
                .isFalse();
        assertThat(passes(engine(1, 1, 0, 1), false))
                .as("a control that is not caught")
                .isFalse();
        assertThat(passes(engine(1, 1, 0, 2), true))
                .as("the controls as the engine")
                .isFalse();
    }

    @Test
    void theIntervalIsStudentsForTheSlope() {
        // log y = 0, 1, 1, 3 at log x = 0..3 has slope 0.9 and standard error sqrt(0.07); t(0.975, 2) is 4.303.
        double[] logs = {0, 1, 1, 3};
        Fit fit = Fit.of(List.of(0, 1, 2, 3), x -> Math.exp(x), x -> Math.exp(logs[x]));
        assertThat(fit).hasToString("0.90 [-0.24, 2.04]");
        assertThat(fit.against(1)).isEqualTo(Fit.Verdict.INCONCLUSIVE);
    }
}
