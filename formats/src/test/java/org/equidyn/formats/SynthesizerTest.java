package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.formats.rules.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SynthesizerTest {
    private static Network rule(String expression) {
        return Texts.read(Format.BNET, "T, " + expression).network();
    }

    private static int atoms(Network network) {
        Network back = NetworkFile.parse(NetworkFile.of(network).toText(Format.REGNET), Format.REGNET)
                .network();
        assertThat(back.toModel()).isEqualTo(network.toModel());
        return Synthesizer.level(network, 0, 1).atoms().size();
    }

    private static String joined(int count, String operator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(operator, "(", ")"));
    }

    /** Small tables take the covers; the last seeds have covers that are too large, and take the cuts. */
    @Test
    void formulasHoldExactlyWhereTheTableSays() {
        for (int seed = 0; seed < 300; seed++) {
            Model model = RandomNetworks.model(new Random(seed), 5, seed % 10 == 0 ? 12 : 4, 200);
            for (int component = 0; component < model.graph().size(); component++) {
                if (!model.graph().component(component).input()) {
                    assertMatchesTable(model, component, seed);
                }
            }
        }
    }

    @Test
    void aManyValuedSumWhoseCoversAreTooLargeIsSplitAtCuts() {
        List<Component> components = IntStream.range(0, 9)
                .mapToObj(i -> new Component("x" + i, 2, i > 0))
                .toList();
        List<Regulation> edges = components.stream()
                .flatMap(source -> Stream.of(1, 2).map(threshold -> new Regulation(source.name(), threshold, "x0")))
                .toList();
        RegulatoryGraph graph = new RegulatoryGraph(components, edges);
        int[][] tables = new int[9][0];
        tables[0] = IntStream.range(0, graph.contexts(0).size())
                .map(context ->
                        Arrays.stream(graph.contexts(0).lowestState(context)).sum() % 3)
                .toArray();
        assertMatchesTable(Model.of(graph, tables), 0, 0);
    }

    private static void assertMatchesTable(Model model, int component, int seed) {
        RegulatoryGraph graph = model.graph();
        Contexts contexts = graph.contexts(component);
        int[] table = model.parameters(component);
        Network network = model.toNetwork();
        for (int level = 0; level <= contexts.component().maxLevel(); level++) {
            Formula<LevelTest> formula = Synthesizer.level(network, component, level);
            for (LevelTest test : formula.atoms()) {
                int[] bounds = contexts.bounds(contexts.axisOf(graph.indexOf(test.component())));
                assertThat(bounds)
                        .as("seed %d", seed)
                        .contains(test.levels().min(), test.levels().max() + 1);
            }
            BitSet wrong = new BitSet();
            for (int context = 0; context < table.length; context++) {
                int[] state = contexts.lowestState(context);
                wrong.set(
                        context,
                        formula.holds(test -> test.levels().contains(state[graph.indexOf(test.component())]))
                                != (table[context] == level));
            }
            assertThat(wrong.isEmpty()).as("seed %d", seed).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "a & b | a & !b, 1",
        "a & c | b & d | a & d | b & c, 4",
        "a & b | a & c | b & c, 5",
        "a & b | !a & c | b & c, 4",
        "a & c & e | b & d & e | a & d & e | b & c & e | f, 6"
    })
    void smallRulesAreAsShortAsCanBe(String expression, int atoms) {
        assertThat(atoms(rule(expression))).isEqualTo(atoms);
    }

    @Test
    void wideRulesStayShort() {
        assertThat(atoms(rule(joined(40, " & ", i -> "(a" + i + " | !b" + i + ")"))))
                .isEqualTo(80);
        assertThat(atoms(rule(joined(40, " & ", i -> "(a" + i + " | a" + (i + 1) + ")"))))
                .isLessThanOrEqualTo(80);
        assertThat(atoms(rule(joined(
                        2, " | ", i -> joined(20, " & ", j -> "(a" + i + "_" + j + " | b" + i + "_" + j + ")")))))
                .isEqualTo(80);
        String edges = joined(64, "~", i -> "x" + i + " -? T").replaceAll("[()]", "");
        Network parity = Texts.read(Format.AEON, "$T: " + joined(64, " ^ ", i -> "x" + i) + "~" + edges)
                .network();
        assertThat(atoms(parity)).isLessThan(200_000);
    }

    @Test
    void theDeepestRuleDoesNotOverflowTheStack() {
        String chain = IntStream.range(0, 999)
                .mapToObj(i -> "x" + i + (i % 2 == 0 ? " & (" : " | ("))
                .collect(Collectors.joining());
        assertThat(atoms(rule(chain + "y" + ")".repeat(999)))).isEqualTo(1000);
    }
}
