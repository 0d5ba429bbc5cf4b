package org.equidyn.cli.space;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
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

/** Samples and estimates of spaces that cannot be numbered. */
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
