package org.equidyn.checker.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.equidyn.core.error.LimitExceededException;
import org.jspecify.annotations.Nullable;

/** Makes an LTL formula from its parts in postfix order. A part that speaks of one state stays whole, as a condition. */
final class LtlBuilder {
    /** The most operators outside the conditions. Work on a formula recurses once for each. */
    static final int MAX_OPERATORS = 200;

    /** A formula or, if that is null, the condition that has the terms from one place up to another. */
    private record Operand(@Nullable LtlFormula formula, int from, int to) {}

    private final List<CtlTerm> terms = new ArrayList<>();
    private final Deque<Operand> stack = new ArrayDeque<>();
    private int operators;

    void operand(CtlTerm term) {
        terms.add(term);
        stack.push(new Operand(null, terms.size() - 1, terms.size()));
    }

    void connect(CtlTerm.Operator operator) {
        Operand right = stack.pop();
        Operand left = operator.arity() == 1 ? right : stack.pop();
        terms.add(operator);
        if (left.formula() == null && right.formula() == null) {
            stack.push(new Operand(null, left.from(), terms.size()));
            return;
        }
        push(
                switch (operator) {
                    case NOT -> formula(right).not();
                    case AND -> new LtlFormula.And(formula(left), formula(right));
                    case OR -> new LtlFormula.Or(formula(left), formula(right));
                    default -> new LtlFormula.Or(formula(left).not(), formula(right));
                });
    }

    void next() {
        temporal(new LtlFormula.Next(pop()), CtlTerm.Operator.EX);
    }

    LtlBuilder eventually() {
        return temporal(new LtlFormula.Until(LtlFormula.Now.TRUE, pop()), CtlTerm.Operator.EF);
    }

    LtlBuilder always() {
        return temporal(new LtlFormula.Release(LtlFormula.Now.FALSE, pop()), CtlTerm.Operator.EG);
    }

    void until() {
        LtlFormula right = pop();
        temporal(new LtlFormula.Until(pop(), right), CtlTerm.Operator.EU);
    }

    void release() {
        LtlFormula right = pop();
        temporal(new LtlFormula.Release(pop(), right), CtlTerm.Operator.EU);
    }

    LtlFormula build() {
        return pop();
    }

    /** The formula as it was written, with an operator of CTL standing in for each temporal one. */
    List<CtlTerm> shape() {
        return List.copyOf(terms);
    }

    private LtlBuilder temporal(LtlFormula formula, CtlTerm.Operator standIn) {
        terms.add(standIn);
        return push(formula);
    }

    private LtlFormula pop() {
        return formula(stack.pop());
    }

    private LtlFormula formula(Operand operand) {
        LtlFormula formula = operand.formula();
        return formula != null ? formula : new LtlFormula.Now(List.copyOf(terms.subList(operand.from(), operand.to())));
    }

    private LtlBuilder push(LtlFormula formula) {
        if (++operators > MAX_OPERATORS) {
            throw new LimitExceededException(
                    "an LTL formula has at most " + MAX_OPERATORS + " operators outside its conditions on one state");
        }
        stack.push(new Operand(formula, 0, 0));
        return this;
    }
}
