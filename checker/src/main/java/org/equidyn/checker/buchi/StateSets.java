package org.equidyn.checker.buchi;

import java.util.List;
import org.equidyn.checker.query.CtlTerm;

/**
 * An engine's sets of (state, class). No operation changes its operands.
 *
 * @param <S> a set
 */
public interface StateSets<S> {
    /** Where a formula holds. */
    S where(List<CtlTerm> postfix);

    /** The intersection. */
    S and(S left, S right);

    /** The union. */
    S or(S left, S right);

    /** Whether the second set has all of the first. */
    boolean isWithin(S part, S whole);

    /** The states that have a successor in a set. */
    S before(S set);

    /** The states from which a path stays in one set until it comes to another. */
    S until(S within, S goal);

    /** The states from which a path stays in a set for ever. */
    S endless(S within);

    /** Lets go of all sets but these. */
    void keepOnly(List<S> kept);
}
