package org.equidyn.checker.dynamics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.lanes.Rows;

/**
 * All components step at once. A state's successor differs from lane to lane: its transitions are found, when first
 * asked for, by splitting the lanes by the step of one open component after another.
 */
final class Synchronous extends Transitions {
    private static final int UNKNOWN = -1;

    /** The lanes that are left after each open component. */
    private final Rows parts;
    /** The transitions found so far, state by state. */
    private final Rows rows;

    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    /** Each state's first transition out. */
    private int[] firstOut = {};
    /** The transitions into each state, as a chain: the last one found, and for each the one before. */
    private int[] lastIn = {};

    private final IntArrayList previousIn = new IntArrayList();
    private boolean complete;

    Synchronous(Lanes lanes, FixedDynamics frame) {
        super(lanes, frame);
        parts = new Rows(lanes, 1);
        parts.set(0, lanes.all());
        rows = new Rows(lanes, 0);
    }

    @Override
    public void load(FixedDynamics other, Moves[] open) {
        super.load(other, open);
        parts.grow(moves.length + 1);
        sources.clear();
        targets.clear();
        previousIn.clear();
        if (firstOut.length < size()) {
            firstOut = new int[size()];
            lastIn = new int[size()];
        }
        Arrays.fill(firstOut, 0, size(), UNKNOWN);
        Arrays.fill(lastIn, 0, size(), UNKNOWN);
        complete = false;
    }

    @Override
    public TransitionList successors(int state) {
        find(state);
        edges.clear();
        for (int edge = firstOut[state]; edge < sources.size() && sources.getInt(edge) == state; edge++) {
            edges.add(targets.getInt(edge), rows.get(edge));
        }
        return edges;
    }

    @Override
    public TransitionList predecessors(int state) {
        for (int source = 0; !complete && source < size(); source++) {
            find(source);
        }
        complete = true;
        edges.clear();
        for (int edge = lastIn[state]; edge != UNKNOWN; edge = previousIn.getInt(edge)) {
            edges.add(sources.getInt(edge), rows.get(edge));
        }
        return edges;
    }

    private void find(int state) {
        if (firstOut[state] == UNKNOWN) {
            firstOut[state] = sources.size();
            split(state, 0, state + distance(frame.fixedUp[state]) - distance(frame.fixedDown[state]));
        }
    }

    private int distance(int steps) {
        int distance = 0;
        for (int bits = steps; bits != 0; bits &= bits - 1) {
            distance += frame.fixedStrides[Integer.numberOfTrailingZeros(bits)];
        }
        return distance;
    }

    private void split(int state, int axis, int target) {
        if (axis == moves.length) {
            if (target != state) {
                store(state, target, parts.get(axis));
            }
            return;
        }
        int slot = frame.highSlots[state / frame.cut][axis] + frame.lowSlots[state % frame.cut][axis];
        for (int step = -1; step <= 1; step++) {
            if (step == 0) {
                parts.set(axis + 1, parts.get(axis));
                parts.remove(axis + 1, moves[axis].up(slot));
                parts.remove(axis + 1, moves[axis].down(slot));
            } else {
                parts.set(axis + 1, lanes.none());
                parts.addBoth(axis + 1, parts.get(axis), step > 0 ? moves[axis].up(slot) : moves[axis].down(slot));
            }
            if (parts.any(axis + 1)) {
                split(state, axis + 1, target + step * frame.openStrides[axis]);
            }
        }
    }

    private void store(int source, int target, long[] row) {
        int edge = sources.size();
        rows.grow(edge + 1);
        rows.set(edge, row);
        sources.add(source);
        targets.add(target);
        previousIn.add(lastIn[target]);
        lastIn[target] = edge;
    }
}
