package org.equidyn.space.layers;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.equidyn.core.LevelSet;

/**
 * The subset construction along one clamped path: for each layer, the nodes reached by the tables that clamp to the
 * path so far. Nodes stand in the order of the lexicographically first table that reaches each. For one thread.
 */
public final class Subsets {
    /** The number of ways to a node when it does not fit a word. */
    public static final long TOO_MANY = -1;

    private final Layers layers;
    private final Clamps clamps;
    private final Subset[] subsets;
    private final int[] path;
    /** Each node's place in the subset being built. Stale entries are harmless: a place is checked before use. */
    private int[] places = new int[16];

    /** The layers up to this one have the subsets that they had at the last {@link #firstTable}. */
    private int sameUpTo = -1;

    private static final class Subset {
        int size;
        /** The place that the last first table went through. */
        int firstPlace;

        int[] nodes = new int[1];
        long[] ways = new long[1];
        /** How a node was first reached: its parent's place * 128 + the level. */
        long[] firstEdges = new long[1];

        int add(int node, long firstEdge) {
            if (size == nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * size);
                ways = Arrays.copyOf(ways, 2 * size);
                firstEdges = Arrays.copyOf(firstEdges, 2 * size);
            }
            nodes[size] = node;
            ways[size] = 0;
            firstEdges[size] = firstEdge;
            return size++;
        }
    }

    /** Starts at the root, which the layers must have. */
    public Subsets(Layers layers, Clamps clamps) {
        this.layers = layers;
        this.clamps = clamps;
        path = new int[clamps.layers()];
        subsets = new Subset[path.length + 1];
        Arrays.setAll(subsets, layer -> new Subset());
        subsets[0].ways[subsets[0].add(0, 0)] = 1;
    }

    /** Gives a layer a clamped level and finds the next layer's subset; returns whether that has a node. */
    public boolean descend(int layer, int clamped) {
        path[layer] = clamped;
        sameUpTo = Math.min(sameUpTo, layer);
        layers.release(layer + 1);
        Subset from = subsets[layer];
        Subset to = subsets[layer + 1];
        to.size = 0;
        int last = clamps.lastAlike(layer, clamped);
        for (int parent = 0; parent < from.size; parent++) {
            for (int level = clamps.firstAlike(layer, clamped); level <= last; level++) {
                int child = layers.child(layer, from.nodes[parent], level);
                if (child != Layers.NONE) {
                    int place = place(to, child, (long) parent << 7 | level);
                    long sum = to.ways[place] + from.ways[parent];
                    to.ways[place] = (to.ways[place] | from.ways[parent] | sum) < 0 ? TOO_MANY : sum;
                }
            }
        }
        return to.size > 0;
    }

    private int place(Subset subset, int node, long edge) {
        if (node >= places.length) {
            places = Arrays.copyOf(places, 2 * node);
        }
        if (places[node] >= subset.size || subset.nodes[places[node]] != node) {
            places[node] = subset.add(node, edge);
        }
        return places[node];
    }

    /** The clamped level last given to a layer. */
    public int clamped(int layer) {
        return path[layer];
    }

    /** The number of nodes in a layer's subset. */
    public int size(int layer) {
        return subsets[layer].size;
    }

    /** The node at a place of a layer's subset. */
    public int node(int layer, int place) {
        return subsets[layer].nodes[place];
    }

    /** The number of beginnings of tables that reach that node, or {@link #TOO_MANY}. */
    public long ways(int layer, int place) {
        return subsets[layer].ways[place];
    }

    /**
     * Writes the lexicographically first table that clamps to the whole path, over the one that the last call wrote. It is found from
     * its end, until it joins that one.
     *
     * @return the first layer written
     */
    public int firstTable(int[] table) {
        int place = 0;
        int layer = path.length;
        for (; layer > 0 && (layer > sameUpTo || subsets[layer].firstPlace != place); layer--) {
            subsets[layer].firstPlace = place;
            long edge = subsets[layer].firstEdges[place];
            table[layer - 1] = (int) edge & LevelSet.MAX_LEVEL;
            place = (int) (edge >>> 7);
        }
        sameUpTo = path.length;
        return layer;
    }

    /** The number of tables that clamp to the whole path, or {@link #TOO_MANY}. */
    public long fewTables() {
        long sum = 0;
        for (int place = 0; place < size(path.length); place++) {
            sum += ways(path.length, place);
            if ((sum | ways(path.length, place)) < 0) {
                return TOO_MANY;
            }
        }
        return sum;
    }

    /** The number of tables that clamp to the whole path. */
    public BigInteger tables() {
        if (fewTables() != TOO_MANY) {
            return BigInteger.valueOf(fewTables());
        }
        Map<Integer, BigInteger> ways = Map.of(0, BigInteger.ONE);
        for (int layer = 0; layer < path.length; layer++) {
            Map<Integer, BigInteger> below = new HashMap<>();
            for (Map.Entry<Integer, BigInteger> node : ways.entrySet()) {
                int last = clamps.lastAlike(layer, path[layer]);
                for (int level = clamps.firstAlike(layer, path[layer]); level <= last; level++) {
                    below.merge(layers.child(layer, node.getKey(), level), node.getValue(), BigInteger::add);
                }
            }
            below.remove(Layers.NONE);
            ways = below;
        }
        return ways.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }
}
