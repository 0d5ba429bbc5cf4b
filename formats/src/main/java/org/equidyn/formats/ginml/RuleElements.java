package org.equidyn.formats.ginml;

import java.util.ArrayList;
import java.util.List;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.text.FormulaPrinter;
import org.equidyn.formats.io.Identifiers;
import org.equidyn.formats.rules.Synthesizer;
import org.equidyn.formats.xml.XmlElement;

/** One component's rule as a formula for each level above 0. */
final class RuleElements {
    private final Network network;
    private final Contexts contexts;
    private final Identifiers ids;

    RuleElements(Network network, int component, Identifiers ids) {
        this.network = network;
        this.contexts = network.graph().contexts(component);
        this.ids = ids;
    }

    List<XmlElement> write() {
        if (contexts.component().input()) {
            return List.of();
        }
        return network.allowed(contexts.target()).sets().stream()
                .map(LevelSet::min)
                .filter(level -> level > 0)
                .sorted()
                .map(this::term)
                .toList();
    }

    private XmlElement term(int level) {
        if (contexts.axes() == 0) {
            return new XmlElement("parameter").set("val", level);
        }
        Formula<LevelTest> condition = Synthesizer.level(network, contexts.target(), level);
        String some = ids.of(contexts.regulations().get(0).source());
        // GINML has no constants.
        String text = FormulaPrinter.print(condition, this::atom, some + " | !" + some, some + " & !" + some);
        return new XmlElement("value").set("val", level).add(new XmlElement("exp").set("str", text));
    }

    /** A test says which thresholds may be active or, if it holds below the first, which may not. */
    private String atom(LevelTest test) {
        String id = ids.of(test.component());
        int[] bounds = contexts.bounds(contexts.axisOf(network.graph().indexOf(test.component())));
        boolean negated = test.levels().contains(0);
        String prefix = negated ? "!" : "";
        List<String> listed = new ArrayList<>();
        for (int interval = 1; interval < bounds.length - 1; interval++) {
            if (test.levels().contains(bounds[interval]) != negated) {
                listed.add(prefix + id + ":" + bounds[interval]);
            }
        }
        if (listed.size() == bounds.length - 2) {
            return prefix + id;
        }
        return listed.size() == 1 ? listed.get(0) : "(" + String.join(negated ? " & " : " | ", listed) + ")";
    }
}
