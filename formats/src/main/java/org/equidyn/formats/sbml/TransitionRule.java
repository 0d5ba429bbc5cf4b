package org.equidyn.formats.sbml;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Rule;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.logic.Symbol;
import org.equidyn.formats.xml.LevelConditions;
import org.equidyn.formats.xml.XmlElement;

/** The rule that a transition's terms state. Where they give two levels or none, it allows no level at all. */
final class TransitionRule {
    private final Transition transition;
    private final MathReader math;
    private final LevelConditions terms = new LevelConditions();
    private final Set<LevelTest> tests = new LinkedHashSet<>();

    TransitionRule(Transition transition, SpeciesList species) {
        this.transition = transition;
        math = new MathReader(transition, species);
        for (XmlElement term : transition.terms()) {
            Formula<LevelTest> condition = math.read(term);
            tests.addAll(condition.atoms());
            terms.add(term.integer("resultLevel"), condition);
        }
    }

    /** The distinct comparisons in the terms. An unknown function tests each of its arguments. */
    List<LevelTest> tests() {
        return tests.stream()
                .flatMap(test -> math.function(test)
                        .map(symbol -> symbol.arguments().stream().map(BooleanText::on))
                        .orElse(Stream.of(test)))
                .toList();
    }

    /** The rule as AEON's update function, if it calls an unknown function. */
    Optional<Formula<Symbol>> update(Contexts contexts, RegulatoryGraph graph) {
        if (tests.stream().allMatch(test -> math.function(test).isEmpty())) {
            return Optional.empty();
        }
        List<Rule> rules = terms.rules();
        int level = rules.get(0).levels().min();
        boolean twoLevels = contexts.component().maxLevel() == 1
                && contexts.regulations().stream()
                        .allMatch(edge -> graph.component(edge.source()).maxLevel() == 1);
        if (!twoLevels
                || rules.size() > 1
                || transition.defaults().stream().noneMatch(term -> term.integer("resultLevel") != level)) {
            throw transition.error(
                    transition.element(),
                    "an unknown function is supported only among Boolean species,"
                            + " with terms for one level and a default for the other");
        }
        Formula<Symbol> holds = rules.get(0)
                .condition()
                .substitute(test -> math.function(test).map(Formula::of).orElseGet(() -> variable(test)));
        return Optional.of(level == 1 ? holds : holds.not());
    }

    private static Formula<Symbol> variable(LevelTest test) {
        Formula<Symbol> on = Formula.of(new Symbol(test.component(), List.of(), false));
        boolean whenOn = test.levels().contains(1);
        if (whenOn == test.levels().contains(0)) {
            return Formula.constant(whenOn);
        }
        return whenOn ? on : on.not();
    }

    /** First-match rules; none if the transition has no term and so leaves its function open. */
    List<Rule> rules() {
        if (!transition.hasRule()) {
            return List.of();
        }
        List<XmlElement> defaults = transition.defaults();
        LevelSet otherwise = defaults.isEmpty()
                ? LevelSet.EMPTY
                : LevelSet.of(defaults.get(0).integer("resultLevel"));
        List<Rule> rules = new ArrayList<>();
        rules.add(new Rule(LevelSet.EMPTY, terms.conflict()));
        rules.addAll(terms.rules());
        rules.add(new Rule(otherwise, Formula.constant(true)));
        return rules;
    }

    /** Refuses terms that do not give one level in every state, and names such a state. */
    void checkSingleValued(Network network, String target) {
        RegulatoryGraph graph = network.graph();
        AllowedLevels allowed = network.allowed(graph.indexOf(target));
        int noLevel = allowed.sets().indexOf(LevelSet.EMPTY);
        if (noLevel < 0) {
            return;
        }
        int[] state = new int[graph.size()];
        allowed.diagram().map(place -> place == noLevel ? 1 : 0).findNonZero(state);
        String levels = terms.rules().stream()
                .filter(rule ->
                        rule.condition().holds(test -> test.levels().contains(state[graph.indexOf(test.component())])))
                .map(rule -> rule.levels().toString())
                .collect(Collectors.joining(" and "));
        Contexts contexts = allowed.contexts();
        String when = IntStream.range(0, contexts.axes())
                .map(contexts::regulator)
                .mapToObj(regulator -> graph.component(regulator).name() + "=" + state[regulator])
                .collect(Collectors.joining(", ", contexts.axes() == 0 ? "" : " when ", ""));
        throw transition.error(
                transition.element(),
                levels.isEmpty()
                        ? "there is no defaultTerm, and no term holds" + when
                        : "the terms for levels " + levels + " hold together" + when
                                + "; terms of different levels must exclude each other");
    }
}
