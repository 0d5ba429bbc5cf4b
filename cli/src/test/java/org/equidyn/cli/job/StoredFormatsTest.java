package org.equidyn.cli.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.jobs.Job;
import org.equidyn.jobs.ShardRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that releases wrote. They must work with every later one, so never write them anew. */
class StoredFormatsTest {
    private static final Path STORED = Project.ROOT.resolve("cli/src/test/resources/org/equidyn/cli/job/version1");

    private static final List<String> WALK = List.of("count", "--method", "walk-network");
    private static final List<String> CLASSES = List.of("classes", "--start", "2", "--limit", "40");
    private static final List<String> SCAN = List.of(
            "scan",
            "--series",
            "A=0;A=2",
            "--property",
            "held [U=1]: attractors 1..2",
            "--stable",
            "A=0&\"B 1\"=1&U=0",
            "--json");

    @TempDir
    Path folder;

    private static Run run(List<String> command, Object... more) {
        return Run.of(Stream.of(command, List.of(STORED.resolve("network.regnet")), List.of(more))
                        .flatMap(List::stream)
                        .toArray())
                .ok();
    }

    @Test
    void aStoredResultMergesWithNewOnes() {
        Map.of("walk.txt", WALK, "scan.json", SCAN).forEach((file, command) -> {
            String others = run(command, "--shard", "1/3").out()
                    + run(command, "--shard", "3/3").out();
            assertThat(Run.fed(others, "merge", "-", STORED.resolve(file)).ok().out())
                    .isEqualTo(run(command).out());
        });
    }

    @Test
    void aStoredTableMergesWithNewOnes() {
        Map.of(
                        "classes.csv", CLASSES,
                        "classes.json", List.of("classes", "--json", "--limit", "6"),
                        "sample.csv",
                                List.of(
                                        "scan",
                                        "--stable-states",
                                        "1..2",
                                        "--update",
                                        "sync",
                                        "--sample",
                                        "30",
                                        "--seed",
                                        "4"))
                .forEach((file, command) -> {
                    run(command, "--shard", "1/3", "-o", folder.resolve("first"));
                    run(command, "--shard", "3/3", "-o", folder.resolve("last"));
                    Run merged = Run.of(
                            "merge",
                            folder.resolve("first"),
                            STORED.resolve(file),
                            folder.resolve("last"),
                            "-o",
                            folder.resolve("merged"));
                    assertThat(merged.ok().out())
                            .isEqualTo(
                                    run(command, "-o", folder.resolve("single")).out());
                    assertThat(folder.resolve("merged")).hasSameBinaryContentAs(folder.resolve("single"));
                });
    }

    /** Each was stopped halfway, and that of the classes in the middle of a row. */
    @Test
    void aStoredCheckpointGoesOn() throws IOException {
        for (List<String> command : List.of(WALK, CLASSES, SCAN)) {
            String name = (command.equals(WALK) ? "walk" : command.get(0)) + "-checkpoint";
            Run resumed = run(command, "--checkpoint", copyOf(STORED.resolve(name)));
            assertThat(resumed.err()).containsAnyOf("77 of 140", "21 of 40", "56 of 100");
            assertThat(resumed.out()).isEqualTo(run(command).out());
        }
    }

    private Path copyOf(Path stored) throws IOException {
        Path copy = Files.createDirectory(folder.resolve(stored.getFileName()));
        try (Stream<Path> files = Files.list(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        return copy;
    }

    @ParameterizedTest
    @ValueSource(strings = {"explicit", "symbolic"})
    void aScanWithThresholdsAutomataAndATallyGoesOn(String engine) throws IOException {
        Path stored = STORED.resolveSibling("417b389");
        Function<List<Object>, Run> scan = more -> Run.of(Stream.concat(
                                Stream.of(
                                        "scan",
                                        stored.resolve("network.regnet"),
                                        "--properties",
                                        stored.resolve("scan.properties"),
                                        "--tally",
                                        "attractors",
                                        "--engine",
                                        engine),
                                more.stream())
                        .toArray())
                .ok();
        JsonNode whole =
                new ObjectMapper().readTree(stored.resolve("whole.json").toFile());

        String others = scan.apply(List.of("--json", "--shard", "1/3")).out()
                + scan.apply(List.of("--json", "--shard", "3/3")).out();
        Run resumed = scan.apply(List.of("--json", "--checkpoint", copyOf(stored.resolve("scan-checkpoint"))));
        assertThat(resumed.err()).contains("150 of 330");
        for (Run run : List.of(
                resumed,
                Run.fed(others, "merge", "-", stored.resolve("scan.json")).ok())) {
            JsonNode today = run.json();
            whole.properties()
                    .forEach(field -> assertThat(today.get(field.getKey())).isEqualTo(field.getValue()));
        }

        scan.apply(List.of("--shard", "1/3", "-o", folder.resolve("first")));
        scan.apply(List.of("--shard", "3/3", "-o", folder.resolve("last")));
        Run.of(
                        "merge",
                        folder.resolve("first"),
                        stored.resolve("passing.csv"),
                        folder.resolve("last"),
                        "-o",
                        folder.resolve("merged"))
                .ok();
        assertThat(folder.resolve("merged")).hasSameBinaryContentAs(stored.resolve("whole.csv"));
    }

    @Test
    void jobsKeepTheirIdentities() throws IOException {
        assertThat(run(WALK, "--json", "--shard", "1/1").json().at("/shard/job").asText())
                .isEqualTo("462e371e2c39c1ea13267c990ada212c");
        assertThat(run(SCAN, "--shard", "1/1").json().at("/shard/job").asText())
                .isEqualTo("c15c5039a2fdde2cfc96bf516fd34105");
        String recipe = ShardRecord.fromManifest(Files.readString(STORED.resolve("classes.csv.shard")))
                .recipe();
        assertThat(Job.read(recipe, Execution.defaults()).id()).isEqualTo("34d54d502b03f7439bdcd3d3228e8904");
    }

    @Test
    void aLaterFormatIsRefusedAsSuch() throws IOException {
        String later = Files.readString(STORED.resolve("walk.txt")).replace("equidyn-shard 1", "equidyn-shard 2");
        Run.fed(later, "merge", "-").refused(2, "standard input: ", "version 2", "later equidyn");
    }
}
