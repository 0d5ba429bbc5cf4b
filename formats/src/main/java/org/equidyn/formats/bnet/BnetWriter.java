package org.equidyn.formats.bnet;

import java.util.List;
import java.util.Locale;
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
import org.equidyn.formats.io.Identifiers;
import org.equidyn.formats.io.Marks;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.rules.Synthesizer;

/** Writes {@code .bnet}. */
public final class BnetWriter {
    /** The one spelling that every reader takes. */
    static final String HEADER = "targets, factors";

    /** BoolNet's operators, in any case, and the word that starts the header. */
    private static final Set<String> RESERVED = Set.of(
            "all", "any", "maj", "sumgt", "sumlt", "sumis", "timegt", "timelt", "timeis", "true", "false", "targets");

    private BnetWriter() {}

    /** The text of a Boolean model. */
    public static String write(Document document, Consumer<String> warnings) {
        checkFits(document.network(), warnings);
        Comments.Text text = Comments.write(document);
        text.statement(HEADER, HEADER);
        Network network = Marks.rename(
                document.network(),
                "bnet",
                Identifiers.PLAIN.and(name -> !RESERVED.contains(name.toLowerCase(Locale.ROOT))),
                text,
                warnings);
        RegulatoryGraph graph = network.graph();
        for (int index = 0; index < graph.size(); index++) {
            String name = graph.component(index).name();
            boolean input = graph.component(index).input();
            // bioLQM fails on a name without a rule, so an input gets the rule that keeps its level.
            if (input) {
                text.line(Marks.input(name));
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

    private static void checkFits(Network network, Consumer<String> warnings) {
        BooleanText.checkFits(network, "bnet");
        Refusals.ifAny(
                "bnet holds only fixed parameters, and some are open in",
                Refusals.names(network, index -> !network.allowed(index).isFixed()));
        BooleanText.warnOfRequirements(network, "bnet", warnings);
        if (network.graph().regulations().stream()
                .anyMatch(edge -> !edge.label().equals(Label.ANY))) {
            warnings.accept("bnet has no edge labels; they are left out");
        }
    }
}
