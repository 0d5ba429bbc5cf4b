package org.equidyn.checker.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;

/** One step of a CTL formula in postfix order. */
public sealed interface CtlTerm {
    /** The condition that a formula without a temporal operator is. */
    static Formula<LevelTest> condition(List<CtlTerm> postfix) {
        if (!isCondition(postfix)) {
            throw new IllegalArgumentException(postfix + " is no condition on levels");
        }
        return conditionWhere(postfix, true);
    }

    /**
     * The condition that a formula is in the stable states, whose only paths stay where they are. Or else the one that it is in the others;
     * it must then have no temporal operator but {@code @stable}.
     */
    static Formula<LevelTest> conditionWhere(List<CtlTerm> postfix, boolean stable) {
        Formula.Builder<LevelTest> builder = new Formula.Builder<>();
        for (CtlTerm term : postfix) {
            if (term instanceof Atom atom) {
                builder.append(atom.condition());
                continue;
            }
            switch ((Operator) term) {
                case NOT -> builder.not();
                case AND -> builder.and();
                case OR -> builder.or();
                case IMPLIES -> builder.not().and().not(); // p -> q = !(p & !q)
                case STABLE, ATTRACTOR -> builder.constant(stable);
                case EU, AU -> {
                    Formula<LevelTest> goal = builder.pop();
                    builder.pop();
                    builder.append(goal);
                }
                case EX, EF, EG -> {}
            }
        }
        return builder.build();
    }

    /** Whether a formula speaks of a state's levels alone. */
    static boolean isCondition(List<CtlTerm> postfix) {
        return postfix.stream().noneMatch(term -> term instanceof Operator operator && operator.isTemporal());
    }

    static List<CtlTerm> of(Formula<LevelTest> condition) {
        return List.of(new Atom(condition));
    }

    /** Some operators applied to a formula, the innermost first. */
    static List<CtlTerm> apply(List<CtlTerm> operand, Operator... operators) {
        return apply(operand, List.of(), operators);
    }

    /** Two formulas followed by some operators. */
    static List<CtlTerm> apply(List<CtlTerm> left, List<CtlTerm> right, Operator... operators) {
        List<CtlTerm> postfix = new ArrayList<>(left);
        postfix.addAll(right);
        Collections.addAll(postfix, operators);
        return List.copyOf(postfix);
    }

    /** A condition on states. */
    record Atom(Formula<LevelTest> condition) implements CtlTerm {}

    /** An operator. The others are written with these. */
    enum Operator implements CtlTerm {
        /** The state is stable. */
        STABLE,
        /** The state lies in an attractor. */
        ATTRACTOR,
        NOT,
        AND,
        OR,
        IMPLIES,
        EX,
        EF,
        EG,
        EU,
        AU;

        /** Whether it looks at transitions. */
        public boolean isTemporal() {
            return this != NOT && this != AND && this != OR && this != IMPLIES;
        }

        /** How many operands it takes. */
        public int arity() {
            return switch (this) {
                case STABLE, ATTRACTOR -> 0;
                case NOT, EX, EF, EG -> 1;
                case AND, OR, IMPLIES, EU, AU -> 2;
            };
        }
    }
}
