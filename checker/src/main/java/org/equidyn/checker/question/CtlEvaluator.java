package org.equidyn.checker.question;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.buchi.StateSets;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Heading;
import org.jspecify.annotations.Nullable;

/** Labels the states of some classes with a CTL formula, from its atoms up. It may drop every function that is made after it. */
final class CtlEvaluator implements StateSets<Bdd> {
    private final StateEncoding encoding;
    private final TransitionRelation relation;
    private final Bdd all;
    private final Bdd classes;
    private final Strategy strategy;
    private final BddStore.Scope sinceStart;
    private BddStore.@Nullable Root attractors;

    CtlEvaluator(TransitionRelation relation, Bdd classes, Strategy strategy) {
        this.classes = classes;
        this.strategy = strategy;
        this.relation = relation;
        encoding = relation.encoding();
        all = relation.states().and(classes);
        sinceStart = encoding.store().scope();
    }

    @Override
    public Bdd where(List<CtlTerm> postfix) {
        BddStore.Scope scope = encoding.store().scope();
        List<Bdd> stack = new ArrayList<>();
        for (CtlTerm term : postfix) {
            if (term instanceof CtlTerm.Atom atom) {
                stack.add(encoding.where(atom.condition()));
            } else if (term instanceof CtlTerm.Operator operator) {
                Bdd right = operator.arity() == 0 ? all : stack.remove(stack.size() - 1);
                Bdd left = operator.arity() < 2 ? right : stack.remove(stack.size() - 1);
                stack.add(apply(operator, left, right));
                if (operator.isTemporal()) {
                    scope.keepOnly(stack);
                }
            }
        }
        return scope.result(stack.get(0).and(all));
    }

    /** What is outside {@link #all} means nothing, and is cut off before each search. */
    @Override
    public Bdd apply(CtlTerm.Operator operator, Bdd p, Bdd q) {
        return switch (operator) {
            case STABLE -> relation.stable(all);
            case ATTRACTOR -> attractors();
            case NOT -> p.not();
            case AND -> p.and(q);
            case OR -> p.or(q);
            case IMPLIES -> p.not().or(q);
            case EX -> relation.step(p.and(all), Heading.BACKWARDS);
            case EF -> relation.closure(p.and(all), Heading.BACKWARDS);
            case EG -> endless(p);
            case EU -> relation.until(p, q.and(all));
            // A[p U q] = !(E[!q U (!p & !q)] | EG !q)
            case AU ->
                relation.until(q.not(), all.minus(p).minus(q))
                        .or(endless(q.not()))
                        .not();
        };
    }

    @Override
    public boolean isWithin(Bdd part, Bdd whole) {
        return part.isWithin(whole);
    }

    @Override
    public void keepOnly(List<Bdd> kept) {
        sinceStart.keepOnly(kept);
    }

    private Bdd attractors() {
        if (attractors == null) {
            attractors = encoding.store().root(AttractorStates.all(relation, classes, strategy));
        }
        return attractors.get();
    }

    /** Where EG p holds. */
    private Bdd endless(Bdd p) {
        return endless(p, found -> all);
    }

    /** Where EG p holds, in the classes that a hearer of such states still wants. */
    Bdd endless(Bdd p, UnaryOperator<Bdd> hearer) {
        return relation.endless(p.and(all), strategy.seeksCyclesFromTheTop(), hearer);
    }
}
