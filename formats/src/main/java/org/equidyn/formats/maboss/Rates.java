package org.equidyn.formats.maboss;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.equidyn.core.Comparison;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.logic.Arithmetic;
import org.equidyn.formats.logic.Copies;
import org.equidyn.formats.logic.OperatorWords;
import org.equidyn.formats.logic.Tautologies;

/** Evaluates MaBoSS's expressions in all states at once: a value is a few numbers, each with the condition under which it holds. */
final class Rates {
    /** A parameter that no file gives. It is taken to be positive, which is all that a rate needs. */
    static final double SOME_POSITIVE = Double.NaN;

    private static final int MAX_PAIRS = 1 << 12;
    private static final Formula<LevelTest> TRUE = Formula.constant(true);
    private static final Formula<LevelTest> FALSE = Formula.constant(false);

    /** As in MaBoSS, xor binds more loosely than or. */
    private static final Grammar<Rates> GRAMMAR = grammar();

    /** A value on the stack. */
    private sealed interface Value {}

    /** 1 or 0. It grows in place, so that a long rule takes linear time. */
    private record Truth(Formula.Builder<LevelTest> condition) implements Value {}

    /** Conditions that exclude each other, and of which one always holds. */
    record Cases(Map<Double, Formula<LevelTest>> conditions) implements Value {
        static Cases of(double number) {
            return new Cases(Map.of(number, TRUE));
        }

        boolean mayBeNegative() {
            return conditions.entrySet().stream()
                    .anyMatch(rate -> rate.getKey() < 0
                            && !Tautologies.holdsAlways(rate.getValue().not()));
        }
    }

    private final Deque<Value> stack = new ArrayDeque<>();
    private final Copies copies;

    Rates(Copies copies) {
        this.copies = copies;
    }

    /** Reads an expression; {@code operand} reads one operand, and pushes its value. */
    static Cases evaluate(Cursor in, Copies copies, Consumer<Rates> operand) {
        return GRAMMAR.parse(in, new Rates(copies), (at, rates) -> operand.accept(rates))
                .pop();
    }

    private static Grammar<Rates> grammar() {
        Grammar<Rates> grammar = OperatorWords.<Rates>of(
                        rates -> rates.stack.push(new Truth(rates.popTruth().not())),
                        rates -> rates.connect(Formula.Builder::and),
                        rates -> rates.connect(Formula.Builder::or))
                .infix("xor", Grammar.OR - 1, rates -> rates.connect(Formula.Builder::xor))
                .infix("^", Grammar.OR - 1, rates -> rates.connect(Formula.Builder::xor))
                .call("log", Rates::log)
                .call("exp", Rates::exp)
                .conditional(Grammar.OR - 2, Rates::choose)
                .infix("==", Grammar.AND + 1, rates -> rates.compare(Comparison.Operator.EQUAL))
                .infix("!=", Grammar.AND + 1, rates -> rates.compare(Comparison.Operator.NOT_EQUAL));
        for (Comparison.Operator operator : List.of(
                Comparison.Operator.AT_MOST,
                Comparison.Operator.AT_LEAST,
                Comparison.Operator.LESS,
                Comparison.Operator.GREATER)) {
            grammar = grammar.infix(operator.symbol(), Grammar.AND + 2, rates -> rates.compare(operator));
        }
        return Arithmetic.extend(grammar, Rates::compute, rates -> {
            rates.push(Cases.of(-1));
            rates.compute(Arithmetic.TIMES);
        });
    }

    void push(Cases value) {
        stack.push(value);
    }

    void push(LevelTest node) {
        stack.push(new Truth(new Formula.Builder<LevelTest>().atom(node)));
    }

    private Cases pop() {
        Value value = stack.pop();
        if (value instanceof Cases cases) {
            return cases;
        }
        Formula<LevelTest> condition = copies.of(((Truth) value).condition().build());
        if (condition.atoms().isEmpty()) {
            return Cases.of(condition.holds(atom -> false) ? 1 : 0);
        }
        return new Cases(new TreeMap<>(Map.of(1.0, condition, 0.0, condition.not())));
    }

    private Formula.Builder<LevelTest> popTruth() {
        if (stack.element() instanceof Truth truth) {
            stack.pop();
            return truth.condition();
        }
        Cases cases = pop();
        cases.conditions().keySet().forEach(Rates::known);
        return new Formula.Builder<LevelTest>().append(nonZero(cases));
    }

    /** Where a value is not 0. */
    Formula<LevelTest> nonZero(Cases value) {
        return value.conditions().entrySet().stream()
                .filter(entry -> entry.getKey() != 0)
                .map(entry -> copies.of(entry.getValue()))
                .reduce(FALSE, this::either);
    }

    private void connect(UnaryOperator<Formula.Builder<LevelTest>> connective) {
        Formula<LevelTest> right = copies.of(popTruth().build());
        stack.push(new Truth(connective.apply(popTruth().append(right))));
    }

    private void choose() {
        Cases otherwise = pop();
        Cases then = pop();
        Map<Double, Formula<LevelTest>> chosen = new TreeMap<>();
        stack.push(new Truth(popTruth()));
        pop().conditions()
                .forEach((truth, condition) -> (truth != 0 ? then : otherwise)
                        .conditions()
                        .forEach((number, inner) -> chosen.merge(number, both(condition, inner), this::either)));
        push(new Cases(chosen));
    }

    private void compare(Comparison.Operator operator) {
        combine((left, right) -> operator.holds(Double.compare(known(left), known(right)), 0) ? 1 : 0);
    }

    private void compute(Arithmetic operator) {
        combine((left, right) -> {
            boolean open = Double.isNaN(left) || Double.isNaN(right);
            if (open && (operator == Arithmetic.MINUS || left < 0 || right < 0)) {
                throw unknown();
            } else if (operator == Arithmetic.DIVIDED && right == 0) {
                if (left > 0) {
                    return Double.POSITIVE_INFINITY;
                }
                throw new BadInputException("this expression divides by zero in some state");
            }
            boolean zero = (operator == Arithmetic.TIMES && (left == 0 || right == 0))
                    || (operator == Arithmetic.DIVIDED && left == 0);
            return zero ? 0 : open ? SOME_POSITIVE : defined(operator.apply(left, right));
        });
    }

    private void log(int operands) {
        withBase(operands, (value, base) -> defined(Math.log(known(value)) / Math.log(known(base))));
    }

    private void exp(int operands) {
        withBase(
                operands,
                (value, base) -> Double.isNaN(value) && base > 0
                        ? SOME_POSITIVE
                        : defined(Math.exp(known(value) * Math.log(known(base)))));
    }

    /** A second operand is the base. */
    private void withBase(int operands, DoubleBinaryOperator function) {
        if (operands > 2) {
            throw new BadInputException("log and exp take a value, and perhaps a base");
        } else if (operands == 1) {
            push(Cases.of(Math.E));
        }
        combine(function);
    }

    /** Refuses NaN, which would pass for a positive parameter. */
    private static double defined(double result) {
        if (Double.isNaN(result)) {
            throw new BadInputException(
                    "this expression has no value in some state, as with the log of a negative number");
        }
        return result;
    }

    private void combine(DoubleBinaryOperator operator) {
        Cases right = pop();
        Cases left = pop();
        if ((long) left.conditions().size() * right.conditions().size() > MAX_PAIRS) {
            throw new LimitExceededException("a rate combines more pairs of values than the limit of " + MAX_PAIRS);
        }
        Map<Double, Formula<LevelTest>> combined = new TreeMap<>();
        // Adding 0 turns -0 into 0.
        left.conditions()
                .forEach((one, where) -> right.conditions()
                        .forEach((other, also) -> combined.merge(
                                operator.applyAsDouble(one, other) + 0.0, both(where, also), this::either)));
        push(new Cases(combined));
    }

    private static double known(double number) {
        if (Double.isNaN(number)) {
            throw unknown();
        }
        return number;
    }

    private static BadInputException unknown() {
        return new BadInputException(
                "this expression depends on the value of a $parameter, and no .cfg file beside the network and named after it gives it");
    }

    private Formula<LevelTest> both(Formula<LevelTest> one, Formula<LevelTest> other) {
        if (one.equals(TRUE) || other.equals(TRUE)) {
            return one.equals(TRUE) ? other : one;
        }
        return copies.of(one).and(copies.of(other));
    }

    private Formula<LevelTest> either(Formula<LevelTest> one, Formula<LevelTest> other) {
        return one.equals(FALSE) ? other : copies.of(one).or(copies.of(other));
    }
}
