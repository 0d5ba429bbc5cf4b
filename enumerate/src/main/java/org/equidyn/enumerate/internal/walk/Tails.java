package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.equidyn.enumerate.internal.layers.LayeredDiagram;

/**
 * For each node of one late layer, the keys of all its ways to the end, one for each way. Norm works a column at a time,
 * so a table's key is its head's and its tail's side by side, and a tail's is computed once for all heads.
 */
final class Tails {
    private static final long MAX_WORDS = 1 << 20;
    private static final long MAX_PER_NODE = 1 << 12;
    /** Tails that are used fewer times than this are not worth listing. */
    private static final long MIN_USES = 16;

    final int layer;
    final long[][] keys;

    private Tails(int layer, long[][] keys) {
        this.layer = layer;
        this.keys = keys;
    }

    /** The empty tail, after the last layer. */
    static Tails none(LayeredDiagram diagram) {
        return new Tails(diagram.clamps().layers(), new long[][] {{0}});
    }

    /** The longest tails that fit the last segment of a key and a little memory. */
    static Tails longest(LayeredDiagram diagram, KeyLayout layout, long tablesToWalk) {
        int end = diagram.clamps().layers();
        int best = end;
        for (int layer = end - 1; layer >= 0 && layout.bitsFrom[layer] <= KeyLayout.SEGMENT_BITS; layer--) {
            if (layout.startsColumn(layer) && fits(diagram, layer, Math.min(MAX_WORDS, tablesToWalk / MIN_USES))) {
                best = layer;
            }
        }
        long[][] keys = new long[diagram.nodes(best)][];
        LongArrayList found = new LongArrayList();
        Traversal traversal = new Traversal(diagram, layout) {
            @Override
            boolean enters(int layer, int node) {
                return true;
            }

            @Override
            void reach(int node, long key) {
                found.add(key);
            }
        };
        for (int node = 0; node < keys.length; node++) {
            found.clear();
            traversal.traverse(best, node, end);
            keys[node] = found.toLongArray();
        }
        return new Tails(best, keys);
    }

    private static boolean fits(LayeredDiagram diagram, int layer, long words) {
        long total = 0;
        for (int node = 0; node < diagram.nodes(layer); node++) {
            total += diagram.fewPaths(layer, node);
            if (total > words || diagram.fewPaths(layer, node) > MAX_PER_NODE) {
                return false;
            }
        }
        return true;
    }
}
