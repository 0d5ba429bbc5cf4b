package org.equidyn.formats.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.formats.io.Identifiers;
import org.equidyn.formats.rules.Synthesizer;
import org.equidyn.formats.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** One component's transition: an input for each edge, and a term for each level above 0. */
final class TransitionWriter {
    private final Network network;
    private final AllowedLevels allowed;
    private final Identifiers ids;
    private final String target;
    private final InputLabels labels;
    /** Ids repeat in some files, and may not in ours. */
    private final Set<String> usedIds;

    TransitionWriter(Network network, int component, Identifiers ids, InputLabels labels, Set<String> usedIds) {
        this.labels = labels;
        this.usedIds = usedIds;
        this.network = network;
        this.allowed = network.allowed(component);
        this.ids = ids;
        this.target = ids.of(network.graph().component(component).name());
    }

    /** The transition, whose parts take over the ids and notes of their counterparts in an old one. */
    XmlElement write(@Nullable Transition original) {
        Transition old = original == null
                ? new Transition(new XmlElement("qual:transition").set("qual:id", ids.fresh("tr_" + target)))
                : original;
        XmlElement transition = unique(old.element().copy());
        List<XmlElement> unusedInputs = old.inputs();
        List<XmlElement> inputs = allowed.contexts().regulations().stream()
                .map(edge -> input(edge, unusedInputs))
                .toList();
        Qual.setItems(transition, "qual:listOfInputs", "input", inputs);
        XmlElement output = unique(take(
                        old.outputs(),
                        "qual:output",
                        part -> part.attribute("qualitativeSpecies").equals(target)))
                .set("qual:qualitativeSpecies", target)
                .set("qual:transitionEffect", "assignmentLevel");
        Qual.setItems(transition, "qual:listOfOutputs", "output", List.of(output));
        return transition.replace("listOfFunctionTerms", allowed.isFixed() ? List.of(terms(old)) : List.of());
    }

    private XmlElement input(Regulation edge, List<XmlElement> unused) {
        String source = ids.of(edge.source());
        XmlElement input = take(
                unused,
                "qual:input",
                old -> old.attribute("qualitativeSpecies").equals(source)
                        && (Qual.threshold(old) == edge.threshold() || Qual.threshold(old) == 0));
        if (!unique(input).has("id")) {
            input.set("qual:id", ids.fresh("theta_" + target + "_" + source + "_" + edge.threshold()));
        }
        input.set("qual:qualitativeSpecies", source)
                .set("qual:thresholdLevel", edge.threshold())
                .set("qual:transitionEffect", "none")
                .unset("tresholdLevel");
        labels.write(edge, input);
        return input;
    }

    private XmlElement unique(XmlElement element) {
        String id = element.attribute("id");
        if (!id.isEmpty() && !(Identifiers.PLAIN.test(id) && usedIds.add(id))) {
            element.set("qual:id", ids.fresh("_" + id.replaceAll("[^A-Za-z0-9_]", "_")));
        }
        return element;
    }

    /** The default is 0 unless the rule is constant: bioLQM takes any other default for the whole rule. */
    private XmlElement terms(Transition old) {
        List<Integer> levels =
                allowed.sets().stream().map(LevelSet::min).sorted().toList();
        int otherwise = levels.size() == 1 ? levels.get(0) : 0;
        List<XmlElement> unused = old.terms();
        List<XmlElement> terms = new ArrayList<>();
        for (int level : levels) {
            if (level != otherwise) {
                XmlElement condition = new MathWriter(network.graph(), ids, level)
                        .math(Synthesizer.level(network, allowed.contexts().target(), level));
                terms.add(take(unused, "qual:functionTerm", term -> term.integer("resultLevel") == level)
                        .set("qual:resultLevel", level)
                        .replace("math", List.of(condition)));
            }
        }
        XmlElement defaultTerm =
                take(old.defaults(), "qual:defaultTerm", term -> true).set("qual:resultLevel", otherwise);
        return take(old.element().children("listOfFunctionTerms"), "qual:listOfFunctionTerms", list -> true)
                .replace("defaultTerm", List.of(defaultTerm))
                .replace("functionTerm", terms);
    }

    /** A copy of the first old element that fits, which is removed from the list; or else a new element. */
    private static XmlElement take(List<XmlElement> unused, String name, Predicate<XmlElement> fits) {
        for (int i = 0; i < unused.size(); i++) {
            if (fits.test(unused.get(i))) {
                return unused.remove(i).copy();
            }
        }
        return new XmlElement(name);
    }
}
