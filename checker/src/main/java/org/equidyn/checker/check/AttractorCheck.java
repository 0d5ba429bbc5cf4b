package org.equidyn.checker.check;

import java.math.BigInteger;
import java.util.Objects;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.lanes.Rows;
import org.equidyn.checker.query.Heading;
import org.equidyn.checker.query.Query;

/**
 * Counts stable states, and the other attractors by two passes that only search backwards.
 *
 * <p>The first pass takes the states in order. One that can reach no earlier root becomes a <i>root</i>. So each
 * attractor has exactly one root, and a root outside the attractors can reach a later one inside. The second pass takes
 * the roots in reverse, and counts those that can reach no root counted before.
 */
final class AttractorCheck extends Check {
    static final int SETS = 4;
    static final int PASSES = 16;

    private final Query.Attractors query;

    AttractorCheck(Query.Attractors query, States states) {
        super(states);
        this.query = query;
    }

    @Override
    public int sets() {
        return query.onlyStable() ? 0 : SETS;
    }

    @Override
    public int passes() {
        return query.onlyStable() ? 1 : PASSES;
    }

    /** Puts the number of each of some lanes into the checker's counter. */
    @SuppressWarnings("ReferenceEquality") // the constant rows are known by identity
    void count(FixedPoints checker, long[] lanes) {
        checker.counter.clear();
        Rows cyclic = query.onlyStable() ? null : oneOfEachCyclic(checker);
        for (int state = 0; state < checker.states(); state++) {
            long[] stable = checker.transitions.stable(state);
            if (stable != checker.lanes.none()) {
                checker.counter.add(stable, lanes, 0);
            }
            if (cyclic != null && !cyclic.isNone(state)) {
                checker.counter.add(cyclic.get(state), lanes, 0);
            }
        }
    }

    @Override
    void apply(FixedPoints checker, Rows verdicts, int verdict) {
        count(checker, verdicts.get(verdict));
        long[] passing = new long[checker.lanes.words()];
        BigInteger most = BigInteger.valueOf(Integer.MAX_VALUE); // far more than there are states
        BigInteger max = Objects.requireNonNullElse(query.number().max(), most);
        checker.counter.between(
                query.number().min().min(most).intValue(), max.min(most).intValue(), passing);
        verdicts.retain(verdict, passing);
    }

    /** One state of each attractor that is no stable state, in the last of the checker's first {@link #SETS}. */
    static Rows oneOfEachCyclic(FixedPoints checker) {
        Rows basins = checker.emptySet(0);
        Rows spread = checker.emptySet(1);
        for (int state = 0; state < checker.states(); state++) {
            if (basins.add(state, checker.transitions.stable(state))) {
                checker.work.add(state);
            }
        }
        checker.close(basins, spread, Heading.BACKWARDS, null);
        Rows roots = roots(checker, basins, spread);
        for (int state = checker.states() - 1; state >= 0; state--) {
            spread.set(state, basins.get(state));
        }
        for (int state = checker.states() - 1; state >= 0; state--) {
            roots.remove(state, basins.get(state));
            if (roots.any(state)) {
                mark(checker, basins, spread, state, roots.get(state));
            }
        }
        return roots;
    }

    private static Rows roots(FixedPoints checker, Rows basins, Rows spread) {
        Rows marked = checker.emptySet(2);
        Rows roots = checker.emptySet(3);
        for (int state = 0; state < checker.states(); state++) {
            marked.set(state, basins.get(state));
        }
        for (int state = 0; state < checker.states(); state++) {
            roots.set(state, marked.get(state));
            roots.flip(state);
            if (roots.any(state)) {
                mark(checker, marked, spread, state, roots.get(state));
            }
        }
        return roots;
    }

    /** Marks, in some lanes, all that can reach a state. */
    private static void mark(FixedPoints checker, Rows marked, Rows spread, int state, long[] row) {
        marked.add(state, row);
        checker.work.add(state);
        checker.close(marked, spread, Heading.BACKWARDS, null);
    }
}
