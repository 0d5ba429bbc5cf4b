package org.equidyn.formats.bnet;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Comments;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.rules.Synthesizer;

/** Writes {@code .bnet}. */
public final class BnetWriter {
    /** The one spelling that every reader takes. */
    static final String HEADER = "targets, factors";

    private BnetWriter() {}

    /** The text of a Boolean model. */
    public static String write(Document document, Consumer<String> warnings) {
        Network network = document.network();
        RegulatoryGraph graph = network.graph();
        BooleanText.checkFits(network, "bnet", BnetReader::isNamePart);
        Refusals.ifAny(
                "bnet holds only fixed parameters, and some are open in",
                Refusals.names(network, index -> !network.allowed(index).isFixed()));
        BooleanText.warnOfRequirements(network, "bnet", warnings);
        if (graph.regulations().stream().anyMatch(edge -> !edge.label().equals(Label.ANY))) {
            warnings.accept("bnet has no edge labels; they are left out");
        }
        Comments.Text text = Comments.write(document);
        text.statement(HEADER, HEADER);
        for (int index = 0; index < graph.size(); index++) {
            String name = graph.component(index).name();
            boolean input = graph.component(index).input();
            // bioLQM fails on a name without a rule, so an input gets the rule that keeps its level.
            if (input) {
                text.line(BooleanText.inputMark(name));
            }
            text.statement(Comments.rules(name), name + ", " + (input ? name : expression(network, index)));
        }
        return text.finish();
    }

    /** Only by occurring in the expression is a regulator declared, so one without effect gets a term that never holds. */
    private static String expression(Network network, int component) {
        Formula<LevelTest> formula = Synthesizer.level(network, component, 1);
        Set<String> named = formula.atoms().stream().map(LevelTest::component).collect(Collectors.toSet());
        List<String> idle = network.graph().contexts(component).regulations().stream()
                .map(Regulation::source)
                .filter(regulator -> !named.contains(regulator))
                .toList();
        String text = BooleanText.print(formula, "1", "0");
        return idle.isEmpty() ? text : text + " | (0 & " + String.join(" & ", idle) + ")";
    }
}
