package org.equidyn.checker.tally;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.layers.Layers;
import org.equidyn.space.layers.Subsets;

/**
 * Counts, for each context and level, the members of a class that have that level there, where constraints tie the
 * contexts together: the ways from the root to a node, times those from its child to the end.
 *
 * <p>Classes in a row share their first layers, and with them the ways from the root. So their ways to the end are added up, and a
 * layer is counted only when the path leaves it. For one thread.
 */
final class MemberLevels {
    private final LayeredDiagram diagram;
    private final Clamps clamps;
    private final Subsets subsets;
    /** At {@code context * levels + level}. */
    private final SpillingSums values;
    /** By layer and place in its subset, the ways to the end that the layer before has not counted yet. */
    private final long[][] toEnd;
    /** One layer's, by node. */
    private final long[] byNode;
    /** No fewer than the members that wait to be counted. */
    private long waiting;

    private int layersKnown;

    MemberLevels(LayeredDiagram diagram, SpillingSums values) {
        this.diagram = diagram;
        this.values = values;
        clamps = diagram.clamps();
        subsets = new Subsets(diagram, clamps);
        toEnd = new long[clamps.layers() + 1][1];
        byNode = new long
                [IntStream.rangeClosed(0, clamps.layers())
                        .map(diagram::nodes)
                        .max()
                        .orElseThrow()];
    }

    /** Adds each member of a table's class so many times, which together fit a word. Before one context, the table is the last one. */
    void addNext(int[] table, int changedFrom, long size, long times) {
        if (waiting + size * times < 0) {
            settle();
        }
        moveTo(table, changedFrom);
        waiting += size * times;
        toEnd[table.length][0] += times;
    }

    /** Adds a class, with numbers of any size. */
    void add(int[] table, BigInteger size, BigInteger times) {
        settle();
        moveTo(table, 0);
        if (size.bitLength() >= Long.SIZE) {
            addHuge(times);
        } else {
            toEnd[table.length][0] = 1;
            countDownTo(0, times);
        }
    }

    /** Brings the sums up to date. */
    void settle() {
        if (waiting > 0) {
            countDownTo(0, BigInteger.ONE);
        }
        waiting = 0;
    }

    private void moveTo(int[] table, int changedFrom) {
        int shared = Math.min(changedFrom, layersKnown);
        while (shared < layersKnown && subsets.clamped(shared) == clamps.clamp(shared, table[shared])) {
            shared++;
        }
        if (waiting > 0) {
            countDownTo(shared, BigInteger.ONE);
        }
        for (int layer = shared; layer < table.length; layer++) {
            subsets.descend(layer, clamps.clamp(layer, table[layer]));
            if (toEnd[layer + 1].length < subsets.size(layer + 1)) {
                toEnd[layer + 1] = new long[2 * subsets.size(layer + 1)];
            }
        }
        layersKnown = table.length;
    }

    private void countDownTo(int first, BigInteger times) {
        for (int layer = clamps.layers() - 1; layer >= first; layer--) {
            long[] below = toEnd[layer + 1];
            for (int place = 0; place < subsets.size(layer + 1); place++) {
                byNode[subsets.node(layer + 1, place)] = below[place];
                below[place] = 0;
            }
            count(layer, times);
        }
        toEnd[0][0] = 0;
    }

    /** Only a node that leads nowhere can have more ways to it than members wait, so nothing overflows. */
    private void count(int layer, BigInteger times) {
        int last = clamps.lastAlike(layer, subsets.clamped(layer));
        for (int place = 0; place < subsets.size(layer); place++) {
            int node = subsets.node(layer, place);
            for (int level = clamps.firstAlike(layer, subsets.clamped(layer)); level <= last; level++) {
                int child = diagram.child(layer, node, level);
                if (child != Layers.NONE && byNode[child] != 0) {
                    toEnd[layer][place] += byNode[child];
                    values.add(layer * clamps.levels(layer) + level, subsets.ways(layer, place) * byNode[child], times);
                }
            }
        }
    }

    /** For a class of 2^63 members or more. */
    private void addHuge(BigInteger times) {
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
