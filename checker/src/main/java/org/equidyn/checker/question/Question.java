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
        permits StableQuestion,
                AttractorQuestion,
                PathQuestion,
                AutomatonQuestion,
                ModelQuestion,
                OutcomeQuestion,
                ScoreQuestion {
    /** A query's questions, which all have the answer yes exactly when it holds, or exactly when it fails. */
    record Asked(List<Question> questions, boolean negated) {
        /** One question, whose verdict is the query's. */
        public Asked(Question question) {
            this(List.of(question), false);
        }
    }

    /** The questions of a query, on the states of its perturbation. */
    static Asked of(Query query, Subnetwork whole, UpdateScheme scheme) {
        return query.match(
                series -> new Asked(
                        query.isOfStableStates()
                                ? new StableQuestion(
                                        whole, series.steps().get(0).condition(), NumberRange.SOME)
                                : PathQuestion.ofSeries(series.steps(), whole, scheme)),
                ctl -> new Asked(new CtlSplitter(ctl.postfix(), whole, scheme).questions(), false),
                stable -> new Asked(new StableQuestion(whole, stable.condition(), NumberRange.SOME)),
                attractors -> new Asked(ofNumber(attractors.onlyStable(), attractors.number(), whole, scheme)),
                accepted -> accepted.shortcut() == null
                        ? new Asked(new AutomatonQuestion(
                                whole.reachableFrom(accepted.start()), accepted.automaton(), scheme))
                        : of(accepted.shortcut(), whole, scheme),
                not -> {
                    Asked inner = of(not.query(), whole, scheme);
                    return new Asked(inner.questions(), !inner.negated());
                });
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
