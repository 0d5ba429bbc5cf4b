package org.equidyn.checker.query;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;

/** Finds the conditions of a property that are settled before any model is seen, and so make its verdict say nothing. */
public final class Vacuity {
    /** The search for a state gives up after reading so many symbols, and then warns of nothing. */
    private static final long MAX_STEPS = 1 << 22;

    private final RegulatoryGraph graph;
    private final Map<String, LevelSet> held;
    private final Set<String> found = new LinkedHashSet<>();
    private long steps;

    /** The search in the states that a perturbation leaves. */
    public Vacuity(RegulatoryGraph graph, Map<String, LevelSet> held) {
        this.graph = graph;
        this.held = held;
    }

    /** A sentence for each such condition. */
    public List<String> of(QueryParser.Parsed property) {
        // A step or a stable state that anything matches still asks that there is one.
        boolean wholeMatters = !List.of("series", "stable", "automaton").contains(property.kind());
        property.written().forEach(formula -> check(formula, wholeMatters));
        return List.copyOf(found);
    }

    /** Looks at each largest condition, and at each start before an arrow. */
    private void check(List<CtlTerm> formula, boolean wholeMatters) {
        Subformulas parts = new Subformulas(formula);
        for (int at = 0; at < formula.size(); at++) {
            if (formula.get(at) instanceof CtlTerm.Atom atom) {
                atom.condition().atoms().forEach(test -> missingLevel(test).ifPresent(found::add));
            } else if (formula.get(at) instanceof CtlTerm.Operator operator && operator.arity() > 0) {
                if (!parts.isCondition(at) || operator == CtlTerm.Operator.IMPLIES) {
                    // What is always true does no harm before an arrow or an until, or beside an and.
                    boolean alwaysMatters = operator == CtlTerm.Operator.OR || operator.arity() == 1;
                    check(parts, isDual(formula, at) ? at - 2 : parts.left(at), alwaysMatters);
                }
                if (!parts.isCondition(at) && operator.arity() > 1) {
                    check(parts, at - 1, operator != CtlTerm.Operator.AND);
                }
            }
        }
        check(parts, formula.size() - 1, wholeMatters && found.isEmpty());
    }

    /** Whether an operator stands between two negations, as EF does in the AG that was written. */
    private static boolean isDual(List<CtlTerm> formula, int at) {
        return List.of(CtlTerm.Operator.EX, CtlTerm.Operator.EF, CtlTerm.Operator.EG)
                        .contains(formula.get(at))
                && at + 1 < formula.size()
                && formula.get(at - 1) == CtlTerm.Operator.NOT
                && formula.get(at + 1) == CtlTerm.Operator.NOT;
    }

    /** The sentence for a test that asks for, or rules out, only levels that its component lacks. */
    private Optional<String> missingLevel(LevelTest test) {
        int max = graph.component(test.component()).maxLevel();
        LevelSet levels = test.levels();
        LevelSet others = LevelSet.range(0, LevelSet.MAX_LEVEL).minus(levels);
        if (levels.min() <= max && (others.size() != 1 || others.min() <= max)) {
            return Optional.empty();
        }
        int named = levels.min() > max ? levels.min() : others.min();
        return Optional.of(Names.shorten(test.component()) + " has the levels 0.." + max + ", so "
                + (levels.isEmpty() ? "the level that it is compared with" : "the level " + named) + " cannot occur");
    }

    private void check(Subformulas parts, int part, boolean alwaysMatters) {
        if (!parts.isCondition(part)) {
            return;
        }
        Formula<LevelTest> condition = CtlTerm.condition(parts.terms(part));
        if (condition.atoms().isEmpty()
                || (!found.isEmpty()
                        && condition.atoms().stream()
                                .anyMatch(test -> missingLevel(test).isPresent()))) {
            return; // a constant is meant, and a level that cannot occur has had its sentence
        }
        boolean never = !mayHold(condition, held);
        if (never || (alwaysMatters && !mayHold(condition.not(), held))) {
            String holds = mayHold(never ? condition : condition.not(), Map.of())
                    ? condition.atoms().stream()
                            .map(LevelTest::component)
                            .distinct()
                            .filter(held::containsKey)
                            .map(name -> Names.quote(name) + "=" + held.get(name))
                            .collect(Collectors.joining(", ", " under the hold ", ""))
                    : "";
            found.add((never ? "no state" : "every state") + " meets '"
                    + Names.shorten(Conditions.print(condition, graph)) + "'" + holds
                    + ", so that condition tests nothing");
        }
    }

    /** False only if no state with these levels meets a condition. */
    private boolean mayHold(Formula<LevelTest> condition, Map<String, LevelSet> fixed) {
        LevelSet[] levels = StableState.levels(fixed, graph);
        boolean separable = StableState.narrow(levels, condition, graph);
        return Stream.of(levels).noneMatch(LevelSet::isEmpty) && (separable || search(condition, levels, 0));
    }

    /** Splits on one undecided atom after the other. The depth's square is at most the steps, so the stack holds. */
    private boolean search(Formula<LevelTest> condition, LevelSet[] levels, int from) {
        steps += condition.length();
        // Kleene's logic: -1, 0 or 1
        int verdict =
                condition.fold(value -> value ? 1 : -1, test -> verdict(test, levels), x -> -x, Math::min, Math::max);
        if (verdict != 0 || steps > MAX_STEPS) {
            return verdict >= 0;
        }
        int next = from;
        while (verdict(condition.atoms().get(next), levels) != 0) {
            next++;
        }
        LevelTest test = condition.atoms().get(next);
        LevelSet before = levels[graph.indexOf(test.component())];
        boolean met = false;
        for (LevelSet half : List.of(before.and(test.levels()), before.minus(test.levels()))) {
            levels[graph.indexOf(test.component())] = half;
            met = met || search(condition, levels, next + 1);
        }
        levels[graph.indexOf(test.component())] = before;
        return met;
    }

    private int verdict(LevelTest test, LevelSet[] levels) {
        LevelSet left = levels[graph.indexOf(test.component())];
        return left.and(test.levels()).isEmpty()
                ? -1
                : left.minus(test.levels()).isEmpty() ? 1 : 0;
    }
}
