package org.equidyn.formats.sbml;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.equidyn.core.names.Names;
import org.equidyn.formats.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** A model's species by id, in the order of the file. */
final class SpeciesList {
    private final Map<String, Species> byId = new LinkedHashMap<>();
    private final Map<String, Species> byName = new HashMap<>();

    SpeciesList(XmlElement model) {
        for (XmlElement element : Qual.species(model)) {
            Species species = new Species(element);
            checkNew(byId.put(element.required("id"), species), species);
            checkNew(byName.put(species.name(), species), species);
        }
    }

    private static void checkNew(@Nullable Species earlier, Species species) {
        if (earlier != null) {
            throw species.element()
                    .error("species " + earlier.name() + " is already declared on line "
                            + earlier.element().line());
        }
    }

    Collection<Species> all() {
        return byId.values();
    }

    boolean has(String id) {
        return byId.containsKey(id);
    }

    Species get(String id, XmlElement where) {
        return where.lookUp("species", id, byId);
    }

    /** The species of a component. */
    Species named(String name) {
        return Objects.requireNonNull(byName.get(name));
    }

    /** The species of an input or an output. */
    Species of(XmlElement reference) {
        return get(reference.required("qualitativeSpecies"), reference);
    }

    String unknown(String id) {
        return Names.unknown("species", id, byId.keySet());
    }
}
