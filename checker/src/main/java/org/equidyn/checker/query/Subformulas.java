package org.equidyn.checker.query;

import java.util.BitSet;
import java.util.List;

/** The subformulas of a formula in postfix order. Each is known by the place of its last term, so its last operand is the place before. */
public final class Subformulas {
    private final List<CtlTerm> postfix;
    private final int[] firsts;
    private final BitSet temporal = new BitSet();

    /** Finds them in one pass. */
    public Subformulas(List<CtlTerm> postfix) {
        this.postfix = postfix;
        firsts = new int[postfix.size()];
        for (int place = 0; place < firsts.length; place++) {
            if (postfix.get(place) instanceof CtlTerm.Operator operator && operator.arity() > 0) {
                int left = left(place);
                firsts[place] = firsts[left];
                temporal.set(place, operator.isTemporal() || temporal.get(left) || temporal.get(place - 1));
            } else {
                firsts[place] = place;
                temporal.set(place, !(postfix.get(place) instanceof CtlTerm.Atom));
            }
        }
    }

    /** The first operand of one that has any. */
    public int left(int formula) {
        return ((CtlTerm.Operator) postfix.get(formula)).arity() == 1 ? formula - 1 : firsts[formula - 1] - 1;
    }

    /** The terms of one. */
    public List<CtlTerm> terms(int formula) {
        return postfix.subList(firsts[formula], formula + 1);
    }

    /** Whether one speaks of a state's levels alone. */
    public boolean isCondition(int formula) {
        return !temporal.get(formula);
    }
}
