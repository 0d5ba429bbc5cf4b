package org.equidyn.space.index;

import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.layers.Layers;

/** Lists the paths of a diagram in order, where each table is a class of its own. Every node leads on, so nothing is searched. */
final class PathCursor extends TableCursor {
    private final LayeredDiagram diagram;
    /** The node at which each layer is entered. */
    private final int[] nodes;
    /** The layers whose nodes have a higher level left, ascending. */
    private final int[] forks;

    private int forkCount;

    /** A cursor on a path, whose array it keeps. */
    PathCursor(LayeredDiagram diagram, int[] path) {
        super(path);
        this.diagram = diagram;
        nodes = new int[path.length + 1];
        forks = new int[path.length];
        for (int layer = 0; layer < path.length; layer++) {
            take(layer, path[layer]);
        }
    }

    /** Takes the lowest level, from one on, that a layer's node has. */
    private void take(int layer, int least) {
        int[] children = diagram.children(layer);
        int levels = diagram.clamps().levels(layer);
        int first = nodes[layer] * levels;
        int level = least;
        while (children[first + level] == Layers.NONE) {
            level++;
        }
        table[layer] = level;
        nodes[layer + 1] = children[first + level];
        int higher = Layers.NONE;
        while (++level < levels) {
            higher &= children[first + level];
        }
        // Only NONE is negative, so the sign of the and tells, without a branch, whether some higher level has a child.
        forks[forkCount] = layer;
        forkCount += ~higher >>> (Integer.SIZE - 1);
    }

    @Override
    public long smallSize() {
        return 1;
    }

    @Override
    public boolean advance() {
        boolean more = forkCount > 0;
        changedFrom = more ? forks[--forkCount] : 0;
        int least = more ? table[changedFrom] + 1 : 0;
        for (int layer = changedFrom; layer < table.length; layer++) {
            take(layer, least);
            least = 0;
        }
        return more;
    }
}
