package org.equidyn.checker.question;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.encoding.AsynchronousRelation;
import org.equidyn.checker.encoding.Reduction;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.UpdateScheme;

/** Whether a path leads through some waypoints, from some or from every state that meets a condition. */
record PathQuestion(
        Subnetwork network, Formula<LevelTest> start, List<Waypoint> waypoints, Wanted wanted, UpdateScheme scheme)
        implements Question {
    /** What the answer is yes for. */
    enum Wanted {
        SOME_PATH,
        NO_PATH,
        A_PATH_FROM_EACH
    }

    /** Keeps only the part of the network that matters. */
    PathQuestion {
        waypoints = List.copyOf(waypoints);
        // Every state has a path to a set exactly when every attractor meets it.
        boolean ofAttractors =
                wanted == Wanted.A_PATH_FROM_EACH && start.atoms().isEmpty();
        Subnetwork trap = ofAttractors ? network.percolated() : network.reachableFrom(start);
        network = waypoints.stream().anyMatch(waypoint -> waypoint.seesEveryStep(scheme))
                ? trap
                : trap.influencing(conditions(waypoints));
        wanted = wanted == Wanted.A_PATH_FROM_EACH && network.hasOneState(start) ? Wanted.SOME_PATH : wanted;
    }

    static PathQuestion ofSeries(List<Query.Step> steps, Subnetwork whole, UpdateScheme scheme) {
        List<Waypoint> waypoints = new ArrayList<>();
        if (steps.get(0).stability() != Query.Stability.ANY || !steps.get(0).isOfLevels()) {
            waypoints.add(waypoint(Waypoint.Gap.NONE, steps.get(0)));
        }
        for (int step = 1; step < steps.size(); step++) {
            // Where no state meets both conditions, a transition lies between them anyway.
            boolean apart = whole.excludes(
                    steps.get(step - 1).condition().and(steps.get(step).condition()));
            waypoints.add(waypoint(apart ? Waypoint.Gap.ANY : Waypoint.Gap.AT_LEAST_ONE, steps.get(step)));
        }
        return new PathQuestion(whole, steps.get(0).condition(), waypoints, Wanted.SOME_PATH, scheme);
    }

    private static Waypoint waypoint(Waypoint.Gap gap, Query.Step step) {
        return new Waypoint(gap, step.formula(), step.stability());
    }

    @Override
    public void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts) {
        verdicts.phase("labelling states");
        TransitionRelation relation = TransitionRelation.of(encoding, scheme);
        CtlEvaluator evaluator = new CtlEvaluator(relation, verdicts.open(), strategy);
        List<Bdd> sets = new ArrayList<>(List.of(encoding.whereSome(start).and(relation.states())));
        for (Waypoint waypoint : waypoints) {
            Bdd set = label(waypoint, sets.get(0), evaluator, relation, verdicts);
            sets.add(
                    switch (waypoint.stability()) {
                        case ANY -> set;
                        case STABLE -> relation.stable(set);
                        case TRANSIENT -> set.minus(relation.stable(set));
                    });
        }
        List<Waypoint.Gap> gaps = waypoints.stream().map(Waypoint::gap).toList();
        PathSearch search = new PathSearch(relation, gaps, strategy, wanted, verdicts);
        if (relation instanceof AsynchronousRelation asynchronous) {
            if (strategy.usesTrapSpaces() && wanted != Wanted.A_PATH_FROM_EACH) {
                search.refuteByTrapSpaces(asynchronous, sets);
            }
            if (strategy.shareKeptForPaths() < 1 && gaps.stream().allMatch(Waypoint.Gap.ANY::equals)) {
                searchReduced(encoding, strategy, search, sets);
            }
        }
        search.run(relation, sets);
    }

    /** Where all that is asked is whether some start has an endless path, a class is decided by the first that is found. */
    private Bdd label(
            Waypoint waypoint, Bdd starts, CtlEvaluator evaluator, TransitionRelation relation, Verdicts verdicts) {
        List<CtlTerm> formula = waypoint.formula();
        int last = formula.size() - 1;
        if (formula.get(last) != CtlTerm.Operator.EG || waypoints.size() > 1 || wanted == Wanted.A_PATH_FROM_EACH) {
            return evaluator.where(formula);
        }
        verdicts.phase("finding endless paths");
        return evaluator.endless(evaluator.where(formula.subList(0, last)), found -> {
            verdicts.give(found.andExists(starts, relation.bits()), wanted == Wanted.SOME_PATH);
            return verdicts.open();
        });
    }

    /** A path may have to pass a waypoint before all has come to rest, so the components that it names are kept. */
    private void searchReduced(StateEncoding encoding, Strategy strategy, PathSearch search, List<Bdd> sets) {
        BitSet kept = wanted == Wanted.A_PATH_FROM_EACH ? new BitSet() : network.named(conditions(waypoints));
        Reduction reduction =
                new Reduction(encoding, v -> !kept.get(v), strategy.shareKeptForPaths(), strategy.random());
        List<Bdd> reduced = new ArrayList<>(sets.subList(0, 1));
        sets.stream().skip(1).map(reduction::reduce).forEach(reduced::add);
        search.run(reduction.relation(), reduced);
    }

    private static List<Formula<LevelTest>> conditions(List<Waypoint> waypoints) {
        return waypoints.stream().flatMap(Waypoint::conditions).toList();
    }
}
