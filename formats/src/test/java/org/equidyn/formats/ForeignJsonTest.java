package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.io.EffectWords;
import org.equidyn.formats.xml.XmlFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** BMA's and TREMPPI's files. */
class ForeignJsonTest {
    /** A in 0..2 activates and B in 0..1 inhibits T. */
    private static NetworkFile bma(int from, int to, String formula) {
        return Texts.read("m.json", """
{"Model": {"Variables": [{"Name": "A", "Id": 1, "RangeFrom": 0, "RangeTo": 2, "Formula": "1"},
{"Name": "B", "Id": 2, "RangeFrom": "0", "RangeTo": 1.0, "Formula": null},
{"Name": "T", "Id": 3, "RangeFrom": %s, "RangeTo": %s, "Formula": "%s"}],
"Relationships": [{"FromVariable": 1, "ToVariable": 3, "Type": "Activator"},
{"FromVariable": 2, "ToVariable": 3, "Type": "Inhibitor"}]}, "Layout": {}}""".formatted(from, to, formula));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0; 2; ''; 0 0 1 0 2 0",
                "0; 1; ''; 0 0 1 0 1 0",
                "0; 4; var(1) - var(B) / 4; 0 0 2 1 4 3",
                "1; 3; var(1) + 0 * var(2); 0 0 1 1 2 2",
                "0; 2; floor(AVG(var(1), var(2))); 0 1 0 1 1 2",
                "0; 2; ceil(var(1) / 3) + abs(-min(var(2), 1, 5)); 0 1 1 2 1 2",
                "0; 1; 0.1 * 3 + 0.2 * var(2) + 0 * var(1); 0 1 0 1 0 1",
                "0; 2; max(49 * (1 / 98), 0); 1 1 1 1",
                "0; 2; min(2, 1 / var(1)) + 0 * var(2); 2 2 1 1 1 1",
                "0; 2; const(1) + 0 * var(1); 1 1 1 1 1 1",
                "2; 2; var(1); 2 2 2 2"
            })
    void bmaScalesRoundsHalvesUpAndClamps(int from, int to, String formula, String table) {
        NetworkFile file = bma(from, to, formula);
        assertThat(file.format()).isEqualTo(Format.BMA);
        assertThat(Texts.table(file.network(), "T")).isEqualTo(table);
        assertThat(Texts.table(file.network(), "B")).isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"sum(1, 2); expected a number", "var(9); no variable's id", "abs(1, 2); one operand"})
    void bmaRefusesWhatItCannotCompute(String formula, String cause) {
        assertThatThrownBy(() -> bma(0, 1, formula))
                .hasMessageStartingWith("m.json:3: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "var(1) + floor(1 / var(1)); 0 0 2 2 2 2; divides by zero",
                "var(1) / var(1); 0 0 1 1 1 1; divides by zero",
                "99999999999 * var(1); 0 0 0 0 0 0; overflows",
                "ceil(var(1) - 1 / 3 - 2 / 3); 0 0 1 1 1 1; rounding error"
            })
    void bmaComputesInDoublesAndWarnsWhereThatShows(String formula, String table, String warning) {
        NetworkFile file = bma(0, 2, formula);
        assertThat(Texts.table(file.network(), "T")).isEqualTo(table);
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .startsWith("m.json:3: ")
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource({"0, 0 1", "1, 0 1", "3, 0 1 2 2"})
    void bmaSeesTheLevelThatAConstantIsHeldAt(int value, String table) {
        NetworkFile file = Texts.read("m.json", """
{"Variables": [{"Id": 1, "Name": "S", "RangeFrom": %1$s, "RangeTo": %1$s}, {"Id": 2, "Name": "T", "RangeFrom": 0, "RangeTo": 2}],
"Relationships": [{"FromVariable": 1, "ToVariable": 2, "Type": 0}]}""".formatted(value));
        assertThat(Texts.table(file.network(), "S")).isEqualTo(String.valueOf(value));
        assertThat(Texts.table(file.network(), "T")).isEqualTo(table);
    }

    @Test
    void bmaTellsNamesakesApartAndHasOnlyInhibitorsKeepATargetLow() {
        NetworkFile file = Texts.read("m.json", """
{"model": {"variables": [{"id": 1, "rangeFrom": 0, "rangeTo": 1}, {"id": 2, "rangeFrom": 0, "rangeTo": 1}],
"relationships": [{"fromVariableId": 1, "toVariableId": 2, "type": "Inhibitor"}]},
"layout": {"variables": [{"id": 1, "name": "X"}, {"id": 2, "name": "X"}]}}""");
        assertThat(Texts.table(file.network(), "X_2")).isEqualTo("0 0");
        assertThat(file.warnings()).hasSize(2);
    }

    /** A twin has a Boolean variable for each threshold, and inputs in place of the constants. */
    @ParameterizedTest
    @ValueSource(strings = {"250", "259", "262"})
    void bmaStepsAsItsBooleanizedTwin(String number) throws IOException {
        Path path = XmlFixtures.published("other/bma/" + number + ".json");
        Model model = NetworkFile.read(path).network().toModel();
        Model twin = NetworkFile.read(path.resolveSibling(number + ".booleanized.bnet"))
                .network()
                .toModel();
        List<String> names = model.graph().components().stream()
                .map(component -> component.name().replaceAll("\\W", "_"))
                .toList();
        List<String> bits =
                twin.graph().components().stream().map(Component::name).toList();
        int[] owner = bits.stream()
                .mapToInt(bit -> names.indexOf(bit.replaceAll("^v_v\\d+_|_b\\d$", "")))
                .toArray();
        int[] threshold = bits.stream()
                .mapToInt(bit -> bit.charAt(bit.length() - 1) - '0')
                .toArray();
        Random random = new Random(0);
        for (int round = 0; round < 2000; round++) {
            int[] state = model.graph().components().stream()
                    .mapToInt(component -> random.nextInt(component.maxLevel() + 1))
                    .toArray();
            int[] unary = IntStream.range(0, owner.length)
                    .map(bit -> state[owner[bit]] >= threshold[bit] ? 1 : 0)
                    .toArray();
            for (int bit = 0; bit < owner.length; bit++) {
                int next = state[owner[bit]] + Integer.signum(model.parameter(owner[bit], state) - state[owner[bit]]);
                if (!twin.graph().component(bit).input()) {
                    assertEquals(twin.parameter(bit, unary), next >= threshold[bit] ? 1 : 0, bits.get(bit));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Activating Only; positive",
                "Not Activating; none negative",
                "Monotone; none positive negative",
                "Monotone Observable; positive negative",
                "Not Monotone; dual",
                "Free; none positive negative dual",
                "+ | -; positive negative dual"
            })
    void tremppiHasLabelsAndConstraints(String label, String effects) {
        NetworkFile file = Texts.read("editor.json", """
{"nodes": [{"data": {"id": "n0", "Name": "A", "MaxActivity": 2, "Constraint": "A:2 > 0"}, "position": {"x": 1}}],
"edges": [{"data": {"source": "n0", "target": "n0", "Threshold": "2", "Label": "%s"}}]}""".formatted(label));
        Label expected = Label.of(Arrays.stream(effects.split(" "))
                .map(word -> EffectWords.named(word, BadInputException::new))
                .toArray(Effect[]::new));
        assertThat(file.network().graph().regulations()).containsExactly(new Regulation("A", 2, "A", expected));
        assertThat(Texts.regnet(file)).contains("require A[A=2] > 0");
        assertThat(file.warnings()).isEmpty();
    }

    /** P, with the levels 0..3, has an edge from itself at each of some thresholds, and one from the Boolean Q. */
    private static NetworkFile tremppi(String fields, String thresholds) {
        String edges = Arrays.stream(thresholds.split(" "))
                .map(threshold -> ", {\"source\": \"p\", \"target\": \"p\", \"Threshold\": " + threshold + "}")
                .collect(Collectors.joining());
        return Texts.read("editor.json", """
{%s "nodes": [{"id": "p", "Name": "P", "MaxActivity": 3}, {"id": "q", "Name": "Q", "MaxActivity": 1}],
"edges": [{"source": "q", "target": "p", "Threshold": 1} %s]}""".formatted(fields, edges));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "3", "1 2", "1 3", "2 3", "1 2 3"})
    void tremppisFilterAdmitsJustTheNormalForms(String thresholds) {
        Network network = tremppi("\"use_normalized\": true,", thresholds).network();
        Contexts contexts = network.graph().contexts(0);
        for (int number = 0; number < 1 << (2 * contexts.size()); number++) {
            int digits = number;
            int[] table = IntStream.range(0, contexts.size())
                    .map(context -> (digits >> (2 * context)) & 3)
                    .toArray();
            Model model = Model.of(network.graph(), table, new int[1]);
            assertEquals(
                    Arrays.equals(model.normalize().parameters(0), table), Texts.meetsRequirements(network, 0, table));
        }
    }

    @Test
    void tremppisFilterIsOffUnlessItsSwitchIsOn() {
        NetworkFile off = tremppi("\"use_normalized\": false,", "2");
        assertThat(off.network().requirements(0)).isEmpty();
        assertThat(off.notes()).isEmpty();
        NetworkFile older = tremppi("", "2");
        assertThat(older.network().requirements(0)).isEmpty();
        assertThat(older.notes()).singleElement().asString().contains("--normalized-only");
        assertThatThrownBy(() -> tremppi("\"use_normalized\": [],", "2")).hasMessageContaining("true or false");
    }
}
