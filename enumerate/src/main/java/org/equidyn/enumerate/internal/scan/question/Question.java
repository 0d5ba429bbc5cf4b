package org.equidyn.enumerate.internal.scan.question;

import java.util.List;
import org.equidyn.core.Formula;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.internal.scan.encoding.StateEncoding;
import org.equidyn.enumerate.internal.scan.encoding.Subnetwork;
import org.equidyn.enumerate.internal.scan.query.NumberRange;
import org.equidyn.enumerate.internal.scan.query.Query;

/** What the symbolic engine decides for each class. A property is one question, or several that must all hold. */
public sealed interface Question permits StableQuestion, AttractorQuestion, PathQuestion {
    /** The questions of a query, on the states of its perturbation. */
    static List<Question> of(Query query, Subnetwork whole, UpdateScheme scheme) {
        if (query instanceof Query.Stable stable) {
            return List.of(new StableQuestion(whole, stable.condition(), NumberRange.SOME));
        }
        if (query instanceof Query.Attractors attractors) {
            return List.of(
                    attractors.onlyStable()
                            ? new StableQuestion(whole, Formula.constant(true), attractors.number())
                            : new AttractorQuestion(whole, attractors.number(), scheme));
        }
        if (query instanceof Query.Series series) {
            return List.of(
                    query.isOfStableStates()
                            ? new StableQuestion(whole, series.steps().get(0).condition(), NumberRange.SOME)
                            : PathQuestion.ofSeries(series.steps(), whole, scheme));
        }
        return new CtlSplitter(((Query.Ctl) query).postfix(), whole, scheme).questions();
    }

    /** The part of the network on which the answer depends. */
    Subnetwork network();

    /** Gives verdicts until no class is open, or until the strategy can do no more. */
    void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts);
}
