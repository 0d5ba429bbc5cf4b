package org.equidyn.formats.json;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.equidyn.core.error.BadInputException;

/** Tells the formats that are written in JSON apart, by their outer fields. */
public final class JsonKinds {
    private JsonKinds() {}

    /** The outer fields of a text in lower case, and those of its model as {@code model.variables}; as far as it is JSON. */
    public static Set<String> fields(String text) {
        Set<String> fields = new HashSet<>();
        try {
            JsonCursor.walk(
                    text,
                    json -> json.object("the model", name -> {
                        fields.add(name.toLowerCase(Locale.ROOT));
                        if (name.equalsIgnoreCase("model") && json.isObject()) {
                            json.object("the model", inner -> {
                                fields.add("model." + inner.toLowerCase(Locale.ROOT));
                                json.skip();
                            });
                        } else {
                            json.skip();
                        }
                    }));
            return fields;
        } catch (BadInputException broken) {
            return fields; // and the reader says what is wrong
        }
    }
}
