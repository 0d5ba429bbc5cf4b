package org.equidyn.formats.ginml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equidyn.formats.xml.XmlFixtures.read;
import static org.equidyn.formats.xml.XmlFixtures.refusal;
import static org.equidyn.formats.xml.XmlFixtures.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.Regulation;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GinmlReaderTest {
    /** T's contexts: A-1 below 2, at 2 and at 3, each with B off and on. The rule goes on line 5. */
    private static String withRule(String attributes, String rule) {
        return """
                <!DOCTYPE gxl SYSTEM "file://no/such/GINML_2_1.dtd">
                <gxl><graph class="regulatory" nodeorder="A-1 B T">
                <node id="B" input="1"/><node id="A-1" maxvalue="3" input="true"/>
                <node id="T" maxvalue="2" %s>
                %s
                </node>
                <edge id="B_T_0" from="B" to="T"/>
                <edge id="A:T" from="A-1" to="T" effects="3:dual 2:negative"/>
                </graph></gxl>
                """.formatted(attributes, rule);
    }

    private static String value(int level, String... formulas) {
        return Arrays.stream(formulas)
                .map(formula -> "<exp str='" + formula.replace("&", "&amp;") + "'/>")
                .collect(Collectors.joining("", "<value val='" + level + "'>", "</value>"));
    }

    private static String parameter(String edges, int level) {
        return "<parameter idActiveInteractions='" + edges + "' val='" + level + "'/>";
    }

    private static String tableOf(String attributes, String rule) {
        return table(read(withRule(attributes, rule), Format.GINML), "T");
    }

    @Test
    void theGraphFollowsNodeorderAndTheDefaultsOfTheDtd() {
        NetworkFile file = read(withRule("", ""), Format.GINML);
        assertThat(file.network().graph().components())
                .containsExactly(new Component("A-1", 3, true), new Component("B", 1, true), new Component("T", 2));
        assertThat(file.network().graph().regulations())
                .containsExactly(
                        new Regulation("B", 1, "T", Label.POSITIVE_OR_NONE),
                        new Regulation("A-1", 3, "T", Label.ANY),
                        new Regulation("A-1", 2, "T", Label.NEGATIVE_OR_NONE));
        assertThat(table(file, "T")).isEqualTo("000000");
    }

    @ParameterizedTest
    @CsvSource({
        "A-1, 001111",
        "A-1:2, 001100",
        "A-1#2, 000011",
        "!A-1:2, 110011",
        "B | A-1:3 & !B, 010111",
        "!(B | A-1), 100000",
        "' ', 000000"
    })
    void atomsSpeakOfEdges(String formula, String table) {
        assertThat(tableOf("", value(1, formula))).isEqualTo(table);
    }

    @Test
    void aParameterSetsOneContext() {
        assertThat(tableOf("basevalue='2'", parameter(" A:T:3  B_T_0", 1))).isEqualTo("200001");
        assertThat(tableOf("", "<parameter val='1'/>" + parameter("B_T_0:1", 2) + parameter("B_T_0#0 A:T:2", 2)))
                .isEqualTo("120200");
    }

    @Test
    void parametersWinAndFormulasThatDisagreeGiveZero() {
        assertThat(tableOf("", value(1, "A-1:2", "B") + value(2, "A-1:3"))).isEqualTo("011120");
        assertThat(tableOf("", value(2, "A-1") + value(0, "B"))).isEqualTo("002020");
        assertThat(tableOf("", value(2, "B") + parameter("B_T_0", 0))).isEqualTo("000202");
    }

    @Test
    void theFirstValueOfAContextHolds() {
        NetworkFile file = read(withRule("basevalue='1'", parameter("", 2)), Format.GINML);
        assertThat(table(file, "T")).isEqualTo("100000");
        assertThat(file.warnings())
                .containsExactly("m.ginml:5: this context of T already has the value 1, which holds");
    }

    @Test
    void anInputOverridesItsRuleAndEdges() {
        NetworkFile file = read(withRule("input='true'", value(1, "NoSuchNode")), Format.GINML);
        assertThat(file.network().graph().regulations()).isEmpty();
        assertThat(file.warnings()).hasSize(3).allMatch(warning -> warning.contains("T is an input"));
    }

    @Test
    void deepFormulasNeedNoStack() {
        assertThat(tableOf("", value(1, "(".repeat(20_000) + "B" + ")".repeat(20_000))))
                .isEqualTo("010101");
    }

    @Test
    void mistakesInRulesNameTheirLine() {
        Map.of(
                        value(1, "b"),
                        "there is no edge from b to T; did you mean B?",
                        value(1, "A-1:1"),
                        "the edge from A-1 to T has no threshold 1",
                        value(1, "A-1#3"),
                        "has no threshold #3",
                        value(1, "B &"),
                        "at character 4 of \"B &\": expected a regulator",
                        value(3, "B"),
                        "level 3 is outside 0..2",
                        parameter("B_T_1", 1),
                        "did you mean B_T_0?",
                        parameter("A:T", 1),
                        "does not tell which threshold",
                        parameter("A:T:2 A:T:3", 1),
                        "two thresholds of A-1",
                        "<parameter val='high'/>",
                        "val of <parameter> is 'high'")
                .forEach((rule, reason) -> assertThat(refusal(withRule("", rule), Format.GINML))
                        .startsWith("m.ginml:5: ")
                        .contains(reason));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from=\"B\"|from=\"b\"|m.ginml:7: unknown node b; did you mean B?",
                "3:dual|4:dual|m.ginml:8: A-1 -> T: threshold 4 is outside 1..3",
                "3:dual|2:dual|m.ginml:8: duplicate edge",
                "3:dual|3|m.ginml:8: effects of <edge>",
                "id=\"T\"|id=\"B\"|m.ginml:4: node B is declared twice, on line 3 and on line 4",
                "regulatory|dynamical|m.ginml:2: this is a graph of class 'dynamical'",
                "</node>|</nod>|m.ginml:6: broken XML"
            })
    void mistakesInTheGraphNameTheirLine(String right, String wrong, String message) {
        assertThat(refusal(withRule("", "").replace(right, wrong), Format.GINML))
                .startsWith(message);
    }

    private static byte[] zip(List<String> names, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(content);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void theContentTellsAnArchiveFromXml() throws IOException {
        byte[] model = withRule("", value(1, "B")).getBytes(UTF_8);
        assertThat(table(read(model, Format.ZGINML), "T")).isEqualTo("010101");
        for (String entry : List.of(Archive.MODEL_ENTRY, "ginml", "repacked/my.GINML")) {
            assertThat(table(read(zip(List.of("__MACOSX/._my.ginml", entry), model), Format.GINML), "T"))
                    .isEqualTo("010101");
        }
        assertThatThrownBy(() -> read(zip(List.of("notes.txt"), model), Format.ZGINML))
                .hasMessage("m.zginml: this zip archive is no zginml model: it has no entry " + Archive.MODEL_ENTRY);
    }

    @Test
    void aCutOrDamagedArchiveIsOneError() throws IOException {
        byte[] zip = zip(
                List.of(Archive.MODEL_ENTRY, "GINsim-data/mutant"),
                withRule("", value(1, "B")).getBytes(UTF_8));
        for (int at = 4; at < zip.length; at++) {
            byte[] cut = Arrays.copyOf(zip, at);
            assertThatThrownBy(() -> read(cut, Format.ZGINML)).hasMessageStartingWith("m.zginml: broken zip archive: ");
            byte[] damaged = zip.clone();
            damaged[at] ^= (byte) 0x90;
            try {
                assertThat(table(read(damaged, Format.ZGINML), "T")).isEqualTo("010101");
            } catch (BadInputException | LimitExceededException e) {
                assertThat(e).hasMessageStartingWith("m.zginml: ").hasMessageNotContaining("null");
            }
        }
    }

    @Test
    void anArchiveIsLimitedInEntriesAndUnzippedSize() throws IOException {
        List<String> names = IntStream.rangeClosed(0, Archive.MAX_ENTRIES)
                .mapToObj(String::valueOf)
                .toList();
        byte[] many = zip(names, new byte[0]);
        assertThatThrownBy(() -> read(many, Format.ZGINML)).isInstanceOf(LimitExceededException.class);
        byte[] large = zip(names.subList(0, 129), new byte[Source.MAX_BYTES / 128]);
        assertThatThrownBy(() -> read(large, Format.ZGINML))
                .isInstanceOf(LimitExceededException.class)
                .hasMessage("m.zginml: unzipped, the archive is larger than the limit of 128 MiB");
    }
}
