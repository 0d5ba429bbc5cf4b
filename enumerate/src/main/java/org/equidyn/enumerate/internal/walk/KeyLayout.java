package org.equidyn.enumerate.internal.walk;

import java.util.List;
import org.equidyn.space.table.Grid;

/**
 * How a walk packs a table's Min∘Norm key into a word.
 *
 * <p>All tables of a walk share one graph, where Min loses nothing: Comp gives the normalized table back. So the key is
 * kept in that form, the normalized levels side by side. Norm relates only the contexts of a <i>column</i>, a line along
 * the own axis; the walk puts that axis last, so a column is adjacent layers and its part of the key is final as soon as
 * it has been read. A key longer than a word is folded, a <i>segment</i> at a time, into the number that a map gives it,
 * so equal words mean equal keys, in full:
 *
 * <pre>
 *   63            40 39                                0
 *   | number of all |  ... | level | level | level     |
 *   | that is before|  the segment being read          |
 * </pre>
 */
final class KeyLayout {
    static final int SEGMENT_BITS = 40;
    static final int MAX_NUMBERS = 1 << (Long.SIZE - SEGMENT_BITS);

    /** The bits of each layer's level. */
    final int[] bits;
    /** For the last layer of a column, the column's own bounds; for any other, none. */
    final int[][] columnBounds;
    /** Whether a segment, other than the last, ends with a layer. */
    final boolean[] folds;
    /** The bits of all layers from each on. */
    final long[] bitsFrom;

    final int segments;

    KeyLayout(List<Grid> grids, int layers) {
        bits = new int[layers];
        columnBounds = new int[layers][];
        int layer = 0;
        for (Grid grid : grids) {
            int[] bounds = grid.ownBounds();
            for (int context = 0; context < grid.size(); context++, layer++) {
                bits[layer] = Integer.SIZE - Integer.numberOfLeadingZeros(grid.maxLevel());
                columnBounds[layer] = (context + 1) % (bounds.length - 1) == 0 ? bounds : new int[0];
            }
        }
        folds = new boolean[layers];
        bitsFrom = new long[layers + 1];
        int count = 1;
        int used = 0;
        for (layer = layers - 1; layer >= 0; layer--) {
            bitsFrom[layer] = bitsFrom[layer + 1] + bits[layer];
            folds[layer] = used + bits[layer] > SEGMENT_BITS;
            used = (folds[layer] ? 0 : used) + bits[layer];
            count += folds[layer] ? 1 : 0;
        }
        segments = count;
    }

    boolean startsColumn(int layer) {
        return layer == 0 || columnBounds[layer - 1].length > 0;
    }
}
