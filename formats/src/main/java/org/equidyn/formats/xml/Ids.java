package org.equidyn.formats.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Names;

/** The ids of a document that is being written: one for each component, and unused ones for new elements. */
public final class Ids {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, String> ofComponents = new HashMap<>();

    /**
     * Gives each component the id that it had, else its name if that is a valid id, else one close to its name.
     *
     * @param original the document that is written anew, whose ids stay taken
     * @param earlier the ids that components have in it, by name
     */
    public Ids(RegulatoryGraph graph, XmlElement original, Map<String, String> earlier, Pattern valid) {
        Deque<XmlElement> pending = new ArrayDeque<>(List.of(original));
        while (!pending.isEmpty()) {
            XmlElement element = pending.pop();
            taken.add(element.attribute("id"));
            taken.add(element.attribute("metaid"));
            pending.addAll(element.children());
        }
        ofComponents.putAll(earlier);
        List<String> names = graph.components().stream().map(Component::name).toList();
        for (String name : names) {
            if (!XmlWriter.canHold(name)) {
                throw new BadInputException("XML cannot hold the control character in the name " + Names.shorten(name));
            }
            if (!ofComponents.containsKey(name) && valid.matcher(name).matches() && taken.add(name)) {
                ofComponents.put(name, name);
            }
        }
        names.forEach(name -> ofComponents.computeIfAbsent(name, irregular -> fresh(plain(irregular))));
    }

    /** A name with each character that an SBML id cannot have made an underscore. */
    public static String plain(String name) {
        return name.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^(?=[0-9])", "_");
    }

    /** A component's id. */
    public String of(String component) {
        return ofComponents.getOrDefault(component, component);
    }

    /** This id, or if it is taken, this id with a number; the result is taken from now on. */
    public String fresh(String wanted) {
        String id = wanted;
        for (int number = 2; !taken.add(id); number++) {
            id = wanted + "_" + number;
        }
        return id;
    }
}
