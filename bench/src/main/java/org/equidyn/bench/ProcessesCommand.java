package org.equidyn.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.equidyn.bench.jmh.ScanBenchmark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole commands, from the launcher's start to the exit, as a user meets them. */
@Command(name = "processes", description = "Time whole equidyn commands with a 512 MB heap: the median and the range.")
final class ProcessesCommand implements Callable<Integer> {
    @Option(names = "--runs", description = "Runs of each command (default: ${DEFAULT-VALUE}).")
    private int runs = 5;

    private static List<List<String>> commands() throws IOException {
        List<List<String>> commands = new ArrayList<>();
        commands.add(List.of("count", "examples/lambda.regnet"));
        for (String name : List.of(
                "hub24-strict",
                "hub32-signs",
                "boolean6-strict",
                "hub32-tall-signs",
                "boolean7-strict",
                "hub64-signs")) {
            commands.add(List.of("count", file(name)));
        }
        commands.add(List.of("count", file("hub24-strict"), "--method", "walk"));
        for (String name : List.of("hub16-free", "lambda-free")) {
            commands.add(List.of("count", file(name), "--method", "walk-network"));
        }
        commands.add(List.of("classes", file("hub16-free")));
        commands.add(List.of("scan", file("lambda-free"), "--series", ScanBenchmark.SERIES));
        commands.add(List.of("count", file("lambda-signs"), "--thresholds", "distinct"));
        commands.add(
                List.of("scan", file("lambda-signs"), "--thresholds", "distinct", "--series", ScanBenchmark.SERIES));
        commands.addAll(LargeTables.scans());
        return commands;
    }

    private static String file(String workload) {
        return "workloads/" + workload + ".regnet";
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        WholeRun.prepare();
        System.out.println("| ./equidyn | median | range |");
        System.out.println("| --- | --- | --- |");
        for (List<String> command : commands()) {
            double[] times = new double[Math.max(1, runs)];
            for (int run = 0; run < times.length; run++) {
                times[run] = WholeRun.of(
                                command, BenchMain.root(), "512m", ProcessBuilder.Redirect.DISCARD, Long.MAX_VALUE)
                        .succeeded()
                        .seconds();
            }
            Arrays.sort(times);
            String shown = String.join(" ", command).replace(ScanBenchmark.SERIES, "LYSIS");
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %.2f s | %.2f to %.2f |%n",
                    shown,
                    times[times.length / 2],
                    times[0],
                    times[times.length - 1]);
        }
        return 0;
    }
}
