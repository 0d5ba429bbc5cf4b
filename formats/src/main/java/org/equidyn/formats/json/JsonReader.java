package org.equidyn.formats.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.EffectWords;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.regnet.RuleSyntax;

/** Reads the JSON model, alone or as the {@code "model"} of a command's result. */
public final class JsonReader {
    private static final List<String> EDGE_FIELDS = List.of("source", "target", "threshold", "effects");

    private final Source source;
    private final GraphDraft draft;
    private final List<ComponentEntry> components = new ArrayList<>();

    private JsonReader(Source source) {
        this.source = source;
        draft = new GraphDraft(source);
    }

    /** The network of a file. */
    public static Document read(Source source) {
        JsonReader reader = new JsonReader(source);
        JsonCursor.walk(source, json -> reader.model(json, true));
        if (reader.components.isEmpty()) {
            throw source.error(0, "this JSON is not a model: it has no \"components\"");
        }
        Network.Builder network = Network.builder(reader.draft.buildThresholds());
        RegulatoryGraph graph = network.thresholds().graph();
        reader.components.forEach(component -> component.addTo(network, graph, source));
        return new Document(network.build());
    }

    private void model(JsonCursor json, boolean outermost) {
        json.object("the model", field -> {
            if (field.equals("components")) {
                components.addAll(json.array("\"components\"", () -> new ComponentEntry(json, draft)));
            } else if (field.equals("edges")) {
                json.array("\"edges\"", () -> edge(json));
            } else if (field.equals("thresholds")
                    && json.isString()
                    && json.string(field).equals("distinct")) {
                draft.distinctThresholds(json.line());
            } else if (field.equals("model") && outermost) {
                model(json, false);
            } else {
                json.ignore(field, List.of("components", "edges"));
            }
        });
    }

    private Regulation edge(JsonCursor json) {
        int line = json.line();
        Map<String, String> ends = new HashMap<>();
        AtomicReference<Optional<LevelSet>> threshold = new AtomicReference<>(Optional.of(LevelSet.of(1)));
        Label[] label = {Label.ANY};
        json.object("an edge", field -> {
            switch (field) {
                case "source", "target" -> ends.put(field, json.string('"' + field + '"'));
                case "threshold" -> threshold.set(thresholds(json));
                case "effects" -> label[0] = label(json);
                default -> json.ignore(field, EDGE_FIELDS);
            }
        });
        String regulator = ends.get("source");
        String target = ends.get("target");
        if (regulator == null || target == null) {
            throw source.error(line, "an edge needs a \"source\" and a \"target\"");
        }
        return draft.edge(regulator, Objects.requireNonNull(threshold.get()), target, label[0], line);
    }

    /** A number, a list of numbers, or a string as {@code .regnet} has it after the {@code @}. */
    private static Optional<LevelSet> thresholds(JsonCursor json) {
        if (!json.isString()) {
            return Optional.of(json.levels("\"threshold\"", "threshold"));
        }
        Cursor in = new Cursor(json.string("\"threshold\""));
        try {
            Optional<LevelSet> thresholds = RuleSyntax.thresholds(in);
            in.expectEnd("");
            return thresholds;
        } catch (BadInputException e) {
            throw json.error("\"threshold\" must be a whole number, a list of those, \"1..2\" or \"?\"");
        }
    }

    private static Label label(JsonCursor json) {
        return new Label(
                Set.copyOf(json.array("\"effects\"", () -> EffectWords.named(json.string("an effect"), json::error))));
    }
}
