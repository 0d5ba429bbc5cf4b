package org.equidyn.formats.bma;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToIntFunction;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.logic.Arithmetic;

/** An arithmetic formula over {@code var(id)}, as the steps of a stack machine. It computes in doubles, as BMA's simulator does. */
final class TargetFunction {
    private static final Grammar<TargetFunction> GRAMMAR = Arithmetic.extend(
                    Grammar.<TargetFunction>parentheses().inAnyCase(),
                    (function, operator) -> function.fold(2, operator::apply),
                    function -> function.map(1, (value, slack) -> -value))
            .call("min", (function, count) -> function.fold(count, Math::min))
            .call("max", (function, count) -> function.fold(count, Math::max))
            .call("avg", TargetFunction::average)
            .call("floor", (function, count) -> function.map(count, (value, slack) -> Math.floor(value + slack)))
            .call("ceil", (function, count) -> function.map(count, (value, slack) -> Math.ceil(value - slack)))
            .call("abs", (function, count) -> function.map(count, (value, slack) -> Math.abs(value)))
            .call("const", (function, count) -> function.map(count, (value, slack) -> value));

    private interface Step {
        void run(Deque<Double> stack, double[] values, double slack);
    }

    private final List<Step> steps = new ArrayList<>();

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
            steps.add((stack, values, slack) -> stack.push(values[argument]));
        } else {
            double number = Arithmetic.number(in)
                    .orElseThrow(() -> in.expected("a number, var(...), avg, min, max, floor, ceil or abs"))
                    .doubleValue();
            steps.add((stack, values, slack) -> stack.push(number));
        }
    }

    /** From the left, since the order of a sum shows in its rounding. */
    private void fold(int count, DoubleBinaryOperator operator) {
        steps.add((stack, values, slack) -> {
            double[] operands = new double[count];
            for (int i = count - 1; i >= 0; i--) {
                operands[i] = stack.pop();
            }
            double result = operands[0];
            for (int i = 1; i < count; i++) {
                result = operator.applyAsDouble(result, operands[i]);
            }
            stack.push(result);
        });
    }

    /** The operator gets the value and the slack. */
    private void map(int count, DoubleBinaryOperator operator) {
        if (count != 1) {
            throw new BadInputException("floor, ceil, abs and const take one operand");
        }
        steps.add((stack, values, slack) -> stack.push(operator.applyAsDouble(stack.pop(), slack)));
    }

    private void average(int count) {
        fold(count, Double::sum);
        map(1, (sum, slack) -> sum / count);
    }

    /** The ids of the variables, in the order of the arguments. */
    List<Integer> variables() {
        return List.copyOf(arguments.keySet());
    }

    int length() {
        return steps.size();
    }

    /** The nearest whole value; a half goes up. Wherever it is rounded, a number may be off by {@code slack}. */
    double apply(double[] values, double slack) {
        Deque<Double> stack = new ArrayDeque<>();
        steps.forEach(step -> step.run(stack, values, slack));
        return Math.floor(stack.pop() + 0.5 + slack);
    }
}
