package org.equidyn.formats.json;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.equidyn.formats.io.Place;
import org.equidyn.formats.io.Source;

/**
 * The plain fields of an object in another program's JSON. Such programs vary the case of names and quote numbers at will,
 * so names are in lower case and values are text.
 *
 * @param source the file
 * @param line where the object starts
 * @param values its fields
 */
public record JsonFields(Source source, int line, Map<String, String> values) implements Place {
    /** Takes the list that the cursor is on; {@code name} and {@code what} are what errors call it and its objects. */
    public static List<JsonFields> list(JsonCursor json, String name, String what) {
        return json.array('"' + name + '"', () -> read(json, what));
    }

    /** Takes the object that the cursor is on, together with the fields of its {@code "data"}, where Cytoscape.js keeps them. */
    private static JsonFields read(JsonCursor json, String what) {
        JsonFields fields = new JsonFields(json.source(), json.line(), new HashMap<>());
        json.object(what, name -> {
            if (name.equals("data") && json.isObject()) {
                json.object(what, inner -> fields.take(inner, json));
            } else {
                fields.take(name, json);
            }
        });
        return fields;
    }

    private void take(String name, JsonCursor json) {
        json.scalar().ifPresent(value -> values.put(name.toLowerCase(Locale.ROOT), value));
    }

    /** The value under the first of these names that the object has, without the blanks around it; else empty. */
    public String text(String... names) {
        return Arrays.stream(names)
                .map(name -> values.get(name.toLowerCase(Locale.ROOT)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("")
                .strip();
    }

    /** A {@link #text} that must be there. */
    public String required(String... names) {
        String text = text(names);
        if (text.isEmpty()) {
            throw error("the field \"" + names[0] + "\" is missing or empty");
        }
        return text;
    }

    /** A whole number that must be there. */
    public int integer(String... names) {
        return wholeNumber(required(names).replaceFirst("[.]0++$", ""), '"' + names[0] + '"');
    }
}
