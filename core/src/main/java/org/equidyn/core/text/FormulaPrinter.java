package org.equidyn.core.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.equidyn.core.Formula;

/** Writes a formula with {@code !}, {@code &} and {@code |}, in time linear in its length and without recursion. */
public final class FormulaPrinter {
    private FormulaPrinter() {}

    /** What a piece of text is at its top. */
    private enum Kind {
        WORD,
        COMPARISON,
        AND,
        OR
    }

    /** Its own text, then that of its parts. */
    private record Piece(Kind kind, String text, List<Piece> parts) {
        static Piece of(String text) {
            return new Piece(
                    text.contains(" ") && !text.startsWith("(") ? Kind.COMPARISON : Kind.WORD, text, List.of());
        }

        Piece bracketed() {
            return new Piece(Kind.WORD, "(", List.of(this, of(")")));
        }

        /** A conjunction within a disjunction gets parentheses too: they are not needed, but help the reader. */
        Piece within(Kind outer) {
            return kind == outer || kind == Kind.WORD || kind == Kind.COMPARISON ? this : bracketed();
        }
    }

    /**
     * The formula as text.
     *
     * @param atoms gives an atom's text, which must bind tighter than {@code &}
     * @param truth how true is spelled
     * @param falsity how false is spelled
     */
    public static <A> String print(
            Formula<A> formula, Function<? super A, String> atoms, String truth, String falsity) {
        if (formula.isConjunctionOfAtoms()) {
            return formula.atoms().stream().map(atoms).collect(Collectors.joining(" & "));
        }
        Piece whole = formula.fold(
                value -> Piece.of(value ? truth : falsity),
                atom -> Piece.of(atoms.apply(atom)),
                operand ->
                        new Piece(Kind.WORD, "!", List.of(operand.kind() == Kind.WORD ? operand : operand.bracketed())),
                (left, right) -> join(Kind.AND, left, " & ", right),
                (left, right) -> join(Kind.OR, left, " | ", right));
        return flatten(whole);
    }

    private static Piece join(Kind kind, Piece left, String symbol, Piece right) {
        return new Piece(kind, "", List.of(left.within(kind), Piece.of(symbol), right.within(kind)));
    }

    private static String flatten(Piece whole) {
        StringBuilder text = new StringBuilder();
        Deque<Piece> pending = new ArrayDeque<>(List.of(whole));
        while (!pending.isEmpty()) {
            Piece piece = pending.pop();
            text.append(piece.text());
            for (int part = piece.parts().size() - 1; part >= 0; part--) {
                pending.push(piece.parts().get(part));
            }
        }
        return text.toString();
    }
}
