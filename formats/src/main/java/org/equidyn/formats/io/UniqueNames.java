package org.equidyn.formats.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Names for the components of a file that knows them by id, and so lets names repeat. */
public final class UniqueNames {
    private UniqueNames() {}

    /** The names by id, in the same order. One that is shared or empty gets the id after it, with a warning. */
    public static <I> Map<I, String> of(Map<I, String> names, Source source) {
        List<String> made = new ArrayList<>();
        Map<I, String> unique = of(names, id -> false, made);
        source.warnIfAny("components that share a name, or have none, get their id after it", made);
        return unique;
    }

    /** The same, but the ids that pass a test keep their names, and the new names are added to a list. */
    public static <I> Map<I, String> of(Map<I, String> names, Predicate<I> kept, List<String> made) {
        Map<String, Integer> uses = new HashMap<>();
        names.values().forEach(name -> uses.merge(name, 1, Integer::sum));
        Map<I, String> unique = new LinkedHashMap<>();
        names.forEach((id, given) -> {
            String name = given;
            if (!kept.test(id) && (name.isEmpty() || uses.getOrDefault(name, 0) > 1)) {
                do {
                    name += "_" + id;
                } while (uses.putIfAbsent(name, 1) != null);
                made.add(name);
            }
            unique.put(id, name);
        });
        return unique;
    }
}
