package org.equidyn.formats.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names for the components of a file that knows them by id, and so lets names repeat. */
public final class UniqueNames {
    private UniqueNames() {}

    /** The names by id, in the same order. One that is shared or empty gets the id after it, with a warning. */
    public static <I> Map<I, String> of(Map<I, String> names, Source source) {
        Map<String, Integer> uses = new HashMap<>();
        names.values().forEach(name -> uses.merge(name, 1, Integer::sum));
        Map<I, String> unique = new LinkedHashMap<>();
        List<String> made = new ArrayList<>();
        names.forEach((id, given) -> {
            String name = given;
            if (name.isEmpty() || uses.getOrDefault(name, 0) > 1) {
                do {
                    name += "_" + id;
                } while (uses.putIfAbsent(name, 1) != null);
                made.add(name);
            }
            unique.put(id, name);
        });
        if (!made.isEmpty()) {
            source.warn(0, "components that share a name, or have none, get their id after it: " + Refusals.some(made));
        }
        return unique;
    }
}
