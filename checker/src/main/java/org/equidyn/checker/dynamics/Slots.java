package org.equidyn.checker.dynamics;

import org.equidyn.core.Contexts;
import org.equidyn.space.work.OutOfReachException;

/**
 * The cases in which an open component takes a step: a <i>slot</i> is an own level and an interval of each other
 * regulator. The own level varies fastest, so the slot of the state one level up is the next. An unused slot lies at
 * each end, so that every used one has two neighbours.
 */
public final class Slots {
    private static final int MAX_SLOTS = 1 << 22;

    private final Contexts contexts;
    private final int levels;

    private final int[] strides;
    /** By context. */
    private final int[] bases;

    /** At {@code 2 * context + side}. */
    private final short[] contextBounds;

    private final int size;

    /** The slots of a component. */
    public Slots(Contexts contexts) {
        this.contexts = contexts;
        levels = contexts.component().maxLevel() + 1;
        int own = contexts.ownAxis();
        int[] ownBounds = own < 0 ? new int[] {0, levels} : contexts.bounds(own);
        if ((long) contexts.size() / (ownBounds.length - 1) * levels > MAX_SLOTS) {
            throw new OutOfReachException(contexts.component().name() + " has too many contexts for a scan: its"
                    + " levels times the contexts of its other regulators may be at most " + MAX_SLOTS);
        }
        strides = new int[contexts.axes()];
        int product = levels;
        for (int axis = strides.length - 1; axis >= 0; axis--) {
            strides[axis] = product;
            product *= axis == own ? 1 : contexts.intervals(axis);
        }
        size = product + 2;
        int ownStride = own < 0 ? 1 : strides[own] / levels;
        int intervals = ownBounds.length - 1;
        bases = new int[contexts.size()];
        contextBounds = new short[2 * bases.length];
        for (int context = 0; context < bases.length; context++) {
            bases[context] = 1 + (context / (ownStride * intervals) * ownStride + context % ownStride) * levels;
            contextBounds[2 * context] = (short) ownBounds[context / ownStride % intervals];
            contextBounds[2 * context + 1] = (short) ownBounds[context / ownStride % intervals + 1];
        }
    }

    /** The number of slots, with the unused ones. */
    public int size() {
        return size;
    }

    /** The number of the component's levels. */
    int levels() {
        return levels;
    }

    /** The own level of a slot that is used. */
    int level(int slot) {
        return (slot - 1) % levels;
    }

    int component() {
        return contexts.target();
    }

    /** The number of the component's contexts. */
    public int contexts() {
        return contexts.size();
    }

    public int of(int[] state) {
        int slot = 1 + state[contexts.target()];
        for (int axis = 0; axis < strides.length; axis++) {
            if (axis != contexts.ownAxis()) {
                slot += strides[axis] * contexts.intervalOf(axis, state[contexts.regulator(axis)]);
            }
        }
        return slot;
    }

    /** The slot that level 0 has beside a context's other regulators. */
    int base(int context) {
        return bases[context];
    }

    /** A context's lowest own level, for a side of 0, or one past its highest, for a side of 1. */
    int ownBound(int context, int side) {
        return contextBounds[2 * context + side];
    }
}
