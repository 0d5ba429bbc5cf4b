package org.equidyn.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.bench.jmh.HubScanBenchmark;
import org.equidyn.bench.jmh.Input;
import org.equidyn.bench.jmh.KeyBenchmark;
import org.equidyn.bench.jmh.ModelBenchmark;
import org.equidyn.bench.jmh.ScanBenchmark;
import org.equidyn.bench.jmh.Timing;
import org.equidyn.bench.jmh.Variant;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The engine beside its baselines, in one run. */
@Command(name = "compare", description = "Time the engine beside plain versions, bioLQM, and itself on one thread.")
final class CompareCommand implements Runnable {
    enum Part {
        keys,
        walk,
        scan,
        models
    }

    @CommandLine.Parameters(description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
    private List<Part> parts = new ArrayList<>();

    @Override
    public void run() {
        Table.header();
        for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
            switch (part) {
                case keys -> {
                    IntStream.of(12, 16, 20, 24).forEach(CompareCommand::keys);
                    modelKey();
                }
                case walk -> {
                    Stream.of("hub16-free", "hub24-strict")
                            .forEach(name -> WalkCommand.rows(BenchMain.workload(name), true));
                    // The plain walk's map has no room for a key for each of these tables.
                    WalkCommand.rows(BenchMain.workload("boolean6-strict"), false);
                }
                case scan -> {
                    scan();
                    Stream.of("hub16-free", "hub32-signs", "boolean6-strict").forEach(CompareCommand::hubScan);
                }
                case models -> models();
            }
        }
    }

    /** Each side is timed on its own worst input. */
    private static void keys(int edges) {
        List<Input> booleans = List.of(Input.BOOLEAN_LAST_WITNESS, Input.BOOLEAN_NO_EDGE, Input.BOOLEAN_ONE_IDLE);
        List<Input> multi = List.of(Input.MULTI_LAST_WITNESS, Input.MULTI_LONG_CHAINS);
        for (List<Input> inputs : List.of(booleans, multi)) {
            String kind = inputs.equals(booleans) ? "Boolean" : "4 levels";
            Table.row(
                    "Min∘Norm, worst case, " + kind + ", k = " + edges,
                    worst(Variant.PACKED, inputs, edges),
                    "plain",
                    worst(Variant.PLAIN, inputs, edges));
        }
    }

    private static Timing worst(Variant variant, List<Input> inputs, int edges) {
        return inputs.stream()
                .map(input -> Timing.ofMinNorm(variant, input, 1, edges))
                .max(Comparator.comparingDouble(Timing::nanos))
                .orElseThrow();
    }

    private static void modelKey() {
        Timing key = Timing.of(KeyBenchmark.class, "key", Map.of());
        Table.row("Model.key(), 100 components, allocating " + Math.round(key.bytes() / 1000) + " kB", key);
    }

    private static void hubScan(String name) {
        HubScanBenchmark benchmark = new HubScanBenchmark();
        benchmark.file = BenchMain.workload(name).toString();
        benchmark.read();
        Table.row(
                "scan, the hub of " + name + " alone, a class",
                Timing.of(HubScanBenchmark.class, "sliced", Map.of("file", benchmark.file))
                        .per(benchmark.classes().doubleValue()));
    }

    private static void scan() {
        BiFunction<String, String, Timing> time =
                (method, name) -> Timing.of(ScanBenchmark.class, method, Map.of("file", BenchMain.workload(name)));
        Table.row(
                "scan, the series of lambda-signs",
                time.apply("sliced", "lambda-signs"),
                "each parametrization",
                time.apply("plain", "lambda-signs"));
        String work = "scan, the series of lambda-free";
        Timing single = time.apply("sliced", "lambda-free");
        Table.row(work + ", 2 threads", time.apply("slicedTwoThreads", "lambda-free"), "1 thread", single);
        Table.row(
                work + ", 2 separate scans at once",
                time.apply("twoAtOnce", "lambda-free").per(2),
                "1 thread",
                single);
    }

    private static void models() {
        for (String work : List.of("read", "compare")) {
            Table.row(
                    work + " an SBML model of 100 components",
                    Timing.of(ModelBenchmark.class, work, Map.of()),
                    "bioLQM",
                    Timing.of(ModelBenchmark.class, work + "ByBioLqm", Map.of()));
        }
    }
}
