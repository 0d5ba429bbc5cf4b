package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.equidyn.core.LevelSet;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.layers.Layers;
import org.equidyn.space.work.OutOfReachException;

/**
 * Goes depth-first through paths of a diagram and keeps each one's key up to date, redoing only the columns that
 * changed. It allocates nothing as it goes. For one thread.
 */
abstract class Traversal {
    private final LayeredDiagram diagram;
    private final KeyLayout layout;
    private final int[] nodes;
    private final int[] levels;
    private final long[] keys;
    private final int[] column = new int[LevelSet.MAX_LEVEL + 1];
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

    /** The levels to try in each layer. */
    final int[] firstLevels;

    final int[] lastLevels;

    Traversal(LayeredDiagram diagram, KeyLayout layout) {
        this.diagram = diagram;
        this.layout = layout;
        int layers = diagram.clamps().layers();
        nodes = new int[layers + 1];
        levels = new int[layers + 1];
        keys = new long[layers + 1];
        firstLevels = new int[layers + 1];
        lastLevels = new int[layers + 1];
        openFrom(0);
    }

    /** Whether to go on through a node. */
    abstract boolean enters(int layer, int node);

    /** Takes a path that has reached a node of the last layer of the traversal, with its key so far. */
    abstract void reach(int node, long key);

    /** Lets the layers from one on take any level. */
    final void openFrom(int first) {
        for (int layer = first; layer < levels.length - 1; layer++) {
            firstLevels[layer] = 0;
            lastLevels[layer] = diagram.clamps().levels(layer) - 1;
        }
    }

    /** Forgets the numbers of folded keys: later keys do not compare with earlier ones. */
    final void forgetKeys() {
        numbers.clear();
    }

    /** Visits every path from a node of one layer to a later layer. Both layers start a column. */
    final void traverse(int from, int start, int to) {
        if (from == to) {
            reach(start, 0);
            return;
        }
        nodes[from] = start;
        keys[from] = 0;
        levels[from] = firstLevels[from] - 1;
        int layer = from;
        while (layer >= from) {
            int level = ++levels[layer];
            if (level > lastLevels[layer]) {
                layer--;
                continue;
            }
            int child = diagram.child(layer, nodes[layer], level);
            if (child == Layers.NONE || !enters(layer + 1, child)) {
                continue;
            }
            int[] bounds = layout.columnBounds[layer];
            long key = bounds.length == 0 ? keys[layer] : withColumn(keys[layer], layer + 2 - bounds.length, bounds);
            if (layer + 1 == to) {
                reach(child, key);
            } else {
                layer++;
                nodes[layer] = child;
                keys[layer] = key;
                levels[layer] = firstLevels[layer] - 1;
            }
        }
    }

    /** Appends Norm of the column that starts at a layer, by the two sweeps that the packed Norm makes. */
    private long withColumn(long before, int first, int[] bounds) {
        int length = bounds.length - 1;
        if (length == 1) { // without an own threshold, Norm changes nothing
            long key = before << layout.bits[first] | levels[first];
            return layout.folds[first] ? fold(key) : key;
        }
        column[0] = levels[first];
        for (int above = 1; above < length; above++) {
            int level = levels[first + above];
            column[above] = level < bounds[above] ? Math.min(column[above - 1], bounds[above] - 1) : level;
        }
        for (int below = length - 2; below >= 0; below--) {
            int level = column[below];
            column[below] = level >= bounds[below + 1] ? Math.max(column[below + 1], bounds[below + 1]) : level;
        }
        long key = before;
        for (int place = 0; place < length; place++) {
            key = key << layout.bits[first + place] | column[place];
            if (layout.folds[first + place]) {
                key = fold(key);
            }
        }
        return key;
    }

    /** The number, from 1, of a key so far. */
    private long fold(long key) {
        int number = numbers.get(key);
        if (number == 0) {
            number = numbers.size() + 1;
            if (number >= KeyLayout.MAX_NUMBERS) {
                throw new OutOfReachException("a piece of the walk has more than 2^24 beginnings of keys");
            }
            numbers.put(key, number);
        }
        return number;
    }

    /** A key as far as a layer of the last segment, moved up to make room for the rest. */
    final long placed(long key, int layer) {
        return key << layout.bitsFrom[layer];
    }
}
