package org.equidyn.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.equidyn.bench.jmh.ScanBenchmark;
import org.equidyn.core.error.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole commands, from the launcher's start to the exit, as a user meets them. */
@Command(name = "processes", description = "Time whole equidyn commands with a 512 MB heap: the median and the range.")
final class ProcessesCommand implements Callable<Integer> {
    @Option(names = "--runs", description = "Runs of each command (default: ${DEFAULT-VALUE}).")
    private int runs = 5;

    private static List<List<String>> commands() {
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
        return commands;
    }

    private static String file(String workload) {
        return "workloads/" + workload + ".regnet";
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        seconds(List.of("--version")); // the launcher may have to build
        System.out.println("| ./equidyn | median | range |");
        System.out.println("| --- | --- | --- |");
        for (List<String> command : commands()) {
            double[] times = new double[Math.max(1, runs)];
            for (int run = 0; run < times.length; run++) {
                times[run] = seconds(command);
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

    private static double seconds(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Main.root().resolve("equidyn").toAbsolutePath().toString());
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(Main.root().toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        process.environment().put("JAVA_OPTS", "-Xmx512m");
        long start = System.nanoTime();
        int status = process.start().waitFor();
        if (status != 0) {
            throw new BadInputException(command + " ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
