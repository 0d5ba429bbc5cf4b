package org.equidyn.core;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.diagram.DiagramStore;

/** Converts between a function given context by context and its decision diagram. */
final class ContextDiagrams {
    private ContextDiagrams() {}

    /** The diagram of the function that has these values in context order. */
    static Diagram of(Contexts contexts, IntUnaryOperator values) {
        int[] order = new int[contexts.axes()];
        int[] arities = new int[order.length];
        Arrays.setAll(order, contexts::regulator);
        Arrays.setAll(arities, axis -> contexts.regulatorAt(axis).maxLevel() + 1);
        DiagramStore store = new DiagramStore(order, arities);
        return store.freeze(build(store, contexts, 0, 0, values));
    }

    private static int build(DiagramStore store, Contexts contexts, int axis, int prefix, IntUnaryOperator values) {
        if (axis == contexts.axes()) {
            return Diagram.leaf(values.applyAsInt(prefix));
        }
        int[] bounds = contexts.bounds(axis);
        int intervals = contexts.intervals(axis);
        int[] branches = new int[bounds[intervals]];
        for (int interval = 0; interval < intervals; interval++) {
            int branch = build(store, contexts, axis + 1, prefix * intervals + interval, values);
            Arrays.fill(branches, bounds[interval], bounds[interval + 1], branch);
        }
        return store.select(contexts.regulator(axis), branches);
    }

    /** A diagram's values in context order. It must be constant on each context. */
    static int[] values(Contexts contexts, Diagram diagram) {
        int[] values = new int[contexts.size()];
        int[] state = contexts.lowestState(0);
        int[] intervals = new int[contexts.axes()];
        int[][] bounds = new int[contexts.axes()][];
        Arrays.setAll(bounds, contexts::bounds);
        for (int context = 0; context < values.length; context++) {
            values[context] = diagram.valueAt(state);
            for (int axis = intervals.length - 1; axis >= 0; axis--) {
                intervals[axis] = (intervals[axis] + 1) % contexts.intervals(axis);
                state[contexts.regulator(axis)] = bounds[axis][intervals[axis]];
                if (intervals[axis] > 0) {
                    break;
                }
            }
        }
        return values;
    }

    /** The function whose value is the level of the regulated component itself. */
    static Diagram ownLevel(Contexts contexts) {
        int[] leaves = new int[contexts.component().maxLevel() + 1];
        Arrays.setAll(leaves, Diagram::leaf);
        DiagramStore store = new DiagramStore(new int[] {contexts.target()}, new int[] {leaves.length});
        return store.freeze(store.select(contexts.target(), leaves));
    }

    /** The function whose value is made from a diagram's and from the regulated component's own level. */
    static Diagram withOwnLevel(Contexts contexts, Diagram diagram, IntBinaryOperator values) {
        Diagram own = ownLevel(contexts);
        DiagramStore store = DiagramStore.around(diagram, own);
        return store.freeze(store.combine(store.copy(diagram), store.copy(own), values));
    }
}
