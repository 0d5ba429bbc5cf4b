package org.equidyn.formats.sif;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.equidyn.formats.xml.XmlElement;

/** The attributes that a GraphML file gives its nodes, or its edges. */
final class GraphmlData {
    /** The attributes' names, by the ids of their keys. */
    private final Map<String, String> titles = new HashMap<>();

    private final Map<String, String> defaults = new LinkedHashMap<>();

    /** The keys of a file for one kind of element. Cytoscape declares those of edges for nodes, so others count where it has none. */
    GraphmlData(XmlElement root, String kind) {
        for (XmlElement key : root.children("key")) {
            String id = key.attribute("id");
            String title = folded(key.has("attr.name") ? key.attribute("attr.name") : id);
            if (key.has("for")
                    && !key.attribute("for").equals(kind)
                    && !key.attribute("for").equals("all")) {
                titles.putIfAbsent(id, title);
                continue;
            }
            titles.put(id, title);
            key.children("default").forEach(value -> defaults.put(title, text(value)));
        }
    }

    private static String folded(String title) {
        return title.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** An element's values by their titles, in lower case and with blanks for underscores. What yEd writes on it is its label. */
    Map<String, String> of(XmlElement element) {
        Map<String, String> values = new LinkedHashMap<>(defaults);
        for (XmlElement data : element.children("data")) {
            String id = data.required("key");
            values.put(Objects.requireNonNullElse(titles.get(id), folded(id)), text(data));
        }
        drawn(
                        element,
                        part -> part.localName().matches("NodeLabel|EdgeLabel|Label[.]Text")
                                && !part.text().isEmpty())
                .ifPresent(
                        label -> values.merge("label", text(label), (own, written) -> own.isEmpty() ? written : own));
        return values;
    }

    /** The first part of yEd's drawing of an element that passes a test. */
    static Optional<XmlElement> drawn(XmlElement element, Predicate<XmlElement> test) {
        Deque<XmlElement> waiting = new ArrayDeque<>(element.children("data"));
        while (!waiting.isEmpty() && !test.test(waiting.element())) {
            waiting.addAll(waiting.remove().children());
        }
        return Optional.ofNullable(waiting.peek());
    }

    /** A drawn name may be broken into lines. */
    private static String text(XmlElement element) {
        return element.text().replaceAll("\\s++", " ");
    }
}
