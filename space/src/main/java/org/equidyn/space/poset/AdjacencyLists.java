package org.equidyn.space.poset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Edges filed by their source: those of a node are the places from {@code start(node)} up to {@code start(node + 1)}. */
public final class AdjacencyLists {
    private final int[] starts;
    private final int[] targets;

    AdjacencyLists(int nodes, IntArrayList sources, IntArrayList ends) {
        starts = new int[nodes + 1];
        targets = new int[sources.size()];
        for (int edge = 0; edge < targets.length; edge++) {
            starts[sources.getInt(edge)]++;
        }
        for (int node = 0; node < nodes; node++) {
            starts[node + 1] += starts[node];
        }
        for (int edge = 0; edge < targets.length; edge++) {
            targets[--starts[sources.getInt(edge)]] = ends.getInt(edge);
        }
    }

    /** The place of a node's first edge. */
    public int start(int node) {
        return starts[node];
    }

    /** Where the edge at a place leads. */
    public int target(int edge) {
        return targets[edge];
    }

    /** The targets of a node's edges. */
    public int[] from(int node) {
        return Arrays.copyOfRange(targets, starts[node], starts[node + 1]);
    }

    /** Marks what a node reaches through nodes that are marked {@code unmarked}, itself included, and lists those. */
    public IntArrayList spread(int node, int[] marks, int unmarked, int mark) {
        IntArrayList reached = new IntArrayList();
        if (marks[node] == unmarked) {
            marks[node] = mark;
            reached.add(node);
        }
        for (int next = 0; next < reached.size(); next++) {
            int source = reached.getInt(next);
            for (int edge = starts[source]; edge < starts[source + 1]; edge++) {
                if (marks[targets[edge]] == unmarked) {
                    marks[targets[edge]] = mark;
                    reached.add(targets[edge]);
                }
            }
        }
        return reached;
    }

    /** The nodes in the order in which a depth-first search leaves them. */
    int[] finishingOrder() {
        int nodes = starts.length - 1;
        int[] order = new int[nodes];
        int[] next = starts.clone();
        boolean[] seen = new boolean[nodes];
        int[] path = new int[nodes];
        int finished = 0;
        for (int root = 0; root < nodes; root++) {
            int depth = seen[root] ? -1 : 0;
            seen[root] = true;
            path[0] = root;
            while (depth >= 0) {
                int node = path[depth];
                if (next[node] == starts[node + 1]) {
                    order[finished++] = path[depth--];
                } else if (!seen[targets[next[node]++]]) {
                    path[++depth] = targets[next[node] - 1];
                    seen[path[depth]] = true;
                }
            }
        }
        return order;
    }
}
