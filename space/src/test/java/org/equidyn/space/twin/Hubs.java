package org.equidyn.space.twin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;

/** Networks of one open component, whose regulators are Boolean inputs and itself. */
public final class Hubs {
    private Hubs() {}

    /** A hub, declared first, with a loop at its highest level and the same label on every edge. */
    public static Network signed(int maxLevel, int inputs, Label label) {
        List<Component> components = new ArrayList<>(List.of(new Component("hub", maxLevel)));
        IntStream.range(0, inputs).forEach(index -> components.add(new Component("i" + index, 1, true)));
        List<Regulation> edges = components.stream()
                .map(source -> new Regulation(source.name(), source.maxLevel(), "hub", label))
                .toList();
        return Network.of(new RegulatoryGraph(components, edges));
    }

    /** A three-level hub, declared last, in which only the loop is labelled. */
    public static Network withLoopLast(int inputs, Label label) {
        RegulatoryGraph free = signed(2, inputs, Label.ANY).graph();
        List<Component> components = new ArrayList<>(free.components());
        Collections.reverse(components);
        List<Regulation> edges = new ArrayList<>(free.regulations());
        edges.set(0, edges.get(0).withLabel(label));
        return Network.of(new RegulatoryGraph(components, edges));
    }
}
