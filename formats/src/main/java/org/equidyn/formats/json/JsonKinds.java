package org.equidyn.formats.json;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.io.Source;

/** Tells the formats that are written in JSON apart, by their outer fields. */
public final class JsonKinds {
    private JsonKinds() {}

    /** The outer fields of a file in lower case, and those of its model as {@code model.variables}; as far as it is JSON. */
    public static Set<String> fields(Source source) {
        Set<String> fields = new HashSet<>();
        try {
            JsonCursor.walk(
                    source,
                    json -> json.object("the model", name -> {
                        fields.add(name.toLowerCase(Locale.ROOT));
                        if (name.equalsIgnoreCase("model") && json.isObject()) {
                            json.object("the model", inner -> fields.add("model." + inner.toLowerCase(Locale.ROOT)));
                        }
                    }));
            return fields;
        } catch (BadInputException broken) {
            return fields; // and the reader says what is wrong
        }
    }
}
