package org.equidyn.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.core.release.Project.example;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.cli.Run;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelCommandsTest {
    @TempDir
    Path folder;

    private static JsonNode model(String example) {
        return Run.of("convert", example(example), "--to", "json").ok().json();
    }

    @ParameterizedTest
    @CsvSource({"normalize, figure2a, figure2b", "canonize, figure2b, figure2a"})
    void transformationsReproduceFigure2(String command, String from, String to) {
        assertThat(Run.of(command, example(from), "--json").ok().json()).isEqualTo(model(to));
    }

    @ParameterizedTest
    @CsvSource({"figure1a, figure1c, u, false", "figure2a, figure2c, v, true", "figure2b, figure2c, v, false"})
    void minimizeReproducesTheFigures(String from, String to, String source, boolean onlyAfterNorm) {
        JsonNode result = Run.of("minimize", example(from), "--json").ok().json();
        assertThat(result.get("model")).isEqualTo(model(to));
        assertThat(result.get("removed")).isEqualTo(Run.parse("""
                [{"source": "%s", "target": "v", "threshold": 1, "onlyAfterNorm": %s}]
                """.formatted(source, onlyAfterNorm)));
    }

    @Test
    void completeAddsEveryEdgeAndKeepsTheDynamics() {
        Run complete = Run.of("complete", example("figure2c"), "--to", "json").ok();
        assertThat(complete.json().get("edges")).hasSize(6);
        assertThat(Run.fed(complete.out(), "equiv", "-", example("figure2a"))
                        .ok()
                        .out())
                .isEqualTo("equivalent\n");
    }

    @Test
    void minimizeKeepsItsSummaryOffTheModel() {
        Run piped = Run.of("minimize", example("figure2a")).ok();
        assertThat(piped.err()).contains("1 of 2 edges removed", "only Norm reveals it", "positive");
        Path file = folder.resolve("minimal.regnet");
        assertThat(Run.of("minimize", example("figure2a"), "-o", file).ok().out())
                .isEqualTo(piped.err());
        assertThat(file).hasContent(piped.out());
    }

    @Test
    void minimizeFlagsAnEffectAgainstTheSign() {
        String model = "input A\ncomponent B\nA -> B\nB := 1 if !A\nB := 0\n";
        assertThat(Run.fed(model, "minimize", "-", "--summary").ok().out()).contains("negative  but declared positive");
        assertThat(Run.fed(model, "minimize", "-", "--json")
                        .json()
                        .at("/kept/0/contradictsLabel")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void summaryTakesManyFilesAndSurvivesABadOne() {
        Run run = Run.of("minimize", "--summary", example("figure1a"), example("lambda"), example("figure1c"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).endsWith("1 superfluous edge in 1 of 2 models\n");
        assertThat(run.err()).contains("lambda.regnet: this needs a model");
        Run.of("minimize", example("figure1a"), example("figure1c")).refused(2, "--summary");
    }

    @Test
    void differenceHasAWitness() throws IOException {
        Path one = Files.writeString(folder.resolve("one.bnet"), "A, A\nB, A & B\n");
        Path other = Files.writeString(folder.resolve("other.bnet"), "B, A\n");
        Run run = Run.of("equiv", one, other, "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("equivalent").asBoolean(true)).isFalse();
        assertThat(run.json().get("witness")).isEqualTo(Run.parse("""
                {"component": "B", "state": {"A": 1, "B": 0}, "steps": [0, 1]}"""));
        assertThat(Run.of("equiv", one, other).out()).contains("A=1 B=0", "B stays at 0  in " + one, "B rises to 1");
    }

    @Test
    void otherComponentsOrLevelsAreADifferenceInWords() {
        Run levels = Run.fed("component v\ncomponent u\nv := 0\nu := 0", "equiv", example("figure1a"), "-");
        assertThat(levels.status()).isEqualTo(1);
        assertThat(levels.out()).contains("not equivalent: v has levels 0..2");
        Run names = Run.of("equiv", example("figure1a"), example("lambda-model"), "--json");
        assertThat(names.status()).isEqualTo(1);
        assertThat(names.json().get("reason").asText()).contains("has a component");
    }

    @ParameterizedTest
    @ValueSource(strings = {"figure1a", "figure1c"})
    void dynamicsIsFigure1b(String name) {
        assertThat(Run.of("dynamics", example(name)).ok().lines().stream()
                        .filter(line -> line.contains("->"))
                        .map(line -> line.replaceAll("\\D", "")))
                .containsExactlyInAnyOrder("0111", "1121", "2111", "0010", "1020", "2010", "0100", "1011", "2021");
    }

    @Test
    void synchronousDynamicsAsJson() {
        assertThat(Run.of("dynamics", example("figure2c"), "--update", "sync", "--json")
                        .ok()
                        .json())
                .isEqualTo(Run.parse("""
                        {"update": "sync", "components": ["v", "u"],
                         "states": [[0, 0], [0, 1], [1, 0], [1, 1], [2, 0], [2, 1]],
                         "transitions": [[0, 0], [1, 2], [2, 0], [3, 4], [4, 2], [5, 4]], "stable": [0]}"""));
    }

    @Test
    void dynamicsRefusesALargeModel() {
        String inputs =
                IntStream.range(0, 21).mapToObj(i -> "input x" + i + "\n").collect(Collectors.joining());
        Run.fed(inputs, "dynamics", "-").refused(3, "2,097,152 states", "attractors lists");
        Run.fed(inputs, "attractors", "-").ok();
    }

    @Test
    void completeRefusesALargeGraph() {
        String constants = IntStream.range(0, 2001)
                .mapToObj(i -> "component x%d\nx%<d := 0\n".formatted(i))
                .collect(Collectors.joining());
        Run.fed(constants, "complete", "-").refused(3, "4004001 edges", "equiv and group");
    }

    @Test
    void tooWideARuleIsRefusedByName() {
        Run.fed(hub(1001, i -> "x" + i), "minimize", "-").refused(3, "hub: a rule speaks of 1001", "in between");
    }

    @Test
    @Tag("slow")
    void aComparisonThatOutgrowsItsDiagramNamesTheComponentAndTheOrder(@TempDir Path files) throws IOException {
        Path apart = Files.writeString(files.resolve("apart.regnet"), hub(60, i -> "x" + i));
        Path paired = Files.writeString(files.resolve("paired.regnet"), hub(60, i -> "x" + i + " & x" + (i + 30) % 60));
        Run.of("equiv", apart, paired).refused(3, "hub, compared in the first model's order", "side by side");
        assertThat(Run.of("equiv", paired, apart).status()).isOne();
    }

    /** A hub that is on where some regulator's term holds. */
    private static String hub(int regulators, IntFunction<String> term) {
        return IntStream.range(0, regulators)
                        .mapToObj(i -> "input x%d\nx%<d -> hub\n".formatted(i))
                        .collect(Collectors.joining())
                + IntStream.range(0, regulators)
                        .mapToObj(term)
                        .collect(Collectors.joining(" | ", "component hub\nhub := 1 if ", "\nhub := 0\n"));
    }

    @Test
    void namesStayText() {
        String model = "input \"a\"\"];\\\"";
        assertThat(Run.fed(model, "dynamics", "-").ok().out()).contains("label=\"a\\\"];\\\\\";");
        assertThat(Run.fed(model, "dynamics", "-", "--json")
                        .json()
                        .at("/components/0")
                        .asText())
                .isEqualTo("a\"];\\");
    }

    @Test
    void formatThatCannotHoldTheModelLeavesNoFile() {
        Run.of("convert", example("lambda-model"), "-o", folder.resolve("lambda.bnet"))
                .refused(2, "CI");
        assertThat(folder).isEmptyDirectory();
    }
}
