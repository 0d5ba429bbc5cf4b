package org.equidyn.checker.dynamics;

import java.util.BitSet;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.lanes.Rows;
import org.equidyn.core.UpdateScheme;

/**
 * The transition systems of a block. A stable state's transition to itself is not listed: ask {@link #stable}. For one
 * thread.
 */
@SuppressWarnings("ReferenceEquality") // the constant rows are known by identity
public abstract sealed class Transitions permits Asynchronous, Synchronous {
    final Lanes lanes;
    final TransitionList edges = new TransitionList();
    FixedDynamics frame;
    /** The moves of the open components that the frame does not hold. */
    Moves[] moves = {};

    private final Rows stable;
    private final BitSet stableIsKnown = new BitSet();

    Transitions(Lanes lanes, FixedDynamics frame) {
        this.lanes = lanes;
        this.frame = frame;
        stable = new Rows(lanes, 0);
    }

    /** Transition systems that are yet to be {@link #load}ed. */
    public static Transitions of(UpdateScheme scheme, Lanes lanes, FixedDynamics frame) {
        return scheme == UpdateScheme.SYNCHRONOUS ? new Synchronous(lanes, frame) : new Asynchronous(lanes, frame);
    }

    /** Turns to other classes or another perturbation. The moves are those of all open components, by place. */
    public void load(FixedDynamics other, Moves[] open) {
        frame = other;
        moves = new Moves[frame.places.length];
        for (int axis = 0; axis < moves.length; axis++) {
            moves[axis] = open[frame.places[axis]].within(frame.openLevels[axis], lanes);
        }
        stable.grow(size());
        stableIsKnown.clear();
    }

    /** The number of states. */
    public final int size() {
        return frame.states.size();
    }

    /** The transitions from a state, in a list that the next call of this or {@link #predecessors} overwrites. */
    public abstract TransitionList successors(int state);

    /** The transitions to a state, in the same list. */
    public abstract TransitionList predecessors(int state);

    /** The lanes in which a state is stable. */
    public final long[] stable(int state) {
        if ((frame.fixedUp[state] | frame.fixedDown[state]) != 0) {
            return lanes.none();
        }
        if (!stableIsKnown.get(state)) {
            stableIsKnown.set(state);
            findStable(state);
        }
        return stable.get(state);
    }

    private void findStable(int state) {
        int[] high = frame.highSlots[state / frame.cut];
        int[] low = frame.lowSlots[state % frame.cut];
        stable.set(state, lanes.all());
        for (int axis = 0; axis < moves.length; axis++) {
            stable.remove(state, moves[axis].up(high[axis] + low[axis]));
            stable.remove(state, moves[axis].down(high[axis] + low[axis]));
        }
        stable.settle(state);
    }

    final void list(int state, long[] row) {
        if (row != lanes.none()) {
            edges.add(state, row);
        }
    }
}
