package org.equidyn.infer.evidence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.equidyn.core.Contexts;
import org.equidyn.core.RegulatoryGraph;

/** An order of the components in which most regulators come before their targets, so that a cascade runs in one sweep. */
final class SweepOrder {
    private SweepOrder() {}

    /** The postorder of a depth-first search against the edges. */
    static int[] of(RegulatoryGraph graph) {
        IntList order = new IntArrayList();
        BitSet seen = new BitSet();
        int[] nextAxis = new int[graph.size()];
        IntArrayList stack = new IntArrayList();
        for (int root = 0; root < graph.size(); root = seen.nextClearBit(root)) {
            stack.push(root);
            seen.set(root);
            while (!stack.isEmpty()) {
                Contexts contexts = graph.contexts(stack.topInt());
                if (nextAxis[contexts.target()] == contexts.axes()) {
                    order.add(stack.popInt());
                    continue;
                }
                int regulator = contexts.regulator(nextAxis[contexts.target()]++);
                if (!seen.get(regulator)) {
                    seen.set(regulator);
                    stack.push(regulator);
                }
            }
        }
        return order.toIntArray();
    }
}
