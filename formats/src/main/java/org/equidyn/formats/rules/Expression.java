package org.equidyn.formats.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.error.LimitExceededException;
import org.jspecify.annotations.Nullable;

/**
 * A tree of and and or over literals, in which the two take turns. Each turn takes a variable away, so its depth is bounded
 * by the diagram's, not by any input's.
 */
final class Expression {
    static final Expression TRUE = new Expression(null, true, List.of());
    static final Expression FALSE = new Expression(null, false, List.of());

    private final @Nullable Literal literal;
    private final boolean conjunction;
    private final List<Expression> parts;
    private final int atoms;
    /** The first variable, by which parts are sorted to keep the order in which the modeller named them. */
    private final int position;

    private Expression(@Nullable Literal literal, boolean conjunction, List<Expression> parts) {
        this.literal = literal;
        this.conjunction = conjunction;
        this.parts = parts;
        long total = literal == null ? 0 : 1;
        int first = literal == null ? Integer.MAX_VALUE : literal.position();
        for (Expression part : parts) {
            total += part.atoms;
            first = Math.min(first, part.position);
        }
        if (total > Synthesizer.MAX_ATOMS) {
            throw new LimitExceededException("its formula has more atoms than the limit of " + Synthesizer.MAX_ATOMS);
        }
        atoms = (int) total;
        position = first;
    }

    static Expression of(Literal literal) {
        return new Expression(literal, true, List.of());
    }

    /** The conjunction or the disjunction of any number of operands. */
    static Expression join(boolean conjunction, List<Expression> operands) {
        List<Expression> parts = new ArrayList<>();
        for (Expression operand : operands) {
            if (operand.literal == null && operand.conjunction == conjunction) {
                parts.addAll(operand.parts);
            } else if (operand.atoms == 0) {
                return operand;
            } else {
                parts.add(operand);
            }
        }
        parts.sort((one, other) -> Integer.compare(one.position, other.position));
        return parts.size() == 1 ? parts.get(0) : new Expression(null, conjunction, parts);
    }

    Expression and(Expression other) {
        return join(true, List.of(this, other));
    }

    Expression or(Expression other) {
        return join(false, List.of(this, other));
    }

    int atoms() {
        return atoms;
    }

    /** The negation, pushed into the literals, given the number of levels at each position. */
    Expression negated(IntUnaryOperator arities) {
        List<Expression> negated = new ArrayList<>();
        if (literal == null) {
            for (Expression part : parts) {
                negated.add(part.negated(arities));
            }
            return join(!conjunction, negated);
        }
        int max = arities.applyAsInt(position) - 1;
        if (literal.first() > 0) {
            negated.add(of(new Literal(position, 0, literal.first() - 1)));
        }
        if (literal.last() < max) {
            negated.add(of(new Literal(position, literal.last() + 1, max)));
        }
        return join(false, negated);
    }

    /** Pushes this onto a formula, given the name at each position. */
    void appendTo(Formula.Builder<LevelTest> formula, IntFunction<String> names) {
        if (literal != null) {
            formula.atom(new LevelTest(names.apply(position), LevelSet.range(literal.first(), literal.last())));
        } else if (parts.isEmpty()) {
            formula.constant(conjunction);
        }
        for (int part = 0; part < parts.size(); part++) {
            parts.get(part).appendTo(formula, names);
            if (part > 0 && conjunction) {
                formula.and();
            } else if (part > 0) {
                formula.or();
            }
        }
    }
}
