package org.equidyn.cli.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Scans whose counts other programs, or published studies, have found. */
class KnownScansTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    private static Stream<String[]> rows(Path table) throws IOException {
        List<String> lines = Files.readAllLines(table);
        assertThat(lines).hasSizeGreaterThan(10);
        return lines.stream().skip(1).map(line -> line.split("\t"));
    }

    private static DynamicTest passes(List<?> arguments, String parametrizations, String classes) {
        return DynamicTest.dynamicTest(arguments.toString(), () -> {
            JsonNode passing = ScanRuns.json(arguments.toArray()).get("passing");
            assertThat(passing.get("parametrizations").textValue()).isEqualTo(parametrizations);
            assertThat(passing.get("classes").textValue()).isEqualTo(classes);
        });
    }

    @TestFactory
    Stream<DynamicTest> workloadsOnEveryEngine() throws IOException {
        return rows(Project.ROOT.resolve("workloads/expected-scans.tsv"))
                .flatMap(row -> Stream.of("auto", "explicit", "symbolic")
                        .map(engine -> passes(
                                List.of(Project.workload(row[0]), row[1], row[2], "--engine", engine),
                                row[3],
                                row[4])));
    }

    /** The table's paths start from the folder that holds both the models and the scans. */
    @TestFactory
    Stream<DynamicTest> publishedModels() throws IOException {
        Path top = Project.published("..");
        Path table = top.resolve("scans/expected.tsv");
        assumeTrue(Files.exists(table), "there is no folder of scans beside the models");
        return rows(table).filter(row -> !row[4].equals("-")).map(row -> {
            List<Object> arguments = new ArrayList<>(List.of(top.resolve(row[1])));
            WORD.matcher(row[2])
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .forEach(word -> arguments.add(word.startsWith("scans/") ? top.resolve(word) : word));
            return passes(arguments, row[3], row[4]);
        });
    }
}
