package org.equidyn.formats.ginml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equidyn.formats.xml.XmlFixtures.published;
import static org.equidyn.formats.xml.XmlFixtures.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;

/** The reader against what GINsim's own parser reads. GINsim spells a hyphen in a name as an underscore. */
class PublishedGinmlTest {
    @Test
    void everyModelIsReadAsGinsimReadsIt() throws IOException {
        Map<String, List<String>> expected = expected();
        assertThat(expected).isNotEmpty();
        expected.forEach((name, facts) -> assertThat(facts(NetworkFile.read(published("ginsim/" + name))))
                .as(name)
                .containsExactlyInAnyOrderElementsOf(facts));
    }

    private static List<String> facts(NetworkFile file) {
        Model model = file.network().toModel();
        List<Component> components = model.graph().components();
        List<String> facts = new ArrayList<>();
        facts.add("components " + components.size());
        facts.add("inputs " + components.stream().filter(Component::input).count());
        facts.add("edges " + model.graph().regulations().size());
        model.graph().regulations().stream()
                .filter(edge -> !model.isObservableInDynamics(edge))
                .forEach(edge ->
                        facts.add("superfluous " + edge.source() + " " + edge.target() + " @" + edge.threshold()));
        components.stream()
                .filter(component -> !component.input())
                .forEach(
                        component -> facts.add("parameters " + component.name() + " " + table(file, component.name())));
        return facts.stream().map(fact -> fact.replace('-', '_')).toList();
    }

    /** Each value of expected.json but the logarithms, after the names of the fields that lead to it. */
    private static Map<String, List<String>> expected() throws IOException {
        Map<String, List<String>> facts = new LinkedHashMap<>();
        try (JsonParser json =
                new JsonFactory().createParser(published("ginsim/expected.json").toFile())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT) {
                    String[] path =
                            json.getParsingContext().pathAsPointer().toString().split("/", -1);
                    String component = path[2].equals("parameters") ? path[3] + " " : "";
                    facts.computeIfAbsent(path[1], name -> new ArrayList<>())
                            .add(path[2] + " " + component + json.getText());
                }
            }
        }
        return facts;
    }

    @Test
    void theIrregularFilesOpen() {
        assertThat(NetworkFile.read(published("bbm/107/source.transcribed.ginml"))
                        .network()
                        .graph()
                        .size())
                .isEqualTo(33);
        assertThat(NetworkFile.read(published("bbm/176/source.ginsim.zginml"))
                        .network()
                        .isModel())
                .isTrue();
    }
}
