package org.equidyn.enumerate.internal.scan.query;

import static org.equidyn.enumerate.internal.scan.query.CtlTerm.Operator.AND;
import static org.equidyn.enumerate.internal.scan.query.CtlTerm.Operator.AU;
import static org.equidyn.enumerate.internal.scan.query.CtlTerm.Operator.EF;
import static org.equidyn.enumerate.internal.scan.query.CtlTerm.Operator.EG;
import static org.equidyn.enumerate.internal.scan.query.CtlTerm.Operator.EU;
import static org.equidyn.enumerate.internal.scan.query.CtlTerm.Operator.EX;
import static org.equidyn.enumerate.internal.scan.query.CtlTerm.Operator.IMPLIES;
import static org.equidyn.enumerate.internal.scan.query.CtlTerm.Operator.NOT;
import static org.equidyn.enumerate.internal.scan.query.CtlTerm.Operator.OR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.core.text.Grammar;

/** Reads CTL. Every state has a successor, so the universal operators are the duals of the existential ones. */
final class CtlParser {
    private static final Grammar<List<CtlTerm>> GRAMMAR = Grammar.<List<CtlTerm>>parentheses()
            .prefix("!", emit(NOT))
            .prefix("EX", emit(EX))
            .prefix("EF", emit(EF))
            .prefix("EG", emit(EG))
            .prefix("AX", emit(NOT, EX, NOT))
            .prefix("AF", emit(NOT, EG, NOT))
            .prefix("AG", emit(NOT, EF, NOT))
            .bracket("E [", List.of("U", "]"), emit(EU))
            .bracket("A [", List.of("U", "]"), emit(AU))
            .infix("&", Grammar.AND, emit(AND))
            .infix("|", Grammar.OR, emit(OR))
            .infixRight("->", Grammar.OR - 1, emit(IMPLIES));

    private CtlParser() {}

    private static Consumer<List<CtlTerm>> emit(CtlTerm... terms) {
        return postfix -> Collections.addAll(postfix, terms);
    }

    /** Reads a formula from where a cursor on this text stands, and moves the cursor past it. */
    static Query.Ctl read(String text, Cursor in, RegulatoryGraph graph) {
        Cursor operators = Cursor.withComments(hideNames(text, graph));
        operators.moveTo(in.position());
        List<CtlTerm> postfix = GRAMMAR.parse(operators, new ArrayList<>(), (at, terms) -> {
            in.moveTo(at.position());
            terms.add(new CtlTerm.Atom(Conditions.operand(in, graph)));
            at.moveTo(in.position());
        });
        in.moveTo(operators.position());
        return new Query.Ctl(List.copyOf(postfix));
    }

    /** A component may be called like an operator, as AGAMOUS is AG. The word is its name where no operand follows. */
    private static String hideNames(String text, RegulatoryGraph graph) {
        String noOperand = "(?=\\s*(!=|->|[=<>&|)\\]#]|$" + (graph.has("U") ? "" : "|U\\b") + "))";
        return Pattern.compile("\\b[AE][XFG]" + noOperand)
                .matcher(text)
                .replaceAll(word -> graph.has(word.group()) ? "__" : word.group());
    }
}
