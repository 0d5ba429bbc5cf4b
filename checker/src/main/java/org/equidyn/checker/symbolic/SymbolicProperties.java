package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TargetLevels;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSettings;
import org.equidyn.checker.question.Question;
import org.equidyn.checker.question.Question.Asked;
import org.equidyn.core.LevelSet;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;

/** A plan's queries as questions, for the classes whose parameters keep to some levels. Immutable. */
final class SymbolicProperties {
    private final List<PerturbedQuery> queries;
    private final List<Asked> asked = new ArrayList<>();
    private final Portfolios portfolios;
    private final IntPredicate isLive;

    /** For some sets' classes. The fewer levels their parameters have, the more of the network can be cut away. */
    static SymbolicProperties of(Plan plan, ClassSets sets, Execution execution) {
        Portfolios portfolios = portfolios(plan, sets.indicators, 1, execution);
        TargetLevels targets =
                TargetLevels.of(plan.network(), plan.family(), new SymbolicTally(sets, sets.all())::levels);
        return new SymbolicProperties(plan, targets, portfolios, sets::isLive);
    }

    /** For one class of so many at once, given its unknown thresholds and its tables by place. It has no indicator. */
    static SymbolicProperties of(Plan plan, int[] thresholds, int[][] tables, int rivals, Execution execution) {
        TargetLevels targets = TargetLevels.of(
                plan.network().withThresholds(thresholds),
                plan.family(),
                place -> Arrays.stream(tables[place]).mapToObj(LevelSet::of).toList());
        return new SymbolicProperties(
                plan, targets, portfolios(plan, Indicators.none(targets), rivals, execution), indicator -> true);
    }

    private static Portfolios portfolios(Plan plan, Indicators indicators, int rivals, Execution execution) {
        ScanSettings settings = plan.settings();
        return new Portfolios(
                plan.network().graph(), indicators, settings.scheme(), settings.symbolic(), rivals, execution);
    }

    private SymbolicProperties(Plan plan, TargetLevels targets, Portfolios portfolios, IntPredicate isLive) {
        queries = plan.queries();
        this.portfolios = portfolios;
        this.isLive = isLive;
        UpdateScheme scheme = plan.settings().scheme();
        Map<Map<String, LevelSet>, Subnetwork> wholes = new HashMap<>();
        for (PerturbedQuery perturbed : queries) {
            Subnetwork whole = wholes.computeIfAbsent(perturbed.held(), held -> Subnetwork.whole(targets, held));
            asked.add(
                    asked.size() < plan.scanned().size()
                            ? Question.of(perturbed.query(), whole, scheme)
                            : new Asked(Question.ofNumber(perturbed.query().isOfStableStates(), null, whole, scheme)));
        }
    }

    /** Those of some classes that have a property. It takes and throws what {@link Portfolios#decide} does. */
    Bdd having(int property, Bdd classes) {
        return having(asked.get(property), queries.get(property), classes, portfolios, isLive);
    }

    /** Those of some classes that have a property, given its questions. */
    static Bdd having(Asked one, PerturbedQuery property, Bdd classes, Portfolios portfolios, IntPredicate isLive) {
        Bdd left = classes;
        for (Question question : one.questions()) {
            if (!left.isEmpty()) {
                Bdd yes = portfolios.decide(question, property, left, isLive).get(BigInteger.ONE);
                left = yes == null ? classes.store().constant(false) : left.and(yes);
            }
        }
        return one.negated() ? classes.minus(left) : left;
    }

    /** Some classes by the number that is tallied. No set is empty. */
    SortedMap<BigInteger, Bdd> byNumber(Bdd classes) {
        int last = asked.size() - 1;
        SortedMap<BigInteger, Bdd> sets =
                portfolios.decide(asked.get(last).questions().get(0), queries.get(last), classes, isLive);
        sets.replaceAll((number, set) -> set.and(classes));
        return sets;
    }
}
