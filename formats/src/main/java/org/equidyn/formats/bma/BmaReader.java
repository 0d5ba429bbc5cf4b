package org.equidyn.formats.bma;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.io.UniqueNames;
import org.equidyn.formats.json.JsonCursor;
import org.equidyn.formats.json.JsonFields;

/** Reads BMA's JSON: variables with ranges and target functions, and signed relationships. */
public final class BmaReader {

    private final List<JsonFields> entries = new ArrayList<>();
    private final List<JsonFields> relationships = new ArrayList<>();
    private final Map<String, String> namesInLayout = new HashMap<>();

    private BmaReader() {}

    /** The model of a file. */
    public static Document read(Source source) {
        BmaReader reader = new BmaReader();
        JsonCursor.walk(source, reader::model);
        QualitativeNetwork network = new QualitativeNetwork(source, reader.variables(source));
        for (JsonFields edge : reader.relationships) {
            boolean activates = activates(edge);
            edge.check(() -> network.relate(
                    edge.integer("FromVariable", "FromVariableId"),
                    edge.integer("ToVariable", "ToVariableId"),
                    activates));
        }
        return new Document(network.build());
    }

    /** BMA's server writes the type as its number. */
    private static boolean activates(JsonFields edge) {
        String type = edge.required("Type");
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "activator", "0" -> true;
            case "inhibitor", "1" -> false;
            default ->
                throw edge.error("the relationship " + Names.shorten(type)
                        + " is not supported; only Activator (0) and Inhibitor (1) are");
        };
    }

    private void model(JsonCursor json) {
        json.object("the model", field -> {
            switch (field.toLowerCase(Locale.ROOT)) {
                case "model" -> model(json);
                case "layout" -> layout(json);
                case "variables" -> entries.addAll(JsonFields.list(json, "Variables", "a variable"));
                case "relationships" -> relationships.addAll(JsonFields.list(json, "Relationships", "a relationship"));
                default -> {}
            }
        });
    }

    /** Older files have the names only here. */
    private void layout(JsonCursor json) {
        if (json.isObject()) {
            json.object("the layout", field -> {
                if (field.equalsIgnoreCase("variables")) {
                    for (JsonFields variable : JsonFields.list(json, "Variables", "a variable")) {
                        namesInLayout.put(variable.text("Id"), variable.text("Name"));
                    }
                }
            });
        }
    }

    /** By id. Each cell of a tissue repeats the same names, so those get the id after them. */
    private Map<Integer, Variable> variables(Source source) {
        Map<Integer, String> given = new LinkedHashMap<>();
        for (JsonFields entry : entries) {
            if (given.put(entry.integer("Id"), name(entry)) != null) {
                throw entry.error("two variables have the id " + entry.integer("Id"));
            }
        }
        Map<Integer, String> names = UniqueNames.of(given, source);
        Map<Integer, Variable> variables = new LinkedHashMap<>();
        for (JsonFields entry : entries) {
            int id = entry.integer("Id");
            variables.put(
                    id,
                    new Variable(
                            Objects.requireNonNull(names.get(id)),
                            entry.integer("RangeFrom"),
                            entry.integer("RangeTo"),
                            entry.text("Formula", "Function"),
                            source,
                            entry.line()));
        }
        return variables;
    }

    private String name(JsonFields entry) {
        return entry.text("Name").isEmpty() ? namesInLayout.getOrDefault(entry.text("Id"), "") : entry.text("Name");
    }
}
