package org.equidyn.formats.ginml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.xml.SignWords;
import org.equidyn.formats.xml.XmlElement;
import org.equidyn.formats.xml.XmlParser;

/** Reads a regulatory graph from GINML, zipped or not. Every parameter of the result is fixed. */
public final class GinmlReader {
    private final GraphDraft draft;
    private final Map<String, XmlElement> nodes = new LinkedHashMap<>();
    private final Map<String, String> titles = new HashMap<>();
    private final Map<String, List<XmlElement>> edgesInto = new HashMap<>();

    private GinmlReader(Source source) {
        draft = new GraphDraft(source);
    }

    /** The network in a file. As in GINsim, the content tells an archive from plain XML, not the extension. */
    public static Document read(Source source) {
        Map<String, byte[]> entries = Map.of();
        Source xml = source;
        if (source.isZip()) {
            entries = Archive.read(source.bytes());
            String model = Archive.modelEntry(entries);
            xml = source.entry(Objects.requireNonNull(entries.remove(model)));
            entries = Archive.besideNewModel(model, entries);
        }
        XmlElement root = XmlParser.parse(xml);
        GinmlReader reader = new GinmlReader(xml);
        Network network = reader.network(graph(root));
        return new Document(network, new Ginml.Origin(root, network, entries), reader.titles);
    }

    private static XmlElement graph(XmlElement root) {
        if (!root.is("gxl")) {
            throw root.error("not GINML: the root element is <" + root.localName() + ">, not <gxl>");
        }
        List<XmlElement> graphs = root.children("graph");
        if (graphs.size() != 1) {
            throw root.error("GINML must hold one <graph>, not " + graphs.size());
        }
        XmlElement graph = graphs.get(0);
        if (graph.has("class") && !graph.attribute("class").equals("regulatory")) {
            throw graph.error("this is a graph of class '" + Names.shorten(graph.attribute("class"))
                    + "'; only a regulatory graph is a model");
        }
        return graph;
    }

    private Network network(XmlElement element) {
        declareNodes(element);
        element.children("edge").forEach(this::declareEdge);
        RegulatoryGraph graph = draft.build();

        Network.Builder network = Network.builder(graph);
        nodes.forEach((id, node) -> {
            if (node.has("name")) {
                titles.put(Ginml.componentName(node), node.attribute("name"));
            }
            if (!node.flag("input")) {
                NodeRules rules = new NodeRules(node, edgesInto.getOrDefault(id, List.of()), graph, nodes);
                node.check(() -> network.rules(Ginml.componentName(node), rules.read()));
            }
        });
        return network.build();
    }

    private void declareNodes(XmlElement graph) {
        for (XmlElement node : graph.children("node")) {
            XmlElement earlier = nodes.put(node.required("id"), node);
            if (earlier != null) {
                String what = "node " + Names.shorten(node.attribute("id")) + " is declared";
                throw node.error(GraphDraft.twice(what, earlier.line(), node.line()));
            }
        }
        Set<String> order = new LinkedHashSet<>(graph.words("nodeorder"));
        order.addAll(nodes.keySet());
        for (String id : order) {
            XmlElement node = nodes.get(id);
            if (node == null) {
                graph.warn("nodeorder names " + Names.shorten(id) + ", which is no node");
            } else {
                draft.component(
                        Ginml.componentName(node), node.integer("maxvalue", 1), node.flag("input"), node.line());
            }
        }
    }

    private void declareEdge(XmlElement edge) {
        String source = end(edge, "from");
        String target = end(edge, "to");
        for (Ginml.Threshold threshold : Ginml.thresholds(edge)) {
            draft.edge(
                    new Regulation(source, threshold.level(), target, SignWords.label(threshold.sign())), edge.line());
        }
        edgesInto.computeIfAbsent(edge.attribute("to"), id -> new ArrayList<>()).add(edge);
    }

    private String end(XmlElement edge, String attribute) {
        return Ginml.componentName(edge.lookUp("node", edge.required(attribute), nodes));
    }
}
