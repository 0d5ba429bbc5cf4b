package org.equidyn.formats.sif;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Rule;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Copies;

/**
 * CellNOpt's AND gates: nodes such as {@code and1}, with at least two edges in and one out. A gate is no component but an
 * optional term of its targets. Each edge into a gated target is such a term too, and where none holds the target is 0.
 */
final class Gates {
    private static final Pattern NAME = Pattern.compile("(?i)and[0-9]+");

    private final Source source;
    private final Map<String, Integer> lines;
    private final Map<String, Map<String, Label>> incoming = new LinkedHashMap<>();
    private final Map<List<String>, Label> labels;
    private final Set<String> gates = new LinkedHashSet<>();

    /** Finds the gates among the nodes, each with its first line, and the edges. */
    Gates(Source source, Map<String, Integer> lines, Map<List<String>, Label> labels) {
        this.source = source;
        this.lines = lines;
        this.labels = labels;
        labels.forEach((ends, label) -> incoming.computeIfAbsent(ends.get(1), unused -> new LinkedHashMap<>())
                .put(ends.get(0), label));
        Set<String> regulators =
                labels.keySet().stream().map(ends -> ends.get(0)).collect(Collectors.toSet());
        lines.forEach((name, line) -> {
            if (!NAME.matcher(name).matches()) {
                return;
            } else if (into(name).size() > 1 && regulators.contains(name)) {
                gates.add(name);
            } else {
                source.warn(
                        line,
                        name + " is read as a component: one of CellNOpt's AND gates has two edges in and one out");
            }
        });
        source.warnIfAny(
                "read as CellNOpt's AND gates, whose targets are 0 unless a gate or another edge turns them on", gates);
    }

    boolean has(String name) {
        return gates.contains(name);
    }

    private Map<String, Label> into(String name) {
        return incoming.getOrDefault(name, Map.of());
    }

    /** The edges between components: each gate's regulators become those of its targets. */
    Map<List<String>, Label> edges() {
        Map<List<String>, Label> edges = new LinkedHashMap<>();
        Copies copies = new Copies();
        labels.forEach((ends, label) -> {
            String regulator = ends.get(0);
            String target = ends.get(1);
            if ((has(regulator) || has(target)) && (label.equals(Label.ANY) || (has(regulator) && has(target)))) {
                String gate = has(target) ? target : regulator;
                throw source.error(
                        lines.getOrDefault(gate, 0),
                        "the gate " + gate + " has an edge without one sign, or with another gate: "
                                + Names.shorten(regulator + " -> " + target));
            } else if (has(regulator)) {
                copies.of(term(regulator));
                into(regulator)
                        .forEach((input, sign) -> edges.merge(
                                List.of(input, target),
                                sign.equals(label) ? Label.POSITIVE_OR_NONE : Label.NEGATIVE_OR_NONE,
                                Wiring::joined));
            } else if (!has(target)) {
                edges.merge(ends, label, Wiring::joined);
            }
        });
        return edges;
    }

    void addRules(Network.Builder network) {
        incoming.forEach((target, regulators) -> {
            // An unsigned edge may turn its target on at either level, so it rules nothing out.
            if (regulators.keySet().stream().anyMatch(this::has) && !regulators.containsValue(Label.ANY)) {
                Formula.Builder<LevelTest> noTerm = new Formula.Builder<LevelTest>().constant(true);
                regulators.forEach((regulator, label) ->
                        signed(noTerm.append(term(regulator)), label).not().and());
                network.rules(target, List.of(new Rule(LevelSet.of(0), noTerm.build())));
            }
        });
    }

    private Formula<LevelTest> term(String node) {
        if (!has(node)) {
            return Formula.of(BooleanText.on(node));
        }
        Formula.Builder<LevelTest> all = new Formula.Builder<LevelTest>().constant(true);
        into(node)
                .forEach((input, label) ->
                        signed(all.atom(BooleanText.on(input)), label).and());
        return all.build();
    }

    private static Formula.Builder<LevelTest> signed(Formula.Builder<LevelTest> formula, Label label) {
        return label.equals(Label.NEGATIVE_OR_NONE) ? formula.not() : formula;
    }
}
