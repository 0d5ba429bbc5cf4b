package org.equidyn.checker.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.equidyn.checker.dynamics.FixedDynamics;
import org.equidyn.checker.dynamics.Moves;
import org.equidyn.checker.dynamics.TransitionList;
import org.equidyn.checker.dynamics.Transitions;
import org.equidyn.checker.lanes.LaneNumbers;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.lanes.Rows;
import org.equidyn.checker.query.Heading;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/**
 * One thread's room for checking blocks, and the fixed points that all properties are made of. A state is looked at again
 * only when a neighbour has changed, so a single model takes time linear in its transitions.
 */
public final class FixedPoints {
    private static final int VISITS_PER_POLL = 1 << 16;

    final Lanes lanes;
    final Transitions transitions;
    final Worklist work;
    final LaneNumbers counter;
    /** One row for whoever needs it. */
    final Rows scratch;

    private final Execution execution;
    private final int maxStates;
    private final List<Rows> sets = new ArrayList<>();
    private @Nullable FixedDynamics loaded;
    private Moves[] moves = {};
    private int visits;

    /** Room for the checks whose largest frame is this one. */
    public FixedPoints(Lanes lanes, UpdateScheme scheme, FixedDynamics largest, Execution execution) {
        this.lanes = lanes;
        this.execution = execution;
        maxStates = largest.states().size();
        transitions = Transitions.of(scheme, lanes, largest);
        work = new Worklist(maxStates);
        counter = new LaneNumbers(lanes);
        scratch = new Rows(lanes, 1);
    }

    /** Turns to the block in which the open components have these moves. */
    public void load(Moves[] open) {
        moves = open;
        loaded = null;
    }

    /** Takes the lanes that fail a check out of one of some rows. */
    public void apply(Check check, FixedDynamics frame, Rows verdicts, int verdict) {
        turnTo(frame);
        check.apply(this, verdicts, verdict);
    }

    /** What a check of a number of stable states or attractors counts in some lanes, to be read before the next call. */
    public LaneNumbers count(Check check, FixedDynamics frame, long[] counted) {
        turnTo(frame);
        ((AttractorCheck) check).count(this, counted);
        return counter;
    }

    @SuppressWarnings("ReferenceEquality") // there is one frame for each perturbation
    private void turnTo(FixedDynamics frame) {
        if (loaded != frame) {
            transitions.load(frame, moves);
            loaded = frame;
        }
    }

    void poll() {
        execution.poll();
    }

    int states() {
        return transitions.size();
    }

    /** The set with a number, emptied. */
    Rows emptySet(int number) {
        while (sets.size() <= number) {
            sets.add(new Rows(lanes, maxStates));
        }
        sets.get(number).clear(states());
        return sets.get(number);
    }

    /** Puts some states into a set in every lane. */
    void fill(Rows set, BitSet states) {
        for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
            set.set(state, lanes.all());
        }
    }

    /**
     * Adds to a set what can be reached from the states on the worklist, or backwards what can reach them.
     *
     * @param spread the part of the set whose neighbours are in it already; kept up to date
     * @param within the only states to pass through; null for all
     */
    void close(Rows set, Rows spread, Heading heading, @Nullable Rows within) {
        while (!work.isEmpty()) {
            int state = take();
            if (within != null) {
                set.retain(state, within.get(state));
            }
            long[] row = set.settle(state);
            if (spread.update(state, row)) {
                addAlong(
                        heading == Heading.FORWARDS ? transitions.successors(state) : transitions.predecessors(state),
                        row,
                        set);
            }
        }
    }

    /** Carries the lanes of a row along transitions into a set, and lists the states that may have gained some. */
    void addAlong(TransitionList edges, long[] row, Rows set) {
        for (int edge = 0; edge < edges.size(); edge++) {
            if (set.addBoth(edges.state(edge), row, edges.row(edge))) {
                work.add(edges.state(edge));
            }
        }
    }

    /** The lanes in which a state has a successor in a set, in the scratch row. */
    long[] someSuccessorIn(Rows set, int state) {
        scratch.set(0, lanes.none());
        if (!set.isNone(state)) {
            scratch.addBoth(0, set.get(state), transitions.stable(state));
        }
        TransitionList edges = transitions.successors(state);
        for (int edge = 0; edge < edges.size(); edge++) {
            scratch.addBoth(0, set.get(edges.state(edge)), edges.row(edge));
        }
        return scratch.get(0);
    }

    /** Keeps the states of a set from which a path stays in it for ever. */
    void keepEndless(Rows set) {
        listAll(set);
        while (!work.isEmpty()) {
            int state = take();
            someSuccessorIn(set, state);
            scratch.retain(0, set.get(state));
            if (set.update(state, scratch.settle(0))) {
                TransitionList edges = transitions.predecessors(state);
                for (int edge = 0; edge < edges.size(); edge++) {
                    if (!set.isNone(edges.state(edge))) {
                        work.add(edges.state(edge));
                    }
                }
            }
        }
    }

    /** Puts the states of a set on the worklist. */
    void listAll(Rows set) {
        for (int state = 0; state < states(); state++) {
            if (set.any(state)) {
                work.add(state);
            }
        }
    }

    private int take() {
        if (++visits % VISITS_PER_POLL == 0) {
            execution.poll();
        }
        return work.take();
    }
}
