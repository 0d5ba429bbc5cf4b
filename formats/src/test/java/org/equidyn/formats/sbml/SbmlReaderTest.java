package org.equidyn.formats.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.formats.xml.XmlFixtures.read;
import static org.equidyn.formats.xml.XmlFixtures.refusal;
import static org.equidyn.formats.xml.XmlFixtures.table;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SbmlReaderTest {
    private static final String INPUTS = """
            <q:input q:id="a2" q:qualitativeSpecies="A" q:thresholdLevel="2" q:sign="positive"/>\
            <q:input q:id="b" q:qualitativeSpecies="B" q:sign="negative" q:transitionEffect="none"/>""";

    /** A has levels 0..2, B is Boolean and T has levels 0..2. The inputs go on line 8, the terms on line 10. */
    private static String sbml(String inputs, String terms) {
        return """
                <sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
                  xmlns:q="http://www.sbml.org/sbml/level3/version1/qual/version1" q:required="true"><model>
                <q:listOfQualitativeSpecies>
                <q:qualitativeSpecies q:id="A" q:name="same" q:maxLevel="2" q:constant="true"/>
                <q:qualitativeSpecies q:id="B" q:name="same" q:constant="false"/>
                <q:qualitativeSpecies q:id="T" q:maxLevel="2" q:constant="false"/>
                </q:listOfQualitativeSpecies><q:listOfTransitions><q:transition q:id="t">
                <q:listOfInputs>%s</q:listOfInputs>
                <q:listOfOutputs><q:output q:id="out" q:qualitativeSpecies="T" q:outputLevel="1"/></q:listOfOutputs>
                <q:listOfFunctionTerms>%s</q:listOfFunctionTerms>
                </q:transition></q:listOfTransitions></model></sbml>
                """.formatted(inputs, terms);
    }

    /** A term from a condition in prefix form, such as {@code (not (eq A 1))}. */
    private static String term(int level, String condition) {
        String math = condition
                .replaceAll("\\((\\w+)", "{$1}")
                .replaceAll("(?<![{\\w])(true|false)\\b", "[$1]")
                .replaceAll("(?<![{\\[\\w])(-?[0-9.]+|[A-Za-z]\\w*)", "#$1#")
                .replaceAll("#(-?[0-9.]+)#", "<cn> $1 </cn>")
                .replaceAll("#(\\w+)#", "<ci> $1 </ci>")
                .replaceAll("\\[(\\w+)]", "<$1/>")
                .replaceAll("\\{(\\w+)}", "<apply><$1/>")
                .replace(")", "</apply>");
        return "<q:functionTerm q:resultLevel='" + level + "'><math xmlns='http://www.w3.org/1998/Math/MathML'>" + math
                + "</math></q:functionTerm>";
    }

    private static String otherwise(int level) {
        return "<q:defaultTerm q:resultLevel='" + level + "'/>";
    }

    /** T's target in the states A = 0, 1, 2, each with B off and on. */
    private static String targets(String terms) {
        Model model = read(sbml(INPUTS, terms), Format.SBML).network().toModel();
        StringBuilder targets = new StringBuilder();
        for (int state = 0; state < 6; state++) {
            targets.append(model.parameter(2, new int[] {state / 2, state % 2, 0}));
        }
        return targets.toString();
    }

    private static List<Regulation> edges(String inputs, String condition) {
        return read(sbml(inputs, otherwise(0) + term(1, condition)), Format.SBML)
                .network()
                .graph()
                .regulations();
    }

    @ParameterizedTest
    @CsvSource({
        "(neq A 1), 110011",
        "(gt A 1), 000011",
        "(lt 0 A), 001111",
        "(lt 0 A 2), 001100",
        "(gt A 0.5), 001111",
        "(eq A 1.0), 001100",
        "(gt A -1), 111111",
        "(gt A B), 001011",
        "(geq A a2), 000011",
        "(eq A out), 001100",
        "(lt out a2), 111111",
        "A, 001111",
        "(or B), 010101",
        "(and), 111111",
        "(xor A B true), 100101",
        "(implies B (eq A 2)), 101011",
        "(eq (eq A 2) B), 101001",
        "(neq B true), 101010",
        "false, 000000"
    })
    void conditions(String condition, String targets) {
        assertThat(targets(otherwise(0) + term(1, condition))).isEqualTo(targets);
    }

    @Test
    void termsAndDefaults() {
        assertThat(targets(term(0, "B") + otherwise(2))).isEqualTo("202020");
        assertThat(targets(otherwise(1) + term(2, "(not (geq A 1))"))).isEqualTo("221111");
        assertThat(targets(otherwise(0) + term(2, "B") + term(2, "(eq A 2)"))).isEqualTo("020222");
        assertThat(targets(term(1, "B") + term(2, "(not B)"))).isEqualTo("212121");
        assertThat(targets(otherwise(2))).isEqualTo("222222");
    }

    private record Condition(String text, BiPredicate<Integer, Integer> holds) {}

    private static Condition condition(Random random, int depth) {
        if (depth == 0) {
            int n = random.nextInt(4);
            return List.of(
                            new Condition("(eq A " + n + ")", (a, b) -> a == n),
                            new Condition("(neq " + n + " B)", (a, b) -> n != b),
                            new Condition("(leq " + n + " A)", (a, b) -> n <= a),
                            new Condition("(lt B A)", (a, b) -> b < a),
                            new Condition("(gt a2 A)", (a, b) -> 2 > a))
                    .get(random.nextInt(5));
        }
        Condition p = condition(random, depth - 1);
        Condition q = condition(random, random.nextInt(depth));
        String both = " " + p.text + " " + q.text + ")";
        return List.of(
                        new Condition("(and" + both, p.holds.and(q.holds)),
                        new Condition("(or" + both, p.holds.or(q.holds)),
                        new Condition("(xor" + both, (a, b) -> p.holds.test(a, b) != q.holds.test(a, b)),
                        new Condition("(implies" + both, p.holds.negate().or(q.holds)),
                        new Condition("(not " + p.text + ")", p.holds.negate()))
                .get(random.nextInt(5));
    }

    @Test
    void randomConditionsMeanWhatTheySay() {
        for (int seed = 0; seed < 300; seed++) {
            Condition condition = condition(new Random(seed), seed % 5);
            StringBuilder expected = new StringBuilder();
            for (int state = 0; state < 6; state++) {
                expected.append(condition.holds.test(state / 2, state % 2) ? 2 : 1);
            }
            // B has no maxLevel, and comparing it with 2 or 3 would raise it; the states above stay valid.
            assertThat(targets(otherwise(1) + term(2, condition.text)))
                    .as(condition.text)
                    .isEqualTo(expected.toString());
        }
    }

    @Test
    void deepMathNeedsNoStack() {
        assertThat(targets(otherwise(0) + term(1, "(not ".repeat(20_001) + "B" + ")".repeat(20_001))))
                .isEqualTo("101010");
    }

    @Test
    void declaredEdgesStayAndComparisonsAddTheirs() {
        Regulation declared = new Regulation("A", 2, "T", Label.POSITIVE_OR_NONE);
        Regulation inert = new Regulation("B", 1, "T", Label.NEGATIVE_OR_NONE);
        assertThat(edges(INPUTS, "true")).containsExactly(declared, inert);
        assertThat(edges(INPUTS.replace("threshold", "treshold"), "(geq A 1)"))
                .containsExactly(new Regulation("A", 1, "T"), declared, inert);
        assertThat(edges("<q:input q:qualitativeSpecies='A' q:sign='positive'/>", "(geq A 2)"))
                .containsExactly(declared);
        NetworkFile unlisted = read(sbml("", otherwise(0) + term(1, "B")), Format.SBML);
        assertThat(table(unlisted, "T")).isEqualTo("01");
        assertThat(unlisted.warnings()).singleElement().asString().contains("uses B but does not list it");
    }

    @Test
    void signsAndEssentialMakeTheLabel() {
        String a = "<q:input q:qualitativeSpecies='A' ";
        Map.of(
                        a + "q:sign='positive' essential='true'/>", Label.POSITIVE,
                        a + "q:sign='negative' q:essential='false'/>", Label.NEGATIVE_OR_NONE,
                        a + "q:sign='dual' essential='true'/>", Label.OBSERVABLE,
                        a + "q:sign='mixed'/>", Label.ANY,
                        a + "q:sign='positive'/>" + a + "q:sign='positive'/>", Label.POSITIVE_OR_NONE,
                        a + "q:sign='positive'/>" + a + "q:sign='negative'/>", Label.ANY)
                .forEach((inputs, label) ->
                        assertThat(edges(inputs, "A")).containsExactly(new Regulation("A", 1, "T", label)));
        assertThat(edges(a + "q:sign='positive' essential='true'/>", "(eq A 1)"))
                .extracting(Regulation::label)
                .containsExactly(Label.POSITIVE_OR_NONE, Label.POSITIVE_OR_NONE);
    }

    @Test
    void whatIsAnInputAndWhatIsOpen() {
        assertThat(read(sbml("", ""), Format.SBML).network().graph().components())
                .allMatch(Component::input);
        Network open = read(sbml(INPUTS, ""), Format.SBML).network();
        assertThat(open.allowed(2).isFree()).isTrue();
        assertThat(open.graph().regulations()).hasSize(2);
        String constant = sbml(INPUTS, otherwise(1)).replace("\"2\" q:constant=\"false\"", "\"2\" q:constant=\"true\"");
        NetworkFile file = read(constant, Format.SBML);
        assertThat(file.network().graph().regulations()).isEmpty();
        assertThat(file.warnings()).singleElement().asString().startsWith("m.sbml:7: T is constant");
    }

    @Test
    void withoutMaxLevelTheHighestLevelThatOccursHolds() {
        String text =
                sbml(INPUTS, otherwise(0) + term(3, "(and (gt B 2) (leq T 7))")).replace("q:maxLevel=\"2\"", "");
        assertThat(read(text, Format.SBML).network().graph().components())
                .extracting(Component::maxLevel)
                .containsExactly(2, 3, 3);
    }

    @Test
    void severalOutputsShareTheRuleAndAreWrittenApart() {
        String text = sbml(INPUTS, otherwise(0) + term(1, "(eq A 2)"))
                .replace("</q:listOfOutputs>", "<q:output q:qualitativeSpecies='B'/></q:listOfOutputs>");
        NetworkFile file = read(text, Format.SBML);
        assertThat(List.of(table(file, "B"), table(file, "T"))).containsOnly("0011");
        assertThat(read(file.toText(Format.SBML), Format.SBML).network().toModel())
                .isEqualTo(file.network().toModel());
    }

    @Test
    void whatIsNotSupportedIsRefusedByName() {
        assertThat(refusal(sbml(INPUTS, otherwise(0) + term(1, "(csymbol A)")), Format.SBML))
                .contains("an unknown function is supported only among Boolean species");
        Map.of(
                        term(1, "(gt (plus A B) 1)"), "MathML <plus> is not supported",
                        term(1, "(ci A)"), "a call of the function",
                        term(1, "(not A B)"), "<not> needs 1 operand but has 2",
                        term(1, "(eq (not B) A)"), "compared with A, which is not Boolean",
                        term(1, "(geq B b)"), "b stands for the thresholdLevel",
                        term(1, "a"), "unknown species a; did you mean A?",
                        term(1, "(not B)").replace("<ci> B </ci>", "<apply/>"), "an <apply> has no operator",
                        otherwise(1), "more than one defaultTerm")
                .forEach((terms, reason) -> assertThat(refusal(sbml(INPUTS, otherwise(0) + terms), Format.SBML))
                        .startsWith("m.sbml:10: transition t: ")
                        .contains(reason));
    }

    @Test
    void termsMustGiveOneLevelEverywhere() {
        assertThat(refusal(sbml(INPUTS, otherwise(0) + term(1, "B") + term(2, "(eq A 2)")), Format.SBML))
                .startsWith("m.sbml:7: transition t: the terms for levels 1 and 2 hold together when A=2, B=1");
        assertThat(refusal(sbml(INPUTS, term(1, "B")), Format.SBML))
                .contains("no defaultTerm, and no term holds when A=0, B=0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"none\"|\"consumption\"|m.sbml:8: transition t: transitionEffect 'consumption' is not supported",
                "q:outputLevel|q:transitionEffect=\"production\" q:outputLevel|m.sbml:9: transition t: transitionEffect",
                "thresholdLevel=\"2\"|thresholdLevel=\"3\"|m.sbml:8: thresholdLevel 3 is outside the levels 0..2 of A",
                "resultLevel='0'|resultLevel='3'|m.sbml:10: resultLevel 3 is outside the levels 0..2 of T",
                "q:id=\"B\"|q:id=\"A\"|m.sbml:5: species A is already declared on line 4",
                "maxLevel=\"2\"|maxLevel=\"200\"|m.sbml:4: A: the highest level 200 is outside 1..127",
                "listOfQualitativeSpecies|listOfSpecies|m.sbml:2: not SBML-qual",
                "<model>|<model><listOfSubmodels><submodel/></listOfSubmodels>|m.sbml:2: submodels"
            })
    void mistakesNameTheirLine(String right, String wrong, String message) {
        assertThat(refusal(sbml(INPUTS, otherwise(0)).replace(right, wrong), Format.SBML))
                .startsWith(message);
    }

    @Test
    void twoTransitionsForOneSpeciesNameBothLines() {
        String text = sbml(INPUTS, otherwise(0));
        String second =
                text.lines().skip(7).limit(3).collect(Collectors.joining("", "<q:transition>", "</q:transition>"));
        assertThat(refusal(text.replace("</q:listOfTransitions>", second + "</q:listOfTransitions>"), Format.SBML))
                .startsWith("m.sbml:11: the transition to T: T is already the output of transition t on line 7");
    }

    @Test
    void otherToolsSlipsAreReadWithAWarning() {
        String wrapped =
                term(1, "(eq A 2)").replace("<apply>", "<apply><apply>").replace("</apply>", "</apply></apply>");
        Map.of(
                        sbml(INPUTS, otherwise(0) + wrapped),
                        "0011",
                        sbml(INPUTS, otherwise(0) + term(1, "(eq A 2)") + term(2, "")),
                        "0011",
                        sbml(INPUTS, otherwise(0) + term(1, "(eq A 2)"))
                                .replace("q:constant=\"true\"", "q:constant='true' q:initialLevel='1'"),
                        "0011")
                .forEach((text, table) -> {
                    NetworkFile file = read(text, Format.SBML);
                    assertThat(table(file, "T")).isEqualTo(table);
                    assertThat(file.warnings()).hasSize(1);
                });
    }

    @Test
    void aHighestLevelOfZeroIsTheConstantZero() {
        NetworkFile file = read(
                sbml(INPUTS, otherwise(0) + term(1, "(eq A 2)")).replace("q:id=\"B\"", "q:id='B' q:maxLevel='0'"),
                Format.SBML);
        assertThat(table(file, "B")).isEqualTo("0");
        assertThat(file.warnings()).hasSize(1);
    }

    @Test
    void namesThatRepeatGetTheirIdsAndTheFileKeepsItsIds() {
        NetworkFile file = read(sbml(INPUTS, otherwise(0) + term(1, "(eq A 2)")), Format.SBML);
        assertThat(file.byNames().network().graph().components())
                .extracting(Component::name)
                .containsExactly("same_A", "same_B", "T");
        assertThat(file.byNames().toText(Format.SBML)).isEqualTo(file.toText(Format.SBML));
    }
}
