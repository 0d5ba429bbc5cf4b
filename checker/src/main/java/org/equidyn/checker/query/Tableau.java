package org.equidyn.checker.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns an LTL formula into an automaton, by the tableau method. A node is a set of subformulas that the rest of the path
 * owes. Each way to split them into what holds now and what is owed next is an edge:
 *
 * <pre>
 *   p U q  =  q | (p & X (p U q))         the second way puts off the promise of q
 *   p R q  =  (p & q) | (q & X (p R q))
 * </pre>
 */
final class Tableau {
    /** A subformula, with the numbers of its operands. */
    private record Subformula(LtlFormula formula, int left, int right) {}

    /** An edge in the making: the subformulas that hold now, those of them that are not yet split, and those owed. */
    private record Way(BitSet now, BitSet unsplit, BitSet next, BitSet putOff) {
        Way with(int... subformulas) {
            Way way = new Way(
                    (BitSet) now.clone(), (BitSet) unsplit.clone(), (BitSet) next.clone(), (BitSet) putOff.clone());
            Arrays.stream(subformulas).filter(number -> !now.get(number)).forEach(way.unsplit::set);
            way.now.or(way.unsplit);
            return way;
        }
    }

    private final List<Subformula> subformulas = new ArrayList<>();
    private final Map<LtlFormula, Integer> numbers = new HashMap<>();

    /** The subformulas with U; the promise of each is its place here. */
    private final List<Integer> promises = new ArrayList<>();

    private final List<BitSet> nodes = new ArrayList<>();
    private final List<BuchiAutomaton.Edge> edges = new ArrayList<>();
    private int deadEnds;

    private Tableau() {}

    static BuchiAutomaton of(LtlFormula formula) {
        Tableau tableau = new Tableau();
        BitSet first = new BitSet();
        first.set(tableau.number(formula));
        tableau.nodes.add(first);
        for (int node = 0; node < tableau.nodes.size(); node++) {
            tableau.addEdges(node);
        }
        return new BuchiAutomaton(
                tableau.nodes.size(), Math.max(1, tableau.promises.size()), List.copyOf(tableau.edges), null);
    }

    private int number(LtlFormula formula) {
        Integer known = numbers.get(formula);
        if (known != null) {
            return known;
        }
        List<Integer> operands = formula.operands().stream().map(this::number).toList();
        int number = subformulas.size();
        subformulas.add(
                operands.isEmpty()
                        ? new Subformula(formula, number, number)
                        : new Subformula(formula, operands.get(0), operands.get(operands.size() - 1)));
        numbers.put(formula, number);
        if (formula instanceof LtlFormula.Until) {
            promises.add(number);
        }
        return number;
    }

    private void addEdges(int node) {
        Deque<Way> ways = new ArrayDeque<>();
        ways.push(new Way(new BitSet(), new BitSet(), new BitSet(), new BitSet())
                .with(nodes.get(node).stream().toArray()));
        while (!ways.isEmpty()) {
            Way way = ways.pop();
            int number = way.unsplit().length() - 1;
            if (number < 0) {
                addEdge(node, way);
            } else {
                way.unsplit().clear(number);
                split(way, number).forEach(ways::push);
            }
            BuchiAutomaton.checkSize(nodes.size(), Math.max(edges.size(), deadEnds));
        }
    }

    private List<Way> split(Way way, int number) {
        Subformula part = subformulas.get(number);
        LtlFormula formula = part.formula();
        if (formula instanceof LtlFormula.Now) {
            deadEnds += formula.equals(LtlFormula.Now.FALSE) ? 1 : 0;
            return formula.equals(LtlFormula.Now.FALSE) ? List.of() : List.of(way);
        }
        if (formula instanceof LtlFormula.And) {
            return List.of(way.with(part.left(), part.right()));
        }
        if (formula instanceof LtlFormula.Or) {
            return List.of(way.with(part.left()), way.with(part.right()));
        }
        if (formula instanceof LtlFormula.Next) {
            way.next().set(part.left());
            return List.of(way);
        }
        boolean until = formula instanceof LtlFormula.Until;
        Way later = way.with(until ? part.left() : part.right());
        later.next().set(number);
        if (until) {
            later.putOff().set(promises.indexOf(number));
            return List.of(way.with(part.right()), later);
        }
        return isAlways(number) ? List.of(later) : List.of(way.with(part.left(), part.right()), later);
    }

    private boolean isAlways(int number) {
        return subformulas.get(number).formula() instanceof LtlFormula.Release release
                && release.left().equals(LtlFormula.Now.FALSE);
    }

    private void addEdge(int from, Way way) {
        // G p brings p along, so owing both is owing G p. That leaves G F p & G F q one node.
        BitSet owed = (BitSet) way.next().clone();
        way.next().stream()
                .filter(this::isAlways)
                .forEach(number -> owed.clear(subformulas.get(number).right()));
        if (!nodes.contains(owed)) {
            nodes.add(owed);
        }
        List<CtlTerm> label = way.now().stream()
                .mapToObj(number -> subformulas.get(number).formula())
                .filter(formula -> formula instanceof LtlFormula.Now && !formula.equals(LtlFormula.Now.TRUE))
                .map(formula -> ((LtlFormula.Now) formula).formula())
                .reduce((p, q) -> CtlTerm.apply(p, q, CtlTerm.Operator.AND))
                .orElse(LtlFormula.Now.TRUE.formula());
        edges.add(new BuchiAutomaton.Edge(from, nodes.indexOf(owed), label, way.putOff()));
    }
}
