package org.equidyn.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equidyn.formats.xml.XmlFixtures.publishedEndingIn;
import static org.equidyn.formats.xml.XmlFixtures.read;
import static org.equidyn.formats.xml.XmlFixtures.tree;
import static org.equidyn.formats.xml.XmlFixtures.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class XmlWritersTest {
    private static final String MODEL_ENTRY = "GINsim-data/regulatoryGraph.ginml";

    /** Writes and reads a file, and checks that graph and tables are the same but for what GINML does to labels. */
    private static NetworkFile roundTrip(NetworkFile file, Format format, Object what) {
        NetworkFile again = read(write(file, format), format);
        Network expected = format == Format.SBML
                ? file.network()
                : file.network().relabel(label -> SignWords.label(SignWords.word(label)));
        assertThat(again.network().toModel()).as("%s as %s", what, format).isEqualTo(expected.toModel());
        assertThat(again.network().graph()).as("%s as %s", what, format).isEqualTo(expected.graph());
        assertThat(again.warnings()).allMatch(warning -> warning.contains("whatever its initialLevel"));
        return again;
    }

    @ParameterizedTest
    @EnumSource(names = {"SBML", "GINML", "ZGINML"})
    void randomModelsSurviveAndSoDoTheirChanges(Format format) {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            Model model = RandomNetworks.model(random, 4, seed % 20 == 0 ? 40 : 3, 36);
            NetworkFile file = roundTrip(NetworkFile.of(model.toNetwork()), format, seed);
            Model other = RandomNetworks.model(random, 4, 3, 36);
            for (Model changed : List.of(model.minimize(), other, other.complete())) {
                roundTrip(file.with(changed.toNetwork()), format, seed);
            }
        }
    }

    @Test
    void publishedModelsSurvive() throws IOException {
        for (Path path : publishedEndingIn("ginml", ".sbml")) {
            NetworkFile file = NetworkFile.read(path);
            roundTrip(file, Format.SBML, path);
            roundTrip(file, Format.ZGINML, path);
        }
    }

    @Test
    void minimizingAPublishedModelKeepsWhatItsAuthorsWrote() throws IOException {
        for (Path path : publishedEndingIn("ginml", ".sbml")) {
            NetworkFile file = NetworkFile.read(path);
            NetworkFile minimal = file.with(file.network().toModel().minimize().toNetwork());
            roundTrip(minimal, file.format(), path);
            Map<String, String> before = entries(Files.readAllBytes(path));
            Map<String, String> after = entries(write(minimal, file.format()));
            assertThat(remarks(after.remove(MODEL_ENTRY)))
                    .as("%s", path)
                    .isEqualTo(remarks(before.remove(MODEL_ENTRY)));
            assertThat(after).as("%s", path).isEqualTo(before);
        }
    }

    private static Map<String, String> entries(byte[] file) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(file))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
            }
        }
        entries.putIfAbsent(MODEL_ENTRY, new String(file, UTF_8));
        return entries;
    }

    /** The names, notes, annotations and layout of everything but edges, which minimizing may remove. */
    private static List<String> remarks(String document) {
        Set<String> kinds =
                Set.of("notes", "annotation", "listOfLayouts", "nodevisualsetting", "nodestyle", "edgestyle");
        List<String> remarks = new ArrayList<>();
        Deque<XmlElement> pending = new ArrayDeque<>(List.of(tree(document)));
        while (!pending.isEmpty()) {
            XmlElement element = pending.pop();
            if (kinds.contains(element.localName())) {
                remarks.add(new String(XmlWriter.write("", element), UTF_8));
            } else if (!element.is("edge") && !element.is("input")) {
                // A node whose id had to change shows the old one as its name.
                if (element.has("name") && !element.attribute("name").equals(element.attribute("component"))) {
                    remarks.add(element.attribute("id").replace('-', '_') + " is called " + element.attribute("name"));
                }
                pending.addAll(element.children());
            }
        }
        return remarks.stream().sorted().toList();
    }

    @Test
    void ginmlRewritesOnlyWhatChanged() {
        NetworkFile file = read("""
                <gxl><graph class="regulatory" id="g" nodeorder="A B T">
                <node id="A" maxvalue="2" input="true"/>
                <node id="B"><value val="1"><exp str="(!(T))"/></value></node>
                <node id="T" name="target"><value val="1"><exp str="A:1 &amp; (B | !B) | A:2"/></value></node>
                <edge id="e" from="A" to="T" effects="1:dual 2:positive"><annotation>stays</annotation></edge>
                <edge id="f" from="B" to="T"><annotation>goes</annotation></edge>
                <edge id="h" from="T" to="B" sign="negative"/>
                </graph></gxl>""", Format.GINML);
        assertThat(file.with(file.network().toModel().minimize().toNetwork()).toText(Format.GINML))
                .contains("str=\"(!(T))\"", "str=\"A\"", "name=\"target\"", "effects=\"1:dual\"", "stays")
                .doesNotContain("goes");
    }

    @Test
    void sbmlKeepsTheNotesOfTransitionsInputsAndTerms() {
        String plain = NetworkFile.parse("input A\ncomponent T\nA ->? T\nT := 1 if A\nT := 0", Format.REGNET)
                .toText(Format.SBML);
        String noted = plain.replaceAll("<qual:(transition|functionTerm) [^>]*>", "$0<notes>on $1</notes>")
                .replaceAll("(<qual:input [^>]*)/>", "$1><notes>on input</notes></qual:input>")
                .replace("</qual:listOfTransitions>", """
                        <qual:transition><notes>on A</notes><qual:listOfOutputs><qual:output qual:qualitativeSpecies="A"/>
                        </qual:listOfOutputs></qual:transition></qual:listOfTransitions>""");
        NetworkFile file = read(noted, Format.SBML);
        assertThat(roundTrip(file, Format.SBML, "notes").toText(Format.SBML))
                .contains("on transition", "on functionTerm", "on input", "on A", "thresholdLevel=\"1\"");
    }

    @ParameterizedTest
    @EnumSource(names = {"SBML", "GINML"})
    void anyNameStaysText(Format format) {
        List<Component> components = List.of(
                        "a-b", "a_b", "a b", "<b>&\"'", "]]>", "5HT", "β", " x\t", "A:1", "cell", "tr_cell", "model")
                .stream()
                .map(name -> new Component(name, 2))
                .toList();
        Random random = new Random(0);
        Model model = RandomNetworks.model(random, RandomNetworks.graph(random, components, 18));
        roundTrip(roundTrip(NetworkFile.of(model.toNetwork()), format, "names"), format, "names again");
        Network control = Network.of(new RegulatoryGraph(List.of(new Component("a\u0001", 1, true)), List.of()));
        assertThatThrownBy(() -> write(NetworkFile.of(control), format)).hasMessageContaining("control character");
    }

    @Test
    void sbmlHoldsAComponentThatIsWhollyOpen() {
        NetworkFile file = NetworkFile.parse("component A 2\nA -?? A @2 {positive, dual}\nA -| A", Format.REGNET);
        Network again = read(write(file, Format.SBML), Format.SBML).network();
        assertThat(again.graph()).isEqualTo(file.network().graph());
        assertThat(again.allowed(0).isFree()).isTrue();
    }

    /** Files written by any release must stay readable. */
    @Test
    void ourOwnMarksAreRead() {
        RegulatoryGraph graph = read("""
                <sbml><model><listOfQualitativeSpecies><qualitativeSpecies id="a_b">
                <annotation><equidyn xmlns="urn:equidyn:1" name="a-b"/></annotation></qualitativeSpecies>
                </listOfQualitativeSpecies><listOfTransitions><transition><listOfInputs><input qualitativeSpecies="a_b">
                <annotation><equidyn xmlns="urn:equidyn:1" effects="none dual"/></annotation></input></listOfInputs>
                <listOfOutputs><output qualitativeSpecies="a_b"/></listOfOutputs></transition></listOfTransitions>
                </model></sbml>""", Format.SBML).network().graph();
        assertThat(graph.regulations().get(0) + " " + graph.regulations().get(0).label())
                .isEqualTo("a-b -> a-b @1 {none, dual}");
        String ginml =
                "<gxl><graph><node id='a_b' xmlns:equidyn='urn:equidyn:1' equidyn:component='a b'/></graph></gxl>";
        assertThat(read(ginml, Format.GINML).network().graph().has("a b")).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "GINML, component A;A -> A, GINML cannot hold open parameters",
        "SBML, component A;A -> A;A := 1 if A, whose parameters are partly open",
        "SBML, component A, no regulator"
    })
    void whatDoesNotFitIsRefused(Format format, String regnet, String reason) {
        NetworkFile file = NetworkFile.parse(regnet.replace(';', '\n'), Format.REGNET);
        assertThatThrownBy(() -> write(file, format))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void requirementsAreRefusedAndLostLabelsReported() throws IOException {
        NetworkFile required =
                read("<NETWORK><SPECIE><REGUL source='A'/><CONSTR expr='A>A:0'/></SPECIE></NETWORK>", Format.PMF);
        assertThatThrownBy(() -> write(required, Format.SBML)).hasMessageContaining("requirements on A");
        NetworkFile strict = NetworkFile.parse("component A\nA -> A\nA := 1 if A\nA := 0", Format.REGNET);
        assertThat(strict.write(Format.GINML, new ByteArrayOutputStream()))
                .containsExactly("GINML keeps only the signs of labels: A -> A @1 {positive} will allow more effects");
    }
}
