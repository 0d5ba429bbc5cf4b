package org.equidyn.formats.parsybone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equidyn.formats.xml.XmlFixtures.read;
import static org.equidyn.formats.xml.XmlFixtures.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equidyn.core.Component;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.twin.PlainSpace;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.PpfFile;
import org.equidyn.formats.SeriesFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParsyboneTest {
    private static final String LAMBDA = """
            <NETWORK>%3$s
              <SPECIE name="CI" max="2">
                <REGUL source="CI" threshold="2" label="%1$s"/><REGUL source="Cro" label="%2$s"/>
                <REGUL source="CII" label="%1$s"/>
              </SPECIE>
              <SPECIE name="Cro" max="3">
                <REGUL source="0" threshold="2" label="%2$s"/><REGUL source="1" threshold ="3" label="%2$s"/>
              </SPECIE>
              <SPECIE name="CII">
                <REGUL source="CI" threshold="2" label="%2$s"/><REGUL source="Cro" threshold="3" label="%2$s"/>
                <REGUL source="N" label="%1$s"/>
              </SPECIE>
              <SPECIE name="N"><REGUL source="CI" label="%2$s"/><REGUL source="Cro" threshold="2" label="%2$s"/></SPECIE>
            </NETWORK>
            """;

    @TempDir
    private Path folder;

    /** T has 6 contexts and levels 0..1; what else it holds goes on line 4. */
    private static String withT(String content) {
        return """
                <NETWORK><!-- don't "escape" & this -->
                <INPUT name="A" max="2"/><INPUT name="AB" max="2"/><SPECIE name="T">
                <REGUL source="A"/><REGUL source="A" threshold="2"/><REGUL source="AB" threshold="2"/>
                %s
                </SPECIE></NETWORK>
                """.formatted(content);
    }

    private static long parametrizations(String text) {
        Network network = read(text, Format.PMF).network();
        long count = 1;
        for (int component = 0; component < network.graph().size(); component++) {
            if (!network.graph().component(component).input()) {
                count *= PlainSpace.tables(PlainSpace.classes(network, component, false));
            }
        }
        return count;
    }

    @ParameterizedTest
    @CsvSource({"ActivatingOnly, InhibitingOnly, 75276, 2124", "NotInhibiting, NotActivating, 1008000, 60480"})
    void boundLoopKeepsOnlyCanonicalTables(String up, String down, long all, long canonical) {
        assertThat(parametrizations(LAMBDA.formatted(up, down, ""))).isEqualTo(all);
        assertThat(parametrizations(LAMBDA.formatted(up, down, "<CONSTRAINT type='bound_loop'/>")))
                .isEqualTo(canonical);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            value = {
                "Activating -> {positive, dual}",
                "ActivatingOnly -> {positive}",
                "Inhibiting -> {negative, dual}",
                "InhibitingOnly -> {negative}",
                "NotActivating -> {none, negative}",
                "NotInhibiting -> {none, positive}",
                "Observable -> {positive, negative, dual}",
                "NotObservable -> {none}",
                "Free -> {none, positive, negative, dual}",
                "+&- -> {dual}",
                "(+ &amp; !-) | (- & !+) -> {positive, negative}",
                "ff -> {}"
            })
    void labels(String label, String effects) {
        RegulatoryGraph graph = read(withT("<REGUL source='T' label='" + label + "'/>"), Format.PMF)
                .network()
                .graph();
        assertThat(graph.regulations().get(3).label()).hasToString(effects);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            value = {
                "A:1,AB:2 = 1 -> 32",
                "A:0 < AB -> 16",
                "A:0,AB:2 = 1 & AB = 0 -> 0",
                "A:0,AB:0 &gt; A:2 | 1 = A:1, AB -> 40",
                "!(A:1 <= A:2) -> 16",
                "A:1 & A:1 != 1 -> 0",
                "A:1,A:2 > A:1 -> 0",
                "0:1 = A:1 -> 64",
                "tt -> 64"
            })
    void constraintsBecomeRequirements(String expr, long count) {
        assertThat(parametrizations(withT("<CONSTR expr=\"" + expr + "\"/>"))).isEqualTo(count);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<CONSTR expr='A = 1'/>|A has several thresholds",
                "<CONSTR expr='AB:1 = 1'/>|AB has no threshold 1 on T",
                "<CONSTR expr='T = 1'/>|T does not regulate T",
                "<CONSTR expr='AB >'/>|at character 5 of \"AB >\"",
                "<REGUL source='T' label='Activting'/>|unknown label Activting; did you mean Activating?",
                "<REGUL source='T' treshold='1'/>|the attribute treshold of <REGUL> is not supported; did you mean",
                "<REGUL source='3'/>|unknown component 3",
                "<REGUL source='A'/>|duplicate edge",
                "<PARAM context='A' value='0'/>|<PARAM> is not supported in <SPECIE>"
            })
    void mistakesNameTheirLine(String content, String reason) {
        assertThat(refusal(withT(content), Format.PMF)).startsWith("m.pmf:4: ").contains(reason);
    }

    @Test
    void unnamedSpeciesAreLettersAndOtherConstraintsAreRefused() {
        NetworkFile file = read("<NETWORK><SPECIE><REGUL source='B'/></SPECIE><SPECIE/></NETWORK>", Format.PMF);
        assertThat(file.network().graph().components()).containsExactly(new Component("A", 1), new Component("B", 1));
        assertThat(refusal(LAMBDA.formatted("+", "-", "<CONSTRAINT type='force_extremes'/>"), Format.PMF))
                .contains("force_extremes is not supported");
    }

    private List<SeriesFile.Step> series(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("p.ppf"), text);
        return SeriesFile.read(file, read(withT(""), Format.PMF).network().graph())
                .steps();
    }

    @Test
    void aSeriesGivesItsStepsAndMarks() throws IOException {
        RegulatoryGraph graph = read(withT(""), Format.PMF).network().graph();
        assertThat(series("""
                        <SERIES><EXPR values="A<2&!(1=0)" transient="1"/><EXPR values="tt" stable="0"/>
                        <EXPR values="T &gt; 0 | AB" stable="1"/></SERIES>"""))
                .containsExactly(
                        new SeriesFile.Step(Conditions.parse("A < 2 & !(AB = 0)", graph), false, true),
                        new SeriesFile.Step(Conditions.parse("true", graph), false, false),
                        new SeriesFile.Step(Conditions.parse("T > 0 | AB = 1", graph), true, false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<AUTOMATON><STATE/></AUTOMATON>|the form <AUTOMATON> is not supported",
                "<SERIES experiment='A=0&T=0'><EXPR values='A=0'/></SERIES>|experiment of <SERIES> is not supported",
                "<SERIES min_acc='2'><EXPR values='A=0'/></SERIES>|min_acc of <SERIES> is not supported",
                "<SERIES><EXPR values='A=0' stable='1' transient='1'/></SERIES>|both stable and transient",
                "<SERIES><EXPR values='ab=0'/></SERIES>|did you mean AB?",
                "<SERIES/>|the series is empty"
            })
    void otherPropertiesAreRefusedByName(String text, String reason) {
        assertThatThrownBy(() -> series(text)).hasMessageContaining("p.ppf:1: ").hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "<SERIES><EXPR values='P' stable='1'/></SERIES>; : series stable: P = 1",
                "<SERIES><EXPR values='!P'/><EXPR values='P&Q'/></SERIES>; ': series !(P = 1) ; P = 1 & Q'",
                "<SERIES experiment='P'><EXPR values='Q'/></SERIES>; [P=1]: series Q",
                "<AUTOMATON><STATE><EDGE target='0' values='P'/></STATE></AUTOMATON>; 0 -> 0 if P = 1"
            })
    void aBareNameIsTheLevelOne(String text, String ending) throws IOException {
        RegulatoryGraph graph = new RegulatoryGraph(List.of(new Component("P", 2), new Component("Q", 1)), List.of());
        assertThat(PpfFile.read(Files.writeString(folder.resolve("p.ppf"), text), graph, null)
                        .line())
                .endsWith(ending);
    }
}
