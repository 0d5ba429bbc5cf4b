package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.checker.query.Query;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text of properties. */
class ScanPropertyTest {
    private static final RegulatoryGraph GRAPH = new RegulatoryGraph(
            List.of(new Component("A", 2), new Component("AG", 1), new Component("U", 1), new Component("x y", 1)),
            List.of(new Regulation("A", 1, "AG"), new Regulation("AG", 1, "U"), new Regulation("U", 1, "A")));

    private static Query query(String line) {
        return Property.parse("p: " + line, GRAPH).perturbed(GRAPH).query();
    }

    @Test
    void unaryOperatorsBindTightestAndImplicationLoosest() {
        assertThat(query("ctl EF A=1 & !U | AX A>0 -> U -> A"))
                .isEqualTo(query("ctl (((EF (A=1)) & (!U)) | (AX (A>0))) -> (U -> A)"))
                .isNotEqualTo(query("ctl ((((EF (A=1)) & (!U)) | (AX (A>0))) -> U) -> A"));
    }

    @Test
    void aComponentMayBeCalledLikeAnOperator() {
        assertThat(query("ctl AG AG")).isEqualTo(query("ctl AG \"AG\""));
        assertThat(query("ctl AG != 1 | AG !AG & EF (AG) -> AG=0"))
                .isEqualTo(query("ctl \"AG\" != 1 | AG !\"AG\" & EF (\"AG\") -> \"AG\"=0"));
        assertThat(query("ctl A[A U U] & E [ U U AG ]")).isEqualTo(query("ctl A[\"A\" U \"U\"] & E[\"U\" U \"AG\"]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            stable ~A && U || NOT AG          / stable !A & U | !AG
            series A AND not U ; ¬A or U      / series A & !U ; !A | U
            ctl AG AND EF ~AG                 / ctl "AG" & EF !"AG"
            ltl []<> A && <>[] U              / ltl (G (F A)) & (F (G U))
            ltl GF A | FG U                   / ltl G F A | F G U
            ltl X A U U U AG & A              / ltl ((X A) U (U U AG)) & A
            ltl A R U & F A | G U -> X A      / ltl (((A R U) & (F A)) | (G U)) -> (X A)
            """)
    void otherSpellingsAndPrecedence(String text, String same) {
        assertThat(query(text)).isEqualTo(query(same));
    }

    @Test
    void aComponentMayBeCalledLikeAnLtlOperator() {
        RegulatoryGraph graph = new RegulatoryGraph(
                Stream.of("X", "G", "U", "not")
                        .map(name -> new Component(name, 1))
                        .toList(),
                List.of());
        assertThat(Property.ltl("G X & X U G | X U = 1 & not not", graph).body().query())
                .isEqualTo(Property.ltl("G \"X\" & \"X\" U \"G\" | X \"U\" = 1 & !\"not\"", graph)
                        .body()
                        .query());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            ctl 3{x}: @{x}: AX {x}  / write @stable
            ctl !{x}: AG EF {x}     / @attractor
            ctl [] <> A             / --ltl
            ctl F A                 / EF or AF
            ctl A EU U              / E[p U q]
            ltl EF A                / --ctl
            ltl A W AG              / (p U q) | G p
            ctl A => U              / p -> q
            stable A <-> U          / (p -> q) & (q -> p)
            stable EF A             / one state
            stable @fixed           / @stable and @attractor
            """)
    void whatIsNotReadGetsOurSpelling(String text, String advice) {
        assertThatThrownBy(() -> query(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void anLtlFormulaHasALimitButItsConditionsHaveNone() {
        assertThat(query("ltl F (" + "A & ".repeat(20_000) + "A)")).isInstanceOf(Query.Accepted.class);
        assertThatThrownBy(() -> query("ltl " + "X ".repeat(201) + "A"))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("200");
        String many = IntStream.range(0, 40).mapToObj(number -> "F A=" + number).collect(Collectors.joining(" & "));
        assertThatThrownBy(() -> query("ltl " + many))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("automaton");
    }

    @Test
    void anErrorPointsAtItsColumn() {
        Map.of(
                        "p: ctl EF (A & Q)", "column 16: unknown component Q",
                        "p: ctl E[A U U", "column 8: this bracket is never closed",
                        "p: ctl A ; U", "column 10: expected an operator",
                        "p: series A ; ; U", "column 15: expected a name",
                        "p: attractors 3..2", "column 15: no number is in 3..2",
                        "p: stable-states two", "column 18: expected a number",
                        "p [A=3]: stable U", "column 6: A has the levels 0..2",
                        "p [A=1, A=1]: stable U", "column 9: A is held twice",
                        "p: hctl F A", "column 4: expected one of series",
                        "series A ; U", "column 8: expected ':'")
                .forEach((line, message) -> assertThatThrownBy(() -> Property.parse(line, GRAPH))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageStartingWith(message));
    }

    /** Users keep these files: every later release must read this one. */
    @Test
    void aFileIsReadAndEachLineWrittenBack() {
        String file = """
                # observations

                wild-type.1: series A=0 ; transient: A=1 ;stable:A=2  # a comment
                "over # expressed" ["x y"=1,A=2]: ctl AG EF U#
                s : stable A=2 & !U
                few: stable-states 0..2
                many [U=0] : attractors 2..
                """;
        List<Property> properties = Property.parseAll(file, "f", GRAPH);
        assertThat(properties.stream().map(Property::toString))
                .containsExactly(
                        "wild-type.1: series A=0 ; transient: A=1 ;stable:A=2",
                        "\"over # expressed\" [\"x y\"=1, A=2]: ctl AG EF U",
                        "s: stable A=2 & !U",
                        "few: stable-states 0..2",
                        "many [U=0]: attractors 2..");
        for (Property property : properties) {
            assertThat(Property.parse(property.toString(), GRAPH).perturbed(GRAPH))
                    .isEqualTo(property.perturbed(GRAPH));
        }
        assertThat(properties.get(4).holding("U=1, A=1").held()).isEqualTo(Map.of("U", 0, "A", 1));
    }

    @Test
    void aHoldMayBeARange() {
        Property property = Property.parse("p [A = 1..2, U=1..1]: attractors 1", GRAPH);
        assertThat(property).hasToString("p [A=1..2, U=1]: attractors 1");
        assertThat(property.held()).isEqualTo(Map.of("U", 1));
        Perturbation held = property.perturbation();
        assertThat(held.ranges()).isEqualTo(Map.of("A", LevelSet.of(1, 2), "U", LevelSet.of(1)));
        assertThat(Perturbation.parse(held.toString(), GRAPH)).isEqualTo(Perturbation.ofRanges(held.ranges(), GRAPH));
        assertThat(Property.stable("A=0", GRAPH).holding(held).warnings())
                .singleElement()
                .asString()
                .contains("no state meets", "under the hold A=1..2");
        assertThatThrownBy(() -> Perturbation.parse("A=2..1", GRAPH)).hasMessageContaining("no level is in 2..1");
        assertThatThrownBy(() -> Perturbation.parse("A=1..9", GRAPH)).hasMessageContaining("A has the levels 0..");
        assertThatThrownBy(() -> Perturbation.ofRanges(Map.of("A", LevelSet.of(0, 2)), GRAPH))
                .hasMessageContaining("no range");
        for (int level : new int[] {-1, 9, Integer.MAX_VALUE}) {
            assertThatThrownBy(() -> Perturbation.of(Map.of("A", level), GRAPH))
                    .hasMessageContaining("A has the levels 0..");
        }
    }

    @Test
    void anErrorInAFileHasItsLine() {
        assertThatThrownBy(() -> Property.parseAll("a: stable U\n\nb: ctl EF", "f", GRAPH))
                .hasMessageStartingWith("f:3:10: ");
        assertThatThrownBy(() -> Property.parseAll("a: stable U\na: stable A", "f", GRAPH))
                .hasMessage("f:2: line 1 has a property called a too");
    }

    @Test
    void aDeepFormulaOverflowsNoStack() {
        Property deep = Property.ctl("EX (".repeat(20_000) + "A>=0" + ")".repeat(20_000), GRAPH);
        Scan scan = Scan.of(Space.of(Network.of(GRAPH))).require(deep).build();
        assertThat(scan.run().passing()).isEqualTo(scan.total());
    }

    @Test
    void aPropertyOfOtherComponentsIsRefused() {
        Space other = Space.of(Network.of(new RegulatoryGraph(List.of(new Component("A", 1)), List.of())));
        assertThatThrownBy(() ->
                        Scan.of(other).require(Property.stable("A=2", GRAPH)).build())
                .isInstanceOf(BadInputException.class);
    }
}
