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

    /** Where an operator holds, given where its operands do. One that has a single operand gets it twice. */
    S apply(CtlTerm.Operator operator, S left, S right);

    /** Whether the second set has all of the first. */
    boolean isWithin(S part, S whole);

    /** Lets go of all sets but these. */
    void keepOnly(List<S> kept);
}
