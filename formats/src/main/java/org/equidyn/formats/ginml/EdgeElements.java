package org.equidyn.formats.ginml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.equidyn.core.Label;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.formats.ginml.Ginml.Threshold;
import org.equidyn.formats.io.Identifiers;
import org.equidyn.formats.xml.SignWords;
import org.equidyn.formats.xml.XmlElement;

/** The {@code edge} elements of a graph. An old element stays, with its notes and route, while any threshold does. */
final class EdgeElements {
    private record Pair(String source, String target) {}

    private final Identifiers ids;
    private final Map<Pair, Map<Integer, Label>> unwritten = new LinkedHashMap<>();

    EdgeElements(RegulatoryGraph graph, Identifiers ids) {
        this.ids = ids;
        for (Regulation edge : graph.regulations()) {
            Pair pair = new Pair(edge.source(), edge.target());
            unwritten.computeIfAbsent(pair, unseen -> new TreeMap<>()).put(edge.threshold(), edge.label());
        }
    }

    List<XmlElement> rewrite(XmlElement oldGraph) {
        Map<String, String> names = new HashMap<>();
        oldGraph.children("node").forEach(node -> names.put(node.attribute("id"), Ginml.componentName(node)));
        List<XmlElement> edges = new ArrayList<>();
        for (XmlElement old : oldGraph.children("edge")) {
            Pair pair = new Pair(
                    names.getOrDefault(old.attribute("from"), ""), names.getOrDefault(old.attribute("to"), ""));
            List<Threshold> kept = takeKept(old, unwritten.getOrDefault(pair, new TreeMap<>()));
            if (!kept.isEmpty()) {
                edges.add(describe(old.copy(), pair, kept));
            }
        }
        unwritten.forEach((pair, labels) -> {
            List<Threshold> thresholds = new ArrayList<>();
            labels.forEach((level, label) -> thresholds.add(new Threshold(level, SignWords.word(label))));
            if (!thresholds.isEmpty()) {
                String id = ids.fresh(ids.of(pair.source()) + ":" + ids.of(pair.target()));
                edges.add(describe(new XmlElement("edge").set("id", id), pair, thresholds));
            }
        });
        return edges;
    }

    /** A sign such as {@code dual}, which no label gives back, stays while it means the edge's label. */
    private static List<Threshold> takeKept(XmlElement old, Map<Integer, Label> labels) {
        List<Threshold> kept = new ArrayList<>();
        for (Threshold threshold : Ginml.thresholds(old)) {
            Label label = labels.remove(threshold.level());
            if (label != null) {
                boolean sameSign = SignWords.label(threshold.sign()).equals(label);
                kept.add(sameSign ? threshold : new Threshold(threshold.level(), SignWords.word(label)));
            }
        }
        return kept;
    }

    private XmlElement describe(XmlElement edge, Pair pair, List<Threshold> thresholds) {
        // An edge's maxvalue only repeats where the next threshold starts, and would be stale once that is gone.
        edge.set("from", ids.of(pair.source())).set("to", ids.of(pair.target())).unset("maxvalue");
        if (thresholds.size() == 1 && !edge.has("effects")) {
            return edge.set("minvalue", thresholds.get(0).level())
                    .set("sign", thresholds.get(0).sign());
        }
        return edge.set(
                "effects",
                thresholds.stream().map(at -> at.level() + ":" + at.sign()).collect(Collectors.joining(" ")));
    }
}
