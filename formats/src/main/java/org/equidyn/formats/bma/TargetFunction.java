package org.equidyn.formats.bma;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.logic.Arithmetic;

/** An arithmetic formula over {@code var(id)}, as the steps of a stack machine. */
final class TargetFunction {
    private static final Grammar<TargetFunction> GRAMMAR = Arithmetic.extend(
                    Grammar.<TargetFunction>parentheses().inAnyCase(),
                    (function, operator) -> function.fold(2, (left, right) -> left.apply(operator, right)),
                    function -> function.map(1, Fraction::negated))
            .call("min", (function, count) -> function.fold(count, Fraction::min))
            .call("max", (function, count) -> function.fold(count, Fraction::max))
            .call("avg", TargetFunction::average)
            .call("floor", (function, count) -> function.map(count, Fraction::floor))
            .call(
                    "ceil",
                    (function, count) ->
                            function.map(count, value -> value.negated().floor().negated()))
            .call("abs", (function, count) -> function.map(count, value -> value.max(value.negated())));

    private final List<BiConsumer<Deque<Fraction>, Fraction[]>> steps = new ArrayList<>();

    /** The place among the arguments of each variable, by id. */
    private final Map<Integer, Integer> arguments = new LinkedHashMap<>();

    private TargetFunction() {}

    /** Reads a formula; {@code ids} gives the variable that the text in a {@code var(...)} stands for. */
    static TargetFunction read(Cursor in, ToIntFunction<String> ids) {
        return GRAMMAR.parse(in, new TargetFunction(), (at, function) -> function.operand(at, ids));
    }

    private void operand(Cursor in, ToIntFunction<String> ids) {
        if (in.accept("var (", true)) {
            int argument = arguments.computeIfAbsent(
                    ids.applyAsInt(in.word(c -> c != ')').strip()), id -> arguments.size());
            in.expect(")");
            steps.add((stack, values) -> stack.push(values[argument]));
        } else {
            Fraction number = Fraction.of(Arithmetic.number(in)
                    .orElseThrow(() -> in.expected("a number, var(...), avg, min, max, floor, ceil or abs")));
            steps.add((stack, values) -> stack.push(number));
        }
    }

    private void fold(int count, BinaryOperator<Fraction> operator) {
        for (int i = 1; i < count; i++) {
            steps.add((stack, values) -> {
                Fraction right = stack.pop();
                stack.push(operator.apply(stack.pop(), right));
            });
        }
    }

    private void map(int count, UnaryOperator<Fraction> operator) {
        if (count != 1) {
            throw new BadInputException("floor, ceil and abs take one operand");
        }
        steps.add((stack, values) -> stack.push(operator.apply(stack.pop())));
    }

    private void average(int count) {
        fold(count, (left, right) -> left.apply(Arithmetic.PLUS, right));
        map(1, sum -> sum.apply(Arithmetic.DIVIDED, Fraction.of(count)));
    }

    /** The ids of the variables, in the order of the arguments. */
    List<Integer> variables() {
        return List.copyOf(arguments.keySet());
    }

    int length() {
        return steps.size();
    }

    Fraction apply(Fraction[] values) {
        Deque<Fraction> stack = new ArrayDeque<>();
        steps.forEach(step -> step.accept(stack, values));
        return stack.pop();
    }
}
