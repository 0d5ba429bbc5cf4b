package org.equidyn.formats.logic;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;

/** The four operators of the formats whose rules compute with numbers. */
public enum Arithmetic {
    /** {@code +}. */
    PLUS,
    /** {@code -}. */
    MINUS,
    /** {@code *}. */
    TIMES,
    /** {@code /}. */
    DIVIDED;

    /** The precedence of sums, above that of every connective and comparison. */
    public static final int SUM = Grammar.AND + 10;

    /** The result in floating point. */
    public double apply(double left, double right) {
        return switch (this) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            case DIVIDED -> left / right;
        };
    }

    /** A table with these operators and a leading minus as well. */
    public static <B> Grammar<B> extend(Grammar<B> grammar, BiConsumer<B, Arithmetic> binary, Consumer<B> negate) {
        return grammar.prefix("-", negate)
                .prefix("+", builder -> {})
                .infix("+", SUM, builder -> binary.accept(builder, PLUS))
                .infix("-", SUM, builder -> binary.accept(builder, MINUS))
                .infix("*", SUM + 1, builder -> binary.accept(builder, TIMES))
                .infix("/", SUM + 1, builder -> binary.accept(builder, DIVIDED));
    }

    /** Reads a number such as {@code 2}, {@code .5} or {@code 1e+100}, if one comes next. */
    public static Optional<BigDecimal> number(Cursor in) {
        int start = in.position();
        if (!in.atDigit() && in.peek() != '.') {
            return Optional.empty();
        }
        String digits = in.word(c -> Names.isNamePart(c) || c == '.');
        if ((digits.endsWith("e") || digits.endsWith("E")) && (in.peek() == '+' || in.peek() == '-')) {
            digits += (in.accept("-") ? "-" : "") + in.word(c -> c == '+') + in.word();
        }
        if (!digits.matches("(\\d{1,40}\\.?|\\d{0,40}\\.\\d{1,40})([eE][-+]?\\d{1,3})?")) {
            throw in.errorAt(start, Names.shorten(digits) + " is no number, or too long a one");
        }
        return Optional.of(new BigDecimal(digits));
    }
}
