package org.equidyn.core.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.equidyn.core.Comparison;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;

/** Conditions on states, as {@code .regnet} rules and the properties of a scan write them: {@code CI >= 2 & !N}. */
public final class Conditions {

    /** A symbol comes before those that it starts with. */
    private static final List<Comparison.Operator> OPERATORS = List.of(
            Comparison.Operator.NOT_EQUAL,
            Comparison.Operator.AT_MOST,
            Comparison.Operator.AT_LEAST,
            Comparison.Operator.LESS,
            Comparison.Operator.GREATER,
            Comparison.Operator.EQUAL);

    private Conditions() {}

    /** The condition that is the whole of a text. */
    public static Formula<LevelTest> parse(String text, RegulatoryGraph graph) {
        Cursor in = new Cursor(text);
        Formula<LevelTest> condition = read(in, graph);
        in.expectEnd("an operator");
        return condition;
    }

    /** Reads a condition, and stops before the first token that cannot go on with it. */
    public static Formula<LevelTest> read(Cursor in, RegulatoryGraph graph) {
        return Grammar.readLogic(in, formula -> formula.append(operand(in, graph)));
    }

    /**
     * Reads one operand, for a grammar with more operators: a name, a comparison of a name with a number, or, unless a
     * component is called so, {@code true} or {@code false}.
     */
    public static Formula<LevelTest> operand(Cursor in, RegulatoryGraph graph) {
        int start = in.position();
        String word = in.word();
        if (!graph.has(word) && (word.equals("true") || word.equals("false"))) {
            return Formula.constant(word.equals("true"));
        }
        boolean numberFirst =
                !graph.has(word) && Names.isNumber(word) && operator(in).isPresent();
        in.moveTo(start);
        if (numberFirst) {
            int number = in.number();
            Comparison.Operator operator = mirror(operator(in).orElseThrow());
            return Formula.of(LevelTest.of(component(in, graph).name(), operator, number));
        }
        String name = component(in, graph).name();
        Optional<Comparison.Operator> operator = operator(in);
        return Formula.of(
                operator.isEmpty() ? LevelTest.atLeast(name, 1) : LevelTest.of(name, operator.get(), in.number()));
    }

    /** Reads a component's name; an unknown one is refused with the nearest. */
    public static Component component(Cursor in, RegulatoryGraph graph) {
        int start = in.position();
        String name = in.name();
        if (!graph.has(name)) {
            throw in.errorAt(start, Names.unknown(name, graph));
        }
        return graph.component(name);
    }

    /** Reads one of {@code = == != < <= > >=}, if one comes next. */
    public static Optional<Comparison.Operator> operator(Cursor in) {
        if (in.accept("==")) {
            return Optional.of(Comparison.Operator.EQUAL);
        }
        for (Comparison.Operator operator : OPERATORS) {
            if (in.accept(operator.symbol())) {
                return Optional.of(operator);
            }
        }
        return Optional.empty();
    }

    /** The operator that says the same with its sides swapped. */
    public static Comparison.Operator mirror(Comparison.Operator operator) {
        return switch (operator) {
            case LESS -> Comparison.Operator.GREATER;
            case GREATER -> Comparison.Operator.LESS;
            case AT_MOST -> Comparison.Operator.AT_LEAST;
            case AT_LEAST -> Comparison.Operator.AT_MOST;
            case EQUAL, NOT_EQUAL -> operator;
        };
    }

    /** A condition as text that {@link #parse} reads back to the same meaning. */
    public static String print(Formula<LevelTest> condition, RegulatoryGraph graph) {
        return FormulaPrinter.print(condition, test -> print(test, graph), "true", "false");
    }

    private static String print(LevelTest test, RegulatoryGraph graph) {
        String name = Names.quote(test.component());
        int max = graph.component(test.component()).maxLevel();
        LevelSet levels = test.levels().and(LevelSet.range(0, max));
        if (levels.isEmpty()) {
            return name + " < 0";
        }
        if (levels.size() == 1) {
            String bare = levels.min() == 0 ? "!" + name : name;
            return max == 1 ? bare : name + " = " + levels.min();
        }
        if (!levels.equals(LevelSet.range(levels.min(), levels.max()))) {
            return Arrays.stream(levels.toArray())
                    .mapToObj(level -> name + " = " + level)
                    .collect(Collectors.joining(" | ", "(", ")"));
        }
        String from = name + " >= " + levels.min();
        String upTo = name + " < " + (levels.max() + 1);
        if (levels.max() == max) {
            return from;
        }
        return levels.min() == 0 ? upTo : "(" + from + " & " + upTo + ")";
    }
}
