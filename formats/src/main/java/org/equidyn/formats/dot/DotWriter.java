package org.equidyn.formats.dot;

import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.formats.xml.SignWords;

/** Draws the regulatory graph: inputs as boxes, each edge with the head of its sign, dashed if it may have no effect. */
public final class DotWriter {
    private DotWriter() {}

    /** The text of a drawing. */
    public static String write(Thresholds thresholds) {
        RegulatoryGraph graph = thresholds.graph();
        StringBuilder text = new StringBuilder("digraph network {\n");
        for (Component component : graph.components()) {
            String levels = component.maxLevel() > 1 ? " (0.." + component.maxLevel() + ")" : "";

            String label = DotText.label(component.name() + levels);
            text.append("  " + DotText.id(component.name()) + " [label=" + label + ", shape="
                    + (component.input() ? "box" : "ellipse") + "];\n");
        }
        for (Regulation edge : graph.regulations()) {
            text.append(
                    "  " + DotText.id(edge.source()) + " -> " + DotText.id(edge.target()) + " [" + look(edge.label()));
            if (graph.component(edge.source()).maxLevel() > 1) {
                text.append(", label=\"" + thresholds.spell(edge) + "\"");
            }
            text.append("];\n");
        }
        return text.append("}\n").toString();
    }

    private static String look(Label label) {
        String look =
                switch (SignWords.word(label)) {
                    case "positive" -> "arrowhead=normal, color=darkgreen";
                    case "negative" -> "arrowhead=tee, color=firebrick";
                    case "dual" -> "arrowhead=normaltee, color=royalblue";
                    default -> "arrowhead=odot, color=gray40";
                };
        return label.allows(Effect.NONE) ? look + ", style=dashed" : look;
    }
}
