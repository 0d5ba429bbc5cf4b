package org.equidyn.space.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.OutOfReachException;

/** Builds the smallest layered diagram of a machine's paths: a pass down the layers, and a pass back up. */
final class Unfolding {
    static final int STEPS_PER_NODE = 60;

    private Unfolding() {}

    /** For each layer, the child at {@code node * levels + level}. Without a path, every layer is empty. */
    static int[][] children(TableAutomaton machine, Clamps clamps, Budget budget) {
        int[][] children = new int[clamps.layers()][];
        IntArrayList state = new IntArrayList();
        IntArrayList next = new IntArrayList();
        StateNumbering states = new StateNumbering();
        if (machine.start(state)) {
            states.number(state);
        }
        long kept = 0;
        for (int layer = 0; layer < children.length; layer++) {
            int levels = clamps.levels(layer);
            kept += (long) Integer.BYTES * states.size() * levels;
            budget.hold(kept + states.bytes());
            children[layer] = new int[arrayLength((long) states.size() * levels)];
            StateNumbering below = new StateNumbering(states.size(), state.size());
            for (int node = 0; node < states.size(); node++) {
                states.read(node, state);
                machine.load(state);
                for (int level = 0; level < levels; level++) {
                    children[layer][node * levels + level] =
                            machine.step(layer, level, next) ? below.number(next) : Layers.NONE;
                }
                // The arrays grow by copying, so at their peak they take twice their contents.
                budget.hold(kept + states.bytes() + 2 * below.bytes());
            }
            states = below;
        }
        reduce(clamps, children, states.size(), budget);
        return children;
    }

    private static int arrayLength(long length) {
        if (length > Integer.MAX_VALUE / 2) {
            throw new OutOfReachException("a layer of its diagram has more than 2^30 edges");
        }
        return (int) length;
    }

    /** From the last layer up, drops the nodes that lead nowhere and merges those that lead to the same places. */
    private static void reduce(Clamps clamps, int[][] children, int lastNodes, Budget budget) {
        int[] merged = new int[lastNodes];
        IntArrayList row = new IntArrayList();
        for (int layer = children.length - 1; layer >= 0; layer--) {
            int levels = clamps.levels(layer);
            int[] nodes = new int[children[layer].length / levels];
            budget.spend((long) STEPS_PER_NODE * nodes.length + children[layer].length);
            StateNumbering rows = new StateNumbering(nodes.length, levels);
            row.size(levels);
            int[] cells = row.elements();
            for (int node = 0; node < nodes.length; node++) {
                boolean leadsOn = false;
                for (int level = 0; level < levels; level++) {
                    int child = children[layer][node * levels + level];
                    cells[level] = child == Layers.NONE ? Layers.NONE : merged[child];
                    leadsOn |= cells[level] != Layers.NONE;
                }
                nodes[node] = leadsOn ? rows.number(row) : Layers.NONE;
            }
            children[layer] = rows.toArray();
            merged = nodes;
        }
    }
}
