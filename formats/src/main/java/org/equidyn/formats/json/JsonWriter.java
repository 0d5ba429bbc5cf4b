package org.equidyn.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.Thresholds;
import org.equidyn.core.text.Names;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.regnet.RequirementSyntax;
import org.equidyn.formats.regnet.RuleSyntax;

/** Writes the JSON model, a line for each component and each edge. */
public final class JsonWriter {
    /** A component with more contexts gets rules in place of a table. */
    static final int MAX_CONTEXTS = 1 << 20;

    private JsonWriter() {}

    /** The text of a network. */
    public static String write(Network network, Consumer<String> warnings) {
        List<String> components = new ArrayList<>();
        for (int index = 0; index < network.graph().size(); index++) {
            components.add(component(network, index));
        }
        List<String> wide = Refusals.names(
                network, index -> !network.graph().contexts(index).atMost(MAX_CONTEXTS));
        if (!wide.isEmpty()) {
            warnings.accept("these components have over " + MAX_CONTEXTS
                    + " contexts, so they get \"rules\" in place of \"parameters\": " + Refusals.some(wide));
        }
        List<String> edges = network.graph().regulations().stream()
                .map(edge -> edge(edge, network.thresholds()))
                .toList();
        String distinct = network.thresholds().areDistinct() ? "\n  \"thresholds\": \"distinct\"," : "";
        return "{" + distinct + "\n  \"components\": " + lines(components) + ",\n  \"edges\": " + lines(edges)
                + "\n}\n";
    }

    private static String lines(List<String> items) {
        return items.isEmpty() ? "[]" : "[\n    " + String.join(",\n    ", items) + "\n  ]";
    }

    private static String component(Network network, int index) {
        Component component = network.graph().component(index);
        String text = "{\"name\": " + quote(component.name()) + ", \"max\": " + component.maxLevel() + ", \"input\": "
                + component.input() + ", \"parameters\": ";
        if (network.graph().contexts(index).atMost(MAX_CONTEXTS)) {
            text += parameters(network.allowed(index));
        } else {
            text += "null, \"rules\": " + strings(RuleSyntax.print(network, index).stream());
        }
        if (!network.requirements(index).isEmpty()) {
            text += ", \"requirements\": "
                    + strings(network.requirements(index).stream()
                            .map(formula -> RequirementSyntax.print(formula, component.name())));
        }
        return text + "}";
    }

    private static String parameters(AllowedLevels allowed) {
        Map<LevelSet, String> spellings = new HashMap<>();
        for (LevelSet levels : allowed.sets()) {
            spellings.put(levels, levels.size() == 1 ? levels.toString() : Arrays.toString(levels.toArray()));
        }
        StringJoiner text = new StringJoiner(", ", "[", "]");
        allowed.toList().forEach(levels -> text.add(spellings.get(levels)));
        return text.toString();
    }

    private static String edge(Regulation edge, Thresholds thresholds) {
        String threshold = thresholds.spell(edge);
        return "{\"source\": " + quote(edge.source()) + ", \"target\": " + quote(edge.target()) + ", \"threshold\": "
                + (Names.isNumber(threshold) ? threshold : quote(threshold)) + ", \"effects\": "
                + strings(edge.label().effects().stream().map(Effect::toString)) + "}";
    }

    private static String strings(Stream<String> texts) {
        return texts.map(JsonWriter::quote).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
