package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Comparison;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.formats.io.Arrows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random networks, written in every format that can be read too. */
class RoundTripTest {
    private static final Set<Format> BOOLEAN = EnumSet.of(Format.BNET, Format.AEON);

    static Stream<Format> formats() {
        return Arrays.stream(Format.values()).filter(format -> format.isReadable() && format.isWritable());
    }

    /** The file is read without a hint, so that this tries the detection too. */
    static Network through(Format format, NetworkFile file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.write(format, out);
        NetworkFile back = Texts.read("-", out.toByteArray());
        assertThat(back.format()).isEqualTo(format);
        return back.network();
    }

    static List<String> edges(Network network) {
        return network.graph().regulations().stream()
                .map(edge -> edge
                        + (network.thresholds().areKnown()
                                ? ""
                                : " of " + network.thresholds().possible(edge) + " in "
                                        + network.thresholds().graphs()))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void modelsKeepTheirGraphAndParameters(Format format) throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            Network network = RandomNetworks.model(new Random(seed), 6, BOOLEAN.contains(format) ? 1 : 4, 64)
                    .toNetwork();
            Network back = through(format, NetworkFile.of(network));
            assertThat(back.graph().components())
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(network.graph().components());
            assertThat(edges(back)).as("seed %d", seed).isEqualTo(edges(network));
            assertThat(Texts.sameLevels(network, back)).as("seed %d", seed).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REGNET", "JSON"})
    void ourOwnFormatsKeepEverything(Format format) throws IOException {
        for (int seed = 0; seed < 300; seed++) {
            Network network = RandomNetworks.network(new Random(seed), 4, 4, 12, 100_000);
            Network back = through(format, NetworkFile.of(network));
            assertThat(back.graph()).as("seed %d", seed).isEqualTo(network.graph());
            assertThat(Texts.sameLevels(network, back)).as("seed %d", seed).isTrue();
            for (int index = 0; index < network.graph().size(); index++) {
                assertThat(truthTables(back, index)).as("seed %d", seed).isEqualTo(truthTables(network, index));
            }
        }
    }

    /** Each requirement's atoms and truth table, which unlike its tree do not depend on how it is bracketed. */
    private static List<Object> truthTables(Network network, int component) {
        List<Object> tables = new ArrayList<>();
        for (Formula<Comparison> formula : network.requirements(component)) {
            List<Comparison> atoms = formula.atoms();
            tables.add(atoms);
            IntStream.range(0, 1 << atoms.size())
                    .forEach(row -> tables.add(formula.holds(atom -> (row >> atoms.indexOf(atom) & 1) == 1)));
        }
        return tables;
    }

    @Test
    void aeonKeepsOpenParametersAndArrows() throws IOException {
        for (int seed = 0; seed < 300; seed++) {
            Network drawn = RandomNetworks.network(new Random(seed), 4, 1, 16, 1000)
                    .relabel(label -> Arrows.has(label) ? label : Label.ANY);
            Network.Builder withoutRequirements = Network.builder(drawn.graph());
            drawn.graph().components().stream()
                    .filter(component -> !component.input())
                    .forEach(component -> withoutRequirements.table(
                            component.name(),
                            drawn.allowed(drawn.graph().indexOf(component.name()))
                                    .toList()));
            Network back = through(Format.AEON, NetworkFile.of(withoutRequirements.build()));
            assertThat(back.graph().components())
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(drawn.graph().components());
            assertThat(back.graph().regulations())
                    .as("seed %d", seed)
                    .isEqualTo(drawn.graph().regulations().stream()
                            .map(edge -> drawn.contradictions().containsKey(edge)
                                    ? edge.withLabel(Arrows.read(new Cursor(Arrows.around(edge.label()
                                                    .with(drawn.contradictions().get(edge)))))
                                            .orElseThrow())
                                    : edge)
                            .toList());
            assertThat(Texts.sameLevels(drawn, back)).as("seed %d", seed).isTrue();
            assertThat(IntStream.range(0, back.graph().size()).mapToObj(back::requirements))
                    .allMatch(List::isEmpty);
        }
    }
}
