package org.equidyn.formats.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Identifiers;

/** The ids of an XML document that is being written. */
public final class XmlIds {
    private XmlIds() {}

    /**
     * An id for each component, and unused ones for new elements.
     *
     * @param original the document that is written anew, whose ids stay taken
     * @param earlier the elements that components have in it, by name; an id that is not valid is given up
     */
    public static Identifiers of(RegulatoryGraph graph, XmlElement original, Map<String, XmlElement> earlier) {
        Set<String> taken = new HashSet<>();
        Deque<XmlElement> pending = new ArrayDeque<>(List.of(original));
        while (!pending.isEmpty()) {
            XmlElement element = pending.pop();
            taken.add(element.attribute("id"));
            taken.add(element.attribute("metaid"));
            pending.addAll(element.children());
        }
        for (Component component : graph.components()) {
            if (!XmlWriter.canHold(component.name())) {
                throw new BadInputException(
                        "XML cannot hold the control character in the name " + Names.shorten(component.name()));
            }
        }
        Map<String, String> kept = new HashMap<>();
        earlier.forEach((name, element) -> kept.put(name, element.attribute("id")));
        kept.values().removeIf(Identifiers.PLAIN.negate());
        return new Identifiers(graph, Identifiers.PLAIN, kept, taken);
    }
}
