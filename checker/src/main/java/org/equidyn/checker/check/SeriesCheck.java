package org.equidyn.checker.check;

import java.util.BitSet;
import java.util.List;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.lanes.Rows;
import org.equidyn.checker.query.Heading;
import org.equidyn.checker.query.Query;

/** Follows a series forwards: the states in which a path can have met each step, given the steps before. */
final class SeriesCheck extends Check {
    private final List<Query.Step> steps;
    private final List<BitSet> conditions;

    SeriesCheck(List<Query.Step> steps, States states) {
        super(states);
        this.steps = steps;
        conditions = steps.stream().map(step -> states.where(step.condition())).toList();
    }

    @Override
    public int sets() {
        return 2;
    }

    @Override
    public int passes() {
        return steps.size();
    }

    @Override
    void apply(FixedPoints checker, Rows verdicts, int verdict) {
        Rows met = checker.emptySet(0);
        checker.fill(met, conditions.get(0));
        for (int step = 0; step < steps.size(); step++) {
            if (step > 0) {
                Rows reached = checker.emptySet(step % 2);
                leave(checker, met, step - 1, reached);
                checker.close(reached, checker.emptySet(1 - step % 2), Heading.FORWARDS, null);
                met = reached;
            }
            verdicts.retain(verdict, meet(checker, met, step));
            if (!verdicts.any(verdict)) {
                return;
            }
        }
    }

    /** Takes one transition from the states that have met a step. */
    private void leave(FixedPoints checker, Rows met, int step, Rows reached) {
        BitSet condition = conditions.get(step);
        for (int state = condition.nextSetBit(0); state >= 0; state = condition.nextSetBit(state + 1)) {
            if (met.any(state)) {
                checker.addAlong(checker.transitions.successors(state), met.get(state), reached);
                if (conditions.get(step + 1).get(state)) { // a stable state leads to no other
                    reached.addBoth(state, met.get(state), checker.transitions.stable(state));
                }
            }
        }
    }

    /** Keeps, of the states of a step's condition, those as stable as it asks; returns the lanes that have one. */
    private long[] meet(FixedPoints checker, Rows reached, int step) {
        BitSet condition = conditions.get(step);
        Query.Stability stability = steps.get(step).stability();
        checker.scratch.set(0, checker.lanes.none());
        for (int state = condition.nextSetBit(0); state >= 0; state = condition.nextSetBit(state + 1)) {
            if (stability == Query.Stability.STABLE) {
                reached.retain(state, checker.transitions.stable(state));
            } else if (stability == Query.Stability.TRANSIENT) {
                reached.remove(state, checker.transitions.stable(state));
            }
            checker.scratch.add(0, reached.get(state));
        }
        return checker.scratch.get(0);
    }
}
