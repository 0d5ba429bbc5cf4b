package org.equidyn.formats.parsybone;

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
            return PpfReader.steps(root, graph).stream()
                    .map(this::measurement)
                    .collect(Collectors.joining(" ; ", heading + "series ", ""));
        }
        return heading + "automaton "
                + (held.isPresent() ? "" : "within " + Conditions.print(experiment, graph) + " ; ")
                + (root.is("SERIES") ? chain(PpfReader.steps(root, graph)) : automaton(root));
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

    private String measurement(PpfReader.Step step) {
        return (step.stable() ? "stable: " : step.transientState() ? "transient: " : "")
                + Conditions.print(step.condition(), graph);
    }

    private String label(PpfReader.Step step) {
        String text = Conditions.print(step.condition(), graph);
        return step.stable() || step.transientState()
                ? "(" + text + ") & " + (step.stable() ? "" : "!") + "@stable"
                : text;
    }

    /** The automaton of a series: it waits for each step after the first, and then accepts whatever comes. */
    private String chain(List<PpfReader.Step> steps) {
        StringBuilder text = new StringBuilder("final " + steps.size());
        for (int step = 0; step < steps.size(); step++) {
            text.append(edge(step, step + 1, label(steps.get(step)))).append(edge(step + 1, step + 1, "true"));
        }
        return text.toString();
    }

    private static String edge(int from, int to, String label) {
        return " ; " + from + " -> " + to + " if " + label;
    }

    /** A state without a name is called by its number. The first is the initial one. */
    private String automaton(XmlElement root) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder("final");
        List<XmlElement> states = root.children();
        if (states.isEmpty()) {
            throw root.error("the automaton is empty: it has no <STATE>");
        }
        for (int number = 0; number < states.size(); number++) {
            XmlElement state = states.get(number);
            LooseXml.allowOnly(state, List.of("name", "final"), List.of("EDGE"));
            String name = state.has("name") ? state.attribute("name") : String.valueOf(number);
            if (numbers.put(name, number) != null) {
                throw state.error("two states are called " + Names.shorten(name));
            }
            text.append(state.flag("final") ? " " + number : "");
        }
        for (int from = 0; from < states.size(); from++) {
            for (XmlElement edge : states.get(from).children()) {
                LooseXml.allowOnly(edge, List.of("target", "values", "stable", "transient"), List.of());
                int to = edge.lookUp("state", edge.required("target"), numbers);
                text.append(edge(from, to, label(PpfReader.step(edge, graph))));
            }
        }
        return text.toString();
    }
}
