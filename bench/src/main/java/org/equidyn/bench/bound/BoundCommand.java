package org.equidyn.bench.bound;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.equidyn.bench.jmh.Input;
import org.equidyn.bench.jmh.Timing;
import org.equidyn.bench.jmh.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures Min∘Norm, fits the exponents and judges the bound. */
@Command(name = "bound", description = "Check the O(|V|·2^k·k) bound. Exits with 1 unless it holds.")
public final class BoundCommand implements Callable<Integer> {
    @Option(names = "-o", description = "The folder for bound.json and bound.svg (default: ${DEFAULT-VALUE}).")
    private Path folder = Path.of("target", "bench");

    @Option(
            names = "--quadratic",
            description = "Judge the deliberately quadratic variants as if they were the engine.")
    private boolean quadratic;

    @Override
    public Integer call() throws IOException {
        return check(Timing::ofMinNorm, quadratic, folder, System.out) ? 0 : 1;
    }

    /** Passes when the bound holds for every series of the engine and is broken by each control. */
    static boolean check(BoundSeries.Meter meter, boolean quadratic, Path folder, PrintStream out) throws IOException {
        List<BoundSeries> all = new ArrayList<>();
        out.println("| series | grows | exponent of time [95%] | of allocation | verdict |");
        out.println("| --- | --- | --- | --- | --- |");
        Consumer<BoundSeries> report = series -> {
            all.add(series);
            out.printf(
                    "| %s | %s | %s | %s | %s |%n",
                    series.name(),
                    series.overEdges() ? "2^k·k" : "V",
                    series.time(),
                    series.isInPlace() ? series.space() : "",
                    series.verdict().name().toLowerCase(Locale.ROOT));
        };
        if (!quadratic) {
            measureEngine(meter, report);
        }
        Input input = Input.BOOLEAN_LAST_WITNESS;
        report.accept(BoundSeries.measure(meter, Variant.QUADRATIC_IN_CONTEXTS, input, true, 0, 8, 9, 10, 11, 12, 13));
        report.accept(
                BoundSeries.measure(meter, Variant.QUADRATIC_IN_COMPONENTS, input, false, 0, 10, 20, 40, 80, 160));
        boolean passes = all.stream()
                .allMatch(series -> series.verdict()
                        == (series.isControl() && !quadratic ? Fit.Verdict.BROKEN : Fit.Verdict.HOLDS));
        Files.createDirectories(folder);
        BoundJson.write(all, passes, folder.resolve("bound.json"));
        Files.writeString(folder.resolve("bound.svg"), BoundPlot.of(all));
        out.println();
        out.println(passes ? "The bound holds, and the quadratic controls are rejected." : "The check FAILS.");
        out.println("Wrote bound.json and bound.svg to " + folder);
        return passes;
    }

    private static void measureEngine(BoundSeries.Meter meter, Consumer<BoundSeries> report) {
        int[] edges = {4, 8, 12, 14, 16, 18, 20, 22, 24};
        int[] components = {1, 3, 10, 20, 50, 100, 200, 500, 1000};
        for (Input input : Input.values()) {
            report.accept(BoundSeries.measure(meter, Variant.PACKED, input, true, 14, edges));
        }
        report.accept(BoundSeries.measure(meter, Variant.MODEL, Input.MULTI_LONG_CHAINS, true, 14, edges));
        for (Input input : List.of(Input.BOOLEAN_LAST_WITNESS, Input.MULTI_LONG_CHAINS)) {
            report.accept(BoundSeries.measure(meter, Variant.PACKED, input, false, 10, components));
        }
        report.accept(BoundSeries.measure(meter, Variant.MODEL, Input.MULTI_NO_EDGE, false, 10, components));
    }
}
