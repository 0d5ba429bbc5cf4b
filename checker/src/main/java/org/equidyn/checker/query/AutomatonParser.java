package org.equidyn.checker.query;

import static org.equidyn.checker.query.CtlTerm.Operator.AND;
import static org.equidyn.checker.query.CtlTerm.Operator.ATTRACTOR;
import static org.equidyn.checker.query.CtlTerm.Operator.EX;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;
import static org.equidyn.checker.query.CtlTerm.Operator.OR;
import static org.equidyn.checker.query.CtlTerm.Operator.STABLE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.text.Cursor;
import org.jspecify.annotations.Nullable;

/** Reads a Büchi automaton: {@code within A | B ; final 1 ; 0 -> 0 if true ; 0 -> 1 if A ; 1 -> 1 if B}. */
final class AutomatonParser {
    private final Cursor in;
    private final FormulaParser formulas;
    private final BitSet finals = new BitSet();
    private @Nullable Formula<LevelTest> within;
    private int size = 1;

    AutomatonParser(Cursor in, FormulaParser formulas) {
        this.in = in;
        this.formulas = formulas;
    }

    Query read() {
        if (in.accept("within")) {
            int start = in.position();
            List<CtlTerm> condition = formulas.condition();
            if (!CtlTerm.isCondition(condition)) {
                throw in.errorAt(start, "within takes a condition on levels alone");
            }
            within = CtlTerm.condition(condition);
            in.expect(";");
        }
        in.expect("final");
        while (in.atDigit()) {
            finals.set(node());
            in.accept(",");
        }
        List<BuchiAutomaton.Edge> edges = new ArrayList<>();
        while (in.accept(";")) {
            edges.add(edge());
            BuchiAutomaton.checkSize(size, edges.size());
        }
        return new Query.Accepted(
                new BuchiAutomaton(size, 1, List.copyOf(edges), within), Formula.constant(true), null);
    }

    private int node() {
        int node = in.number();
        BuchiAutomaton.checkSize(node + 1L, 0);
        size = Math.max(size, node + 1);
        return node;
    }

    private BuchiAutomaton.Edge edge() {
        int from = node();
        in.expect("->");
        int to = node();
        in.expect("if");
        int start = in.position();
        List<CtlTerm> label = formulas.condition();
        if (within != null && label.contains(ATTRACTOR)) {
            throw in.errorAt(start, "@attractor does not go with within");
        }
        BitSet putOff = new BitSet();
        putOff.set(0, !finals.get(from));
        return new BuchiAutomaton.Edge(from, to, within == null ? label : restricted(label, within), putOff);
    }

    /** A state whose transitions all lead outside counts as stable. */
    private static List<CtlTerm> restricted(List<CtlTerm> label, Formula<LevelTest> states) {
        List<CtlTerm> stable = CtlTerm.apply(CtlTerm.of(states), EX, NOT, STABLE, OR);
        return CtlTerm.apply(
                label.stream()
                        .flatMap(term -> term == STABLE ? stable.stream() : Stream.of(term))
                        .toList(),
                CtlTerm.of(states),
                AND);
    }
}
