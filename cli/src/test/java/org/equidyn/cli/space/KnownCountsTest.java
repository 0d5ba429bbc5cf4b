package org.equidyn.cli.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Count;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** The library's counts of the workloads and of the published models, which need a reader and so are tested here. */
class KnownCountsTest {
    @Test
    void everyWorkloadHasItsThreeCounts() throws IOException {
        Path folder = Path.of(System.getProperty("equidyn.root"), "workloads");
        List<String> lines = Files.readAllLines(folder.resolve("expected-counts.tsv"));
        assertThat(lines).hasSizeGreaterThan(14);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            Space space = Space.of(
                    NetworkFile.read(folder.resolve(cells[0] + ".regnet")).network());
            Count count = space.count();
            assertThat(count.parametrizations().value()).as(line).contains(new BigInteger(cells[1]));
            assertThat(count.classes().value()).as(line).contains(new BigInteger(cells[2]));
            assertThat(space.normalizedOnly().count().parametrizations().value())
                    .as(line)
                    .contains(new BigInteger(cells[3]));
        }
    }

    /** The figures in docs/counting.md. */
    @Test
    @EnabledIfEnvironmentVariable(named = "EQUIDYN_MODELS", matches = ".+")
    void everyPublishedModelIsCounted() throws IOException {
        List<Network> networks = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getenv("EQUIDYN_MODELS")))) {
            files.filter(file -> file.toString().matches(".*[.](z?ginml|sbml|aeon|bnet)"))
                    .forEach(file -> read(file, networks));
        }
        List<Count> declared = counts(networks, label -> label);
        List<Count> free = counts(networks, label -> Label.ANY);
        List<Count> signs = counts(networks, label -> label.with(Effect.NONE));
        assertThat(free).allMatch(Count::isExact);
        assertThat(declared.stream().filter(Count::isExact)).hasSizeGreaterThanOrEqualTo(49);
        assertThat(declared.stream()
                        .filter(count -> count.factor().orElseThrow().isExact()))
                .hasSizeGreaterThanOrEqualTo(70);
        for (int model = 0; model < networks.size(); model++) {
            double low = declared.get(model).classes().log10Low();
            assertThat(low).isNotNegative();
            assertThat(declared.get(model).classes().log10High()).isLessThanOrEqualTo(2 * low);
            assertThat(low).isLessThanOrEqualTo(signs.get(model).classes().log10High() * (1 + 1e-12));
            assertThat(low).isLessThanOrEqualTo(free.get(model).classes().log10High() * (1 + 1e-12));
        }
    }

    private static void read(Path file, List<Network> networks) {
        try {
            Network network = NetworkFile.read(file).network();
            networks.add(network.isModel() ? network.freeAll() : network);
        } catch (BadInputException broken) {
            assertThat(file.getFileName().toString()).containsAnyOf(".raw.", ".interaction.");
        }
    }

    private static List<Count> counts(List<Network> networks, UnaryOperator<Label> labels) {
        return networks.stream()
                .map(network -> Space.of(network.relabel(labels)).count())
                .toList();
    }
}
