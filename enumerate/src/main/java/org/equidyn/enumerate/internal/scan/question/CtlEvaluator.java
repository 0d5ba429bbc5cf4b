package org.equidyn.enumerate.internal.scan.question;

import java.util.ArrayList;
import java.util.List;
import org.equidyn.enumerate.internal.bdd.Bdd;
import org.equidyn.enumerate.internal.bdd.BddStore;
import org.equidyn.enumerate.internal.scan.encoding.StateEncoding;
import org.equidyn.enumerate.internal.scan.encoding.TransitionRelation;
import org.equidyn.enumerate.internal.scan.query.CtlTerm;

/** Labels the states of some classes with a CTL formula, from its atoms up. */
final class CtlEvaluator {
    private final StateEncoding encoding;
    private final TransitionRelation relation;
    private final Bdd all;

    CtlEvaluator(StateEncoding encoding, TransitionRelation relation, Bdd classes) {
        this.encoding = encoding;
        this.relation = relation;
        all = relation.states().and(classes);
    }

    Bdd where(List<CtlTerm> postfix) {
        BddStore.Scope scope = encoding.store().scope();
        List<Bdd> stack = new ArrayList<>();
        for (CtlTerm term : postfix) {
            if (term instanceof CtlTerm.Atom atom) {
                stack.add(encoding.where(atom.condition()));
            } else if (term instanceof CtlTerm.Operator operator) {
                Bdd right = stack.remove(stack.size() - 1);
                Bdd left = operator.arity() == 1 ? right : stack.remove(stack.size() - 1);
                stack.add(apply(operator, left, right));
                if (operator.isTemporal()) {
                    scope.keepOnly(stack);
                }
            }
        }
        return scope.result(stack.get(0).and(all));
    }

    /** What is outside {@link #all} means nothing, and is cut off before each search. */
    private Bdd apply(CtlTerm.Operator operator, Bdd p, Bdd q) {
        return switch (operator) {
            case NOT -> p.not();
            case AND -> p.and(q);
            case OR -> p.or(q);
            case IMPLIES -> p.not().or(q);
            case EX -> relation.step(p.and(all), false);
            case EF -> relation.reach(p.and(all), false, Long.MAX_VALUE).set();
            case EG -> endless(p);
            case EU -> relation.until(p, q.and(all));
            // A[p U q] = !(E[!q U (!p & !q)] | EG !q)
            case AU ->
                relation.until(q.not(), all.minus(p).minus(q))
                        .or(endless(q.not()))
                        .not();
        };
    }

    /** The greatest set within p in which each state has a successor. */
    private Bdd endless(Bdd p) {
        BddStore.Scope scope = encoding.store().scope();
        Bdd set = p.and(all);
        for (Bdd before = relation.step(set, false); !set.isWithin(before); before = relation.step(set, false)) {
            set = scope.result(set.and(before));
        }
        return set;
    }
}
