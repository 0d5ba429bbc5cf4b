package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TargetLevels;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.question.Question;
import org.equidyn.checker.question.Strategy;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;

/** A plan's queries as questions, for the classes whose parameters keep to some levels. Immutable. */
final class SymbolicProperties {
    /** The questions of a property, which all have the answer yes exactly when it holds, or exactly when it fails. */
    private record Asked(PerturbedQuery perturbed, List<Question> questions, boolean negated) {}

    private final List<Asked> asked = new ArrayList<>();
    private final Indicators indicators;
    private final Portfolios portfolios;

    /** For the classes, on some of the plan's graphs, in which the open components, by place, have these levels in each context. */
    SymbolicProperties(Plan plan, Network graphs, List<List<LevelSet>> levels) {
        Map<Integer, List<LevelSet>> open = new HashMap<>();
        for (int place = 0; place < levels.size(); place++) {
            open.put(plan.factors().get(place).component(), levels.get(place));
        }
        TargetLevels targets = new TargetLevels(graphs, open);
        UpdateScheme scheme = plan.options().scheme();
        Map<Map<String, Integer>, Subnetwork> wholes = new HashMap<>();
        for (PerturbedQuery perturbed : plan.queries()) {
            Subnetwork whole = wholes.computeIfAbsent(perturbed.held(), held -> Subnetwork.whole(targets, held));
            asked.add(
                    asked.size() < plan.scanned().size()
                            ? ask(perturbed, perturbed.query(), false, whole, scheme)
                            : new Asked(
                                    perturbed,
                                    List.of(Question.ofNumber(
                                            perturbed.query().isOfStableStates(), null, whole, scheme)),
                                    false));
        }
        // The order of the tables is fixed for all questions, so it follows the largest.
        Subnetwork largest = asked.stream()
                .flatMap(one -> one.questions().stream())
                .map(Question::network)
                .max(Comparator.comparingInt(network -> network.active().length))
                .orElseGet(() -> Subnetwork.whole(targets, Map.of()));
        Strategy first = Strategy.numbered(0, plan.options().symbolic());
        boolean oneClass = levels.stream().flatMap(List::stream).allMatch(set -> set.size() == 1);
        indicators = new Indicators(largest, oneClass ? largest.active() : first.order(largest));
        portfolios = new Portfolios(
                largest.graph(), indicators, scheme, plan.options().symbolic());
    }

    private static Asked ask(
            PerturbedQuery perturbed, Query query, boolean negated, Subnetwork whole, UpdateScheme scheme) {
        if (query instanceof Query.Not not) {
            return ask(perturbed, not.query(), !negated, whole, scheme);
        }
        if (query instanceof Query.Accepted accepted && accepted.shortcut() != null) {
            return ask(perturbed, accepted.shortcut(), negated, whole, scheme);
        }
        return new Asked(perturbed, Question.of(query, whole, scheme), negated);
    }

    Indicators indicators() {
        return indicators;
    }

    /** A store for sets of classes, as one of so many at once. */
    BddStore classStore(int rivals, Execution execution) {
        return portfolios.classStore(rivals, execution);
    }

    /** Those of some classes that have a property. It takes and throws what {@link Portfolios#decide} does. */
    Bdd having(int property, Bdd classes, IntPredicate isLive, int rivals, Execution execution) {
        Asked one = asked.get(property);
        Bdd left = classes;
        for (Question question : one.questions()) {
            if (!left.isEmpty()) {
                Bdd yes = portfolios
                        .decide(question, one.perturbed(), left, isLive, rivals, execution)
                        .get(BigInteger.ONE);
                left = yes == null ? classes.store().constant(false) : left.and(yes);
            }
        }
        return one.negated() ? classes.minus(left) : left;
    }

    /** Likewise some classes by the number that is tallied. No set is empty. */
    SortedMap<BigInteger, Bdd> byNumber(Bdd classes, IntPredicate isLive, int rivals, Execution execution) {
        Asked last = asked.get(asked.size() - 1);
        SortedMap<BigInteger, Bdd> sets =
                portfolios.decide(last.questions().get(0), last.perturbed(), classes, isLive, rivals, execution);
        sets.replaceAll((number, set) -> set.and(classes));
        return sets;
    }
}
