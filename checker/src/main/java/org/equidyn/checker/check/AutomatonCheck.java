package org.equidyn.checker.check;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.equidyn.checker.buchi.EmersonLei;
import org.equidyn.checker.buchi.StateSets;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.lanes.Rows;
import org.equidyn.checker.query.BuchiAutomaton;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.core.Formula;

/** Whether an automaton accepts some path. */
final class AutomatonCheck extends Check {
    private static final int PASSES_PER_EDGE = 16;

    private final BuchiAutomaton automaton;
    private final Map<List<CtlTerm>, CtlCheck> formulas = new ConcurrentHashMap<>();

    /** The checker's sets below this number are for the formulas. */
    private final int firstSet;

    AutomatonCheck(BuchiAutomaton automaton, States states) {
        super(states);
        this.automaton = automaton;
        firstSet = automaton.edges().stream()
                .mapToInt(edge -> compiled(edge.label()).sets())
                .reduce(compiled(CtlTerm.of(Formula.constant(true))).sets(), Math::max);
    }

    private CtlCheck compiled(List<CtlTerm> postfix) {
        return formulas.computeIfAbsent(postfix, key -> new CtlCheck(key, states()));
    }

    @Override
    public int sets() {
        return firstSet + EmersonLei.sets(automaton);
    }

    @Override
    public int passes() {
        return PASSES_PER_EDGE * automaton.edges().size();
    }

    @Override
    void apply(FixedPoints checker, Rows verdicts, int verdict) {
        Rows accepted = new EmersonLei<>(automaton, new RowSets(checker)).accepted(0);
        checker.scratch.set(0, checker.lanes.none());
        for (int state = 0; state < checker.states(); state++) {
            checker.scratch.add(0, accepted.get(state));
        }
        verdicts.retain(verdict, checker.scratch.get(0));
    }

    /** Hands out the checker's sets, and takes them back. */
    private final class RowSets implements StateSets<Rows> {
        private final FixedPoints checker;
        private final IdentityHashMap<Rows, Integer> numbers = new IdentityHashMap<>();
        private final BitSet taken = new BitSet();

        RowSets(FixedPoints checker) {
            this.checker = checker;
        }

        private Rows copy(Rows set) {
            checker.poll();
            int number = taken.nextClearBit(firstSet);
            taken.set(number);
            Rows copy = checker.emptySet(number);
            numbers.put(copy, number);
            CtlCheck.evaluate(checker, CtlTerm.Operator.OR, copy, set);
            return copy;
        }

        @Override
        public Rows where(List<CtlTerm> postfix) {
            return copy(compiled(postfix).label(checker));
        }

        @Override
        public Rows apply(CtlTerm.Operator operator, Rows left, Rows right) {
            Rows result = copy(left);
            // An until works in its second operand too.
            Rows second = operator.arity() < 2 ? result : operator.isTemporal() ? copy(right) : right;
            CtlCheck.evaluate(checker, operator, result, second);
            return result;
        }

        @Override
        public boolean isWithin(Rows part, Rows whole) {
            for (int state = 0; state < checker.states(); state++) {
                checker.scratch.set(0, part.get(state));
                checker.scratch.remove(0, whole.get(state));
                if (checker.scratch.any(0)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void keepOnly(List<Rows> kept) {
            taken.clear();
            kept.forEach(set -> taken.set(Objects.requireNonNull(numbers.get(set))));
        }
    }
}
