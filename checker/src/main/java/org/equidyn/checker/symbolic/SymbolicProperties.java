package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TargetLevels;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.question.Question;
import org.equidyn.core.LevelSet;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;

/** A plan's queries as questions, for the classes whose parameters keep to some levels. Immutable. */
final class SymbolicProperties {
    /** The questions of a property, which all have the answer yes exactly when it holds, or exactly when it fails. */
    private record Asked(PerturbedQuery perturbed, List<Question> questions, boolean negated) {}

    private final List<Asked> asked = new ArrayList<>();
    private final Portfolios portfolios;

    /** For some sets' classes. The fewer levels their parameters have, the more of the network can be cut away. */
    SymbolicProperties(Plan plan, ClassSets sets) {
        this(
                plan,
                TargetLevels.of(plan.network(), plan.family(), new SymbolicTally(sets, sets.all())::levels),
                targets -> sets.indicators);
    }

    /** For one class, given its unknown thresholds and its tables by place. It has no indicator. */
    SymbolicProperties(Plan plan, int[] thresholds, int[][] tables) {
        this(
                plan,
                TargetLevels.of(
                        plan.network().withThresholds(thresholds),
                        plan.family(),
                        place -> Arrays.stream(tables[place])
                                .mapToObj(LevelSet::of)
                                .toList()),
                Indicators::none);
    }

    private SymbolicProperties(Plan plan, TargetLevels targets, Function<TargetLevels, Indicators> indicators) {
        UpdateScheme scheme = plan.settings().scheme();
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
        portfolios = new Portfolios(
                plan.network().graph(),
                indicators.apply(targets),
                scheme,
                plan.settings().symbolic());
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
