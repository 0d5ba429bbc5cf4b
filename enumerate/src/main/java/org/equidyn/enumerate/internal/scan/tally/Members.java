package org.equidyn.enumerate.internal.scan.tally;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equidyn.enumerate.internal.layers.Clamps;
import org.equidyn.enumerate.internal.layers.LayeredDiagram;
import org.equidyn.enumerate.internal.layers.Layers;
import org.equidyn.enumerate.internal.layers.Subsets;

/**
 * Counts, for each context and level, the members of a class that have that level there, where constraints tie the
 * contexts together: the ways from the root to a node, times those from its child to the end. For one thread.
 */
final class Members {
    private final LayeredDiagram diagram;
    private final Clamps clamps;
    private final Subsets subsets;
    /** The ways to the end from each node of a layer, for the even layers and for the odd ones. */
    private final long[][] toEnd;

    private int layersKnown;

    Members(LayeredDiagram diagram) {
        this.diagram = diagram;
        clamps = diagram.clamps();
        subsets = new Subsets(diagram, clamps);
        int widest = IntStream.rangeClosed(0, clamps.layers())
                .map(diagram::nodes)
                .max()
                .orElseThrow();
        toEnd = new long[2][widest];
    }

    /** Adds each member of a table's class, so many times, to the sums at {@code context * levels + level}. */
    void add(int[] table, BigInteger size, BigInteger times, Sums values) {
        int shared = 0;
        while (shared < layersKnown && subsets.clamped(shared) == clamps.clamp(shared, table[shared])) {
            shared++;
        }
        for (int layer = shared; layer < table.length; layer++) {
            subsets.descend(layer, clamps.clamp(layer, table[layer]));
        }
        layersKnown = table.length;
        if (size.bitLength() >= Long.SIZE) {
            addHuge(times, values);
            return;
        }
        toEnd[table.length % 2][0] = 1;
        for (int layer = table.length - 1; layer >= 0; layer--) {
            addLayer(layer, times, values);
        }
    }

    /** Only a node that leads nowhere can have more ways to it than the class has members, so nothing overflows. */
    private void addLayer(int layer, BigInteger times, Sums values) {
        long[] here = toEnd[layer % 2];
        long[] below = toEnd[1 - layer % 2];
        int last = clamps.lastAlike(layer, subsets.clamped(layer));
        for (int place = 0; place < subsets.size(layer); place++) {
            int node = subsets.node(layer, place);
            here[node] = 0;
            for (int level = clamps.firstAlike(layer, subsets.clamped(layer)); level <= last; level++) {
                int child = diagram.child(layer, node, level);
                if (child != Layers.NONE && below[child] != 0) {
                    here[node] += below[child];
                    values.add(layer * clamps.levels(layer) + level, subsets.ways(layer, place) * below[child], times);
                }
            }
        }
    }

    /** The same in big numbers, for a class of 2^63 members or more. */
    private void addHuge(BigInteger times, Sums values) {
        List<Map<Integer, BigInteger>> ways = new ArrayList<>(List.of(Map.of(0, BigInteger.ONE)));
        for (int layer = 0; layer < clamps.layers(); layer++) {
            Map<Integer, BigInteger> next = new HashMap<>();
            forEachEdge(
                    layer, ways.get(layer), (node, before, level, child) -> next.merge(child, before, BigInteger::add));
            ways.add(next);
        }
        Map<Integer, BigInteger> after = Map.of(0, times);
        for (int layer = clamps.layers() - 1; layer >= 0; layer--) {
            Map<Integer, BigInteger> below = after;
            Map<Integer, BigInteger> here = new HashMap<>();
            int first = layer * clamps.levels(layer);
            forEachEdge(layer, ways.get(layer), (node, before, level, child) -> {
                BigInteger rest = below.getOrDefault(child, BigInteger.ZERO);
                here.merge(node, rest, BigInteger::add);
                values.add(first + level, before.multiply(rest));
            });
            after = here;
        }
    }

    private interface EdgeAction {
        void accept(int node, BigInteger ways, int level, int child);
    }

    private void forEachEdge(int layer, Map<Integer, BigInteger> ways, EdgeAction action) {
        int last = clamps.lastAlike(layer, subsets.clamped(layer));
        ways.forEach((node, count) -> {
            for (int level = clamps.firstAlike(layer, subsets.clamped(layer)); level <= last; level++) {
                if (diagram.child(layer, node, level) != Layers.NONE) {
                    action.accept(node, count, level, diagram.child(layer, node, level));
                }
            }
        });
    }
}
