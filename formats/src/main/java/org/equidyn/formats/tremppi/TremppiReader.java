package org.equidyn.formats.tremppi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equidyn.core.Contexts;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.json.JsonCursor;
import org.equidyn.formats.json.JsonFields;
import org.equidyn.formats.parsybone.ConstraintSyntax;
import org.equidyn.formats.parsybone.PmfSyntax;
import org.jspecify.annotations.Nullable;

/** Reads TREMPPI's {@code editor.json}: Cytoscape.js elements, with Parsybone's labels and constraints. */
public final class TremppiReader {
    /** The labels that Parsybone has no name for. */
    private static final Map<String, String> LABELS = Map.of(
            "Monotone", "!(+ & -)", "NotMonotone", "+ & -", "MonotoneObservable", "(+ | -) & !(+ & -)", "", "Free");

    private final Source source;
    private final List<JsonFields> nodes = new ArrayList<>();
    private final List<JsonFields> edges = new ArrayList<>();

    /** The switch of the Norm filter. Earlier versions have none, and differ in whether they filter. */
    private @Nullable Boolean normalized;

    private TremppiReader(Source source) {
        this.source = source;
    }

    /** The network of a file. */
    public static Document read(Source source) {
        TremppiReader reader = new TremppiReader(source);
        JsonCursor.walk(source, reader::elements);
        RegulatoryGraph graph = reader.graph();
        Network.Builder network = Network.builder(graph);
        for (int index = 0; index < graph.size(); index++) {
            JsonFields node = reader.nodes.get(index);
            Contexts contexts = graph.contexts(index);
            String constraint = node.text("Constraint");
            if (!constraint.isEmpty() && !constraint.equals("tt")) {
                node.check(() -> ConstraintSyntax.require(network, contexts, constraint, node));
            }
            if (Boolean.TRUE.equals(reader.normalized) && NormalForms.matter(contexts)) {
                node.check(() -> NormalForms.require(network, contexts));
            }
        }
        if (reader.normalized == null
                && IntStream.range(0, graph.size()).mapToObj(graph::contexts).anyMatch(NormalForms::matter)) {
            source.note(
                    "without use_normalized, every table is kept; TREMPPI's later versions then keep only the normal forms, as --normalized-only does");
        }
        return new Document(network.build());
    }

    private void elements(JsonCursor json) {
        json.object("the network", field -> {
            switch (field) {
                case "nodes" -> nodes.addAll(JsonFields.list(json, field, "a node"));
                case "edges" -> edges.addAll(JsonFields.list(json, field, "an edge"));
                case "elements" -> elements(json);
                case "use_normalized" -> normalized = isOn(json);
                default -> {}
            }
        });
    }

    private boolean isOn(JsonCursor json) {
        int line = json.line();
        return BooleanText.constant(json.scalar().orElse(""))
                .orElseThrow(() -> source.error(line, "\"use_normalized\" must be true or false"));
    }

    private RegulatoryGraph graph() {
        GraphDraft draft = new GraphDraft(source);
        Map<String, String> names = new HashMap<>();
        for (JsonFields node : nodes) {
            draft.component(node.required("Name"), node.integer("MaxActivity"), false, node.line());
            if (names.put(node.required("id"), node.required("Name")) != null) {
                throw node.error("two nodes have the id " + Names.shorten(node.required("id")));
            }
        }
        for (JsonFields edge : edges) {
            String word = edge.text("Label").replace(" ", "");
            Label label = PmfSyntax.label(LABELS.getOrDefault(word, word), edge);
            String regulator = edge.lookUp("node", edge.required("source"), names);
            int threshold = edge.integer("Threshold");
            String target = edge.lookUp("node", edge.required("target"), names);
            draft.edge(new Regulation(regulator, threshold, target, label), edge.line());
        }
        return draft.build();
    }
}
