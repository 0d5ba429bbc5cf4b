package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Comparison;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dialects of bnet, aeon, mnet, SIF and JSON. */
class TextFormatsTest {
    private static final String ABC = "A -?? T~B -?? T~C -?? T~";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "targets,factors~",
                "targets, factors~",
                "targets, factors,~",
                "# note~~Targets\tFactors~",
                "\"targets\";\"functions\"~;~"
            })
    void bnetHeadersAreOptional(String header) {
        Network network = Texts.read(Format.BNET, header + "T, A &! B # why").network();
        assertThat(network.graph().components()).extracting(Component::name).containsExactly("T", "A", "B");
        assertThat(Texts.table(network, "T")).isEqualTo("0 0 1 0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==",
            value = {
                "BNET == T, 1 == 1",
                "BNET == T, 0 == 0",
                "BNET == T, true & !A == 1 0",
                "BNET == T\t, t | 8x & !a.b == 0 0 1 0 1 1 1 1",
                "BNET == T; A; 1 == 0 1",
                "BNET == A, T == input",
                "BNET == T, T == 0 1",
                "BNET == T, T~#! equidyn: input: T == input",
                "BNET == T, !T~#! equidyn: input: T == 1 0",
                "AEON == $T:true == 1",
                "AEON == $ T : False | A~A->T == 0 1",
                "AEON == T -> A == input",
                "AEON == A -| T == 0..1 0..1",
                "AEON == $T: p == 0..1",
                "AEON == A -> T~B -> T~$T: A & f(B) == 0 0 0..1 0..1",
                "MNET == T <- A~A <- 1 == 0 1",
                "MNET == A:2 <- 1~T:2 <- A~T <- A:2 # last wins == 0 2 1",
                "MNET == A <- 0~T:2 <- 1~T:0 <- A & A:0 == 2 0",
                "SIF == A 1 T~B -1 T == 0..1 0..1 0..1 0..1"
            })
    void readsTables(Format format, String text, String table) {
        assertThat(Texts.table(format, text, "T")).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource({
        "A ^ B & C, 0 0 0 1 0 1 0 0",
        "A & B ^ C, 0 0 0 0 0 1 1 0",
        "A => B => C, 1 1 1 1 1 1 0 1",
        "A | B => C, 1 1 0 1 0 1 0 1",
        "A <=> B => C, 0 0 1 0 1 1 0 1",
        "!A, 1 1 1 1 0 0 0 0"
    })
    void aeonOperatorsBindInTheirOrder(String update, String table) {
        assertThat(Texts.table(Format.AEON, ABC + "$T: " + update, "T")).isEqualTo(table);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f(A)", "f(A, C) ^ B", "A & f(B) | !C & !f(B)", "p & A | B", "f(A, B, C) & A", "f(A, A)"})
    void anUninterpretedFunctionAllowsExactlyItsInstances(String update) {
        Matcher call = Pattern.compile("f\\([^)]*\\)|p").matcher(update);
        assertThat(call.find()).isTrue();
        List<String> arguments =
                Stream.of("A", "B", "C").filter(call.group()::contains).toList();
        Set<String> instances = new HashSet<>();
        for (int function = 0; function < 1 << (1 << arguments.size()); function++) {
            String instance = update.replace(call.group(), sumOfProducts(function, arguments));
            instances.add(Texts.table(Format.AEON, ABC + "$T: " + instance, "T"));
        }
        Network network = Texts.read(Format.AEON, ABC + "$T: " + update).network();
        for (int code = 0; code < 256; code++) {
            int bits = code;
            int[] table =
                    IntStream.range(0, 8).map(context -> bits >> context & 1).toArray();
            assertThat(admits(network, table))
                    .isEqualTo(instances.contains(Arrays.toString(table).replaceAll("[^01 ]", "")));
        }
    }

    private static String sumOfProducts(int function, List<String> arguments) {
        StringBuilder text = new StringBuilder("(false");
        for (int row = 0; row < 1 << arguments.size(); row++) {
            text.append(" | ").append(function >> row & 1);
            for (int i = 0; i < arguments.size(); i++) {
                text.append((row >> i & 1) == 1 ? " & " : " & !").append(arguments.get(i));
            }
        }
        return text + ")";
    }

    private static boolean admits(Network network, int[] table) {
        int target = network.graph().indexOf("T");
        ToIntFunction<Comparison.Term> value = term -> {
            int[] state = new int[network.graph().size()];
            ((Comparison.Parameter) term)
                    .regulators()
                    .forEach((name, level) -> state[network.graph().indexOf(name)] = level);
            return table[network.graph().contexts(target).indexOf(state)];
        };
        List<LevelSet> allowed = network.allowed(target).toList();
        return IntStream.range(0, 8).allMatch(context -> allowed.get(context).contains(table[context]))
                && network.requirements(target).stream()
                        .allMatch(formula -> formula.holds(atom ->
                                atom.operator().holds(value.applyAsInt(atom.left()), value.applyAsInt(atom.right()))));
    }

    @Test
    void keepingALevelIsEquivalentToBeingAnInput() {
        Model loop = Texts.read(Format.BNET, "A, A~T, A").network().toModel();
        Model input = Texts.read(Format.BNET, "T, A").network().toModel();
        assertThat(loop.graph().regulations()).hasSize(2);
        assertThat(loop.key()).isEqualTo(input.key());
    }

    @Test
    void bnetKeepsADeclaredEdgeWithoutEffect() {
        NetworkFile file = Texts.read(Format.BNET, "A, 1~B, 0~T, A & !B | A & B");
        assertThat(file.toText(Format.BNET)).isEqualTo("targets, factors\nA, 1\nB, 0\nT, A | (0 & B)\n");
        assertThat(file.with(file.network().toModel().minimize().toNetwork()).toText(Format.BNET))
                .endsWith("\nT, A\n");
    }

    @Test
    void aeonGetsAFunctionForAnInputSoThatItCountsNoParameter() {
        String text = Texts.read(Format.REGNET, "input S~component G~S -> G~G := 1 if S~G := 0")
                .toText(Format.AEON);
        assertThat(text).isEqualTo("S -> G\n#! equidyn: input: S\nS -> S\n$S: S\n$G: S\n");
        NetworkFile back = Texts.read(Format.AEON, text);
        assertThat(Texts.table(back.network(), "S")).isEqualTo("input");
        assertThat(back.toText(Format.AEON)).isEqualTo(text);
    }

    @Test
    void aeonKeepsLayoutAndAnnotationsWhenMinimized() {
        NetworkFile file = Texts.read(
                Format.AEON, "#! name: toy~#position:A:1,2~A -> T~#! source: a paper~B -|? T~#position:T:3,4~$T: A");
        NetworkFile minimal = file.with(file.network().toModel().minimize().toNetwork());
        assertThat(minimal.toText(Format.AEON))
                .isEqualTo(
                        "#! name: toy\n#position:A:1,2\nA -> T\n#position:T:3,4\n$T: A\n#! equidyn: input: B\nB -> B\n$B: B\n#! source: a paper\n");
        assertThat(minimal.toText(Format.REGNET)).doesNotContain("#");
    }

    @Test
    void sifHasSignsSeveralTargetsAndNamesWithBlanks() {
        NetworkFile file = Texts.read(Format.SIF, "p 53\tactivates\tB\tC~B\t-1\tC~B\t1\tC~C -1 B~C\tpp\tC~lone one");
        assertThat(file.network().graph().components())
                .extracting(Component::name)
                .containsExactly("p 53", "B", "C", "lone one");
        assertThat(file.network().graph().regulations())
                .containsExactly(
                        new Regulation("p 53", 1, "B", Label.POSITIVE_OR_NONE),
                        new Regulation("p 53", 1, "C", Label.POSITIVE_OR_NONE),
                        new Regulation("B", 1, "C"),
                        new Regulation("C", 1, "B", Label.NEGATIVE_OR_NONE),
                        new Regulation("C", 1, "C"));
        assertThat(file.warnings())
                .containsExactly(
                        "f:6: the whole line is read as the name of one component",
                        "f:5: the relation pp names no sign, so its edges may have any effect");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==",
            quoteCharacter = '`',
            value = {
                "BNET == T, A~~T, B == f:3: T is defined twice, on line 1 and on line 3",
                "BNET == T, A and B == f:1:6: expected '&', '|' or the end of the line but found 'and'",
                "BNET == T, == f:1:3: expected a name",
                "BNET == T, A, B == f:1:7: expected the end of the line",
                "BNET == T, A, 0.5 == f:1:7: probabilistic networks are not supported",
                "BNET == T, timeis(3) == f:1:4: the function timeis(...) is not supported",
                "BNET == T, sumgt(A, B) == f:1: sumgt, sumlt and sumis take expressions and then a whole number",
                "BNET == T, A[-2] == f:1:4: time delays",
                "BNET == 1, A == f:1:1: 1 is a constant",
                "BNET == targets, factors == f: the file is empty",
                "AEON == $T: 1~$T: 0 == f:2: T is defined twice, on line 1 and on line 2",
                "AEON == A -> T~A -| T == f:2: duplicate edge",
                "AEON == A -> B~$T: A == f:2: the rule of T uses A, which is not declared as its regulator",
                "AEON == A -> T~A -> U~$T: f(A)~$U: f(A) == f:4: uninterpreted functions shared between components are not supported: f",
                "AEON == A -> T~$T: f(A) | g(A) == f:2: several uninterpreted functions in one rule are not supported",
                "AEON == A -> T~$T: f(!A) == f:2:7: the uninterpreted function f is supported only with variables",
                "AEON == A -> T~$T: A ? 1 : 0 == f:2:7: the conditional operator",
                "MNET == T <- t == f:1: t has no line of its own, which mnet needs for every name; did you mean T?",
                "MNET == T <- 1~U <- T:2 == f:2: T -> U: threshold 2 is outside 1..1",
                "SIF == A 1 == f:1: expected a source, a relation and a target",
                "SIF == A;1;B == f:1: SIF separates its fields by tabs or blanks",
                "JSON == {~\"components\": [ == f:2:16: broken JSON",
                "JSON == {\"classes\": 1} == f: this JSON is not a model",
                "JSON == {\"components\": [{\"name\": 5}]} == f:1:26: \"name\" must be a string",
                "JSON == {\"components\": [{\"name\": \"A\", \"paramters\": [1]}]} == f:1:44: unknown field paramters; did you mean parameters?",
                "JSON == {\"components\": [~{\"name\": \"A\", \"parameters\": [1, 0]}]} == f:2: A",
                "JSON == {\"components\": [~{\"name\": \"A\", \"parameters\": [2]}]} == f:2: A: level 2 is outside 0..1",
                "DOT == digraph {} == f: equidyn does not read dot"
            })
    void errorsHaveFileLineAndCause(Format format, String text, String message) {
        Texts.assertRefused(format, text, message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "==",
            value = {
                "BNET == component A 2~A := 1 == only Boolean components, and these have more levels: A",
                "AEON == component A 2 == only Boolean components",
                "BNET == component A == some are open in: A",
                "AEON == component A~A -?? A {dual} == no arrow for the label of: A -> A {dual}",
                "AEON == component A~require A[] = 1 == cannot hold the requirements on: A",
                "MNET == input A == does not write mnet"
            })
    void aFormatSaysWhatDoesNotFitAndWritesNothing(Format format, String regnet, String message) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThatThrownBy(() -> Texts.read(Format.REGNET, regnet).write(format, out))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(out.size()).isZero();
    }

    @Test
    void jsonListsOpenLevelsAndGivesWideComponentsRules() {
        assertThat(Texts.read(Format.REGNET, "input I~component A 2~I ->? A~A := 1 if I")
                        .toText(Format.JSON)
                        .replaceAll("\\s", ""))
                .isEqualTo(
                        "{\"components\":[{\"name\":\"I\",\"max\":1,\"input\":true,\"parameters\":[]},"
                                + "{\"name\":\"A\",\"max\":2,\"input\":false,\"parameters\":[[0,1,2],1]}],"
                                + "\"edges\":[{\"source\":\"I\",\"target\":\"A\",\"threshold\":1,\"effects\":[\"none\",\"positive\"]}]}");
        NetworkFile wide = Texts.read(
                Format.BNET,
                IntStream.range(0, 30).mapToObj(i -> "x" + i).collect(Collectors.joining(" | ", "T, ", "")));
        String json = wide.toText(Format.JSON);
        assertThat(json).contains("\"parameters\": null, \"rules\": [\"1 if x0 | x1 |");
        assertThat(Texts.read(Format.JSON, "{\"removed\": [], \"model\": " + json + "}")
                        .network()
                        .toModel())
                .isEqualTo(wide.network().toModel());
    }

    @Test
    void namesStayText() {
        String name = "a\"] -> <b> &lt; \\";
        RegulatoryGraph graph = new RegulatoryGraph(
                List.of(new Component(name, 1)), List.of(new Regulation(name, 1, name, Label.NEGATIVE)));
        NetworkFile file = NetworkFile.of(Network.of(graph));
        for (Format format : List.of(Format.REGNET, Format.JSON)) {
            assertThat(NetworkFile.parse(file.toText(format), format).network().graph())
                    .isEqualTo(graph);
        }
        String id = "\"a\\\"] -> <b> &lt; \\\\\"";
        assertThat(file.toText(Format.DOT).lines())
                .containsExactly(
                        "digraph network {",
                        "  " + id + " [label=" + id.replace("&", "&amp;") + ", shape=ellipse];",
                        "  " + id + " -> " + id + " [arrowhead=tee, color=firebrick];",
                        "}");
    }
}
