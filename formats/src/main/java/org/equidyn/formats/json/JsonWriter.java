package org.equidyn.formats.json;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.Thresholds;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.formats.regnet.RequirementSyntax;
import org.equidyn.formats.regnet.RuleSyntax;

/** Writes the JSON model, a line for each component and each edge. */
public final class JsonWriter {
    /** A component with more contexts gets rules in place of a table. */
    static final int MAX_CONTEXTS = 1 << 20;

    private JsonWriter() {}

    /** The text of a network. */
    public static String write(Network network, Consumer<String> warnings) {
        List<String> components = IntStream.range(0, network.graph().size())
                .mapToObj(index -> object(json -> component(network, index, json)))
                .toList();
        List<String> wide = Refusals.names(
                network, index -> !network.graph().contexts(index).atMost(MAX_CONTEXTS));
        if (!wide.isEmpty()) {
            warnings.accept("these components have over " + MAX_CONTEXTS
                    + " contexts, so they get \"rules\" in place of \"parameters\": " + Refusals.some(wide));
        }
        List<String> edges = network.graph().regulations().stream()
                .map(edge -> object(json -> edge(edge, network.thresholds(), json)))
                .toList();
        String distinct = network.thresholds().areDistinct() ? "\n  \"thresholds\": \"distinct\"," : "";
        return "{" + distinct + "\n  \"components\": " + lines(components) + ",\n  \"edges\": " + lines(edges)
                + "\n}\n";
    }

    private static String lines(List<String> items) {
        return items.isEmpty() ? "[]" : "[\n    " + String.join(",\n    ", items) + "\n  ]";
    }

    private static void component(Network network, int index, JsonLine json) throws IOException {
        Component component = network.graph().component(index);
        json.put("name", component.name());
        json.put("max", component.maxLevel());
        json.put("input", component.input());
        if (network.graph().contexts(index).atMost(MAX_CONTEXTS)) {
            json.array("parameters");
            for (LevelSet levels : network.allowed(index).toList()) {
                json.value(levels.size() == 1 ? levels.min() : levels.toArray());
            }
            json.end();
        } else {
            json.put("parameters", null).put("rules", RuleSyntax.print(network, index));
        }
        List<String> requirements = network.requirements(index).stream()
                .map(formula -> RequirementSyntax.print(formula, component.name()))
                .toList();
        if (!requirements.isEmpty()) {
            json.put("requirements", requirements);
        }
    }

    private static void edge(Regulation edge, Thresholds thresholds, JsonLine json) throws IOException {
        json.put("source", edge.source());
        json.put("target", edge.target());
        String threshold = thresholds.spell(edge);
        if (Names.isNumber(threshold)) {
            json.putRaw("threshold", threshold);
        } else {
            json.put("threshold", threshold);
        }
        json.put(
                "effects", edge.label().effects().stream().map(Effect::toString).toList());
    }

    private static String object(JsonLine.Members members) {
        StringWriter text = new StringWriter();
        try {
            JsonLine.write(text, members);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().strip();
    }
}
