package org.equidyn.cli.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.cli.scan.ScanRuns.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanCommandTest {
    private static final Path TOY = Project.workload("toy");
    private static final Path MODEL = Project.example("lambda-model");

    @TempDir
    private Path folder;

    @Test
    void optionsRepeatAndKeepTheirOrder() {
        JsonNode result = json(
                TOY,
                "--attractors",
                "1..2",
                "--ctl",
                "EF u",
                "--attractors",
                "1",
                "--property",
                "mine [u=1]: series v=0;v=2",
                "--hold",
                "u=1");
        assertThat(result.get("properties").findValuesAsText("line"))
                .containsExactly(
                        "attractors [u=1]: attractors 1..2",
                        "ctl [u=1]: ctl EF u",
                        "attractors-2 [u=1]: attractors 1",
                        "mine [u=1]: series v=0;v=2");
        // v must rise to 2 where u = 1, which leaves one level of three for one parameter and one attractor.
        assertThat(result.at("/passing/parametrizations").textValue()).isEqualTo("108");
        assertThat(result.at("/parameters/0/name").textValue()).isEqualTo("v[v=0..1 u=1]");
        assertThat(result.at("/parameters/0/fixed").booleanValue()).isTrue();
    }

    @Test
    void theUpdateSchemeMatters() {
        String together = "(u=0 & v=0) -> EX (u=1 & v=1)";
        assertThat(json(TOY, "--ctl", together).get("removedLast").textValue()).isEqualTo("ctl");
        assertThat(json(TOY, "--ctl", together, "--update", "sync")
                        .at("/passing/parametrizations")
                        .textValue())
                .isEqualTo("108");
    }

    @Test
    void passingRowsAreRowsOfClassesWhateverTheThreads() throws IOException {
        Path lambda = Project.workload("lambda-signs");
        List<String> all = Run.of("classes", lambda).ok().lines();
        Set<List<String>> listings = new HashSet<>();
        for (String alone : List.of("--alone", "--no-alone")) {
            for (int threads : new int[] {1, 3}) {
                Path file = folder.resolve("passing.csv");
                JsonNode result = json(
                        lambda,
                        "--attractors",
                        "2",
                        "--stable",
                        "CI=2 & !Cro & !CII & !N",
                        alone,
                        "--threads",
                        threads,
                        "-o",
                        file);
                List<String> rows = Files.readAllLines(file);
                assertThat(result.get("classes").textValue()).isEqualTo("151200");
                assertThat(result.at("/passing/classes").textValue()).isEqualTo("" + (rows.size() - 1));
                assertThat(result.at("/properties/1/alone").isNull()).isEqualTo(alone.equals("--no-alone"));
                assertThat(all.stream().filter(Set.copyOf(rows)::contains).toList())
                        .isEqualTo(rows);
                listings.add(rows);
            }
        }
        assertThat(listings).hasSize(1);
    }

    @Test
    void rowsOnStandardOutputAreAloneThere() {
        Run run = Run.of("scan", TOY, "--attractors", "3", "--to", "jsonl").ok();
        assertThat(run.lines()).hasSize(4).allMatch(line -> Run.parse(line).has("size"));
        assertThat(run.err()).contains("in 4 of 144 classes");
        Run.of("scan", TOY, "--attractors", "3", "-o", "-", "--json").refused(2, "-o FILE");
        Run.of("scan", TOY, "--attractors", "3", "--to", "sbml").refused(2, "--first");
    }

    @Test
    void firstGivesTheFirstRowAndAModelThatPasses() {
        Path model = folder.resolve("first.sbml");
        JsonNode result = json(TOY, "--attractors", "3", "--first", "-o", model);
        assertThat(result.get("first"))
                .isEqualTo(Run.parse(Run.of("scan", TOY, "--attractors", "3", "--to", "jsonl")
                        .lines()
                        .get(0)));
        assertThat(result.get("exact").booleanValue()).isFalse();
        assertThat(json(model, "--free", "none", "--attractors", "3")
                        .at("/properties/0/holds")
                        .booleanValue())
                .isTrue();
        Path none = folder.resolve("none.sbml");
        assertThat(json(TOY, "--attractors", "9", "--first", "-o", none)
                        .get("first")
                        .isNull())
                .isTrue();
        assertThat(none).doesNotExist();
    }

    @Test
    void aModelSaysWhichPropertiesHold() {
        Run run = Run.of("scan", MODEL, "--free", "none", "--stable-states", "2", "--attractors", "2")
                .ok();
        assertThat(run.out()).containsPattern("stable-states +fails\nattractors +holds");
    }

    @Test
    void aSampleIsMarkedAndDrawsWhatClassesDraws() {
        JsonNode result = json(Project.workload("lambda-signs"), "--stable-states", "1", "--sample", 2000, "--seed", 1);
        assertThat(result.get("exact").booleanValue()).isFalse();
        assertThat(result.at("/passing/classes").isNull()).isTrue();
        assertThat(80_346.0 / 151_200)
                .isBetween(
                        result.at("/sample/interval/0").doubleValue(),
                        result.at("/sample/interval/1").doubleValue());
        assertThat(Run.of("scan", TOY, "--attractors", "1..", "--sample", 9, "--seed", 4, "--to", "csv")
                        .ok()
                        .out())
                .isEqualTo(Run.of("classes", TOY, "--sample", 9, "--seed", 4).out());
    }

    @Test
    void aParsyboneSeriesIsRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.ppf"),
                "<SERIES><EXPR values=\"v=0\" transient=\"1\"/><EXPR values=\"v=2\" stable=\"1\"/></SERIES>");
        assertThat(json(TOY, "--properties", file).get("passing"))
                .isEqualTo(json(TOY, "--series", "transient: v=0 ; stable: v=2").get("passing"))
                .isNotEqualTo(json(TOY, "--series", "v=0 ; v=2").get("passing"));
        Run.of("scan", TOY, "--properties", Files.writeString(file, "<AUTOMATON/>"))
                .refused(2, "the automaton is empty");
    }

    @Test
    void anEmptySpaceIsAResultWithItsCause() {
        Run run = Run.fed("component A\ncomponent B\nA -> B\nB := 0 if A\n", "scan", "-", "--attractors", "1")
                .ok();
        assertThat(run.out()).contains("the space is empty");
        assertThat(run.err()).contains("no table of B");
    }

    @Test
    void badInputIsRefusedWithItsPlace() throws IOException {
        Run.of("scan", TOY, "--hold", "u=1").refused(2, "needs a property");
        Run.of("scan", TOY, "--ctl", "EF (v=1 & w)")
                .refused(2, "--ctl: column 11: unknown component w", "\n" + " ".repeat(12) + "^");
        Run.of("scan", TOY, "--attractors", "1", "--hold", "v=3").refused(2, "--hold: column 3");
        Run.of("scan", TOY, "--attractors", "1", "--sample", "0").refused(2, "at least one");
        Run.of("scan", TOY, "--attractors", "1", "--seed", "1").refused(2, "--sample");
        Path file = folder.resolve("p.txt");
        Run.of("scan", TOY, "--properties", file).refused(2, "p.txt");
        Run.of("scan", TOY, "--properties", Files.writeString(file, "# none\n")).refused(2, "no property");
        Run.of("scan", TOY, "--properties", Files.writeString(file, "\r\na: ctl EF\r\n"))
                .refused(2, "p.txt:2:10: ");
    }
}
