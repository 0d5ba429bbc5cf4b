package org.equidyn.cli.space;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.equidyn.cli.job.Commands;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands on spaces with unknown thresholds. */
class ThresholdsTest {
    private static final Path STORED = Project.ROOT.resolve("cli/src/test/resources/org/equidyn/cli/job/thresholds1");

    @TempDir
    Path folder;

    private static String amounts(JsonNode json) {
        return json.get("parametrizations").asText() + " " + json.get("classes").asText();
    }

    @Test
    void everyKnownRowHolds() throws IOException {
        List<String> lines = Files.readAllLines(Project.ROOT.resolve("workloads/expected-thresholds.tsv"));
        assertThat(lines).hasSizeGreaterThan(18);
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split("\t", -1);
            List<String> commands = row[2].equals("-")
                    ? List.of("count", row[5].length() > 8 ? "count --method walk" : "count --method walk-network")
                    : Stream.of("explicit", "symbolic")
                            .map(engine -> "scan " + row[2] + " " + row[3] + " --engine " + engine)
                            .toList();
            for (String command : commands) {
                JsonNode json = Commands.run(command, row[0], "--thresholds", row[1], "--json")
                        .ok()
                        .json();
                assertThat(json.get("graphs").asText() + " "
                                + amounts(json.has("passing") ? json.get("passing") : json))
                        .as("%s: %s", command, line)
                        .isEqualTo(row[4] + " " + row[5] + " " + row[6]);
            }
        }
    }

    /** DSGRN publishes 196 for the first network, and lists 105 tables for three regulators, two thresholds and EM. */
    @Test
    void dsgrnsEssentialNodesHaveItsCounts() {
        assertThat(Run.fed("x : x + y : E\ny : (~x)y : E\n", "count", "-", "--json")
                        .ok()
                        .json()
                        .get("parametrizations")
                        .asText())
                .isEqualTo("196");
        assertThat(Run.fed("a : b c d : EM\nb : a\nc : a\nd\n", "count", "-", "--json")
                        .ok()
                        .json()
                        .at("/components/0/parametrizations")
                        .asText())
                .isEqualTo("105");
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "EQUIDYN_MODELS", matches = ".+")
    void dsgrnsPublishedNetworksAreCountedExactly() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getenv("EQUIDYN_MODELS"), "other/dsgrn"))) {
            assertThat(files.map(file -> Run.of("count", file, "--json")
                            .ok()
                            .json()
                            .get("exact")
                            .asBoolean()))
                    .isNotEmpty()
                    .containsOnly(true);
        }
    }

    @Test
    void theOptionKeepsARequirementsParametersAndRefusesWhatWouldChangeItsMeaning() {
        String graph = "component A 3\ncomponent B\nA ->? B @2\n";
        assertThat(amounts(Run.fed(graph + "require B[A=2] > B[A=1]", "count", "-", "--thresholds", "any", "--json")
                        .ok()
                        .json()))
                .isEqualTo("12 12");
        Run.fed(graph + "B := 1 if A >= 2", "count", "-", "--thresholds", "any")
                .refused(2, "rules of B depend on the level of A", "--free");
        Run.fed(graph + "B := 1", "count", "-", "--thresholds", "distinct").refused(2, "the parameters of B are fixed");
        Run.fed(graph + "require A[] > 1", "count", "-", "--thresholds", "distinct")
                .refused(2, "speak of the levels 0..3 of A");
        Run.fed(graph + "A -| B @3", "count", "-", "--thresholds", "distinct")
                .refused(2, "A -> B has several edges", "--thresholds any");
        assertThat(Run.fed(graph + "A -| B @3", "count", "-", "--thresholds", "any", "--json")
                        .ok()
                        .json()
                        .get("graphs")
                        .asText())
                .isEqualTo("1");
    }

    @Test
    void makingAnInputTakesLevelsFromItsRegulators() {
        JsonNode json = Run.fed("x : x + y\ny : (~x)y\n", "count", "-", "--inputs", "y", "--json")
                .ok()
                .json();
        // Each has one edge out left, so both are Boolean, and x has the six tables of two signed regulators.
        assertThat(json.get("graphs").asText() + " " + amounts(json)).isEqualTo("1 6 6");
    }

    @Test
    void eachModelFileIsFoundInItsClass() throws IOException {
        Path models = folder.resolve("models");
        Commands.run("classes --thresholds any --sample 12 --seed 5", "three-genes", "--models", models)
                .ok();
        try (Stream<Path> files = Files.list(models)) {
            assertThat(files)
                    .hasSize(12)
                    .allSatisfy(file -> assertThat("class-"
                                    + Commands.run(
                                                    "classes --thresholds any --to jsonl",
                                                    "three-genes",
                                                    "--class-of",
                                                    file)
                                            .ok()
                                            .json()
                                            .get("class")
                                            .asText()
                                    + ".regnet")
                            .isEqualTo(file.getFileName().toString()));
        }
    }

    @Test
    void aScanReportsThresholdsAndTheOrdersThatItForces() {
        String network = "thresholds distinct\ninput S\ncomponent A\ncomponent B\nS -> A @?\nS -> B @?\n";
        JsonNode json = Run.fed(network, "scan", "-", "--stable", "A=1 & B=0", "--json")
                .ok()
                .json();
        assertThat(json.at("/thresholds/0/remaining").findValuesAsText("threshold"))
                .containsExactly("1");
        assertThat(json.get("orders"))
                .isEqualTo(
                        Run.parse("[{\"source\": \"S\", \"first\": \"A\", \"relation\": \"<\", \"second\": \"B\"}]"));
        assertThat(Run.fed(network, "report", "-", "--stable", "A=1 & B=0").ok().out())
                .contains("The thresholds that remain", "S reaches its threshold on A before that on B");
        assertThat(Run.fed("component A1e2 2\ncomponent B\nA1e2 -> B @?\n", "report", "-", "--stable-states", "1..9")
                        .ok()
                        .out())
                .contains("<td>A1e2 -&gt; B</td>");
        assertThat(Commands.run("report --thresholds any --attractors 2", "two-genes")
                        .ok()
                        .out())
                .contains(">low<", ">high<", "graphs");
    }

    /** The second of three shards of each was stored, and pins the order of classes and of the walk. */
    @ParameterizedTest
    @CsvSource({"count --method walk-network, walk.txt", "scan --attractors 2 --tally stable-states, scan.txt"})
    void aStoredShardMergesWithNewOnes(String command, String file) {
        String spaced = command + " --thresholds distinct";
        String others = Commands.run(spaced + " --shard 1/3", "three-genes")
                        .ok()
                        .out()
                + Commands.run(spaced + " --shard 3/3", "three-genes").ok().out();
        assertThat(Run.fed(others, "merge", "-", STORED.resolve(file)).ok().out())
                .isEqualTo(Commands.run(spaced, "three-genes").ok().out());
        Run.fed(
                        Commands.run(command + " --thresholds any --shard 1/3", "three-genes")
                                .ok()
                                .out(),
                        "merge",
                        "-",
                        STORED.resolve(file))
                .refused(2, "another network");
    }

    @Test
    void aStoredTableIsListedAgain() {
        assertThat(STORED.resolve("classes.csv"))
                .hasContent(Commands.run("classes --thresholds distinct --sample 40 --seed 1", "three-genes")
                        .ok()
                        .out());
    }

    @Test
    void aTableIsNotGroupedOnUnknownThresholds() throws IOException {
        Path table = Files.writeString(folder.resolve("rows.csv"), "x\n");
        Run.fed("x : x + y\ny : x\n", "group", "-", table).refused(2, "unknown thresholds");
    }
}
