package org.equidyn.formats.sif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.io.UniqueNames;
import org.equidyn.formats.xml.XmlElement;
import org.equidyn.formats.xml.XmlParser;

/** Reads GraphML as a list of edges, whose attributes are its columns. */
public final class GraphmlReader {
    private static final List<String> NAMES = List.of("name", "shared name", "canonicalname", "label");

    /** Where a sign may be besides the columns of a table of edges. */
    private static final List<String> OTHER_SIGNS = List.of("shared interaction", "label");

    /** yEd's arrowheads that say how an edge acts; all others leave that open. */
    private static final Set<String> ARROWS = Set.of("standard", "delta", "white_delta", "plain", "short");

    private static final String BAR = "t_shape";
    private static final String NO_HEAD = "none";

    private record Edge(String source, String target, Map<String, String> values, String head, int line) {
        String value(String title) {
            return values.getOrDefault(title, "");
        }
    }

    private final Source source;
    private final Wiring wiring;
    private final List<Edge> edges = new ArrayList<>();

    private GraphmlReader(Source source) {
        this.source = source;
        wiring = new Wiring(source);
    }

    /** The network of a file. */
    public static Document read(Source source) {
        XmlElement root = XmlParser.parse(source);
        XmlElement graph = onlyGraph(root);
        GraphmlReader reader = new GraphmlReader(source);
        Map<String, String> names = reader.nodes(graph, new GraphmlData(root, "node"));
        GraphmlData data = new GraphmlData(root, "edge");
        boolean directed = !graph.attribute("edgedefault").equalsIgnoreCase("undirected");
        for (XmlElement edge : graph.children("edge")) {
            reader.edge(edge, edge.has("directed") ? edge.flag("directed") : directed, names, data);
        }
        Function<Edge, String> relations = reader.relations();
        reader.edges.forEach(
                edge -> reader.wiring.edge(edge.source(), relations.apply(edge), edge.target(), edge.line()));
        return new Document(reader.wiring.network());
    }

    private static XmlElement onlyGraph(XmlElement root) {
        if (!root.is("graphml")) {
            throw root.error("not GraphML: the root element is <" + Names.shorten(root.name()) + ">");
        }
        List<XmlElement> graphs = root.children("graph");
        if (graphs.size() != 1) {
            throw root.error("the GraphML file must hold one <graph>, but has " + graphs.size());
        }
        for (XmlElement child : graphs.get(0).children()) {
            if (child.is("hyperedge")) {
                throw child.error("GraphML's hyperedges are not supported");
            } else if (child.child("graph") != null) {
                throw child.error(
                        "GraphML's nested graphs, such as yEd's groups, are not supported; ungroup their nodes");
            }
        }
        return graphs.get(0);
    }

    /** Declares the nodes, and gives their names by id. */
    private Map<String, String> nodes(XmlElement graph, GraphmlData data) {
        Map<String, String> given = new LinkedHashMap<>();
        for (XmlElement node : graph.children("node")) {
            String id = node.required("id");
            Map<String, String> values = data.of(node);
            String name = NAMES.stream()
                    .map(title -> values.getOrDefault(title, ""))
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .orElse(id);
            if (given.put(id, name) != null) {
                throw node.error("two nodes have the id " + Names.shorten(id));
            }
        }
        Map<String, String> names = UniqueNames.of(given, source);
        graph.children("node").forEach(node -> wiring.component(name(node, "id", names), node.line()));
        return names;
    }

    private static String name(XmlElement element, String attribute, Map<String, String> names) {
        return element.lookUp("node", element.required(attribute), names);
    }

    /** yEd calls every edge directed, and shows the direction by its arrowheads, which may be at either end. */
    private void edge(XmlElement edge, boolean directed, Map<String, String> names, GraphmlData data) {
        String from = name(edge, "source", names);
        String to = name(edge, "target", names);
        Optional<XmlElement> heads = GraphmlData.drawn(edge, part -> part.is("Arrows"));
        String forwards = heads.map(arrows -> arrows.attribute("target")).orElse("");
        String backwards = heads.filter(arrows -> arrows.has("source"))
                .map(arrows -> arrows.attribute("source"))
                .orElse(NO_HEAD);
        if (!directed || (forwards.equals(NO_HEAD) && backwards.equals(NO_HEAD))) {
            throw edge.error("the GraphML edge between " + Names.shorten(from) + " and " + Names.shorten(to)
                    + " is undirected, so it does not say which regulates the other; save the graph as a directed one");
        }
        if (!forwards.equals(NO_HEAD)) {
            edges.add(new Edge(from, to, data.of(edge), forwards, edge.line()));
        }
        if (!backwards.equals(NO_HEAD)) {
            edges.add(new Edge(to, from, data.of(edge), backwards, edge.line()));
        }
    }

    /** What gives each edge's sign: the likeliest attribute that holds one, or else the arrowheads, if some are bars. */
    private Function<Edge, String> relations() {
        List<String> titles = Stream.concat(
                        Stream.of("source", "target"),
                        edges.stream()
                                .flatMap(edge -> edge.values().keySet().stream())
                                .distinct())
                .toList();
        List<String> signed = Stream.concat(
                        EdgeColumns.of(titles).orElseThrow().signs().stream().map(titles::get), OTHER_SIGNS.stream())
                .filter(title -> edges.stream().anyMatch(edge -> Relations.isSigned(edge.value(title))))
                .toList();
        boolean bars = edges.stream().anyMatch(edge -> edge.head().equals(BAR));
        if (!signed.isEmpty()) {
            return byAttribute(signed, bars);
        } else if (bars) {
            source.warn(0, "the signs are taken from the arrowheads: a bar inhibits and an arrow activates");
            return edge -> edge.head().equals(BAR) ? "-" : ARROWS.contains(edge.head()) ? "+" : "";
        } else if (!edges.isEmpty()) {
            source.warn(0, "no attribute is known to hold signs, so the edges may have any effect");
        }
        return edge -> "";
    }

    private Function<Edge, String> byAttribute(List<String> signed, boolean bars) {
        String title = signed.get(0);
        boolean rival = signed.stream()
                .anyMatch(other -> edges.stream()
                        .anyMatch(edge ->
                                !Relations.label(edge.value(other)).equals(Relations.label(edge.value(title)))));
        if (rival || bars || title.equals("weight")) {
            source.warn(0, "the signs are taken from the attribute " + Names.shorten(title));
        }
        List<String> blank = edges.stream()
                .filter(edge -> edge.value(title).isEmpty())
                .map(edge -> edge.source() + " -> " + edge.target())
                .toList();
        source.warnIfAny("these edges have no " + Names.shorten(title) + ", so they may have any effect", blank);
        Function<Edge, String> plain = edge -> edge.value(title).replaceFirst("^([12])[.]0++$", "$1");
        if (!title.equals("weight")
                && edges.stream().map(plain).allMatch(Set.of("", "1", "2")::contains)
                && edges.stream().map(plain).anyMatch("2"::equals)) {
            source.warn(
                    0,
                    "the attribute " + Names.shorten(title) + " is read as RACIPE's types: 1 activates and 2 inhibits");
            return plain.andThen(type -> type.equals("2") ? "-" : type);
        }
        return plain;
    }
}
