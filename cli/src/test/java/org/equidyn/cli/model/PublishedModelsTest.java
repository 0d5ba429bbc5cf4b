package org.equidyn.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equidyn.core.release.Project.published;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on other people's models, against what GINsim reads from them. GINsim spells {@code -} as {@code _}. */
class PublishedModelsTest {
    @TempDir
    Path folder;

    private static Iterable<Map.Entry<String, JsonNode>> expected() throws IOException {
        JsonNode expected = Run.parse(Files.readString(published("ginsim/expected.json")));
        assertThat(expected).isNotEmpty();
        return expected.properties();
    }

    private static Stream<JsonNode> each(JsonNode array) {
        return array.valueStream();
    }

    @Test
    void tablesAndFreeCountsAreThoseOfGinsim() throws IOException {
        for (Map.Entry<String, JsonNode> entry : expected()) {
            Path file = published("ginsim/" + entry.getKey());
            JsonNode model = Run.of("convert", file, "--to", "json").ok().json();
            Map<String, String> tables = new HashMap<>();
            each(model.get("components"))
                    .filter(component -> !component.get("input").asBoolean())
                    .forEach(component -> tables.put(
                            component.get("name").asText().replace('-', '_'),
                            each(component.get("parameters"))
                                    .map(JsonNode::asText)
                                    .collect(Collectors.joining())));
            Map<String, String> known = new HashMap<>();
            entry.getValue().get("parameters").forEachEntry((name, table) -> known.put(name, table.asText()));
            assertThat(tables).as(entry.getKey()).isEqualTo(known);

            JsonNode count =
                    Run.of("count", file, "--labels", "none", "--json").ok().json();
            assertThat(count.at("/log10/parametrizations/0").asDouble())
                    .as(entry.getKey())
                    .isCloseTo(entry.getValue().get("log10FreeParametrizations").asDouble(), within(1e-5));
            assertThat(count.at("/log10/classes/1").asDouble())
                    .as(entry.getKey())
                    .isCloseTo(entry.getValue().get("log10FreeClasses").asDouble(), within(1e-5));
        }
    }

    @Test
    void minimizeRemovesExactlyTheSuperfluousEdges() throws IOException {
        for (Map.Entry<String, JsonNode> entry : expected()) {
            Path file = published("ginsim/" + entry.getKey());
            Path minimal = folder.resolve(entry.getKey());
            JsonNode removed = Run.of("minimize", file, "--json", "-o", minimal)
                    .ok()
                    .json()
                    .get("removed");
            assertThat(each(removed)
                            .map(edge -> edge.get("source").asText() + " "
                                    + edge.get("target").asText() + " @" + edge.get("threshold"))
                            .map(edge -> edge.replace('-', '_')))
                    .as(entry.getKey())
                    .containsExactlyInAnyOrderElementsOf(each(entry.getValue().get("superfluous"))
                            .map(JsonNode::asText)
                            .toList());
            Run.of("equiv", file, minimal).ok();
        }
    }

    @Test
    void allButTheMalformedOpenAndEachModelsFormatsAreOneClass() {
        Path models = published("");
        JsonNode result = Run.of("group", models, "--json").json();
        Map<String, String> errors = new HashMap<>();
        each(result.get("errors"))
                .forEach(error -> errors.put(
                        models.relativize(Path.of(error.get("file").asText())).toString(),
                        error.get("message").asText()));
        errors.values().removeIf(message -> message.contains("this needs a model"));
        assertThat(errors)
                .containsOnlyKeys(
                        "bbm/084/source.raw.aeon", "bbm/092/source.raw.aeon", "bbm/241/source.interaction.sbml");

        Map<String, List<String>> fingerprints = new HashMap<>();
        for (JsonNode found : result.get("classes")) {
            each(found.get("files"))
                    .map(file -> file.asText().replaceFirst("\\.\\w+$", ""))
                    .forEach(stem -> fingerprints
                            .computeIfAbsent(stem, first -> new ArrayList<>())
                            .add(found.get("fingerprint").asText()));
        }
        fingerprints.values().removeIf(formats -> formats.size() == 1);
        assertThat(fingerprints).hasSizeGreaterThanOrEqualTo(9);
        fingerprints.forEach((stem, formats) -> assertThat(formats).as(stem).containsOnly(formats.get(0)));
    }

    @Test
    void modelsSurviveEveryFormatThatHoldsThem() {
        for (String name : List.of("ginsim/exit.zginml", "ginsim/boolean_cell_cycle.zginml", "bbm/id-007/model.aeon")) {
            for (String format : List.of("regnet", "json", "sbml", "ginml", "zginml", "bnet", "aeon")) {
                Path copy = folder.resolve("copy." + format);
                Run run = Run.of("convert", published(name), "-o", copy);
                if (name.contains("exit") && List.of("bnet", "aeon").contains(format)) {
                    run.refused(2, "Boolean");
                } else {
                    run.ok();
                    Run.of("equiv", published(name), copy).ok();
                }
            }
        }
    }
}
