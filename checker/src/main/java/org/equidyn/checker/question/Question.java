package org.equidyn.checker.question;

import java.util.List;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.query.NumberRange;
import org.equidyn.checker.query.Query;
import org.equidyn.core.Formula;
import org.equidyn.core.UpdateScheme;
import org.jspecify.annotations.Nullable;

/** What the symbolic engine decides for each class. A property is one question, or several that must all hold. */
public sealed interface Question
        permits StableQuestion, AttractorQuestion, PathQuestion, AutomatonQuestion, ModelQuestion {
    /** The questions of a query that is no negation and has no shortcut, on the states of its perturbation. */
    static List<Question> of(Query query, Subnetwork whole, UpdateScheme scheme) {
        if (query instanceof Query.Stable stable) {
            return List.of(new StableQuestion(whole, stable.condition(), NumberRange.SOME));
        }
        if (query instanceof Query.Attractors attractors) {
            return List.of(ofNumber(attractors.onlyStable(), attractors.number(), whole, scheme));
        }
        if (query instanceof Query.Accepted accepted) {
            return List.of(new AutomatonQuestion(whole, accepted, scheme));
        }
        if (query instanceof Query.Series series) {
            return List.of(
                    query.isOfStableStates()
                            ? new StableQuestion(whole, series.steps().get(0).condition(), NumberRange.SOME)
                            : PathQuestion.ofSeries(series.steps(), whole, scheme));
        }
        return new CtlSplitter(((Query.Ctl) query).postfix(), whole, scheme).questions();
    }

    /** Whether the number of stable states or attractors is in a range; without one, the verdict is that number. */
    static Question ofNumber(boolean onlyStable, @Nullable NumberRange range, Subnetwork whole, UpdateScheme scheme) {
        return onlyStable
                ? new StableQuestion(whole, Formula.constant(true), range)
                : new AttractorQuestion(whole, range, scheme);
    }

    /** The part of the network on which the answer depends. */
    Subnetwork network();

    /** Gives verdicts until no class is open, or until the strategy can do no more. */
    void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts);
}
