package org.equidyn.formats.parsybone;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.xml.XmlElement;

/**
 * Writes a Parsybone property in our syntax. Its {@code experiment} takes away the states that do not meet it. Where it
 * just gives some components a level, that is a perturbation; otherwise it takes an automaton with {@code within}.
 */
public final class PpfTranslator {
    private static final String EXPERIMENT = "experiment";

    private final RegulatoryGraph graph;

    private PpfTranslator(RegulatoryGraph graph) {
        this.graph = graph;
    }

    /** What follows the name in the property's line. */
    public static String translate(Source source, RegulatoryGraph graph) {
        return new PpfTranslator(graph).translate(LooseXml.parse(source));
    }

    private String translate(XmlElement root) {
        if (!root.is("SERIES") && !root.is("AUTOMATON")) {
            throw root.error(
                    "a property of the form <" + root.name() + "> is not supported; <SERIES> and <AUTOMATON> are");
        }
        LooseXml.allowOnly(root, List.of(EXPERIMENT), List.of(root.is("SERIES") ? "EXPR" : "STATE"));
        Formula<LevelTest> experiment =
                root.has(EXPERIMENT) ? PpfReader.condition(root, EXPERIMENT, graph) : Formula.constant(true);
        Optional<String> held = perturbation(experiment);
        String heading = held.orElse("") + ": ";
        if (root.is("SERIES") && held.isPresent()) {
            return heading + "series "
                    + String.join(
                            " ; ",
                            PpfReader.steps(
                                    root,
                                    graph,
                                    (condition, stable, transientState) ->
                                            (stable ? "stable: " : transientState ? "transient: " : "")
                                                    + Conditions.print(condition, graph)));
        }
        return heading + "automaton "
                + (held.isPresent() ? "" : "within " + Conditions.print(experiment, graph) + " ; ")
                + (root.is("SERIES") ? chain(PpfReader.steps(root, graph, this::label)) : automaton(root));
    }

    private Optional<String> perturbation(Formula<LevelTest> experiment) {
        if (experiment.atoms().isEmpty() && experiment.holds(test -> true)) {
            return Optional.of("");
        }
        Map<String, Integer> held = new LinkedHashMap<>();
        for (Formula<LevelTest> conjunct : experiment.conjuncts()) {
            List<String> names = conjunct.atoms().stream()
                    .map(LevelTest::component)
                    .distinct()
                    .toList();
            int[] levels = IntStream.rangeClosed(
                            0, names.size() == 1 ? graph.component(names.get(0)).maxLevel() : -1)
                    .filter(level -> conjunct.holds(test -> test.levels().contains(level)))
                    .toArray();
            if (levels.length != 1 || held.put(names.get(0), levels[0]) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(held.entrySet().stream()
                .map(entry -> Names.quote(entry.getKey()) + "=" + entry.getValue())
                .collect(Collectors.joining(", ", " [", "]")));
    }

    private String label(Formula<LevelTest> condition, boolean stable, boolean transientState) {
        String text = Conditions.print(condition, graph);
        return stable || transientState ? "(" + text + ") & " + (stable ? "" : "!") + "@stable" : text;
    }

    /** The automaton of a series: it waits for each step after the first, and then accepts whatever comes. */
    private static String chain(List<String> steps) {
        StringBuilder text = new StringBuilder("final " + steps.size());
        for (int step = 0; step < steps.size(); step++) {
            text.append(edge(step, step + 1, steps.get(step))).append(edge(step + 1, step + 1, "true"));
        }
        return text.toString();
    }

    private static String edge(int from, int to, String label) {
        return " ; " + from + " -> " + to + " if " + label;
    }

    /** A state without a name is called by its number. The first is the initial one. */
    private String automaton(XmlElement root) {
        List<String> names = new ArrayList<>();
        StringBuilder text = new StringBuilder("final");
        for (XmlElement state : root.children()) {
            LooseXml.allowOnly(state, List.of("name", "final"), List.of("EDGE"));
            String name = state.has("name") ? state.attribute("name") : String.valueOf(names.size());
            if (names.contains(name)) {
                throw state.error("two states are called " + Names.shorten(name));
            }
            text.append(state.flag("final") ? " " + names.size() : "");
            names.add(name);
        }
        if (names.isEmpty()) {
            throw root.error("the automaton is empty: it has no <STATE>");
        }
        int from = 0;
        for (XmlElement state : root.children()) {
            for (XmlElement edge : state.children()) {
                LooseXml.allowOnly(edge, List.of("target", "values", "stable", "transient"), List.of());
                int to = names.indexOf(edge.required("target"));
                if (to < 0) {
                    throw edge.error(Names.unknown("state", edge.required("target"), names));
                }
                text.append(edge(from, to, PpfReader.step(edge, graph, this::label)));
            }
            from++;
        }
        return text.toString();
    }
}
