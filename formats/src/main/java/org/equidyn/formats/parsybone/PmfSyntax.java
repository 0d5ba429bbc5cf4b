package org.equidyn.formats.parsybone;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.io.Place;

/** Parsybone's formulas, and its edge labels, which are formulas too. */
public final class PmfSyntax {
    /** {@code +} says that the parameter rises somewhere across the edge, {@code -} that it falls somewhere. */
    private static final Map<String, String> NAMED_LABELS = Map.of(
            "Activating", "+",
            "ActivatingOnly", "+ & !-",
            "Inhibiting", "-",
            "InhibitingOnly", "- & !+",
            "NotActivating", "!+",
            "NotInhibiting", "!-",
            "Observable", "+ | -",
            "NotObservable", "!+ & !-",
            "Free", "tt");

    private PmfSyntax() {}

    /** A formula of {@code !}, {@code &}, {@code |}, {@code tt}, {@code ff} and operands. */
    static <A> Formula<A> formula(String text, Place place, Function<Cursor, Formula<A>> operand) {
        return place.parse(text, in -> Grammar.readLogic(in, formula -> formula.append(constantOr(in, operand))));
    }

    private static <A> Formula<A> constantOr(Cursor in, Function<Cursor, Formula<A>> operand) {
        int start = in.position();
        String word = in.word();
        boolean standsAlone = in.atEnd() || "&|)".indexOf(in.peek()) >= 0;
        if (standsAlone && (word.equals("tt") || word.equals("ff"))) {
            return Formula.constant(word.equals("tt"));
        }
        in.moveTo(start);
        return operand.apply(in);
    }

    /** The label of a name, such as {@code ActivatingOnly}, or of a formula of {@code +} and {@code -}. */
    public static Label label(String text, Place place) {
        Formula<Effect> formula = formula(NAMED_LABELS.getOrDefault(text, text), place, PmfSyntax::direction);
        return Label.of(Arrays.stream(Effect.values())
                .filter(effect -> formula.holds(direction -> effect == direction || effect == Effect.DUAL))
                .toArray(Effect[]::new));
    }

    private static Formula<Effect> direction(Cursor in) {
        if (in.accept("+")) {
            return Formula.of(Effect.POSITIVE);
        }
        if (in.accept("-")) {
            return Formula.of(Effect.NEGATIVE);
        }
        String word = in.lookAhead(in::word);
        List<String> known = NAMED_LABELS.keySet().stream().sorted().toList();
        throw word.isEmpty() || known.contains(word)
                ? in.expected("'+' or '-'")
                : in.error(Names.unknown("label", word, known));
    }

    /** The name that a word stands for: itself, or if it is no name but a number, the name at that position from 0. */
    static String nameOrPosition(String word, List<String> names) {
        boolean position = Names.isNumber(word) && word.length() < 10 && Integer.parseInt(word) < names.size();
        return position && !names.contains(word) ? names.get(Integer.parseInt(word)) : word;
    }
}
