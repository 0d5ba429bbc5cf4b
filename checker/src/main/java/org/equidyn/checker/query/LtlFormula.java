package org.equidyn.checker.query;

import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.EG;
import static org.equidyn.checker.query.CtlTerm.Operator.EU;
import static org.equidyn.checker.query.CtlTerm.Operator.EX;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;

import java.util.List;
import java.util.Optional;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;

/** An LTL formula in negation normal form: only its conditions on one state may hold a negation. */
sealed interface LtlFormula {
    /** The negation. */
    LtlFormula not();

    /** The states in which a path that satisfies it starts, in CTL; nothing where that cannot be read off. */
    Optional<List<CtlTerm>> starts();

    default List<LtlFormula> operands() {
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        return this instanceof Next next ? List.of(next.operand()) : List.of();
    }

    /** The query whether some path satisfies it. */
    default Query query() {
        return new Query.Accepted(
                Tableau.of(this), firstState(), starts().map(Query::somewhere).orElse(null));
    }

    /** A condition on levels that the first state of such a path meets. */
    private Formula<LevelTest> firstState() {
        if (this instanceof And and) {
            return and.left().firstState().and(and.right().firstState());
        }
        return this instanceof Now now && CtlTerm.isCondition(now.formula())
                ? CtlTerm.condition(now.formula())
                : Formula.constant(true);
    }

    /** A formula with two operands. */
    sealed interface Binary extends LtlFormula {
        LtlFormula left();

        LtlFormula right();
    }

    /** The path's first state meets a formula. */
    record Now(List<CtlTerm> formula) implements LtlFormula {
        static final Now TRUE = new Now(CtlTerm.of(Formula.constant(true)));
        static final Now FALSE = new Now(CtlTerm.of(Formula.constant(false)));

        @Override
        public LtlFormula not() {
            return equals(TRUE) ? FALSE : equals(FALSE) ? TRUE : new Now(CtlTerm.apply(formula, NOT));
        }

        @Override
        public Optional<List<CtlTerm>> starts() {
            return Optional.of(formula);
        }
    }

    /** Both hold. Two demands on the future must be met by one path, which CTL cannot say. */
    record And(LtlFormula left, LtlFormula right) implements Binary {
        @Override
        public LtlFormula not() {
            return new Or(left.not(), right.not());
        }

        @Override
        public Optional<List<CtlTerm>> starts() {
            if (left instanceof Now now) {
                return right.starts().map(other -> CtlTerm.apply(now.formula(), other, CtlTerm.Operator.AND));
            }
            return right instanceof Now now
                    ? left.starts().map(other -> CtlTerm.apply(now.formula(), other, CtlTerm.Operator.AND))
                    : Optional.empty();
        }
    }

    /** At least one holds. */
    record Or(LtlFormula left, LtlFormula right) implements Binary {
        @Override
        public LtlFormula not() {
            return new And(left.not(), right.not());
        }

        @Override
        public Optional<List<CtlTerm>> starts() {
            return left.starts().flatMap(p -> right.starts().map(q -> CtlTerm.apply(p, q, CtlTerm.Operator.OR)));
        }
    }

    /** It holds from the second state on. */
    record Next(LtlFormula operand) implements LtlFormula {
        @Override
        public LtlFormula not() {
            return new Next(operand.not());
        }

        @Override
        public Optional<List<CtlTerm>> starts() {
            return operand.starts().map(p -> CtlTerm.apply(p, EX));
        }
    }

    /** The right one holds at some point, and the left one until then. {@code F q = true U q}. */
    record Until(LtlFormula left, LtlFormula right) implements Binary {
        @Override
        public LtlFormula not() {
            return new Release(left.not(), right.not());
        }

        @Override
        public Optional<List<CtlTerm>> starts() {
            return left instanceof Now now
                    ? right.starts()
                            .map(q -> now.equals(Now.TRUE) ? CtlTerm.apply(q, EF) : CtlTerm.apply(now.formula(), q, EU))
                    : Optional.empty();
        }
    }

    /** The right one holds for ever, or until both have held at once. {@code G q = false R q}. */
    record Release(LtlFormula left, LtlFormula right) implements Binary {
        @Override
        public LtlFormula not() {
            return new Until(left.not(), right.not());
        }

        @Override
        public Optional<List<CtlTerm>> starts() {
            return left.equals(Now.FALSE) && right instanceof Now now
                    ? Optional.of(CtlTerm.apply(now.formula(), EG))
                    : Optional.empty();
        }
    }
}
