package org.equidyn.checker.query;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;

/** Our spelling of what other tools write differently, to add to the error that it causes. */
final class Spellings {
    /** A hint for the texts in which a pattern is found, in the kinds of property that pass a test. */
    private record Hint(String pattern, Predicate<String> kinds, String advice) {}

    private static final List<Hint> HINTS = List.of(
            new Hint(
                    "[3!V@]\\s*\\{|\\\\(bind|exists|forall|jump)",
                    kind -> true,
                    "HCTL's state variables are not read: write @stable for !{x}: AX {x}, @attractor for !{x}: AG EF {x},"
                            + " and --stable C or --in-attractor C for 3{x}: @{x}: with one of those and C"),
            new Hint("<[-=]>", kind -> true, "write an equivalence as (p -> q) & (q -> p)"),
            new Hint("=>", kind -> true, "write an implication as p -> q"),
            new Hint("\\^|\\b(?i:xor)\\b", kind -> true, "write an exclusive or as p & !q | !p & q"),
            new Hint("<>\\s*\\d", kind -> true, "write 'not equal' as !="),
            new Hint("\\b[AE]U\\b|\\b[AE]\\s*\\(.*\\bU\\b", "ctl"::equals, "write until as E[p U q] or A[p U q]"),
            new Hint(
                    "<>|\\[\\s*]|\\b(F|G|X|FG|GF)\\s*[\\w(!~@]",
                    "ctl"::equals,
                    "in CTL each operator says which paths it means: EF or AF for <> and F, EG or AG for [] and G;"
                            + " --ltl takes the others"),
            new Hint(
                    "\\b[AE][XFG]\\b|\\b[AE]\\s*\\[",
                    "ltl"::equals,
                    "LTL has X, F, G, U and R; --ctl takes the operators with E and A"),
            new Hint("\\sW\\s", "ltl"::equals, "write p W q as (p U q) | G p"),
            new Hint(
                    "<>|\\[\\s*]|\\b[AE][XFG]\\b",
                    kind -> !kind.endsWith("tl"),
                    "a condition speaks of one state; --ctl and --ltl take temporal operators"));

    private Spellings() {}

    /** An error in the text of a kind of property, with the first hint that fits. */
    static BadInputException explain(BadInputException error, String kind, String text, RegulatoryGraph graph) {
        // A component that is called like an operator is no sign of another tool.
        String unnamed = Pattern.compile("\\b\\p{Alpha}\\w*+(?!\\s*[\\[({])")
                .matcher(text)
                .replaceAll(word -> graph.has(word.group()) ? "_" : word.group());
        return HINTS.stream()
                .filter(hint -> hint.kinds().test(kind)
                        && Pattern.compile(hint.pattern()).matcher(unnamed).find())
                .findFirst()
                .map(hint -> new BadInputException("", 0, error.column(), error.reason() + "; " + hint.advice()))
                .orElse(error);
    }
}
