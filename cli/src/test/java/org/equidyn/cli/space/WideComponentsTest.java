package org.equidyn.cli.space;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.equidyn.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Samples, estimates and refusals of spaces that cannot be numbered. */
class WideComponentsTest {
    @TempDir
    Path folder;

    /** A hub with so many strict regulators, each of which copies it. */
    private Path hub(int maxLevel, int regulators, String more) throws IOException {
        return Files.writeString(
                folder.resolve("hub.regnet"),
                "component hub " + maxLevel + "\n" + more + "\n"
                        + IntStream.range(0, regulators)
                                .mapToObj(i -> "component x%d\nx%<d -> hub\nhub ->? x%<d\n".formatted(i))
                                .collect(Collectors.joining()));
    }

    @Test
    void drawnRowsHaveNoNumber() throws IOException {
        Path file = hub(1, 9, "");
        Run run = Run.of("classes", file, "--sample", 3, "--seed", 5).ok();
        assertThat(run.lines().subList(1, 4)).allMatch(row -> row.startsWith(",1,0,"));
        assertThat(run.err()).contains("no class numbers");
        JsonNode row = Run.of("classes", file, "--sample", 3, "--seed", 5, "--json")
                .ok()
                .json()
                .at("/classes/0");
        assertThat(row.get("class").isNull()).isTrue();
        assertThat(row.get("size").asText()).isEqualTo("1");
        Run.of("classes", file, "--sample", 2, "--models", folder.resolve("drawn"))
                .ok();
        assertThat(folder.resolve("drawn").toFile().list())
                .containsExactlyInAnyOrder("class-row-0.regnet", "class-row-1.regnet");
    }

    @ParameterizedTest
    @CsvSource({"1, 9, ''", "2, 7, hub -> hub"})
    void aScanChecksTheDrawsThatClassesLists(int maxLevel, int regulators, String loop) throws IOException {
        Path file = hub(maxLevel, regulators, loop);
        Run.of("classes", file, "--sample", 40, "--seed", 2, "--models", folder.resolve("drawn"))
                .ok();
        List<String> rows =
                Run.of("classes", file, "--sample", 40, "--seed", 2).ok().lines();
        List<String> passing = new ArrayList<>(rows.subList(0, 1));
        for (int draw = 0; draw < 40; draw++) {
            if (Run.of(
                            "scan",
                            folder.resolve("drawn/class-row-" + draw + ".regnet"),
                            "--free",
                            "none",
                            "--stable-states",
                            1)
                    .out()
                    .contains("The model passes")) {
                passing.add(rows.get(draw + 1));
            }
        }
        assertThat(passing).hasSizeBetween(3, 39);
        for (String engine : List.of("explicit", "symbolic")) {
            Path listed = folder.resolve(engine + ".csv");
            JsonNode result = Run.of(
                            "scan",
                            file,
                            "--stable-states",
                            1,
                            "--sample",
                            40,
                            "--seed",
                            2,
                            "--engine",
                            engine,
                            "--json",
                            "-o",
                            listed)
                    .ok()
                    .json();
            assertThat(Files.readAllLines(listed)).isEqualTo(passing);
            assertThat(result.get("classes").isNull()).isTrue();
            assertThat(result.at("/sample/share").asDouble()).isEqualTo((passing.size() - 1) / 40.0);
            assertThat(result.at("/sample/passing/parametrizations").isNull()).isEqualTo(maxLevel > 1);
        }
        assertThat(Run.of("report", file, "--stable-states", 1, "--sample", 40, "--seed", 2)
                        .ok()
                        .out())
                .contains("This scan is a sample");
    }

    @Test
    void shardsOfSuchASampleMergeIntoTheWhole() throws IOException {
        Path file = hub(1, 9, "");
        for (int shard = 1; shard <= 2; shard++) {
            Files.writeString(
                    folder.resolve(shard + ".txt"),
                    Run.of("scan", file, "--attractors", 1, "--sample", 100, "--seed", 2, "--shard", shard + "/2")
                            .ok()
                            .out());
        }
        assertThat(Run.of("merge", folder.resolve("1.txt"), folder.resolve("2.txt"))
                        .ok()
                        .out())
                .isEqualTo(Run.of("scan", file, "--attractors", 1, "--sample", 100, "--seed", 2)
                        .ok()
                        .out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--first", "--shard=1/2"})
    void aScanWithoutNumbersNamesInfer(String option) throws IOException {
        Run.of("scan", hub(1, 9, ""), "--attractors", 1, option)
                .refused(3, "the classes of hub", "--budget", "--sample N", "equidyn infer");
    }

    @Test
    void aScanOffersNothingThatCannotHelp() throws IOException {
        assertThat(Run.of("scan", hub(1, 23, ""), "--attractors", 1)
                        .refused(3, "hub has 8388608 contexts", "equidyn infer")
                        .err())
                .doesNotContain("--budget", "--sample");
        assertThat(Run.of("scan", hub(2, 3, ""), "--attractors", 1, "--thresholds", "any", "--budget", 10)
                        .refused(3, "the classes of hub", "--budget", "equidyn infer")
                        .err())
                .doesNotContain("--sample");
    }

    @Test
    void aScanThatRunsOutOfMemoryNamesInfer() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) {
                throw new OutOfMemoryError();
            }
        };
        Run.into(full, "", "scan", hub(1, 2, ""), "--attractors", 1).refused(3, "JAVA_OPTS", "equidyn infer");
    }

    @Test
    void tooManyVariablesAreBlamedOnTheWidestComponent() {
        Run.fed(CountTest.hub(18, "-??"), "scan", "-", "--attractors", 1, "--engine", "symbolic")
                .refused(3, "hub has the most", "equidyn infer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classes",
                "classes --limit 2",
                "classes --shard 1/2",
                "classes --limit 2 --thresholds any",
                "classes --sample 2 --seed 1 --thresholds any",
                "count --method walk",
                "count --method walk --thresholds any",
                "count --method walk-network",
                "count --method walk-network --shard 1/2",
                "scan --attractors 1"
            })
    void aRefusalAtTheBudgetNamesItsComponentAndTheOption(String command) throws IOException {
        String network = Files.readString(hub(2, 2, ""));
        Run refused = Run.fed(network, (Object[]) (command + " - --budget 10").split(" ", -1))
                .refused(3, "--budget allows more work");
        assertThat(refused.err()).containsPattern("equidyn: cannot .*\\bhub\\b").doesNotContain("--force lifts");
        Run.fed(network, (Object[]) (command + " -").split(" ", -1)).ok();
    }

    @Test
    void aListingThatFailsAfterItsFirstClassNamesTheComponent() throws IOException {
        // Only the table of zeros meets this, and the search for another must try them all.
        Path file = Files.writeString(
                folder.resolve("late.regnet"),
                Files.readString(hub(1, 9, "")).replace("-> hub", "->? hub")
                        + "require hub[x0, x1, x2, x3, x4, x5, x6, x7, x8] = 0 | hub[x0] > hub[x0, x1]");
        Run.of("classes", file, "--limit", 1, "--budget", "1e7").ok();
        Run.of("classes", file, "--limit", 100_000, "--budget", "1e7", "-o", folder.resolve("late.csv"))
                .refused(3, "cannot list the classes of hub", "--budget");
    }

    @Test
    void unknownThresholdsAreOfferedNoListingWithoutNumbers() throws IOException {
        assertThat(Run.of("classes", hub(2, 2, ""), "--thresholds", "any", "--budget", 10)
                        .refused(3, "hub", "--free")
                        .err())
                .doesNotContain("--limit", "--sample");
    }

    @Test
    void tooWideATableIsOfferedAsModels() {
        String network = CountTest.hub(17, "-??");
        Run.fed(network, "classes", "-", "--limit", 1).refused(3, "hub has 131072 parameters", "--models FOLDER");
        Run.fed(network, "classes", "-", "--limit", 1, "--models", folder.resolve("wide"))
                .ok();
    }

    @Test
    void anEstimateIsMarkedAndLeavesTheBoundsAlone() throws IOException {
        Path file = hub(1, 9, "");
        assertThat(Run.of("count", file).ok().out()).contains("--estimate");
        JsonNode result =
                Run.of("count", file, "--estimate", "--seed", 3, "--json").ok().json();
        assertThat(result.get("log10"))
                .isEqualTo(Run.of("count", file, "--json").json().get("log10"));
        assertThat(result.get("exact").asBoolean()).isFalse();
        assertThat(result.at("/estimate/seed").asText()).isEqualTo("3");
        assertThat(result.at("/estimate/classes/log10").asDouble())
                .isCloseTo(41.457 + 9 * Math.log10(3), Offset.offset(0.04));
        assertThat(Run.of("count", hub(1, 20, ""), "--estimate").ok().out())
                .contains("No estimate: hub has 1048576 contexts");
        assertThat(Run.of("count", hub(1, 3, ""), "--estimate", "--json")
                        .ok()
                        .json()
                        .has("estimate"))
                .isFalse();
        Run.of("count", file, "--seed", 1).refused(2, "--estimate");
    }
}
