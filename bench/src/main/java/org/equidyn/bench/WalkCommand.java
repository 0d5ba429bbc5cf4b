package org.equidyn.bench;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.equidyn.bench.jmh.Timing;
import org.equidyn.bench.jmh.WalkBenchmark;
import org.equidyn.core.error.LimitExceededException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The walk benchmark, on any network. */
@Command(name = "walk", description = "Time the walk of a network of your own, for each table that it visits.")
final class WalkCommand implements Runnable {
    /** JMH repeats a walk at least 8 times, so this keeps a run to minutes. */
    private static final long MAX_TABLES = 2_000_000_000L;

    @CommandLine.Parameters(description = "A network in any format that equidyn reads.")
    private Path file;

    @Option(names = "--plain", description = "Also time the plain version, which is far slower.")
    private boolean plain;

    @Override
    public void run() {
        Table.header();
        rows(file, plain);
    }

    static void rows(Path file, boolean plain) {
        WalkBenchmark benchmark = new WalkBenchmark();
        benchmark.file = file.toString();
        benchmark.read();
        BigInteger tables = benchmark.tables();
        if (tables.signum() == 0 || tables.compareTo(BigInteger.valueOf(MAX_TABLES)) > 0) {
            throw new LimitExceededException(
                    "the walk has " + tables + " tables; a benchmark takes 1 to " + MAX_TABLES);
        }
        Function<String, Timing> time = method ->
                Timing.of(WalkBenchmark.class, method, Map.of("file", file)).per(tables.doubleValue());
        String work = "walk, " + file.getFileName() + ", a table";
        Timing packed = time.apply("packed");
        Table.row(work + ", 2 threads", time.apply("packedTwoThreads"), "1 thread", packed);
        Table.row(work + ", 2 separate walks at once", time.apply("twoAtOnce").per(2), "1 thread", packed);
        Table.row(work, packed, "its set-up alone", time.apply("setUp"));
        Table.row(work, packed, "its floor", time.apply("floor"));
        if (plain) {
            Table.row(work, packed, "plain", time.apply("plain"));
        }
    }
}
