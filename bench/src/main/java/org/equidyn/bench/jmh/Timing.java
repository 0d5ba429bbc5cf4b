package org.equidyn.bench.jmh;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What JMH measured for one unit of work.
 *
 * @param nanos the mean time of the iterations
 * @param deviation their standard deviation
 * @param bytes the memory allocated
 */
public record Timing(double nanos, double deviation, double bytes) {
    /** The public API runs far more code than the kernels, which the JIT takes longer over. */
    private static final int MODEL_WARMUPS = 10;

    /** Runs one benchmark method in a JVM of its own. */
    public static Timing of(Class<?> benchmark, String method, Map<String, ?> parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("^" + benchmark.getName() + "." + method + "$")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (parameters.get("variant") == Variant.MODEL) {
            options.warmupIterations(MODEL_WARMUPS);
        }
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        try {
            RunResult run = new Runner(options.build()).runSingle();
            Result<?> time = run.getPrimaryResult();
            Result<?> allocated = run.getSecondaryResults().get("gc.alloc.rate.norm");
            return new Timing(
                    time.getScore(),
                    time.getStatistics().getStandardDeviation(),
                    Objects.requireNonNull(allocated, "this JVM does not count allocations")
                            .getScore());
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH failed on " + method + " " + parameters, e);
        }
    }

    /** Min∘Norm of one network. */
    public static Timing ofMinNorm(Variant variant, Input input, int components, int edges) {
        Map<String, Object> parameters =
                Map.of("variant", variant, "input", input, "components", components, "edges", edges);
        return of(MinNormBenchmark.class, "minNorm", parameters).per(variant.networksPerCall(components, edges));
    }

    /** The share of one of so many equal units. */
    public Timing per(double units) {
        return new Timing(nanos / units, deviation / units, bytes / units);
    }

    /** The time in a unit that suits it, with the deviation as a percentage. */
    @Override
    public String toString() {
        int unit = (int) Math.max(0, Math.min(3, Math.floor(Math.log10(nanos) / 3)));
        return String.format(
                Locale.ROOT,
                "%.3g %s ± %.0f%%",
                nanos / Math.pow(1000, unit),
                List.of("ns", "µs", "ms", "s").get(unit),
                100 * deviation / nanos);
    }
}
