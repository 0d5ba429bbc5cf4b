package org.equidyn.formats.aeon;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Arrows;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Cautions;
import org.equidyn.formats.io.Comments;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Marks;
import org.equidyn.formats.io.Refusals;
import org.equidyn.formats.rules.Synthesizer;

/** Writes {@code .aeon}: the regulations, then the update functions. Open parameters become an uninterpreted function. */
public final class AeonWriter {
    private static final Predicate<String> NAME =
            Pattern.compile("[A-Za-z0-9_]+").asMatchPredicate();

    private AeonWriter() {}

    /** The text of a Boolean network. */
    public static String write(Document document, Consumer<String> warnings) {
        BooleanText.checkFits(document.network(), "aeon");
        checkLabels(document.network(), warnings);
        BooleanText.warnOfRequirements(document.network(), "aeon", warnings);
        AeonOrigin origin =
                document.origin() instanceof AeonOrigin kept ? kept : new AeonOrigin(new Comments(), Set.of());
        Comments.Text text = Comments.write(new Document(document.network(), origin.comments()));
        Network network = Marks.rename(document.network(), "aeon", NAME, text, warnings);
        RegulatoryGraph graph = network.graph();
        Function<Regulation, Label> labels = Cautions.widenContradicted(network, warnings);
        Set<String> regulators = new HashSet<>();
        for (Regulation edge : graph.regulations()) {
            regulators.add(edge.source());
            text.statement(
                    Comments.edge(edge), edge.source() + " " + Arrows.around(labels.apply(edge)) + " " + edge.target());
        }
        Set<String> taken = new HashSet<>(Names.of(graph));
        for (int index = 0; index < graph.size(); index++) {
            String name = graph.component(index).name();
            if (graph.component(index).input()) {
                // Without a function AEON would count a parameter, and without an edge it would not know the variable.
                if (!origin.unknownConstants().contains(name) || !regulators.contains(name)) {
                    text.line(Marks.input(name));
                    text.line(name + " -> " + name);
                    text.line("$" + name + ": " + name);
                }
            } else if (!network.allowed(index).isFree() || graph.contexts(index).axes() == 0) {
                text.statement(Comments.rules(name), "$" + name + ": " + update(network, index, taken));
            }
        }
        return text.finish();
    }

    /** Labels bind only open components, so a fixed one loses no dynamics to a wider label. */
    private static void checkLabels(Network network, Consumer<String> warnings) {
        List<String> binding = new ArrayList<>();
        List<String> widened = new ArrayList<>();
        for (Regulation edge : network.graph().regulations()) {
            if (!Arrows.has(edge.label())) {
                boolean fixed =
                        network.allowed(network.graph().indexOf(edge.target())).isFixed();
                (fixed ? widened : binding).add(Refusals.labelled(edge));
            }
        }
        Refusals.ifAny("aeon has no arrow for the label of", binding);
        Refusals.warnIfAny(warnings, "aeon has no arrow for these labels, which are widened", widened);
    }

    private static String update(Network network, int component, Set<String> taken) {
        AllowedLevels allowed = network.allowed(component);
        if (allowed.sets().contains(LevelSet.EMPTY)) {
            throw new BadInputException("aeon cannot say that a parameter of "
                    + allowed.contexts().component().name() + " has no level");
        }
        String on = BooleanText.print(Synthesizer.level(network, component, 1), "true", "false");
        if (allowed.isFixed()) {
            return on;
        }
        String function = "f_" + allowed.contexts().component().name();
        while (!taken.add(function)) {
            function += "_";
        }
        String open = function
                + allowed.contexts().regulations().stream()
                        .map(Regulation::source)
                        .collect(Collectors.joining(", ", "(", ")"));
        if (allowed.sets().contains(LevelSet.of(0))) {
            open = "("
                    + BooleanText.print(
                            Synthesizer.where(network, component, levels -> levels.size() > 1), "true", "false")
                    + ") & " + open;
        }
        return allowed.sets().contains(LevelSet.of(1)) ? on + " | (" + open + ")" : open;
    }
}
