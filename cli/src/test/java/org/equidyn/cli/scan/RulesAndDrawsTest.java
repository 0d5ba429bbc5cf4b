package org.equidyn.cli.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.cli.scan.ScanRuns.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code scan --rules}, {@code scan --draw}, and {@code attractors} with {@code --start} and {@code --show}. */
class RulesAndDrawsTest {
    private static final Path TOY = Project.workload("toy");
    private static final Path MODEL = Project.example("lambda-model");

    @TempDir
    Path folder;

    @Test
    void drawsAreRowsOfThePassingClassesOnEitherEngine() {
        List<String> passing =
                Run.of("scan", TOY, "--attractors", 3, "--to", "csv").ok().lines();
        Run drawn = Run.of("scan", TOY, "--attractors", 3, "--draw", 50, "--seed", 1, "--engine", "explicit")
                .ok();
        assertThat(drawn.lines()).hasSize(51).hasSameElementsAs(passing);
        assertThat(Run.of("scan", TOY, "--attractors", 3, "--draw", 50, "--seed", 1, "--engine", "symbolic")
                        .out())
                .isEqualTo(drawn.out());
        assertThat(Run.of("scan", TOY, "--draw", 1).ok().err()).contains("repeats this draw");
        assertThat(Run.of("scan", MODEL, "--free", "none", "--draw", 2, "--rules")
                        .ok()
                        .lines())
                .hasSize(3);
    }

    @Test
    void aFolderGetsAModelForEachDraw() {
        Path models = folder.resolve("ensemble");
        JsonNode result = json(TOY, "--attractors", 3, "--draw", 10, "--seed", 7, "-o", models);
        assertThat(result.get("draw")).isEqualTo(Run.parse("{\"draws\": \"10\", \"seed\": \"7\"}"));
        assertThat(models.toFile().list()).hasSize(10).contains("draw-01.regnet", "draw-10.regnet");
        assertThat(Run.of("attractors", models.resolve("draw-04.regnet"), "--json")
                        .ok()
                        .json()
                        .get("attractors"))
                .hasSize(3);
        assertThat(Run.of("scan", TOY, "--draw", 1, "-o", models, "--to", "sbml")
                        .ok()
                        .err())
                .contains("earlier run");
        assertThat(models.resolve("draw-1.sbml")).exists();
    }

    @Test
    void anEmptySetIsSaidToBeEmpty() throws IOException {
        Path table = folder.resolve("none.csv");
        Run run = Run.of("scan", TOY, "--attractors", 9, "--draw", 5, "--rules", "-o", table)
                .ok();
        assertThat(run.err()).contains("no class passes, so none is drawn");
        assertThat(run.out()).contains("Nothing passes").doesNotContain("Rules");
        assertThat(Files.readAllLines(table)).hasSize(1);
        assertThat(json(TOY, "--attractors", 9, "--rules").get("rules").findValuesAsText("classes"))
                .containsExactly("0", "0");
    }

    @Test
    void rulesNameTheirUnknownThresholds() {
        String network = "component a 2\ncomponent b\na -> b @?\na := 2\n";
        JsonNode rules =
                Run.fed(network, "scan", "-", "--rules", "--json").ok().json().get("rules");
        assertThat(rules).hasSize(1);
        assertThat(rules.get(0).get("component").asText()).isEqualTo("b");
        assertThat(rules.get(0).get("classes").asText()).isEqualTo("2");
        assertThat(rules.findValues("lines").stream().map(lines -> lines.get(0).asText()))
                .containsExactlyInAnyOrder("a -> b @1", "a -> b @2");
        Run.fed("thresholds distinct\n" + network + "component c\na -> c @?\n", "scan", "-", "--rules")
                .refused(2, "--rules", "distinct");
    }

    @Test
    void optionsThatDoNotGoTogetherAreRefused() {
        for (String option : List.of("--rules", "--draw=3")) {
            Run.of("scan", TOY, option, "--first").refused(2, "takes no --first");
            Run.of("scan", TOY, option, "--sample", 5).refused(2, "takes no --sample");
            Run.of("scan", TOY, option, "--shard", "1/2").refused(2, "neither --shard nor --checkpoint");
            Run.of("scan", TOY, option, "--checkpoint", folder).refused(2, "neither --shard nor --checkpoint");
        }
        Run.of("scan", TOY, "--seed", 1).refused(2, "--seed goes with --sample or --draw");
        Run.of("scan", TOY, "--draw", 0).refused(2, "at least 1");
        Run.of("scan", TOY, "--draw", 2, "--json").refused(2, "-o FILE");
        Run.of("scan", TOY, "--draw", 2, "--to", "sbml").refused(2, "needs a folder");
        Run.of("scan", TOY, "--draw", 2, "-o", folder.resolve("one.sbml")).refused(2, "needs a folder");
        Run.of("scan", TOY, "--draw", 2, "-o", folder, "--to", "csv").refused(2, "is a table");
        Run.of("scan", TOY, "--draw", 1L << 50, "--seed", 1).refused(3, "--force");
    }

    @Test
    void phenotypesCoverTheAttractorsThatAreNotListed() {
        JsonNode all = Run.of("attractors", MODEL, "--show", "Cro", "--limit", 0, "--json")
                .ok()
                .json();
        assertThat(all.get("phenotypes")).isEqualTo(Run.parse("""
                [{"levels": {"Cro": [0, 0]}, "attractors": "1"}, {"levels": {"Cro": [2, 3]}, "attractors": "1"}]"""));
        JsonNode lytic = Run.of("attractors", MODEL, "--start", "Cro=3,*=0", "--json")
                .ok()
                .json();
        assertThat(lytic.get("stable").asText()).isEqualTo("0");
        assertThat(lytic.has("phenotypes")).isFalse();
        Run.of("attractors", MODEL, "--show", "Cor").refused(2, "--show", "did you mean Cro?");
        Run.of("attractors", MODEL, "--show", "Cro,Cro").refused(2, "Cro is shown twice");
        Run.of("attractors", MODEL, "--start", "Cro=4").refused(2, "--start", "Cro has the levels 0..3");
    }
}
