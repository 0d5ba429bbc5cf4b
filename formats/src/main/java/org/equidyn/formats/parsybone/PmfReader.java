package org.equidyn.formats.parsybone;

import java.util.ArrayList;
import java.util.List;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Rule;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.xml.XmlElement;

/** Reads a Parsybone model file. */
public final class PmfReader {
    private static final int LETTERS = 26;

    private PmfReader() {}

    /** The network in a file. */
    public static Document read(Source source) {
        XmlElement root = LooseXml.parse(source);
        if (!root.is("NETWORK")) {
            throw root.error("not a Parsybone model: the root element is <" + root.name() + ">, not <NETWORK>");
        }
        LooseXml.allowOnly(root, List.of(), List.of("SPECIE", "INPUT", "CONSTRAINT"));
        boolean boundLoop = boundLoop(root);
        List<XmlElement> species = root.children();
        species.removeIf(element -> element.is("CONSTRAINT"));
        RegulatoryGraph graph = graph(species, source);
        Network.Builder network = Network.builder(graph);
        for (int index = 0; index < graph.size(); index++) {
            Contexts contexts = graph.contexts(index);

            if (boundLoop && contexts.ownAxis() >= 0) {
                network.rules(contexts.component().name(), canonicalOnly(contexts));
            }
            for (XmlElement constraint : species.get(index).children("CONSTR")) {
                LooseXml.allowOnly(constraint, List.of("expr"), List.of());
                ConstraintSyntax.require(network, contexts, constraint.required("expr"), constraint);
            }
        }
        return new Document(network.build());
    }

    private static boolean boundLoop(XmlElement root) {
        List<XmlElement> constraints = root.children("CONSTRAINT");
        for (XmlElement constraint : constraints) {
            LooseXml.allowOnly(constraint, List.of("type"), List.of());
            if (!constraint.required("type").equals("bound_loop")) {
                throw constraint.error("the CONSTRAINT type " + Names.shorten(constraint.attribute("type"))
                        + " is not supported; only bound_loop is");
            }
        }
        return !constraints.isEmpty();
    }

    /** The values that Can leaves as they are: from one level below the component's own interval to one above. */
    private static List<Rule> canonicalOnly(Contexts contexts) {
        Component component = contexts.component();
        int[] bounds = contexts.bounds(contexts.ownAxis());
        List<Rule> rules = new ArrayList<>();
        for (int interval = 0; interval + 1 < bounds.length; interval++) {
            LevelSet own = LevelSet.range(bounds[interval], bounds[interval + 1] - 1);
            LevelSet canonical = LevelSet.range(own.min() - 1, Math.min(own.max() + 1, component.maxLevel()));
            rules.add(new Rule(canonical, Formula.of(new LevelTest(component.name(), own))));
        }
        return rules;
    }

    private static RegulatoryGraph graph(List<XmlElement> species, Source source) {
        GraphDraft draft = new GraphDraft(source);
        List<String> names = new ArrayList<>();
        for (XmlElement specie : species) {
            boolean input = specie.is("INPUT");
            LooseXml.allowOnly(specie, List.of("name", "max"), input ? List.of("REGUL") : List.of("REGUL", "CONSTR"));
            String name = specie.has("name") ? specie.attribute("name") : defaultName(names.size());
            names.add(name);
            draft.component(name, specie.integer("max", 1), input, specie.line());
        }
        for (int target = 0; target < names.size(); target++) {
            for (XmlElement edge : species.get(target).children("REGUL")) {
                LooseXml.allowOnly(edge, List.of("source", "threshold", "label"), List.of());
                String regulator = PmfSyntax.nameOrPosition(edge.required("source"), names);
                Label label = edge.has("label") ? PmfSyntax.label(edge.attribute("label"), edge) : Label.ANY;
                draft.edge(
                        new Regulation(regulator, edge.integer("threshold", 1), names.get(target), label), edge.line());
            }
        }
        return draft.build();
    }

    /** Parsybone's own examples call unnamed species A, B and so on. */
    private static String defaultName(int position) {
        return position < LETTERS ? String.valueOf((char) ('A' + position)) : "S" + position;
    }
}
