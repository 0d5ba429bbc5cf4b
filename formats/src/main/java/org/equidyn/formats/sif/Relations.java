package org.equidyn.formats.sif;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.Label;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.BareNumbers;

/** The words, arrows and numbers by which lists of edges give a sign. */
final class Relations {
    private static final Set<String> POSITIVE = Set.of(
            "+",
            "->",
            "->?",
            "-->",
            "<-",
            "→",
            "positive",
            "pos",
            "activate",
            "activates",
            "activation",
            "activator",
            "activating",
            "induces",
            "promotes",
            "stimulate",
            "stimulates",
            "stimulation",
            "up",
            "upregulation",
            "up-regulation");

    private static final Set<String> NEGATIVE = Set.of(
            "-",
            "-|",
            "-|?",
            "--|",
            "|-",
            "⊣",
            "negative",
            "neg",
            "inhibit",
            "inhibits",
            "inhibition",
            "inhibitor",
            "inhibiting",
            "repress",
            "represses",
            "repression",
            "repressor",
            "suppresses",
            "down",
            "downregulation",
            "down-regulation");

    private static final Set<String> UNSIGNED =
            Set.of("", "?", "-?", "-??", "unknown", "na", "nan", "dual", "regulates");

    /** SIGNOR goes on after these, as in "up-regulates quantity by expression". */
    private static final Pattern PHRASE = Pattern.compile("(up|down)[-_ ]?regulates(?:[-_ ].*)?");

    private Relations() {}

    /** The label of a relation's edges; {@link Label#ANY} if it names no sign. */
    static Label label(String relation) {
        String word = Names.fold(relation).replace('−', '-').replace('–', '-');
        Matcher phrase = PHRASE.matcher(word);
        String stem = phrase.matches() ? phrase.group(1) : word;
        int sign = BareNumbers.sign(word).orElse(0);
        if (sign > 0 || POSITIVE.contains(stem)) {
            return Label.POSITIVE_OR_NONE;
        }
        return sign < 0 || NEGATIVE.contains(stem) ? Label.NEGATIVE_OR_NONE : Label.ANY;
    }

    static boolean isSigned(String relation) {
        return !label(relation).equals(Label.ANY);
    }

    /** Whether a relation gives a sign, or says that none is known. */
    static boolean isKnown(String relation) {
        return isSigned(relation)
                || UNSIGNED.contains(Names.fold(relation))
                || BareNumbers.matches(Names.fold(relation));
    }

    /** Whether a relation points from its right to its left. */
    static boolean isReversed(String relation) {
        return relation.equals("<-") || relation.equals("|-");
    }

    /** Whether a column without a title holds signs. Positive numbers alone could as well be scores or names. */
    static boolean areSigns(List<String> column) {
        return column.stream().allMatch(Relations::isKnown)
                && column.stream().anyMatch(Relations::isSigned)
                && (column.stream()
                                .anyMatch(cell ->
                                        isSigned(cell) && BareNumbers.sign(cell).orElse(-1) < 0)
                        || column.stream().allMatch(cell -> cell.matches("\\+?[012]([.,]0+)?")));
    }
}
