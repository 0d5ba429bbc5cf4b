package org.equidyn.checker.question;

import java.util.List;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.buchi.StateSets;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Heading;

/** Sets of states as diagrams. It may drop every function that is made after it. */
final class DiagramSets implements StateSets<Bdd> {
    private final CtlEvaluator evaluator;
    private final TransitionRelation relation;
    private final BddStore.Scope scope;

    DiagramSets(CtlEvaluator evaluator, TransitionRelation relation) {
        this.evaluator = evaluator;
        this.relation = relation;
        scope = relation.bits().store().scope();
    }

    @Override
    public Bdd where(List<CtlTerm> postfix) {
        return evaluator.where(postfix);
    }

    @Override
    public Bdd and(Bdd left, Bdd right) {
        return left.and(right);
    }

    @Override
    public Bdd or(Bdd left, Bdd right) {
        return left.or(right);
    }

    @Override
    public boolean isWithin(Bdd part, Bdd whole) {
        return part.isWithin(whole);
    }

    @Override
    public Bdd before(Bdd set) {
        return relation.step(set, Heading.BACKWARDS);
    }

    @Override
    public Bdd until(Bdd within, Bdd goal) {
        return relation.until(within, goal);
    }

    @Override
    public Bdd endless(Bdd within) {
        return evaluator.endless(within);
    }

    @Override
    public void keepOnly(List<Bdd> kept) {
        scope.keepOnly(kept);
    }
}
