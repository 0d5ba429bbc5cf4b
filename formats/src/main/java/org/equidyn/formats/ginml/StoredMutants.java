package org.equidyn.formats.ginml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.xml.XmlElement;
import org.equidyn.formats.xml.XmlParser;

/**
 * The mutants in a zginml archive, as holds. They are the {@code mutant} elements of a {@code mutantList}, or in newer files of
 * the {@code listOfPerturbations} in a {@code perturbationConfig}.
 */
public final class StoredMutants {
    /** By the id of their nodes. */
    private final Map<String, Component> components = new HashMap<>();

    private final Map<String, String> holds = new LinkedHashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * Reads those of a document, which has none unless it came from an archive. Whatever is wrong with them becomes a warning.
     *
     * @param ids for the components that were renamed since, the names that they were read with
     */
    public StoredMutants(Document document, Map<String, String> ids) {
        if (document.origin() instanceof Ginml.Origin origin) {
            byte[] entry = origin.otherEntries().get(Archive.MUTANT_ENTRY);
            if (entry != null) {
                findComponents(origin.root(), document.network().graph().components(), ids);
                read(new Source(Archive.MUTANT_ENTRY, entry, null));
            }
        }
    }

    /** Each mutant's name with its holds, such as {@code A=0, B=1..2}, in the file's order. */
    public Map<String, String> holds() {
        return Collections.unmodifiableMap(holds);
    }

    /** What was left out, and why. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void findComponents(XmlElement root, List<Component> present, Map<String, String> ids) {
        Map<String, Component> asRead = new HashMap<>();
        present.forEach(component -> asRead.put(ids.getOrDefault(component.name(), component.name()), component));
        for (XmlElement node : root.children("graph").get(0).children("node")) {
            Component component = asRead.get(Ginml.componentName(node));
            if (component != null) {
                components.put(node.required("id"), component);
                // Both GINsim and our writer may respell an id, as with a hyphen, while the mutants keep theirs.
                components.putIfAbsent(Ginml.componentName(node), component);
                components.putIfAbsent(node.required("id").replace('-', '_'), component);
            }
        }
    }

    private void read(Source entry) {
        try {
            entry.read(0, () -> mutants(XmlParser.parse(entry))).forEach(this::add);
        } catch (BadInputException | LimitExceededException e) {
            warnings.add("the stored mutants are left out: " + e.getMessage());
        }
    }

    private static List<XmlElement> mutants(XmlElement root) {
        if (!root.is("mutantList") && !root.is("perturbationConfig")) {
            throw root.error("<" + Names.shorten(root.localName()) + "> is no list of mutants");
        }
        return root.children().stream()
                .flatMap(child -> (child.is("listOfPerturbations") ? child.children() : List.of(child)).stream())
                .filter(child -> !child.is("listOfUsers"))
                .toList();
    }

    private void add(XmlElement mutant) {
        String stored = mutant.attribute("name").strip().replaceAll("[\\s\\v]+", " ");
        try {
            String text = ranges(mutant).entrySet().stream()
                    .map(hold -> Names.quote(hold.getKey()) + "=" + hold.getValue())
                    .collect(Collectors.joining(", "));
            String name = stored.isEmpty() ? text : stored;
            String free = name;
            while (!holds.getOrDefault(free, text).equals(text)) {
                free = name + " (" + (uses.merge(name, 1, Integer::sum) + 1) + ")";
            }
            holds.put(free, text);
        } catch (BadInputException e) {
            warnings.add("the stored mutant "
                    + (stored.isEmpty() ? "on line " + mutant.line() : "'" + Names.shorten(stored) + "'")
                    + " is left out: " + e.reason());
        }
    }

    private Map<String, LevelSet> ranges(XmlElement mutant) {
        if (!mutant.is("mutant")) {
            throw unknown(mutant);
        }
        Map<String, LevelSet> ranges = new LinkedHashMap<>();
        for (XmlElement change : mutant.children()) {
            if (change.is("regulatorChange")) {
                throw change.error(
                        "it perturbs the one interaction from " + Names.shorten(change.attribute("regulator")) + " to "
                                + Names.shorten(change.attribute("target")) + ", which is no hold");
            } else if (change.is("change")) {
                Component component = change.lookUp("node", change.required("target"), components);
                // Two clamps that overlap are one, in either order.
                if (ranges.merge(component.name(), range(change, component), LevelSet::and)
                        .isEmpty()) {
                    throw change.error(
                            "it holds " + Names.shorten(component.name()) + " at levels that exclude each other");
                }
            } else if (!change.is("annotation")) {
                throw unknown(change);
            }
        }
        if (ranges.isEmpty()) {
            throw mutant.error("it changes nothing");
        }
        return ranges;
    }

    private static BadInputException unknown(XmlElement element) {
        return element.error("<" + Names.shorten(element.localName()) + "> is not known");
    }

    private static LevelSet range(XmlElement change, Component component) {
        String name = Names.shorten(component.name());
        if (!change.attribute("condition").isBlank()) {
            throw change.error("it changes " + name + " only under a condition, which is no hold");
        }
        int min = change.integer("min");
        int max = change.integer("max");
        if (min < 0 || min > Math.min(max, component.maxLevel())) {
            throw change.error(
                    "it holds " + name + " in " + min + ".." + max + ", but the levels are 0.." + component.maxLevel());
        }
        return LevelSet.range(min, Math.min(max, component.maxLevel()));
    }
}
