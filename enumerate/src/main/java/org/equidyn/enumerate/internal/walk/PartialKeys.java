package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.equidyn.space.layers.LayeredDiagram;

/**
 * Every way from each node of one layer to a later layer, a <i>stretch</i>: its part of the key, and the node where it ends. Norm works a
 * column at a time, so a table's key is its stretches' parts side by side, and each part is computed once for all the
 * tables that share it.
 */
final class PartialKeys {
    final int from;
    /** The ways from node n are at {@code starts[n]} up to {@code starts[n + 1]}. */
    final int[] starts;
    /** Each way's part, in its place in the last segment of the key. */
    final long[] keys;

    final int[] ends;

    /** Each way's part again, numbered from 0 among the {@link #distinct} ones. */
    final int[] numbers;

    final int distinct;

    /** Both layers start a column, in the last segment of the key. */
    PartialKeys(LayeredDiagram diagram, KeyLayout layout, int from, int to) {
        this.from = from;
        starts = new int[diagram.nodes(from) + 1];
        LongArrayList foundKeys = new LongArrayList();
        IntArrayList foundEnds = new IntArrayList();
        Traversal traversal = new Traversal(diagram, layout) {
            @Override
            boolean enters(int layer, int node) {
                return true;
            }

            @Override
            void reach(int node, long key) {
                foundKeys.add(placed(key, to));
                foundEnds.add(node);
            }
        };
        for (int node = 0; node < diagram.nodes(from); node++) {
            traversal.traverse(from, node, to);
            starts[node + 1] = foundKeys.size();
        }
        keys = foundKeys.elements();
        ends = foundEnds.elements();
        Long2IntOpenHashMap known = new Long2IntOpenHashMap();
        known.defaultReturnValue(-1);
        numbers = new int[foundKeys.size()];
        for (int way = 0; way < numbers.length; way++) {
            int earlier = known.putIfAbsent(keys[way], known.size());
            numbers[way] = earlier < 0 ? known.size() - 1 : earlier;
        }
        distinct = known.size();
    }

    /** Whether the ways from one node have a good share of all parts, on average. */
    boolean isDense() {
        return (long) distinct * (starts.length - 1) <= 2L * numbers.length;
    }
}
