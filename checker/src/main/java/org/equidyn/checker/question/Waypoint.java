package org.equidyn.checker.question;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.UpdateScheme;

/**
 * A state that a path must come to.
 *
 * @param gap how far it lies from the one before, or from the start
 * @param formula what holds in it, in postfix order
 * @param stability whether it is stable
 */
record Waypoint(Gap gap, List<CtlTerm> formula, Query.Stability stability) {
    /** A number of transitions. */
    enum Gap {
        NONE,
        ANY,
        AT_LEAST_ONE
    }

    /** The conditions in the formula. */
    Stream<Formula<LevelTest>> conditions() {
        return formula.stream().filter(CtlTerm.Atom.class::isInstance).map(term -> ((CtlTerm.Atom) term).condition());
    }

    /** Whether the steps of components that cannot influence the conditions still matter: a path can idle by them. */
    boolean seesEveryStep(UpdateScheme scheme) {
        return stability != Query.Stability.ANY
                || formula.contains(CtlTerm.Operator.STABLE)
                || formula.contains(CtlTerm.Operator.ATTRACTOR)
                || (scheme == UpdateScheme.ASYNCHRONOUS
                        && (gap == Gap.AT_LEAST_ONE
                                || !Collections.disjoint(
                                        formula,
                                        List.of(CtlTerm.Operator.EX, CtlTerm.Operator.EG, CtlTerm.Operator.AU))));
    }
}
