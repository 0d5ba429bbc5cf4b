package org.equidyn.cli.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.core.release.Project.example;
import static org.equidyn.core.release.Project.published;
import static org.equidyn.core.release.Project.workload;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountTest {
    private static List<String> totals(Run run) {
        JsonNode count = run.ok().json();
        assertThat(count.get("exact").asBoolean()).isTrue();
        return List.of(
                count.get("parametrizations").textValue(), count.get("classes").textValue());
    }

    /** One Boolean component under so many inputs, each with this arrow. */
    static String hub(int regulators, String arrow) {
        return IntStream.range(0, regulators)
                .mapToObj(i -> "input x" + i + "\nx" + i + " " + arrow + " hub\n")
                .collect(Collectors.joining("", "component hub\n", ""));
    }

    @ParameterizedTest
    @CsvSource({"declared, 1008000, 151200", "strict, 75276, 14688", "none, 6879707136, 339738624"})
    void publishedLambda(String labels, String parametrizations, String classes) {
        Run run = Run.of(
                "count", published("ginsim/phageLambda4.zginml"), "--method", "walk", "--labels", labels, "--json");
        assertThat(totals(run)).containsExactly(parametrizations, classes);
        assertThat(run.err()).contains("note: the file fixes every parameter");
    }

    static Stream<Arguments> walkable() throws IOException {
        return Files.readAllLines(Project.ROOT.resolve("workloads/expected-counts.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .filter(row -> !List.of("hub32-tall-signs", "hub64-signs", "boolean7-strict")
                        .contains(row[0]))
                .map(row -> Arguments.of(row[0], row[1], row[2], row[3]));
    }

    @ParameterizedTest
    @MethodSource("walkable")
    void walkGivesTheKnownCountsOnAnyThreads(String name, String parametrizations, String classes, String normalized) {
        Run two = Run.of("count", workload(name), "--method", "walk", "--threads", 2, "--json");
        assertThat(totals(two)).containsExactly(parametrizations, classes);
        assertThat(Run.of("count", workload(name), "--method", "walk", "--threads", 1, "--json"))
                .isEqualTo(two);
        assertThat(totals(Run.of("count", workload(name), "--normalized-only", "--json")))
                .containsExactly(normalized, normalized);
    }

    @Test
    void networkWalkFitsASmallHeap() throws Exception {
        Process process = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.equidyn.cli.Main",
                        "count",
                        workload("hub16-free").toString(),
                        "--method=walk-network")
                .redirectErrorStream(true)
                .start();
        assertThat(process.inputReader().lines()).contains("344,373,768 parametrizations in 13,436,928 classes.");
        assertThat(process.waitFor()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "walk", "walk-network", "diagram"})
    void methodsAgree(String method) {
        assertThat(totals(Run.of("count", example("lambda"), "--labels", "strict", "--method", method, "--json")))
                .containsExactly("75276", "14688");
    }

    @Test
    void labelsAndFreeShapeTheSpace() {
        assertThat(totals(Run.of("count", workload("lambda-strict"), "--labels", "signs", "--json")))
                .containsExactly("1008000", "151200");
        Object model = example("lambda-model");
        assertThat(totals(Run.of("count", model, "--free", "none", "--json"))).containsExactly("1", "1");
        assertThat(totals(Run.of("count", model, "--free", "N, CII", "--json"))).containsExactly("120", "120");
        assertThat(totals(Run.of("count", model, "--free", "N", "--free", "CII", "--json")))
                .containsExactly("120", "120");
        assertThat(Run.of("count", model, "--free", "all").ok().err()).isEmpty();
        Run.of("count", model, "--free", "Cor").refused(2, "did you mean Cro?");
    }

    @Test
    void fixedTableAgainstItsSignIsAWarning() {
        Run run =
                Run.fed("input A\ncomponent B\nA -> B\nB := 1 if !A\nB := 0", "count", "-", "--free", "none", "--json");
        assertThat(totals(run)).containsExactly("1", "1");
        assertThat(run.err()).contains("warning", "A -> B @1 a negative effect");
    }

    @Test
    void emptySpaceIsAResultWithItsCause() {
        String network = "input A\ncomponent B\nA -> B\nB := 0 if A";
        assertThat(Run.fed(network, "count", "-").ok().out())
                .contains("0 parametrizations in 0 classes", "of B", "A -> B");
        assertThat(totals(Run.fed(network, "count", "-", "--json"))).containsExactly("0", "0");
        Run classes = Run.fed(network, "classes", "-").ok();
        assertThat(classes.lines()).hasSize(1);
        assertThat(classes.err()).contains("empty", "A -> B");
    }

    @Test
    void boundsAreMarkedAndHoldTheEighthDedekindNumber() {
        JsonNode count = Run.fed(hub(8, "->?"), "count", "-", "--budget", "1e6", "--json")
                .ok()
                .json();
        assertThat(count.get("exact").asBoolean(true)).isFalse();
        assertThat(count.get("classes").isNull()).isTrue();
        assertThat(Math.log10(5.6130437228687557907788e22))
                .isBetween(
                        count.at("/log10/classes/0").asDouble(),
                        count.at("/log10/classes/1").asDouble());
        assertThat(count.at("/factor/value").asDouble()).isEqualTo(1);
        assertThat(Run.fed(hub(8, "->?"), "count", "-", "--budget", "1e6").out())
                .contains("proven bounds", "Only bounds for hub");
    }

    @Test
    void countTooLongToPrintIsExactButNull() {
        JsonNode count = Run.fed(hub(80, "-??"), "count", "-", "--json").ok().json();
        assertThat(count.get("exact").asBoolean()).isTrue();
        assertThat(count.get("classes").isNull()).isTrue();
        assertThat(count.at("/components/0/contexts").textValue()).isEqualTo("1208925819614629174706176");
    }

    @ParameterizedTest
    @ValueSource(strings = {"walk", "walk-network"})
    void endlessWalkIsRefusedWithItsSize(String method) {
        Run.fed(hub(6, "-??"), "count", "-", "--method", method)
                .refused(3, "18446744073709551616", "hub alone has", "--method auto", "--free", "--force");
    }
}
