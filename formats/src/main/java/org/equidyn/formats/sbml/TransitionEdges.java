package org.equidyn.formats.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Regulation;
import org.equidyn.formats.xml.XmlElement;

/** The edges of a transition: those that its inputs declare, and those that its comparisons need. */
final class TransitionEdges {
    /** The key under which the label of an input without a threshold is kept. */
    private static final int UNSTATED = 0;

    private final Map<String, Map<Integer, Label>> declared = new LinkedHashMap<>();
    private final Map<String, SortedSet<Integer>> compared = new HashMap<>();

    TransitionEdges(Transition transition, SpeciesList species, List<LevelTest> tests) {
        for (XmlElement input : transition.inputs()) {
            declared.computeIfAbsent(species.of(input).name(), name -> new TreeMap<>())
                    .merge(Qual.threshold(input), InputLabels.read(input), InputLabels::merge);
        }
        // Each test adds the thresholds at which it changes.
        for (LevelTest test : tests) {
            String source = test.component();
            SortedSet<Integer> thresholds = compared.computeIfAbsent(source, name -> new TreeSet<>());
            for (int level = 1; level <= species.named(source).maxLevel(); level++) {
                if (test.levels().contains(level) != test.levels().contains(level - 1)) {
                    thresholds.add(level);
                }
            }
            if (declared.putIfAbsent(source, new TreeMap<>()) == null) {
                transition
                        .element()
                        .warn(transition + " uses " + source + " but does not list it as an input; the edge is added");
            }
        }
    }

    List<Regulation> into(String target) {
        List<Regulation> edges = new ArrayList<>();
        declared.forEach((source, labels) -> {
            SortedSet<Integer> thresholds = new TreeSet<>(labels.keySet());
            thresholds.remove(UNSTATED);
            thresholds.addAll(compared.getOrDefault(source, new TreeSet<>()));
            if (thresholds.isEmpty()) {
                thresholds.add(1);
            }
            thresholds.forEach(at -> edges.add(new Regulation(source, at, target, label(labels, at, thresholds))));
        });
        return edges;
    }

    private static Label label(Map<Integer, Label> labels, int threshold, SortedSet<Integer> thresholds) {
        Label stated = labels.get(threshold);
        Label general = labels.get(UNSTATED);
        if (general == null) {
            return stated == null ? Label.ANY : stated;
        }
        if (thresholds.size() == 1) {
            return stated == null ? general : InputLabels.merge(stated, general);
        }
        // That a regulator has an effect does not say at which of its thresholds.
        return stated == null ? general.with(Effect.NONE) : stated;
    }
}
