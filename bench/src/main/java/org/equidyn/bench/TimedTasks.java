package org.equidyn.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Times whole commands, checks their answers, and prints a table of them.
 *
 * @param heap such as "1g"
 * @param limit the most seconds for one command
 */
record TimedTasks(String heap, long limit) {
    /** A run's time, and whether its answer is the known one. */
    record Timed(String name, double seconds, boolean right) {}

    /** Has the launcher build, and prints the titles. */
    void begin() throws IOException, InterruptedException {
        WholeRun.prepare();
        System.out.println("| work | runs | median | slowest | answers |");
        System.out.println("| --- | --- | --- | --- | --- |");
    }

    /** Prints the row of one command, and tells whether its JSON has some text. */
    boolean once(String work, Path place, List<String> command, String answer)
            throws IOException, InterruptedException {
        return print(work, List.of(time(work, place, command, json -> json.contains(answer))));
    }

    Timed time(String name, Path place, List<String> command, Predicate<String> isRight)
            throws IOException, InterruptedException {
        List<String> withJson =
                Stream.concat(command.stream(), Stream.of("--json")).toList();
        Path output = Files.createTempFile("equidyn-task", ".json");
        try {
            WholeRun run = WholeRun.of(withJson, place, heap, ProcessBuilder.Redirect.to(output.toFile()), limit);
            return new Timed(name, run.seconds(), isRight.test(Files.readString(output)));
        } finally {
            Files.delete(output);
        }
    }

    /** Prints the row of some runs, and tells whether all were right. */
    boolean print(String work, List<Timed> runs) {
        List<Timed> sorted =
                runs.stream().sorted(Comparator.comparingDouble(Timed::seconds)).toList();
        Timed slowest = sorted.get(sorted.size() - 1);
        List<String> missed =
                runs.stream().filter(run -> !run.right()).map(Timed::name).toList();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f s | %s | %s |%n",
                work,
                runs.size(),
                sorted.get(sorted.size() / 2).seconds(),
                runs.size() == 1 ? "" : String.format(Locale.ROOT, "%.2f s (%s)", slowest.seconds(), slowest.name()),
                missed.isEmpty() ? "right" : "MISSED: " + String.join(", ", missed));
        return missed.isEmpty();
    }
}
