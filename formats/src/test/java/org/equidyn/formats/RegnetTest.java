package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equidyn.core.Comparison;
import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegnetTest {
    private static final String GRAPH = "component A 2~component B~A -> B @2~B -| A~A -?? A~A -?? A @2~";

    /** Files that users have stored must keep their meaning: never change the fixtures. */
    @ParameterizedTest
    @ValueSource(strings = {"stored.regnet", "stored.json"})
    void storedFilesKeepTheirMeaning(String name) throws IOException {
        NetworkFile file = Texts.read(name, resource(name));
        Network network = file.network();
        assertThat(network.graph().components())
                .containsExactly(
                        new Component("CI", 2),
                        new Component("N", 1),
                        new Component("UV", 2, true),
                        new Component("λ \"red\" #1", 3),
                        new Component("input", 1));
        assertThat(network.graph().regulations())
                .containsExactly(
                        new Regulation("CI", 2, "CI", Label.POSITIVE_OR_NONE),
                        new Regulation("UV", 1, "CI", Label.NEGATIVE),
                        new Regulation("N", 1, "CI", Label.of(Effect.POSITIVE, Effect.DUAL)),
                        new Regulation("CI", 1, "λ \"red\" #1", Label.POSITIVE),
                        new Regulation("CI", 2, "λ \"red\" #1", Label.NEGATIVE_OR_NONE),
                        new Regulation("input", 1, "N", Label.OBSERVABLE),
                        new Regulation("λ \"red\" #1", 3, "N", Label.ANY));
        assertThat(Texts.table(network, "CI")).isEqualTo("0..2 0 0..2 0 1..2 0 0..2 0");
        assertThat(Texts.table(network, "λ \"red\" #1")).isEqualTo("0,2,3 0..3 3");
        assertThat(Texts.table(network, "N")).isEqualTo("0..1 0..1 0..1 0..1");
        assertThat(Texts.table(network, "input")).isEqualTo("1");
        Comparison.Term basal = new Comparison.Parameter(Map.of());
        Comparison.Term withN = new Comparison.Parameter(Map.of("N", 1, "UV", 0));
        Comparison.Term high = new Comparison.Parameter(Map.of("CI", 2));
        assertThat(network.requirements(0))
                .containsExactly(Formula.of(new Comparison(withN, Comparison.Operator.GREATER, basal))
                        .or(Formula.of(new Comparison(high, Comparison.Operator.EQUAL, new Comparison.Level(2)))
                                .not()));
        assertThat(file.warnings()).isEmpty();
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = RegnetTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    @Test
    void writesShortRulesAndKeepsComments() {
        String text =
                "# title~component A 2 # levels~component B~# why~A -> B @2~B -| A~A := 2 if !B & !B~A := 0~# end";
        assertThat(Texts.read(Format.REGNET, text).toText(Format.REGNET))
                .isEqualTo(
                        "# title\n# levels\ncomponent A 2\ncomponent B\n# why\nA -> B @2\nB -| A\nA := 2 if !B\nA := 0\n# end\n");
    }

    @Test
    void aConditionMayNameAnythingWhileItIsConstantOnEachContext() {
        assertThat(Texts.table(Format.REGNET, GRAPH + "B := 1 if A = 0 | A = 1 | B & !B~B := 0", "B"))
                .isEqualTo("1 0");
    }

    @Test
    void keywordsAndNumbersAreNamesToo() {
        String text =
                "component if~input 1~component require~1 -> require~if -> require~require := 1 if if & 1~require require[1] = require[if]";
        Network network = Texts.read(
                        Format.REGNET, Texts.read(Format.REGNET, text).toText(Format.REGNET))
                .network();
        assertThat(Texts.table(network, "require")).isEqualTo("0..1 0..1 0..1 1");
        assertThat(network.requirements(2)).hasSize(1);
    }

    @Test
    void warnsOfWhatItDropsOrDoubts() {
        NetworkFile file = Texts.read(Format.REGNET, "input I~component A~A -> I~A := 1 if A = 2");
        assertThat(file.network().graph().regulations()).isEmpty();
        assertThat(file.warnings())
                .containsExactly(
                        "f:3: edge A -> I @1 is dropped: I is an input",
                        "f:4: a comparison never holds: A has the levels 0..1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '`',
            value = {
                "a -> B => f:7: unknown component a; did you mean A?",
                "B -> B @2 => f:7: B -> B: threshold 2 is outside 1..1",
                "B -> B @0 => f:7: B -> B: threshold 0 is outside 1..1",
                "B -> B @99999999999 => f:7:9: the number 99999999999 is too large",
                "B -> A => f:7: duplicate edge: B -> A @1 is declared twice, on line 4 and on line 7",
                "input B => f:7: component B is declared twice, on line 2 and on line 7",
                "component C 128 => f:7: C: the highest level 128 is outside 1..127",
                "component C-1 => f:7:12: expected the highest level",
                "compnent C => f:7:1: unknown statement compnent; did you mean component?",
                "A = 1 => f:7:3: expected an arrow",
                "B -> B {dual} => f:7:8: effects in braces go only with the arrow -??",
                "B -?? B {duel} => f:7:10: unknown effect duel; did you mean dual?",
                "B := 2 => f:7:6: B: level 2 is outside 0..1",
                "A := 2..1 => f:7:6: the range 2..1 is empty",
                "A := 1 when B => f:7:8: expected 'if'",
                "A := 1 if b => f:7:11: unknown component b; did you mean B?",
                "B := 0~B := 1 if A => f:8: a rule of B needs the edge A -> B @1",
                "input I~I := 1 => f:8: I is an input",
                "require A[] > B[] => f:7:15: a requirement relates the parameters of one component",
                "require B[B=1] > 0 => f:7:11: B does not regulate B",
                "require A[A] > 0 => f:7:11: A has several thresholds on A",
                "require A[B=1, B=0] > 0 => f:7:16: B is given twice",
                "require A[B=2] > 0 => f:7:13: B: level 2 is outside 0..1",
                "require A[] => f:7:12: expected one of =",
                "require 1 < 2 => f:7:9: a requirement must name a parameter"
            })
    void errorsHaveFileLineAndCause(String line, String message) {
        Texts.assertRefused(Format.REGNET, GRAPH + line, message);
    }

    @Test
    void everyWorkloadAndExampleOpensWithoutWarning() throws IOException {
        for (String folder : List.of("workloads", "examples")) {
            try (Stream<Path> files = Files.list(Path.of(System.getProperty("equidyn.root"), folder))) {
                assertThat(files.filter(file -> file.toString().endsWith(".regnet")))
                        .isNotEmpty()
                        .allSatisfy(file ->
                                assertThat(NetworkFile.read(file).warnings()).isEmpty());
            }
        }
    }
}
