package org.equidyn.cli.scan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.cli.Run;
import org.equidyn.cli.job.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on each engine, and past the explicit one's limits. */
class EngineOptionTest {
    @TempDir
    private Path folder;

    /** A file in which each component copies the one before it, round a ring. */
    private Path ring(int size) throws IOException {
        return Files.writeString(
                folder.resolve("ring.bnet"),
                IntStream.rangeClosed(1, size)
                        .mapToObj(v -> "g" + v + ", g" + (v == 1 ? size : v - 1) + "\n")
                        .collect(Collectors.joining("", "targets, factors\n", "")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scan --series SERIES --attractors 2 --ctl EF(CI=2) --stable CI=2&Cro=0&CII=0&N=0",
                "scan --series SERIES --stable-states 1..2 --hold N=1 --update sync --no-alone --json",
                "scan --attractors 2 --normalized-only --to csv",
                "scan --attractors 3 --first --json",
                "scan --attractors 2 --sample 200 --seed 7 --to jsonl",
                "scan --series SERIES --shard 2/3",
                "report --series SERIES --attractors 2 -o -"
            })
    void everyEnginePrintsTheSameBytes(String command) {
        Run explicit =
                Commands.run(command, "lambda-strict", "--engine", "explicit").ok();
        assertThat(explicit.out()).isNotEmpty();
        assertThat(Commands.run(command, "lambda-strict", "--engine", "symbolic"))
                .isEqualTo(explicit);
        assertThat(Commands.run(command, "lambda-strict")).isEqualTo(explicit);
    }

    @Test
    void aCheckpointOfOneEngineOpensInTheOther() {
        String command = "scan --series SERIES --to csv";
        Run first = Commands.run(command, "lambda-strict", "--engine", "symbolic", "--checkpoint", folder)
                .ok();
        Run again = Commands.run(command, "lambda-strict", "--engine", "explicit", "--checkpoint", folder)
                .ok();
        assertThat(first.out())
                .isEqualTo(again.out())
                .isEqualTo(Commands.run(command, "lambda-strict").out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "explicit", "symbolic"})
    void stableStatesOfTwentyOneComponents(String engine) throws IOException {
        assertThat(Run.of("scan", ring(21), "--free", "none", "--stable-states", 2, "--engine", engine)
                        .ok()
                        .out())
                .contains("stable-states  holds");
    }

    @Test
    void shardsCheckpointsSamplesAndReportsGoPastTwoToTheTwentyStates() throws IOException {
        String file = ring(40).toString();
        String options = " --free g1,g9,g20 --labels none --attractors 2";
        String whole = Commands.run("scan" + options, file).ok().out();
        assertThat(whole).contains("in 4 of 64 classes");
        List<Object> merge = new ArrayList<>(List.of("merge"));
        for (int shard = 1; shard <= 3; shard++) {
            Run run = Commands.run(
                    "scan" + options,
                    file,
                    "--shard",
                    shard + "/3",
                    "--checkpoint",
                    folder.resolve("c" + shard),
                    "--checkpoint-every",
                    5);
            merge.add(Files.writeString(folder.resolve("part" + shard), run.ok().out()));
        }
        assertThat(Run.of(merge.toArray()).ok().out()).isEqualTo(whole);
        assertThat(Commands.run("report -o -" + options, file).ok().out()).contains("4 of 64 classes");
        JsonNode sample = Commands.run("scan --json --sample 500 --seed 1" + options, file)
                .ok()
                .json()
                .get("sample");
        assertThat(sample.get("estimatedClasses").textValue())
                .isEqualTo("" + Math.round(64 * sample.get("share").doubleValue()));
        assertThat(4)
                .isBetween(
                        sample.at("/classesInterval/0").asInt(),
                        sample.at("/classesInterval/1").asInt());
    }

    @Test
    void theExplicitEngineRefusesAtOnceWhatIsTooLargeForIt() throws IOException {
        Run.of("scan", ring(21), "--attractors", "1", "--engine", "explicit").refused(3, "2^20", "symbolic");
        String dense = "scan --labels none --stable-states 1 --engine explicit";
        Commands.run(dense, "boolean6-strict").refused(3, "--engine auto", "--sample", "--force", "equidyn infer");
        assertThat(Commands.run(dense, "boolean6-strict", "--first").ok().out()).contains("number 0,");
    }

    @Test
    void anUnknownEngineIsRefusedWithTheChoices() {
        Commands.run("scan --attractors 1 --engine bdd", "toy").refused(2, "--engine", "symbolic");
    }
}
