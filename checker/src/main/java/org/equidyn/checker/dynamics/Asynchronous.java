package org.equidyn.checker.dynamics;

import org.equidyn.checker.lanes.Lanes;

/** One component steps at a time. A transition's row is that of the component's move, so nothing is stored. */
final class Asynchronous extends Transitions {
    Asynchronous(Lanes lanes, FixedDynamics frame) {
        super(lanes, frame);
    }

    @Override
    public TransitionList successors(int state) {
        edges.clear();
        for (int bits = frame.fixedUp[state]; bits != 0; bits &= bits - 1) {
            edges.add(state + frame.fixedStrides[Integer.numberOfTrailingZeros(bits)], lanes.all());
        }
        for (int bits = frame.fixedDown[state]; bits != 0; bits &= bits - 1) {
            edges.add(state - frame.fixedStrides[Integer.numberOfTrailingZeros(bits)], lanes.all());
        }
        int[] high = frame.highSlots[state / frame.cut];
        int[] low = frame.lowSlots[state % frame.cut];
        for (int axis = 0; axis < moves.length; axis++) {
            list(state + frame.openStrides[axis], moves[axis].up(high[axis] + low[axis]));
            list(state - frame.openStrides[axis], moves[axis].down(high[axis] + low[axis]));
        }
        return edges;
    }

    /** What seems to lie below level 0 is at the highest level, where nothing steps up, and likewise above. */
    @Override
    public TransitionList predecessors(int state) {
        edges.clear();
        for (int bit = 0; bit < frame.fixedStrides.length; bit++) {
            int below = state - frame.fixedStrides[bit];
            int above = state + frame.fixedStrides[bit];
            if (below >= 0 && (frame.fixedUp[below] >>> bit & 1) != 0) {
                edges.add(below, lanes.all());
            }
            if (above < frame.fixedDown.length && (frame.fixedDown[above] >>> bit & 1) != 0) {
                edges.add(above, lanes.all());
            }
        }
        int[] high = frame.highSlots[state / frame.cut];
        int[] low = frame.lowSlots[state % frame.cut];
        for (int axis = 0; axis < moves.length; axis++) {
            list(state - frame.openStrides[axis], moves[axis].up(high[axis] + low[axis] - 1));
            list(state + frame.openStrides[axis], moves[axis].down(high[axis] + low[axis] + 1));
        }
        return edges;
    }
}
