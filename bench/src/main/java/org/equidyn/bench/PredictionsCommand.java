package org.equidyn.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@code predict}, {@code control} and {@code scan --draw}. */
@Command(
        name = "predict",
        description =
                "Time predictions, controls and draws as whole commands with a 2 GB heap. Exits with 1 if one misses its known answer.")
final class PredictionsCommand implements Callable<Integer> {
    private static final String CELL_FATE =
            "examples/cell-fate.regnet --free all --properties examples/cell-fate.properties";
    private static final String PASSING = "\"classes\": \"1776708\"";

    @Parameters(
            paramLabel = "FOLDER",
            arity = "0..1",
            description = "It has the folder studies. Without it, only the example is timed.")
    private @Nullable Path folder;

    @Option(
            names = "--limit",
            paramLabel = "SECONDS",
            description = "The most for one task (default: ${DEFAULT-VALUE}).")
    private long limit = 120;

    private boolean right = true;

    @Override
    public Integer call() throws IOException, InterruptedException {
        new TimedTasks("2g", limit).begin();
        Path root = BenchMain.root();
        String screen = "predict " + CELL_FATE
                + " --knock-outs all --over-expressions all --readout Caspase --readout CycB --readout p21";
        time("cell-fate: 67 experiments", root, screen, PASSING);
        time("the same on stable states", root, screen + " --outcomes stable-states", PASSING);
        time("cell-fate: the scan", root, "scan " + CELL_FATE, PASSING);
        Files.createDirectories(root.resolve("target/bench"));
        time(
                "the same with 10,000 draws",
                root,
                "scan " + CELL_FATE + " --draw 10000 --seed 1 -o target/bench/draws.csv",
                PASSING);
        if (folder != null) {
            Path studies = folder.resolve("studies");
            time(
                    "cascade: six pairs",
                    studies,
                    "predict cascade.regnet --stable-states 1 --knock-outs PIK3CA,MEK_f,AKT_f,MAP3K7 --pairs --score RSK_f+MYC+TCF7_f-CASP8-CASP9-FOXO_f",
                    "\"belowBoth\": {\"parametrizations\": \"85248\"");
            time(
                    "invasion: 529 experiments from a start",
                    studies,
                    "predict invasion.regnet --start *=0 --knock-outs all --pairs --readout Apoptosis --readout Metastasis",
                    "\"exact\": true");
            time(
                    "invasion: controls of up to 3",
                    studies,
                    "control invasion.regnet --target Apoptosis --up-to 3",
                    "[{\"Apoptosis\": 1}");
        }
        return right ? 0 : 1;
    }

    private void time(String work, Path place, String command, String answer) throws IOException, InterruptedException {
        right &= new TimedTasks("2g", limit).once(work, place, List.of(command.split(" ")), answer);
    }
}
