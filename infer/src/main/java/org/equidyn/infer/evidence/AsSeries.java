package org.equidyn.infer.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.query.CtlPart;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.query.StableState;
import org.equidyn.checker.query.Subformulas;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;

/** Finds the series that says the same as a query, so that clauses can state it. */
public final class AsSeries {
    private AsSeries() {}

    /** The steps, if there are such that ask of a state only its levels, and whether it is stable. */
    public static Optional<List<Query.Step>> of(PerturbedQuery property, RegulatoryGraph graph) {
        Query query = property.query() instanceof Query.Accepted accepted ? accepted.shortcut() : property.query();
        List<Query.Step> steps = List.of();
        if (query instanceof Query.Stable stable) {
            steps = stable.steps();
        } else if (query instanceof Query.Series series) {
            steps = series.steps();
        } else if (query instanceof Query.Ctl ctl) {
            steps = ofReachability(ctl.postfix(), true, property.held(), graph);
        } else if (query instanceof Query.Not not && not.query() instanceof Query.Ctl ctl) {
            steps = ofReachability(ctl.postfix(), false, property.held(), graph);
        }
        boolean plain = steps.stream().allMatch(step -> !step.formula().contains(CtlTerm.Operator.ATTRACTOR));
        return Optional.of(steps).filter(some -> plain && !some.isEmpty());
    }

    /**
     * {@code A & EF (B & EF C)} in some state, or {@code A -> EF …} in all where A is one state. A series needs a transition between its
     * steps, which is no more to ask where no state meets two in a row.
     */
    private static List<Query.Step> ofReachability(
            List<CtlTerm> postfix, boolean holds, Map<String, LevelSet> held, RegulatoryGraph graph) {
        List<CtlPart> parts = CtlPart.of(postfix);
        Formula<LevelTest> last = parts.get(0).premise();
        boolean oneStart = StableState.of(new Query.Stable(last), held, graph).isPresent();
        if (parts.size() > 1 || parts.get(0).value() != holds || (holds && !oneStart)) {
            return List.of();
        }
        List<Query.Step> steps = new ArrayList<>(List.of(new Query.Step(CtlTerm.of(last), Query.Stability.ANY)));
        for (List<CtlTerm> goal : parts.get(0).goals(postfix, new Subformulas(postfix))) {
            LevelSet[] both = StableState.levels(held, graph);
            StableState.narrow(both, last, graph);
            last = CtlTerm.isCondition(goal) ? CtlTerm.condition(goal) : last;
            StableState.narrow(both, last, graph);
            if (!CtlTerm.isCondition(goal) || Arrays.stream(both).noneMatch(LevelSet::isEmpty)) {
                return List.of();
            }
            steps.add(new Query.Step(CtlTerm.of(last), Query.Stability.ANY));
        }
        return steps.size() > 1 ? steps : List.of();
    }
}
