package org.equidyn.formats.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Component;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Names;

/** The components and edges that a file declares, in any order, checked so that each error has its line. */
public final class GraphDraft {
    private record Declared<T>(T value, int line) {}

    private final Source source;
    private final Map<String, Declared<Component>> components = new LinkedHashMap<>();
    private final List<Declared<Regulation>> edges = new ArrayList<>();

    /** An empty draft. */
    public GraphDraft(Source source) {
        this.source = source;
    }

    /** Declares the next component. */
    public void component(String name, int maxLevel, boolean input, int line) {
        source.at(line, () -> {
            Declared<Component> earlier =
                    components.putIfAbsent(name, new Declared<>(new Component(name, maxLevel, input), line));
            if (earlier != null) {
                throw new BadInputException(
                        twice("component " + Names.shorten(name) + " is declared", earlier.line(), line));
            }
        });
    }

    /** The end of a message about something that a file says twice, with both lines. */
    public static String twice(String what, int first, int second) {
        return what + " twice, on line " + first + " and on line " + second;
    }

    /** Whether a component of this name has been declared. */
    public boolean has(String name) {
        return components.containsKey(name);
    }

    /** The declared component of a name that a line uses; an unknown name is refused with the nearest. */
    public Component resolve(String name, int line) {
        Declared<Component> declared = components.get(name);
        if (declared == null) {
            throw source.error(line, Names.unknown("component", name, components.keySet()));
        }
        return declared.value();
    }

    /** Declares an edge, whose ends may be declared later. */
    public void edge(Regulation edge, int line) {
        edges.add(new Declared<>(edge, line));
    }

    /** The graph. An edge into an input is dropped with a warning. */
    public RegulatoryGraph build() {
        Map<String, Integer> lines = new HashMap<>();
        List<Regulation> kept = new ArrayList<>();
        for (Declared<Regulation> declared : edges) {
            Regulation edge = declared.value();
            int maxLevel = resolve(edge.source(), declared.line()).maxLevel();
            boolean intoInput = resolve(edge.target(), declared.line()).input();
            if (edge.threshold() < 1 || edge.threshold() > maxLevel) {
                throw source.error(
                        declared.line(),
                        edge.source() + " -> " + edge.target() + ": threshold " + edge.threshold() + " is outside 1.."
                                + maxLevel);
            }
            Integer earlier =
                    lines.putIfAbsent(edge.source() + '\0' + edge.threshold() + '\0' + edge.target(), declared.line());
            if (intoInput) {
                source.warn(declared.line(), "edge " + edge + " is dropped: " + edge.target() + " is an input");
            } else if (earlier != null) {
                throw source.error(
                        declared.line(), twice("duplicate edge: " + edge + " is declared", earlier, declared.line()));
            } else {
                kept.add(edge);
            }
        }
        if (components.isEmpty()) {
            throw source.error(0, "the file is empty, or declares no component");
        }
        List<Component> nodes = new ArrayList<>();
        for (Declared<Component> declared : components.values()) {
            nodes.add(declared.value());
        }
        return new RegulatoryGraph(nodes, kept);
    }
}
