package org.equidyn.formats.logic;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.equidyn.core.Formula;
import org.equidyn.core.text.Grammar;

/** The spellings of not, and and or that the formats with rules in words share. */
public final class OperatorWords {
    private OperatorWords() {}

    /** The table for formulas. */
    public static <A> Grammar<Formula.Builder<A>> ofFormulas() {
        return of(Formula.Builder::not, Formula.Builder::and, Formula.Builder::or);
    }

    /** Parentheses and, tightest first, not, and and or, as symbols or as words in any case. */
    public static <B> Grammar<B> of(Consumer<B> not, Consumer<B> and, Consumer<B> or) {
        Grammar<B> grammar = Grammar.<B>parentheses().inAnyCase();
        for (String symbol : List.of("not", "!", "~", "¬")) {
            grammar = grammar.prefix(symbol, not);
        }
        for (String symbol : List.of("and", "&&", "&", "∧")) {
            grammar = grammar.infix(symbol, Grammar.AND, and);
        }
        for (String symbol : List.of("or", "||", "|", "∨")) {
            grammar = grammar.infix(symbol, Grammar.OR, or);
        }
        return grammar;
    }

    /** Whether a word is an operator, and so no name. */
    public static boolean isWord(String word) {
        return Stream.of("not", "and", "or", "xor").anyMatch(word::equalsIgnoreCase);
    }
}
