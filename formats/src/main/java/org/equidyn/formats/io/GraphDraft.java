package org.equidyn.formats.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.names.Names;

/** The components and edges that a file declares, in any order, checked so that each error has its line. */
public final class GraphDraft {
    private record Declared<T>(T value, int line) {}

    private final Source source;
    private final Map<String, Declared<Component>> components = new LinkedHashMap<>();
    private final List<Declared<Regulation>> edges = new ArrayList<>();
    /** The edges whose threshold is left open, with their choices; nothing stands for any. */
    private final Map<Regulation, Declared<Optional<LevelSet>>> choices = new LinkedHashMap<>();

    private int distinctLine = -1;

    /** An empty draft. */
    public GraphDraft(Source source) {
        this.source = source;
    }

    /** Declares the next component. */
    public void component(String name, int maxLevel, boolean input, int line) {
        Component component = source.read(line, () -> new Component(name, maxLevel, input));
        Declared<Component> earlier = components.putIfAbsent(name, new Declared<>(component, line));
        if (earlier != null) {
            throw source.error(line, twice("component " + Names.shorten(name) + " is declared", earlier.line(), line));
        }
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
    private Component resolve(String name, int line) {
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

    /** Declares an edge that may have any of some thresholds or, given none, any of its source's. */
    public Regulation edge(String regulator, Optional<LevelSet> thresholds, String target, Label label, int line) {
        Regulation edge =
                new Regulation(regulator, thresholds.map(LevelSet::min).orElse(1), target, label);
        edge(edge, line);
        if (thresholds.map(set -> set.size() > 1).orElse(true)) {
            choices.put(edge, new Declared<>(thresholds, line));
        }
        return edge;
    }

    /** Declares that the edges out of each component have different thresholds, in any order. */
    public void distinctThresholds(int line) {
        distinctLine = line;
    }

    /** The graph with what is known of its thresholds. */
    public Thresholds buildThresholds() {
        RegulatoryGraph graph = build();
        choices.keySet().removeIf(edge -> graph.component(edge.target()).input());
        if (distinctLine >= 0) {
            return distinct(graph);
        }
        Map<Regulation, LevelSet> sets = new HashMap<>();
        choices.forEach((edge, declared) -> {
            int maxLevel = graph.component(edge.source()).maxLevel();
            LevelSet set = declared.value().orElse(LevelSet.range(1, maxLevel));
            source.at(declared.line(), () -> Thresholds.check(graph, edge, set));
            sets.put(edge, set);
        });
        return Thresholds.of(graph, sets);
    }

    private Thresholds distinct(RegulatoryGraph wiring) {
        Thresholds thresholds = source.read(distinctLine, () -> Thresholds.distinct(wiring));
        for (Declared<Component> declared : components.values()) {
            String name = declared.value().name();
            int maxLevel = thresholds.graph().component(name).maxLevel();
            if (declared.value().maxLevel() > 1 && declared.value().maxLevel() != maxLevel) {
                throw source.error(
                        declared.line(),
                        "with distinct thresholds, the highest level of " + name + " is its number of edges out, "
                                + maxLevel + ", not " + declared.value().maxLevel());
            }
        }
        for (Declared<Regulation> declared : edges) {
            Regulation edge = declared.value();
            Declared<Optional<LevelSet>> choice = choices.get(edge);
            if (thresholds.isUnknown(edge.source(), edge.target())
                    && (choice == null || choice.value().isPresent())) {
                throw source.error(
                        declared.line(),
                        "distinct thresholds come in any order, so that of " + edge.source() + " -> " + edge.target()
                                + " must be written as ?");
            }
        }
        return thresholds;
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
        return new RegulatoryGraph(
                components.values().stream().map(Declared::value).toList(), kept);
    }
}
