package org.equidyn.formats.regnet;

import java.util.List;
import org.equidyn.core.Comparison;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Arrows;
import org.equidyn.formats.io.Comments;
import org.equidyn.formats.io.Document;

/** Writes {@code .regnet}: the components, the edges, then each component's rules and requirements. */
public final class RegnetWriter {
    private RegnetWriter() {}

    /** The text of a network. */
    public static String write(Document document) {
        Network network = document.network();
        RegulatoryGraph graph = network.graph();
        Comments.Text text = Comments.write(document);
        if (network.thresholds().areDistinct()) {
            text.statement("thresholds", "thresholds distinct");
        }
        for (Component component : graph.components()) {
            text.statement(Comments.component(component.name()), declaration(component));
        }
        for (Regulation edge : graph.regulations()) {
            text.statement(Comments.edge(edge), edge(edge, network.thresholds().spell(edge)));
        }
        for (int index = 0; index < graph.size(); index++) {
            String name = graph.component(index).name();
            for (String rule : graph.component(index).input() ? List.<String>of() : RuleSyntax.print(network, index)) {
                text.statement(Comments.rules(name), Names.quote(name) + " := " + rule);
            }
            for (Formula<Comparison> requirement : network.requirements(index)) {
                text.statement(Comments.rules(name), "require " + RequirementSyntax.print(requirement, name));
            }
        }
        return text.finish();
    }

    private static String declaration(Component component) {
        String name = component.name();
        if (name.contains("\n") || name.contains("\r") || name.contains("\0")) {
            throw new BadInputException(
                    "regnet cannot hold the name " + Names.shorten(name) + ", which has a line break or a zero byte");
        }
        return (component.input() ? "input " : "component ")
                + Names.quote(name)
                + (component.maxLevel() > 1 ? " " + component.maxLevel() : "");
    }

    private static String edge(Regulation edge, String threshold) {
        boolean braces = !Arrows.has(edge.label());
        return Names.quote(edge.source()) + " " + Arrows.around(braces ? Label.ANY : edge.label()) + " "
                + Names.quote(edge.target())
                + (threshold.equals("1") ? "" : " @" + threshold)
                + (braces ? " " + edge.label() : "");
    }
}
