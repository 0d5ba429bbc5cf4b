package org.equidyn.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equidyn.formats.xml.XmlFixtures.tree;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.formats.io.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated("it changes a setting of the whole JVM")
class XmlLayerTest {
    private static final String DOCUMENT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!DOCTYPE a SYSTEM "no>such.dtd" [ <!-- ' ]> --> <!ELEMENT a ANY> ]>
            <a xmlns:q="urn:q">
              <q:b q:id="x &amp; y"
                   other="1"/>
              <!-- kept --><c>1 &lt; <![CDATA[<2>]]></c>
            </a>
            """;

    @Test
    void elementsKnowTheLineOnWhichTheyStart() {
        XmlElement root = tree(DOCUMENT);
        assertThat(root.line()).isEqualTo(3);
        assertThat(root.child("b").line()).isEqualTo(4);
        assertThat(root.child("b").attribute("id")).isEqualTo("x & y");
        assertThat(root.child("c").line()).isEqualTo(6);
        assertThat(root.child("c").text()).isEqualTo("1 < <2>");
    }

    @Test
    void aDtdIsNeverLoaded(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ATTLIST a loaded CDATA 'yes'><!ENTITY e 'yes'>");
        String doctype = "<!DOCTYPE a SYSTEM '" + dtd.toUri() + "'>\n";
        assertThat(tree(doctype + "<a/>").attributes()).isEmpty();
        assertThatThrownBy(() -> tree(doctype + "<a>&e;</a>")).hasMessageStartingWith("m.xml:2: broken XML");
        assertThatThrownBy(() -> tree("<!DOCTYPE a [\n<!ENTITY e SYSTEM '" + dtd.toUri() + "'>]><a>&e;</a>"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("m.xml:2: the DOCTYPE declares entities");
    }

    @Test
    void limitsAreOursOnEveryJava() {
        int depth = XmlParser.MAX_DEPTH;
        XmlElement deep = tree("<a>".repeat(depth) + "x" + "</a>".repeat(depth));
        assertThat(new String(XmlWriter.write("", deep), UTF_8)).contains("<a>".repeat(depth) + "x</a>");
        assertThat(tree("<a>" + "&amp;".repeat(200_000) + "</a>").text()).hasSize(200_000);
        assertThat(tree(withAttributes(1000)).attributes()).hasSize(1000);
        assertThatThrownBy(() -> tree("<a>".repeat(depth + 1)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessage("m.xml:1: XML elements nest deeper than the limit of 100000");
        assertThatThrownBy(() -> tree(withAttributes(1001))).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> tree("<" + "a".repeat(1001) + "/>")).isInstanceOf(LimitExceededException.class);
    }

    private static String withAttributes(int count) {
        return IntStream.range(0, count).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining("", "<a", "/>"));
    }

    @Test
    void damageGivesOneErrorAndPrintsNothing() {
        PrintStream standard = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            for (int length = 0; length < DOCUMENT.strip().length(); length++) {
                String cut = DOCUMENT.substring(0, length);
                assertThatThrownBy(() -> tree(cut))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageMatching("m.xml:\\d+: .*");
            }
            Random random = new Random(1);
            for (int round = 0; round < 2000; round++) {
                byte[] bytes = DOCUMENT.getBytes(UTF_8);
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
                try {
                    XmlParser.parse(new Source("", bytes, null));
                } catch (BadInputException e) {
                    assertThat(e.line()).isPositive();
                }
            }
        } finally {
            System.setErr(standard);
        }
        assertThat(printed.toString(UTF_8)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, false",
        "UTF-8, UTF-8, true",
        "UTF-16LE, UTF-8, true",
        "UTF-16BE, UTF-16, false",
        "UTF-8, UTF-16, false",
        "UTF-8, ISO-8859-1, false",
        "ISO-8859-2, ISO-8859-2, false",
        "windows-1252, UTF-8, false",
        "UTF-8, no-such-encoding, false"
    })
    void encodingsDeclaredRightlyOrNot(String actual, String declared, boolean mark) {
        String text = (mark ? "\uFEFF" : "") + "\r\n<?xml version='1.0' encoding='" + declared + "'?>\r\n<a id='Š'/>";
        XmlElement root = XmlParser.parse(new Source("", text.getBytes(Charset.forName(actual)), null));
        assertThat(root.attribute("id")).isEqualTo("Š");
    }

    @Test
    void noBreakSpacesAreBlanks() {
        XmlElement element = tree("<a order='\u00A0A\u00A0B C'>\u00A0Kr\u00A0</a>");
        assertThat(element.words("order")).containsExactly("A", "B", "C");
        assertThat(element.text()).isEqualTo("Kr");
    }

    @Test
    void ofTwoAttributesWithOneLocalNameTheElementsOwnHolds() {
        assertThat(tree("<a q:id='other' id='own'/>").attribute("id")).isEqualTo("own");
        XmlElement element = tree("<q:a id='other' q:id='own'/>");
        assertThat(element.attribute("id")).isEqualTo("own");
        assertThat(element.copy().set("q:id", 1).attributes()).containsExactly(new XmlElement.Attribute("q:id", "1"));
    }

    @Test
    void textStaysText() {
        String text = "]]> <b a=\"&amp;\">'\t\r\n β 😀";
        XmlElement element =
                new XmlElement("a").set("id", text).add(new XmlNode.Text(text)).verbatim();
        XmlElement again = tree(new String(XmlWriter.write("", element), UTF_8));
        assertThat(again.rawAttribute("id")).isEqualTo(text);
        assertThat(again.content()).containsExactly(new XmlNode.Text(text));
    }

    @Test
    void parsedContentKeepsItsWhiteSpaceAndComments() {
        String notes = "<p><b>a</b><i>b</i> <!-- c -->\n d</p>";
        assertThat(new String(XmlWriter.write("", tree("<a>" + notes + "</a>").copy()), UTF_8))
                .endsWith("<a>\n  " + notes + "\n</a>\n");
    }
}
