package org.equidyn.cli.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.cli.scan.ScanRuns.json;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** LTL, attractors, tallies, witnesses, inputs and explanations, through the commands. */
class QuestionsTest {
    private static final Path LAMBDA = Project.example("lambda");
    private static final Path MODEL = Project.example("lambda-model");
    private static final String STIMULUS =
            "component Rain\ncomponent Ash\ncomponent Birch\nRain ->? Ash\nAsh ->? Birch\n";

    @TempDir
    private Path folder;

    private static String passing(Object... args) {
        return json(args).at("/passing/parametrizations").textValue();
    }

    @Test
    void aTallyHasTheCountOfEachNumberAndMergesFromShards() throws IOException {
        Object[] args = {LAMBDA, "--ltl", "G F Cro=3 & G F Cro=2", "--hold", "N=1", "--tally", "attractors"};
        JsonNode result = json(args);
        assertThat(result.get("tally").findValuesAsText("value")).startsWith("1", "2");
        for (JsonNode row : result.get("tally")) {
            assertThat(passing(
                            LAMBDA,
                            "--ltl",
                            args[2],
                            "--hold",
                            "N=1",
                            "--attractors",
                            row.get("value").textValue()))
                    .isEqualTo(row.get("parametrizations").textValue());
        }
        for (int shard = 1; shard <= 3; shard++) {
            Object[] more = {"--shard", shard + "/3", "--engine", shard == 2 ? "symbolic" : "explicit"};
            Files.writeString(
                    folder.resolve("part" + shard),
                    json(Stream.concat(Stream.of(args), Stream.of(more)).toArray())
                            .toString());
        }
        assertThat(Run.of("merge", folder).ok().json()).isEqualTo(result);
        Files.writeString(
                folder.resolve("part3"),
                json(LAMBDA, "--ltl", args[2], "--hold", "N=1", "--shard", "3/3")
                        .toString());
        Run.of("merge", folder).refused(2, "another --tally");
        Run.of("scan", LAMBDA, "--tally", "attractors", "--first").refused(2, "--tally");
    }

    @Test
    void withNoPropertyEverythingPasses() {
        JsonNode result = json(LAMBDA);
        assertThat(result.at("/passing/classes").textValue()).isEqualTo("151200");
        assertThat(result.get("parameters")).hasSize(24);
    }

    @Test
    void aPropertyAndItsNegationShareTheSpace() {
        assertThat(Integer.parseInt(passing(LAMBDA, "--in-attractor", "CI=2 & !@stable"))
                        + Integer.parseInt(passing(LAMBDA, "--property", "p: not in-attractor CI=2 & !@stable")))
                .isEqualTo(1_008_000);
        assertThat(passing(LAMBDA, "--every-attractor", "@stable"))
                .isEqualTo(passing(LAMBDA, "--ctl", "@attractor -> @stable"));
    }

    @Test
    void aModelThatFailsANumberSaysItsOwn() {
        Object[] args = {MODEL, "--free", "none", "--stable-states", 2, "--property", "mutant [Cro=0]: attractors 3.."};
        assertThat(json(args).findValuesAsText("found")).containsExactly("1", "1");
    }

    @Test
    void attractorsAreCountedBeyondTheListedOnes() {
        JsonNode all = Run.of("attractors", MODEL, "--json").ok().json();
        assertThat(all.at("/attractors/1"))
                .isEqualTo(
                        Run.parse(
                                "{\"states\": \"2\", \"levels\": {\"CI\": [0, 0], \"Cro\": [2, 3], \"CII\": [0, 0], \"N\": [0, 0]}}"));
        String inputs =
                IntStream.range(0, 70).mapToObj(v -> "input x" + v + "\n").collect(Collectors.joining());
        JsonNode many = Run.fed(
                        inputs + "component A\nx0 -?? A\nA -?? A\nA := 1 if x0 & !A\nA := 0\n",
                        "attractors",
                        "-",
                        "--limit",
                        2,
                        "--json")
                .ok()
                .json();
        assertThat(many.get("stable").textValue())
                .isEqualTo(many.get("cyclic").textValue())
                .isEqualTo(BigInteger.TWO.pow(69).toString());
        assertThat(many.get("attractors")).hasSize(2);
        Run.of("attractors", LAMBDA).refused(2, "--tally");
        Run.of("attractors", MODEL, "--hold", "Cor=1").refused(2, "did you mean Cro");
    }

    @Test
    void witnessesAreThoseOfOneClass() {
        JsonNode witnesses = json(
                        MODEL,
                        "--free",
                        "none",
                        "--series",
                        "Cro=0 ; Cro=3",
                        "--ltl",
                        "G F Cro=3",
                        "--ctl",
                        "EF CI=2",
                        "--attractors",
                        2,
                        "--witness")
                .get("witnesses");
        assertThat(witnesses.findValuesAsText("property")).containsExactly("series", "ltl", "ctl");
        assertThat(witnesses.findValuesAsText("steps")).containsExactly("3", "1", "0");
        assertThat(witnesses.findValuesAsText("loop")).containsExactly("null", "0", "null");
        assertThat(json(LAMBDA, "--series", "Cro=0 ; Cro=3", "--first", "--witness")
                        .at("/witnesses/0/path/3/Cro")
                        .intValue())
                .isEqualTo(3);
        Run.of("scan", LAMBDA, "--series", "Cro=0 ; Cro=3", "--witness").refused(2, "--first");
    }

    @Test
    void aReportHasTheTallyTheWitnessesAndTheContradiction() {
        assertThat(Run.of(
                                "report",
                                LAMBDA,
                                "--tally",
                                "stable-states",
                                "--property",
                                "\"<b>\": ltl G F Cro=3",
                                "--witness",
                                "-o",
                                "-")
                        .ok()
                        .out())
                .contains("id=\"tally\"", "tally.svg", "id=\"witnesses\"", "&lt;b&gt; holds")
                .doesNotContain("<b> holds");
        assertThat(Run.of("report", LAMBDA, "--stable-states", 2, "--attractors", 1, "-o", "-")
                        .ok()
                        .out())
                .contains("contradict each other");
    }

    @Test
    void aContradictionLeavesOutWhatIsNotNeeded() {
        assertThat(json(
                                LAMBDA,
                                "--ctl",
                                "EF N=0",
                                "--stable-states",
                                2,
                                "--series",
                                "CI=0 ; CI=2",
                                "--attractors",
                                1,
                                "--no-alone")
                        .get("contradiction"))
                .isEqualTo(Run.parse("[\"stable-states\", \"attractors\"]"));
    }

    @Test
    void sourcesBecomeInputsAndInputsConstants() throws IOException {
        Path file = Files.writeString(folder.resolve("stimulus.regnet"), STIMULUS);
        Run none = Run.of("scan", file, "--stable", "Rain & Birch", "--stable", "!Rain & !Birch")
                .ok();
        assertThat(none.err()).contains("Rain", "--inputs");
        for (String names : List.of("sources", "Rain")) {
            assertThat(passing(file, "--stable", "Rain & Birch", "--stable", "!Rain & !Birch", "--inputs", names))
                    .isEqualTo("1");
        }
        assertThat(passing(file, "--inputs", "Ash")).isEqualTo("6");
        assertThat(json(file, "--inputs", "sources", "--open-inputs", "all")).isEqualTo(json(file));
        assertThat(passing(Project.example("cell-fate"), "--free", "none", "--open-inputs", "Growth"))
                .isEqualTo("2");
        Run.of("count", file, "--open-inputs", "Ash").refused(2, "Ash is no input");
        Run.of("count", file, "--inputs", "Rian").refused(2, "did you mean Rain");
    }

    @Test
    void anExperimentTakesStatesAway() throws IOException {
        Path network = Files.writeString(folder.resolve("n.regnet"), "input Rain\ncomponent Ash\nRain -?? Ash\n");
        String steps = "><EXPR values='Ash=0'/><EXPR values='Ash=1'/></SERIES>";
        Path held = Files.writeString(folder.resolve("held.ppf"), "<SERIES experiment='Rain=1'" + steps);
        assertThat(json(network, "--properties", held).at("/properties/0/line").textValue())
                .isEqualTo("held.ppf [Rain=1]: series !Ash ; Ash");
        assertThat(passing(network, "--properties", held)).isEqualTo("2");
        Path either = Files.writeString(folder.resolve("either.ppf"), "<SERIES experiment='Rain=1 | Ash=0'" + steps);
        assertThat(passing(network, "--properties", either)).isEqualTo("2");
        // Without rain Ash cannot rise out of the experiment, so it rests whatever its parameter.
        Path rests = Files.writeString(folder.resolve("rests.ppf"), """
                <AUTOMATON experiment="Rain=1 | Ash=0"><STATE name="a" final="1">
                <EDGE target="a" values="Rain=0" stable="1"/></STATE></AUTOMATON>""");
        assertThat(passing(network, "--properties", rests)).isEqualTo("4");
        Run.of(
                        "scan",
                        network,
                        "--properties",
                        Files.writeString(
                                rests, "<AUTOMATON><STATE>\n<EDGE target='b' values='tt'/></STATE></AUTOMATON>"))
                .refused(2, "rests.ppf:2", "unknown state b");
    }

    @ParameterizedTest
    @CsvSource({"model, automaton, 12", "example_model, example_automaton, 4", "example_model, example_series, 2"})
    void parsybonesExamplesPassWhatItPasses(String model, String property, String expected) {
        Path examples = Project.published("other/parsybone");
        assumeTrue(Files.exists(examples));
        for (String engine : List.of("explicit", "symbolic")) {
            assertThat(passing(
                            examples.resolve(model + ".pmf"),
                            "--properties",
                            examples.resolve(property + ".ppf"),
                            "--engine",
                            engine))
                    .isEqualTo(expected);
        }
    }

    @Test
    void theAttractorsOfMapkAndTlglAreThePublishedOnes() throws IOException {
        Path studies = Project.published("../scans/studies");
        assumeTrue(Files.exists(studies));
        Path mapk = studies.resolve("mapk.regnet");
        assertThat(json(mapk, "--attractors", 1, "--tally", "stable-states")
                        .get("tally")
                        .findValuesAsText("classes"))
                .containsExactly("6", "8");
        assertThat(passing(mapk, "--attractors", 2, "--stable-states", 2)).isEqualTo("2");
        assertThat(passing(mapk, "--in-attractor", "Apoptosis | Growth_Arrest | Proliferation"))
                .isEqualTo("15");
        assertThat(passing(mapk, "--in-attractor", "Apoptosis & Proliferation")).isEqualTo("3");
        String diseased = Files.readString(studies.resolve("tlgl-open.properties"))
                .replaceFirst("(?s).*!AG EF", "")
                .strip();
        assertThat(passing(studies.resolve("tlgl-open.regnet"), "--in-attractor", diseased))
                .isEqualTo("9167155200");
    }

    @Test
    void aPropertyFileThatIsNoTextIsNamed() throws IOException {
        for (String name : List.of("binary.ppf", "binary.properties")) {
            Path file = Files.write(folder.resolve(name), new byte[] {0, 1, 2, -1, 0, 0, 3});
            Run.of("scan", Project.example("lambda"), "--properties", file).refused(2, name + ":1", "not a text file");
        }
    }
}
