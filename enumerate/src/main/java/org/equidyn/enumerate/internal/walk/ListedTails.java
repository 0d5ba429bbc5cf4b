package org.equidyn.enumerate.internal.walk;

import java.util.Arrays;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.layers.Layers;

/**
 * The last layers of a walk, listed beforehand as two stretches, so that most tables are reached by two plain loops.
 * Two stretches cover more layers than one in the same memory.
 *
 * <pre>
 *   | head: searched depth-first | middle | last |
 * </pre>
 */
record ListedTails(PartialKeys middle, PartialKeys last) {
    /** The ways of a stretch; more would not stay in cache. */
    private static final long MAX_WAYS = 1 << 19;
    /** The tails of a node, all of which go into one piece. */
    private static final long MAX_PER_NODE = 1 << 13;
    /** Ways that are used fewer times than this are not worth listing. */
    private static final long MIN_USES = 96;

    /** The empty tail, after the last layer. */
    static ListedTails none(LayeredDiagram diagram, KeyLayout layout) {
        int end = diagram.clamps().layers();
        PartialKeys empty = new PartialKeys(diagram, layout, end, end);
        return new ListedTails(empty, empty);
    }

    /** The longest tails that fit the last segment of a key and a little memory. */
    static ListedTails longest(LayeredDiagram diagram, KeyLayout layout, long tablesToWalk) {
        long ways = Math.min(MAX_WAYS, tablesToWalk / MIN_USES);
        int end = diagram.clamps().layers();
        int last = earliest(diagram, layout, end, ways);
        int middle = earliest(diagram, layout, last, ways);
        return new ListedTails(
                new PartialKeys(diagram, layout, middle, last), new PartialKeys(diagram, layout, last, end));
    }

    /** The earliest layer from which a stretch to another has at most so many ways. */
    private static int earliest(LayeredDiagram diagram, KeyLayout layout, int to, long maxWays) {
        int best = to;
        long[] below = new long[diagram.nodes(to)];
        Arrays.fill(below, 1);
        for (int layer = to - 1; layer >= 0 && layout.bitsFrom[layer] <= KeyLayout.SEGMENT_BITS; layer--) {
            long[] ways = new long[diagram.nodes(layer)];
            long total = 0;
            for (int node = 0; node < ways.length; node++) {
                for (int level = 0; level < diagram.clamps().levels(layer); level++) {
                    int child = diagram.child(layer, node, level);
                    ways[node] += child == Layers.NONE ? 0 : below[child];
                }
                total += ways[node];
                if (total > maxWays || diagram.fewPaths(layer, node) > MAX_PER_NODE) {
                    return best;
                }
            }
            best = layout.startsColumn(layer) ? layer : best;
            below = ways;
        }
        return best;
    }

    /** The layer where the tails start. */
    int layer() {
        return middle.from;
    }
}
