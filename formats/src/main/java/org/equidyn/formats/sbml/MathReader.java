package org.equidyn.formats.sbml;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equidyn.core.Comparison.Operator;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.formats.io.BooleanText;
import org.equidyn.formats.logic.Symbol;
import org.equidyn.formats.xml.XmlElement;

/** Turns the MathML of one transition's terms into conditions. A stack of steps stands in for recursion. */
final class MathReader {
    private static final Map<String, Operator> RELATIONS = Map.of(
            "eq", Operator.EQUAL,
            "neq", Operator.NOT_EQUAL,
            "lt", Operator.LESS,
            "leq", Operator.AT_MOST,
            "gt", Operator.GREATER,
            "geq", Operator.AT_LEAST);
    private static final Set<String> NUMBER_TYPES = Set.of("", "integer", "real", "double");
    private static final int MAX_DIGITS = 100;

    private final Transition transition;
    private final SpeciesList species;
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private final Map<List<Object>, LevelTest> tests = new HashMap<>();
    private final Map<LevelTest, Symbol> functions = new HashMap<>();
    private Formula.Builder<LevelTest> formula = new Formula.Builder<>();

    /** A side of a comparison: a species' level or a number. */
    private sealed interface Operand {}

    private record Level(Species species) implements Operand {}

    private record Constant(BigDecimal value) implements Operand {}

    MathReader(Transition transition, SpeciesList species) {
        this.transition = transition;
        this.species = species;
    }

    /** The condition of a {@code functionTerm}. */
    Formula<LevelTest> read(XmlElement term) {
        XmlElement math = term.child("math");
        if (math == null || math.children().size() != 1) {
            throw transition.error(term, "a functionTerm needs <math> with one condition");
        }
        formula = new Formula.Builder<>();
        condition(math.children().get(0));
        while (!steps.isEmpty()) {
            steps.pop().run();
        }
        return formula.build();
    }

    private void condition(XmlElement element) {
        List<XmlElement> children = element.children();
        if (element.is("true") || element.is("false")) {
            formula.constant(element.is("true"));
        } else if (element.is("semantics") && !children.isEmpty()) {
            later(children.get(0));
        } else if (!element.is("apply")) {
            compare(operand(element), Operator.NOT_EQUAL, new Constant(BigDecimal.ZERO));
        } else if (children.size() == 1 && isCondition(children.get(0))) {
            element.warn(transition + ": an <apply> without an operator is read as its content");
            later(children.get(0));
        } else if (children.isEmpty() || children.get(0).is("apply")) {
            throw transition.error(element, "malformed MathML: an <apply> has no operator");
        } else {
            apply(children.get(0), children.subList(1, children.size()));
        }
    }

    private boolean isCondition(XmlElement element) {
        return Set.of("apply", "true", "false").contains(element.localName())
                || (element.is("ci") && species.has(element.text()));
    }

    /** Whether an element is nothing but some {@code apply} within each other. */
    static boolean isEmpty(XmlElement element) {
        XmlElement inner = element;
        while (inner.is("apply") && inner.children().size() == 1) {
            inner = inner.children().get(0);
        }
        return inner.is("apply") && inner.children().isEmpty() && inner.text().isEmpty();
    }

    /** The unknown function, if any, that an atom of the conditions stands for. */
    Optional<Symbol> function(LevelTest atom) {
        return Optional.ofNullable(functions.get(atom));
    }

    /** AEON's call of an unknown function becomes an atom under a name that XML cannot hold, and so no species has. */
    private void call(XmlElement function, List<XmlElement> operands) {
        Symbol symbol = new Symbol(
                function.text(),
                operands.stream().map(operand -> argument(function, operand)).toList(),
                true);
        LevelTest atom = BooleanText.on("\0" + symbol.name() + "\0" + symbol.arguments());
        functions.put(atom, symbol);
        formula.atom(atom);
    }

    /** A species, alone or as {@code eq} to 1. */
    private String argument(XmlElement function, XmlElement operand) {
        List<XmlElement> parts = operand.children();
        boolean isOn = operand.is("apply")
                && parts.size() == 3
                && parts.get(0).is("eq")
                && parts.get(2).is("cn")
                && parts.get(2).text().equals("1");
        XmlElement name = isOn ? parts.get(1) : operand;
        if (!name.is("ci")) {
            throw transition.error(
                    operand,
                    "the unknown function " + Names.shorten(function.text())
                            + " is supported only with species as arguments");
        }
        return species.get(name.text(), name).name();
    }

    private void later(XmlElement condition) {
        steps.push(() -> condition(condition));
    }

    private void apply(XmlElement operator, List<XmlElement> operands) {
        switch (operator.localName()) {
            case "and" -> join(operands, true, formula::and);
            case "or" -> join(operands, false, formula::or);
            case "xor" -> join(operands, false, formula::xor);
            case "not" -> {
                expect(1, operator, operands);
                steps.push(formula::not);
                later(operands.get(0));
            }
            case "implies" -> {
                expect(2, operator, operands);
                steps.push(formula::or);
                later(operands.get(1));
                steps.push(formula::not);
                later(operands.get(0));
            }
            case "csymbol" -> {
                if (operator.attribute("definitionURL").startsWith("http://www.sbml.org/")) {
                    throw unsupported(operator); // SBML's own: time, delay and the like
                }
                call(operator, operands);
            }
            case "ci" ->
                throw transition.error(
                        operator, "a call of the function " + Names.shorten(operator.text()) + " is not supported");
            default -> relation(operator, operands);
        }
    }

    private void join(List<XmlElement> operands, boolean ofNone, Runnable connective) {
        if (operands.isEmpty()) {
            formula.constant(ofNone);
        }
        for (int i = operands.size() - 1; i >= 0; i--) {
            if (i > 0) {
                steps.push(connective);
            }
            later(operands.get(i));
        }
    }

    private void relation(XmlElement operator, List<XmlElement> operands) {
        Operator relation = RELATIONS.get(operator.localName());
        if (relation == null) {
            throw unsupported(operator);
        }
        if (operands.size() < 2 || relation == Operator.NOT_EQUAL) {
            expect(2, operator, operands);
        }
        boolean equality = relation == Operator.EQUAL || relation == Operator.NOT_EQUAL;
        if (equality && operands.size() == 2 && !(isOperand(operands.get(0)) && isOperand(operands.get(1)))) {
            // AEON writes "if and only if" as eq between conditions.
            operands.stream().filter(MathReader::isOperand).forEach(this::checkBoolean);
            if (relation == Operator.EQUAL) {
                steps.push(formula::not);
            }
            join(operands, false, formula::xor);
            return;
        }
        for (int i = 1; i < operands.size(); i++) {
            compare(operand(operands.get(i - 1)), relation, operand(operands.get(i)));
            if (i > 1) {
                formula.and();
            }
        }
    }

    private static boolean isOperand(XmlElement element) {
        return element.is("ci") || element.is("cn");
    }

    private void checkBoolean(XmlElement element) {
        Operand side = operand(element);
        boolean twoValued = side instanceof Constant number
                ? number.value().signum() == 0 || number.value().compareTo(BigDecimal.ONE) == 0
                : ((Level) side).species().maxLevel() == 1;
        if (!twoValued) {
            throw transition.error(
                    element, "a condition is compared with " + element.text() + ", which is not Boolean");
        }
    }

    private void compare(Operand left, Operator relation, Operand right) {
        if (left instanceof Level level && right instanceof Constant number) {
            test(level.species(), relation, number.value());
        } else if (left instanceof Constant && right instanceof Level) {
            compare(right, Conditions.mirror(relation), left);
        } else if (left instanceof Constant first && right instanceof Constant second) {
            formula.constant(relation.holds(first.value().compareTo(second.value()), 0));
        } else {
            compareSpecies(((Level) left).species(), relation, ((Level) right).species());
        }
    }

    private void test(Species tested, Operator relation, BigDecimal number) {
        formula.atom(tests.computeIfAbsent(List.of(tested, relation, number), key -> {
            LevelTest test = test(
                    tested, level -> relation.holds(BigDecimal.valueOf(level).compareTo(number), 0));
            tested.comparedWith(number.doubleValue(), test.levels());
            return test;
        }));
    }

    private void compareSpecies(Species left, Operator relation, Species right) {
        formula.constant(false);
        for (int level = 0; level <= left.highestPossibleLevel(); level++) {
            int leftLevel = level;
            formula.atom(new LevelTest(left.name(), LevelSet.of(level)))
                    .atom(test(right, rightLevel -> relation.holds(leftLevel, rightLevel)))
                    .and()
                    .or();
        }
    }

    private static LevelTest test(Species tested, IntPredicate holds) {
        int[] levels = IntStream.rangeClosed(0, tested.highestPossibleLevel())
                .filter(holds)
                .toArray();
        return new LevelTest(tested.name(), LevelSet.of(levels));
    }

    private Operand operand(XmlElement element) {
        if (element.is("cn")) {
            return new Constant(number(element));
        }
        if (!element.is("ci")) {
            List<XmlElement> children = element.children();
            throw unsupported(element.is("apply") && !children.isEmpty() ? children.get(0) : element);
        }
        String id = element.text();
        return species.has(id) ? new Level(species.get(id, element)) : namedLevel(id, element);
    }

    /** Ids of inputs repeat in real files, so they are looked up within the transition. */
    private Operand namedLevel(String id, XmlElement ci) {
        IntStream thresholds = transition.inputs().stream()
                .filter(input -> input.attribute("id").equals(id))
                .mapToInt(input -> input.integer("thresholdLevel", input.integer("tresholdLevel", -1)));
        IntStream outputLevels = transition.outputs().stream()
                .filter(output -> output.attribute("id").equals(id))
                .mapToInt(output -> output.integer("outputLevel", -1));
        int[] levels = IntStream.concat(thresholds, outputLevels).distinct().toArray();
        if (levels.length == 0) {
            throw transition.error(ci, species.unknown(id));
        }
        if (levels.length > 1 || levels[0] < 0) {
            throw transition.error(
                    ci,
                    id + " stands for the thresholdLevel of an input or the outputLevel of an output, but has "
                            + (levels.length > 1 ? "several" : "none"));
        }
        return new Constant(BigDecimal.valueOf(levels[0]));
    }

    private BigDecimal number(XmlElement cn) {
        if (!NUMBER_TYPES.contains(cn.attribute("type")) || cn.integer("base", 10) != 10 || cn.child("sep") != null) {
            throw transition.error(cn, "only decimal <cn> of type integer or real is supported");
        }
        if (cn.text().length() > MAX_DIGITS) {
            throw transition.error(cn, "a number has more than " + MAX_DIGITS + " digits");
        }
        try {
            return new BigDecimal(cn.text());
        } catch (NumberFormatException e) {
            throw transition.error(cn, "'" + Names.shorten(cn.text()) + "' is not a number");
        }
    }

    private void expect(int count, XmlElement operator, List<XmlElement> operands) {
        if (operands.size() != count) {
            String needed = count == 1 ? "1 operand" : count + " operands";
            throw transition.error(
                    operator, "<" + operator.localName() + "> needs " + needed + " but has " + operands.size());
        }
    }

    private RuntimeException unsupported(XmlElement element) {
        String name = element.text().isEmpty() ? "" : " (" + Names.shorten(element.text()) + ")";
        return transition.error(
                element,
                "MathML <" + element.localName() + ">" + name + " is not supported here; a term may use and, or, not,"
                        + " xor, implies and comparisons of species and numbers");
    }
}
