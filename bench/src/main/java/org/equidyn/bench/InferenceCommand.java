package org.equidyn.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.equidyn.bench.TimedTasks.Timed;
import org.equidyn.core.error.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@code infer} on planted tasks, published studies and generated wirings, and checks its answers. */
@Command(
        name = "infer",
        description =
                "Time infer as a whole command with a 1 GB heap, on the tasks in FOLDER and on generated wirings. Exits with 1 if"
                        + " one misses its known answer.")
final class InferenceCommand implements Callable<Integer> {
    private static final String CONSISTENT = "\"consistent\": true";
    private static final int[][] SIZES = {{100, 10}, {100, 100}, {100, 1000}, {1000, 10}, {10_000, 10}};

    @Parameters(
            paramLabel = "FOLDER",
            arity = "0..1",
            description =
                    "It has the folders planted, with expected.tsv, and studies. Without it, only generated wirings are timed.")
    private @Nullable Path folder;

    @Option(
            names = "--limit",
            paramLabel = "SECONDS",
            description = "The most for one task (default: ${DEFAULT-VALUE}).")
    private long limit = 120;

    @Override
    public Integer call() throws IOException, InterruptedException {
        timer().begin();
        boolean right = folder == null || planted(folder.resolve("planted"));
        right &= folder == null || studies(folder.resolve("studies"));
        for (int[] size : SIZES) {
            right &= once(
                    "generated: " + size[0] + " components, " + size[1] + " rows",
                    BenchMain.root(),
                    PlantedWiring.write(size[0], size[1]),
                    CONSISTENT);
        }
        return right ? 0 : 1;
    }

    private boolean planted(Path tasks) throws IOException, InterruptedException {
        Path table = tasks.resolve("expected.tsv");
        if (!Files.isRegularFile(table)) {
            throw new BadInputException("there is no table " + table);
        }
        List<List<String>> rows = Files.readAllLines(table).stream()
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        List<Timed> models = new ArrayList<>();
        List<Timed> edges = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            for (String kind : List.of("full", "partial", "paths")) {
                List<String> task = new ArrayList<>(
                        List.of(row.get(0) + ".regnet", "--observations", row.get(0) + "." + kind + ".csv"));
                models.add(time(tasks, task, json -> json.contains(CONSISTENT)));
                int required = rows.get(0).indexOf(kind + "_required");
                if (required >= 0) {
                    int fewest = Integer.parseInt(row.get(rows.get(0).indexOf(kind + "_fewest")));
                    Collections.addAll(task, "--labels", "signs", "--edges", "--fewest-edges");
                    edges.add(time(tasks, task, json -> hasEdges(json, Integer.parseInt(row.get(required)), fewest)));
                }
            }
        }
        boolean right = timer().print("planted: a model", models);
        return timer().print("planted: `--labels signs --edges --fewest-edges`", edges) && right;
    }

    /** Whether an output is complete, with so many required edges and so few in the smallest graph. */
    static boolean hasEdges(String json, int required, int fewest) {
        return json.contains("\"complete\": true")
                && json.split("\"status\": \"required\"", -1).length == required + 1
                && json.contains("\"fewestEdges\": {\"edges\": " + fewest + ", \"lower\": " + fewest + "}");
    }

    private boolean studies(Path studies) throws IOException, InterruptedException {
        boolean right = once(
                "pluripotency",
                studies,
                List.of("pluripotency.regnet", "--properties", "pluripotency.properties", "--update", "sync"),
                CONSISTENT);
        for (String name : List.of("omnipath", "omnipath-all")) {
            right &= once(
                    name + ": a least contradiction",
                    studies,
                    List.of(name + ".aeon", "--observations", name + ".tsv"),
                    "\"consistent\": false, \"complete\": true");
        }
        return right;
    }

    private boolean once(String work, Path place, List<String> task, String answer)
            throws IOException, InterruptedException {
        return timer().once(work, place, command(task), answer);
    }

    private Timed time(Path place, List<String> task, Predicate<String> isRight)
            throws IOException, InterruptedException {
        return timer().time(task.get(2), place, command(task), isRight);
    }

    private static List<String> command(List<String> task) {
        return Stream.concat(Stream.of("infer"), task.stream()).toList();
    }

    private TimedTasks timer() {
        return new TimedTasks("1g", limit);
    }
}
