package org.equidyn.cli.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.core.release.Project.example;
import static org.equidyn.core.release.Project.workload;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equidyn.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassesTest {
    private static final Path TOY = workload("toy");
    private static final Path STRICT = workload("lambda-strict");

    @TempDir
    Path folder;

    private static List<String> rows(Run run) {
        return run.ok().lines().stream().skip(1).toList();
    }

    private static long size(String row) {
        return Long.parseLong(row.split(",")[1]);
    }

    @Test
    void sizesAddUpAndEveryRowIsAClassOfItsOwn() {
        Run all = Run.of("classes", STRICT);
        assertThat(rows(all)).hasSize(14_688).last().asString().startsWith("14687,");
        assertThat(rows(all).stream().mapToLong(ClassesTest::size).sum()).isEqualTo(75_276);
        assertThat(Run.fed(all.out(), "group", STRICT, "--table", "-").err()).contains("14,688 rows in 14,688 classes");
        assertThat(Run.of("classes", STRICT, "--threads", 1)).isEqualTo(all);
    }

    @Test
    void formatsHoldTheSameRows() throws IOException {
        Run.of("classes", TOY, "-o", folder.resolve("toy.TSV")).ok();
        assertThat(Files.readString(folder.resolve("toy.TSV")))
                .isEqualTo(Run.of("classes", TOY).out().replace(',', '\t'));
        List<JsonNode> lines = Run.of("classes", TOY, "--to", "jsonl").ok().lines().stream()
                .map(Run::parse)
                .toList();
        assertThat(lines.get(0)).isEqualTo(Run.parse("""
                {"class": "0", "size": "4", "parameters": {"v": [0, 0, 0, 0], "u": [0, 0]}}"""));
        assertThat(Run.of("classes", TOY, "--json").ok().json().get("classes")).containsExactlyElementsOf(lines);
        assertThat(Run.of("classes", TOY, "--json", "--limit", 0).ok().out()).isEqualTo("{\"classes\": []}\n");
    }

    @Test
    void limitStartAndIndexPickFromTheFullList() {
        List<String> all = rows(Run.of("classes", TOY));
        assertThat(rows(Run.of("classes", TOY, "--limit", 11))).isEqualTo(all.subList(0, 11));
        assertThat(rows(Run.of("classes", TOY, "--limit", "1e30"))).isEqualTo(all);
        assertThat(rows(Run.of("classes", TOY, "--start", 98, "--limit", 5))).isEqualTo(all.subList(98, 103));
        assertThat(rows(Run.of("classes", TOY, "--index", 143))).containsExactly(all.get(143));
    }

    @Test
    void membersAreDistinctAndEquivalent() {
        Run members = Run.of("classes", TOY, "--members", 0);
        assertThat(rows(members)).hasSize(4).doesNotHaveDuplicates().allMatch(row -> row.startsWith("0,4,"));
        assertThat(Run.fed(members.out(), "group", TOY, "--table", "-").err()).contains("4 rows in 1 class");
    }

    @Test
    void indexAndClassOfAreInverseFarAbove64Bits() throws IOException {
        Path network = Files.writeString(folder.resolve("hub.regnet"), CountTest.hub(8, "-??"));
        BigInteger index = BigInteger.TEN.pow(70).subtract(BigInteger.ONE);
        String model = Run.of("classes", network, "--index", index, "--to", "sbml")
                .ok()
                .out();
        assertThat(rows(Run.fed(model, "classes", network, "--class-of", "-")).get(0))
                .startsWith(index + ",1,");
        assertThat(rows(Run.of("classes", network, "--start", index, "--limit", 2))
                        .get(1))
                .startsWith(BigInteger.TEN.pow(70) + ",1,");
    }

    @Test
    void modelOutsideTheSpaceHasNoClass() {
        Run.of("classes", TOY, "--class-of", example("figure1c")).ok();
        Run.of("classes", TOY, "--class-of", example("lambda-model")).refused(2, "no parametrization in the space");
    }

    @Test
    void samplesAreSeededAndUniformOverWhatWasAsked() {
        Run unseeded = Run.of("classes", TOY, "--sample", 20);
        String seed = unseeded.err().replaceAll("\\D", "");
        assertThat(Run.of("classes", TOY, "--sample", 20, "--seed", seed).out()).isEqualTo(unseeded.out());
        // Of the toy's 144 classes, 36 have 4 members: a quarter of the classes, four ninths of the parametrizations.
        List<String> plain = rows(Run.of("classes", TOY, "--sample", 3600, "--seed", 1));
        assertThat(plain).isSubsetOf(rows(Run.of("classes", TOY)));
        assertThat(plain.stream().filter(row -> size(row) == 4).count()).isBetween(800L, 1000L);
        List<String> weighted =
                rows(Run.of("classes", TOY, "--sample", 3600, "--seed", 1, "--sample-over", "parametrizations"));
        assertThat(weighted.stream().filter(row -> size(row) == 4).count()).isBetween(1480L, 1720L);
    }

    @Test
    void representativesAsModelFiles() {
        Path models = folder.resolve("new/models");
        Run.of("classes", TOY, "--limit", 12, "--models", models, "--to", "zginml")
                .ok();
        assertThat(Run.of("group", models).ok().out()).endsWith("12 models in 12 classes\n");
        assertThat(rows(Run.of("classes", TOY, "--class-of", models.resolve("class-11.zginml")))
                        .get(0))
                .startsWith("11,");
        Run.of("classes", TOY, "--members", 0, "--models", folder.resolve("members"))
                .ok();
        assertThat(Run.of("group", folder.resolve("members")).ok().out()).endsWith("4 models in 1 class\n");
    }

    @Test
    void endlessListIsRefusedUnlessLimited() {
        String network = CountTest.hub(6, "-??");
        Run.fed(network, "classes", "-", "-o", folder.resolve("all.csv"))
                .refused(3, "18,446,744,073,709,551,616 classes", "--limit", "--sample", "--force");
        assertThat(folder).isEmptyDirectory();
        assertThat(rows(Run.fed(network, "classes", "-", "--limit", 3))).hasSize(3);
    }

    @Test
    void forceStartsAnEndlessList() {
        OutputStream head = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        assertThat(Run.into(head, CountTest.hub(6, "-??"), "classes", "-", "--force"))
                .isEqualTo(new Run(0, "", ""));
    }

    @Test
    void firstClassesOfASpaceTooHardToNumber() {
        String network = CountTest.hub(9, "->?");
        Run.fed(network, "classes", "-", "--budget", "1e7").refused(3, "hub", "--budget", "--limit");
        assertThat(rows(Run.fed(network, "classes", "-", "--budget", "1e7", "--limit", 3)))
                .hasSize(3);
    }

    @Test
    void namesAreNoFormulasAndReadBack() {
        String network = "component \"=a,\"\"b\" 2\ninput \"@x;y\"\n\"@x;y\" -?? \"=a,\"\"b\"";
        Run table = Run.fed(network, "classes", "-").ok();
        assertThat(table.lines().get(0)).startsWith("class,size,\"\"\"=a,");
        assertThat(Run.fed(network, "classes", "-", "--json").json().at("/classes/8/parameters/=a,\"b"))
                .hasSize(2);
        Path file = folder.resolve("odd.csv");
        Run.fed(network, "classes", "-", "-o", file).ok();
        assertThat(Run.fed(network, "group", "-", file).ok().err()).contains("9 rows in 9 classes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--index 144 | there is no class 144",
                "--members 144 | there is no class 144",
                "--limit -1 | not a whole number",
                "--limit 1.5e0 | not a whole number",
                "--index 1 --sample 2 | only one of",
                "--seed 1 | goes with --sample",
                "--to sbml | --models FOLDER",
                "--models x --to csv | --to takes regnet",
                "--json --to csv | different formats",
                "--budget 0 | at least 1"
            })
    void badOptions(String options, String message) {
        Run.fed("component v 2\ncomponent u\nu -?? v\nv -?? v @2\nv -?? u", (Object[])
                        ("classes - " + options).split(" "))
                .refused(2, message);
    }
}
