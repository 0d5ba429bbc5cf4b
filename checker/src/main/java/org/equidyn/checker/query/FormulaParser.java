package org.equidyn.checker.query;

import static org.equidyn.checker.query.CtlTerm.Operator.AND;
import static org.equidyn.checker.query.CtlTerm.Operator.ATTRACTOR;
import static org.equidyn.checker.query.CtlTerm.Operator.AU;
import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.EG;
import static org.equidyn.checker.query.CtlTerm.Operator.EU;
import static org.equidyn.checker.query.CtlTerm.Operator.EX;
import static org.equidyn.checker.query.CtlTerm.Operator.IMPLIES;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;
import static org.equidyn.checker.query.CtlTerm.Operator.OR;
import static org.equidyn.checker.query.CtlTerm.Operator.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;

/** Reads conditions, CTL and LTL from where a cursor stands, and moves the cursor past them. */
final class FormulaParser {
    private static final Grammar<List<CtlTerm>> CONDITION = logic(List::add);

    /** Every state has a successor, so the universal operators are the duals of the existential ones. */
    private static final Grammar<List<CtlTerm>> CTL = CONDITION
            .prefix("EX", emit(EX))
            .prefix("EF", emit(EF))
            .prefix("EG", emit(EG))
            .prefix("AX", emit(NOT, EX, NOT))
            .prefix("AF", emit(NOT, EG, NOT))
            .prefix("AG", emit(NOT, EF, NOT))
            .bracket("E [", List.of("U", "]"), emit(EU))
            .bracket("A [", List.of("U", "]"), emit(AU));

    private static final Grammar<LtlBuilder> LTL = FormulaParser.<LtlBuilder>logic(LtlBuilder::connect)
            .prefix("X", LtlBuilder::next)
            .prefix("F", LtlBuilder::eventually)
            .prefix("G", LtlBuilder::always)
            .prefix("<>", LtlBuilder::eventually)
            .prefix("[ ]", LtlBuilder::always)
            .prefix("FG", formula -> formula.always().eventually())
            .prefix("GF", formula -> formula.eventually().always())
            .infixRight("U", Grammar.AND + 1, LtlBuilder::until)
            .infixRight("R", Grammar.AND + 1, LtlBuilder::release);

    private static final String STARTS_NO_OPERAND = "!=|->|<(?!>)|[=>&|∧∨;)\\]#]|$";

    private final String text;
    private final Cursor in;
    private final RegulatoryGraph graph;
    private final List<List<CtlTerm>> written = new ArrayList<>();
    private final Map<String, String> hidden = new HashMap<>();

    FormulaParser(String text, Cursor in, RegulatoryGraph graph) {
        this.text = text;
        this.in = in;
        this.graph = graph;
    }

    /** The connectives, also as other tools spell them. */
    private static <B> Grammar<B> logic(BiConsumer<B, CtlTerm.Operator> emit) {
        Grammar<B> grammar = Grammar.parentheses();
        for (String symbol : List.of("!", "~", "¬", "NOT", "not")) {
            grammar = grammar.prefix(symbol, formula -> emit.accept(formula, NOT));
        }
        for (String symbol : List.of("&&", "&", "∧", "AND", "and")) {
            grammar = grammar.infix(symbol, Grammar.AND, formula -> emit.accept(formula, AND));
        }
        for (String symbol : List.of("||", "|", "∨", "OR", "or")) {
            grammar = grammar.infix(symbol, Grammar.OR, formula -> emit.accept(formula, OR));
        }
        return grammar.infixRight("->", Grammar.OR - 1, formula -> emit.accept(formula, IMPLIES));
    }

    private static Consumer<List<CtlTerm>> emit(CtlTerm... terms) {
        return postfix -> Collections.addAll(postfix, terms);
    }

    /** A condition on one state, in which {@code @stable} and {@code @attractor} may occur. */
    List<CtlTerm> condition() {
        return noted(read(CONDITION, "NOT|not", new ArrayList<>(), List::add));
    }

    List<CtlTerm> ctl() {
        return noted(read(CTL, "NOT|not|[AE][XFG]", new ArrayList<>(), List::add));
    }

    LtlFormula ltl() {
        LtlBuilder builder = read(LTL, "NOT|not|FG|GF|[XFG]", new LtlBuilder(), LtlBuilder::operand);
        written.add(builder.shape());
        return builder.build();
    }

    private List<CtlTerm> noted(List<CtlTerm> formula) {
        written.add(List.copyOf(formula));
        return written.get(written.size() - 1);
    }

    /** The formulas that have been read. */
    List<List<CtlTerm>> written() {
        return List.copyOf(written);
    }

    private <B> B read(Grammar<B> grammar, String prefixWords, B builder, BiConsumer<B, CtlTerm> add) {
        Cursor operators = Cursor.withComments(hidden.computeIfAbsent(prefixWords, this::hideNames));
        operators.moveTo(in.position());
        grammar.parse(operators, builder, (at, formula) -> {
            in.moveTo(at.position());
            add.accept(formula, operand());
            at.moveTo(in.position());
        });
        in.moveTo(operators.position());
        return builder;
    }

    private CtlTerm operand() {
        if (in.accept("@stable")) {
            return STABLE;
        }
        if (in.accept("@attractor")) {
            return ATTRACTOR;
        }
        if (in.peek() == '@') {
            throw in.error("the conditions with @ are @stable and @attractor");
        }
        return new CtlTerm.Atom(Conditions.operand(in, graph));
    }

    /** A component may be called like an operator, as AGAMOUS is AG. The word is its name where no operand follows. */
    private String hideNames(String prefixWords) {
        // An infix word that is a component's name too is the operator only if an operand follows it in turn.
        String infix = Stream.of("U", "R", "AND", "OR", "and", "or")
                .map(word -> word + (graph.has(word) ? "\\b(?!\\s*+(" + STARTS_NO_OPERAND + "|[UR]\\b))" : "\\b"))
                .collect(Collectors.joining("|"));
        return Pattern.compile("\\b(" + prefixWords + ")\\b(?=\\s*+(" + STARTS_NO_OPERAND + "|" + infix + "))")
                .matcher(text)
                .replaceAll(word ->
                        graph.has(word.group()) ? "_".repeat(word.group().length()) : word.group());
    }
}
