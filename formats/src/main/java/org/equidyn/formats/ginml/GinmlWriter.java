package org.equidyn.formats.ginml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.io.Cautions;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Identifiers;
import org.equidyn.formats.xml.SignWords;
import org.equidyn.formats.xml.XmlElement;
import org.equidyn.formats.xml.XmlIds;
import org.equidyn.formats.xml.XmlWriter;

/** Writes a model as GINML. Of a model that came from GINML, only the rules and edges that changed are rewritten. */
public final class GinmlWriter {
    private static final String DOCTYPE = "<!DOCTYPE gxl SYSTEM \"http://ginsim.org/GINML_2_2.dtd\">";

    private static final int GRID_STEP = 120;

    private final Network network;
    private final RegulatoryGraph graph;
    private final Ginml.Origin origin;
    private final XmlElement oldGraph;
    private final Map<String, XmlElement> oldNodes = new HashMap<>();
    private final boolean sameComponents;
    private final Identifiers ids;

    private GinmlWriter(Document document) {
        network = document.network();
        graph = network.graph();
        origin = document.origin() instanceof Ginml.Origin kept ? kept : blank();
        oldGraph = Objects.requireNonNull(origin.root().child("graph"));
        sameComponents = origin.network().graph().components().equals(graph.components());
        oldGraph.children("node").forEach(node -> oldNodes.put(Ginml.componentName(node), node));
        ids = XmlIds.of(graph, origin.root(), oldNodes);
    }

    private static Ginml.Origin blank() {
        XmlElement root = new XmlElement("gxl")
                .set("xmlns:xlink", "http://www.w3.org/1999/xlink")
                .add(new XmlElement("graph").set("class", "regulatory").set("id", "equidyn_model"));
        return new Ginml.Origin(root, Network.of(new RegulatoryGraph(List.of(), List.of())), Map.of());
    }

    /** The plain XML file. */
    public static byte[] write(Document document, Consumer<String> warnings) {
        GinmlWriter writer = new GinmlWriter(document);
        List<String> lost = writer.origin.otherEntries().keySet().stream()
                .filter(name -> !name.endsWith("/"))
                .toList();
        if (!lost.isEmpty()) {
            warnings.accept("only zginml keeps the archive's other entries: " + String.join(", ", lost));
        }
        return writer.xml(warnings);
    }

    /** The zginml archive, with the other entries of the one that was read. */
    public static byte[] writeZipped(Document document, Consumer<String> warnings) {
        GinmlWriter writer = new GinmlWriter(document);
        return Archive.write(writer.xml(warnings), writer.origin.otherEntries());
    }

    private byte[] xml(Consumer<String> warnings) {
        checkFits(warnings);
        ids.warn("GINML", warnings);
        Cautions.warnOfHighLevels(network, warnings);
        List<XmlElement> nodes =
                IntStream.range(0, graph.size()).mapToObj(this::node).toList();
        XmlElement element = oldGraph.copy()
                .set(
                        "nodeorder",
                        nodes.stream().map(node -> node.attribute("id")).collect(Collectors.joining(" ")))
                .replace("node", nodes)
                .replace("edge", new EdgeElements(graph, ids).rewrite(oldGraph));
        return XmlWriter.write(DOCTYPE, origin.root().copy().replace("graph", List.of(element)));
    }

    private void checkFits(Consumer<String> warnings) {
        for (int component = 0; component < graph.size(); component++) {
            String name = graph.component(component).name();
            if (!network.allowed(component).isFixed()) {
                throw new BadInputException("GINML cannot hold open parameters, which " + name + " has; regnet can");
            }
            if (!network.requirements(component).isEmpty()) {
                throw new BadInputException("GINML cannot hold the requirements on " + name + "; regnet can");
            }
        }
        List<Regulation> weakened = graph.regulations().stream()
                .filter(edge -> !SignWords.label(SignWords.word(edge.label())).equals(edge.label()))
                .toList();
        if (!weakened.isEmpty()) {
            Regulation first = weakened.get(0);
            warnings.accept("GINML keeps only the signs of labels: " + first + " " + first.label()
                    + (weakened.size() > 1 ? " and " + (weakened.size() - 1) + " more edges" : "")
                    + " will allow more effects");
        }
    }

    private XmlElement node(int index) {
        Component component = graph.component(index);
        String id = ids.of(component.name());
        XmlElement old = oldNodes.get(component.name());
        XmlElement node = old == null ? new XmlElement("node").add(position(index)) : old.copy();
        node.set("id", id).set("maxvalue", component.maxLevel()).unset("input");
        if (component.input()) {
            node.set("input", true);
        }
        if (!id.equals(component.name())) {
            node.set("name", node.has("name") ? node.attribute("name") : component.name())
                    .set("xmlns:equidyn", "urn:equidyn:1")
                    .set(Ginml.OWN_NAME, component.name());
        }
        if (component.input() || !keepsItsRule(index)) {
            node.unset("basevalue").remove(child -> child.is("parameter") || child.is("value"));
            node.content().addAll(0, new RuleElements(network, index, ids).write());
        }
        return node;
    }

    /** New nodes go on a square grid, so that GINsim does not draw them on top of each other. */
    private XmlElement position(int index) {
        int columns = (int) Math.ceil(Math.sqrt(graph.size()));
        return new XmlElement("nodevisualsetting")
                .set("x", GRID_STEP / 2 + GRID_STEP * (index % columns))
                .set("y", GRID_STEP / 2 + GRID_STEP * (index / columns))
                .set("style", "");
    }

    /** Whether the modeller's own formulas and parameters still say the right thing. */
    private boolean keepsItsRule(int index) {
        if (!sameComponents) {
            return false;
        }
        AllowedLevels before = origin.network().allowed(index);
        AllowedLevels after = network.allowed(index);
        return unlabelled(before).equals(unlabelled(after))
                && after.contexts().regulations().stream().allMatch(edge -> keepsItsId(edge.source()))
                && levels(before).sameFunction(levels(after));
    }

    private boolean keepsItsId(String component) {
        XmlElement old = oldNodes.get(component);
        return old != null && old.attribute("id").equals(ids.of(component));
    }

    private static List<Regulation> unlabelled(AllowedLevels allowed) {
        return allowed.contexts().regulations().stream()
                .map(edge -> edge.withLabel(Label.ANY))
                .toList();
    }

    private static Diagram levels(AllowedLevels allowed) {
        return allowed.diagram().map(place -> allowed.sets().get(place).min());
    }
}
