package org.equidyn.cli.predict;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PredictTest {
    private static final Path OBSERVATIONS = Project.ROOT.resolve("examples/lambda.csv");

    @TempDir
    Path folder;

    private static Run on(String command, String example, Object... more) {
        return Run.of(Stream.concat(Stream.of(command, Project.example(example)), Stream.of(more))
                .toArray());
    }

    private static Run lambda(String command, Object... more) {
        return on(
                command,
                "lambda",
                Stream.concat(Stream.of("--observations", OBSERVATIONS), Stream.of(more))
                        .toArray());
    }

    private static List<String> perturbations(Run run) {
        return run.ok().json().findValues("perturbation").stream()
                .map(JsonNode::toString)
                .toList();
    }

    @Test
    void theAmountsAreThoseOfScansForEachOutcome() {
        JsonNode experiment = lambda("predict", "--readout", "CI=2", "--perturb", "N=0", "--json")
                .ok()
                .json()
                .get("experiments")
                .get(1);
        JsonNode reading = experiment.get("readouts").get(0);
        assertThat(reading.get("never"))
                .isEqualTo(lambda("scan", "--property", "p [N=0]: not in-attractor CI=2", "--json")
                        .json()
                        .get("passing"));
        assertThat(reading.get("always"))
                .isEqualTo(lambda("scan", "--property", "p [N=0]: not in-attractor CI<2", "--json")
                        .json()
                        .get("passing"));
        assertThat(reading.get("canMeet").booleanValue()).isTrue();
    }

    @Test
    void perturbationsComeInOrderAndOnce() throws IOException {
        Path file = Files.writeString(folder.resolve("mutants.txt"), "# two\nno N: N=0\n\nCII=1  # forced: on\n");
        Run run = on(
                "predict",
                "lambda-model",
                "--readout",
                "CI",
                "--knock-outs",
                "N,CII",
                "--perturbations",
                file,
                "--pairs",
                "--json");
        assertThat(perturbations(run))
                .containsExactly(
                        "{}", "{\"N\":0}", "{\"CII\":1}", "{\"CII\":0}", "{\"N\":0,\"CII\":1}", "{\"N\":0,\"CII\":0}");
        assertThat(run.json().findValuesAsText("name")).containsExactly("no N");
        assertThat(run.json().get("passing").get("classes").asText()).isEqualTo("1");
    }

    @Test
    void aRangeIsAHoldOnTheCommandLine() {
        Run run = on(
                "predict",
                "lambda-model",
                "--hold",
                "CI=0..1",
                "--readout",
                "CI=2",
                "--perturb",
                "CI=1..2",
                "--perturb",
                "Cro=0",
                "--json");
        assertThat(perturbations(run)).containsExactly("{}", "{\"CI\":\"1..2\"}", "{\"Cro\":0}");
        assertThat(run.json().findValuesAsText("canMeet")).containsExactly("false", "true", "false");
    }

    @Test
    void nothingIsAlwaysTrueOfAnEmptySet() {
        Object[] evidence = {"--stable", "CI=2", "--stable-states", "0"};
        assertThat(on("predict", "lambda", evidence[0], evidence[1], evidence[2], evidence[3], "--readout", "CI")
                        .ok()
                        .out())
                .startsWith("No class passes")
                .doesNotContain("always");
        JsonNode json = on(
                        "control",
                        "lambda",
                        evidence[0],
                        evidence[1],
                        evidence[2],
                        evidence[3],
                        "--target",
                        "CI",
                        "--json")
                .ok()
                .json();
        assertThat(json.get("controls")).isEmpty();
        assertThat(json.get("passing").get("classes").asText()).isEqualTo("0");
    }

    @Test
    void theEmptyPerturbationMayBeAControl() {
        assertThat(on("control", "lambda-model", "--hold", "Cro=0", "--target", "CI=2", "--json")
                        .ok()
                        .json()
                        .get("controls"))
                .hasToString("[{}]");
    }

    @Test
    void whatIsNotCountedIsMarked() {
        JsonNode solved = on(
                        "predict",
                        "stem-cell",
                        "--budget",
                        "1e6",
                        "--stable",
                        "Renew & Relay",
                        "--readout",
                        "Relay",
                        "--perturb",
                        "Renew=1,Kinase=0",
                        "--outcomes",
                        "stable-states",
                        "--json")
                .ok()
                .json();
        JsonNode reading = solved.get("experiments").get(1).get("readouts").get(0);
        assertThat(List.of(solved.get("passing"), solved.findValue("bits"), reading.get("always")))
                .allMatch(JsonNode::isNull);
        assertThat(reading.get("canMeet") + " " + reading.get("canMiss")).isEqualTo("true false");

        JsonNode sampled = on("predict", "lambda", "--readout", "CI=2", "--sample", "200", "--seed", "1", "--json")
                .ok()
                .json();
        double truth = on("predict", "lambda", "--readout", "CI=2", "--json")
                        .json()
                        .findValue("never")
                        .get("classes")
                        .asDouble()
                / 151_200;
        JsonNode interval = sampled.findValue("shares").get("never").get("interval");
        assertThat(sampled.get("exact").booleanValue()).isFalse();
        assertThat(truth).isBetween(interval.get(0).asDouble(), interval.get(1).asDouble());
    }

    @Test
    void countingThatTakesTooLongGivesWayToTheSolver() {
        Run run = on(
                        "predict",
                        "cell-fate",
                        "--free",
                        "all",
                        "--labels",
                        "none",
                        "--readout",
                        "CycB",
                        "--seconds",
                        "1e-9",
                        "--json")
                .ok();
        assertThat(run.json().get("basis").asText()).isEqualTo("solver");
        assertThat(run.err()).contains("--seconds");
    }

    @Test
    void theTableKeepsTextAsText() throws IOException {
        Path names = Files.writeString(folder.resolve("mutants.txt"), "@x, y: N=0\n");
        Path table = folder.resolve("t.csv");
        on("predict", "lambda-model", "--readout", "CI=2", "--score", "-CI", "--perturbations", names, "-o", table)
                .ok();
        assertThat(Files.readAllLines(table))
                .contains("\"'@x, y\",N=0,CI=2,0,0,1,0,true,true,0.0000,,,", "\"'@x, y\",N=0,,,,,,,,,-2,1,");
    }

    @Test
    void scoresSayWhatTheyAreOverAndWhatTheyCount() {
        assertThat(on("predict", "lambda", "--score", "CI", "--sample", "20", "--seed", "1")
                        .ok()
                        .out())
                .contains("Scores are over the stable states.", "draws with one")
                .doesNotContain("attractors", "classes");
    }

    @Test
    void anEmptySpaceIsEmptyInASampleToo() throws IOException {
        Path empty = Files.writeString(
                folder.resolve("empty.regnet"), "component A\ncomponent B\nA -> B\nB -> A\nB -> B\nB := 0 if A\n");
        assertThat(Run.of("predict", empty, "--readout", "A", "--sample", "5", "--seed", "1")
                        .ok()
                        .out())
                .startsWith("No class passes")
                .doesNotContain("properties");
    }

    @Test
    void aPairThatWasAlsoGivenIsRankedOnce() {
        String text = on(
                        "predict",
                        "lambda",
                        "--readout",
                        "CI=2",
                        "--perturb",
                        "N=0,CII=0",
                        "--knock-outs",
                        "N,CII",
                        "--pairs")
                .ok()
                .out();
        assertThat(text.substring(text.indexOf("next experiment"), text.indexOf("The best")))
                .containsOnlyOnce("N=0, CII=0");
    }

    @Test
    void aMutantThatRepeatsAnotherIsNamedInANote() throws IOException {
        Path file = Files.writeString(folder.resolve("mutants.txt"), "one: N=0\ntwo: N=0\none: CII=0\n");
        Run run = on("predict", "lambda-model", "--readout", "CI", "--perturbations", file, "--json");
        assertThat(perturbations(run)).containsExactly("{}", "{\"N\":0}", "{\"CII\":0}");
        assertThat(run.err()).contains("'two' holds the same as 'one'");
    }

    @Test
    void mistakesAreNamed() throws IOException {
        on("predict", "lambda").refused(2, "--readout");
        assertThat(on("predict", "lambda", "--readout", "CI", "-o", folder.resolve("missing/t.csv"))
                        .refused(2, "cannot write")
                        .out())
                .isEmpty();
        on("predict", "lambda", "--readout", "Cor=1").refused(2, "--readout", "Cro");
        on("predict", "lambda", "--readout", "CI=7").refused(2, "CI has the levels 0..2");
        on("predict", "lambda", "--readout", "CI", "--knock-outs", "Cor").refused(2, "--knock-outs", "Cro");
        on("predict", "lambda", "--readout", "CI", "--perturb", "N=2").refused(2, "--perturb", "0..1");
        on("predict", "lambda", "--readout", "CI", "--start", "*=2").refused(2, "--start", "no state");
        on("predict", "lambda", "--readout", "CI", "--start", "N=0,N=1").refused(2, "--start", "twice");
        on("predict", "lambda", "--score", "CI * Cro").refused(2, "--score");
        on("predict", "lambda", "--readout", "CI", "--perturbations", "stored").refused(2, "stores no perturbation");
        on(
                        "predict",
                        "lambda",
                        "--readout",
                        "CI",
                        "--perturbations",
                        Files.writeString(folder.resolve("m"), "N=0\nN=5\n"))
                .refused(2, "m:2");
        on("control", "lambda", "--target", "CI", "--among", "Cor").refused(2, "--among", "Cro");
    }

    @Test
    void aReportHasACellWithABarForEachPrediction() {
        Document page = Jsoup.parse(lambda("report", "--readout", "CI=2", "--readout", "N", "--knock-outs", "all")
                .ok()
                .out());
        assertThat(page.select(".heat td"))
                .hasSize(10)
                .allSatisfy(cell -> assertThat(cell.select(".bar span").stream()
                                .mapToDouble(part ->
                                        Double.parseDouble(part.attr("style").replaceAll("[^\\d.]", "")))
                                .sum())
                        .isBetween(99.9, 100.1));
        assertThat(page.select(".ranking tbody tr")).isNotEmpty();
    }
}
