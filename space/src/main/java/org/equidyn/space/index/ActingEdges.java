package org.equidyn.space.index;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.table.Threshold;

/**
 * Which edges have an effect on a table's dynamics, that is, after Norm. Two contexts on the two sides of a threshold
 * have different normal values, somewhere in their columns, exactly when the component steps differently in them: across
 * another regulator's threshold, when their clamped values differ; across its own, when the two parameters lie on
 * different sides of that threshold.
 */
public final class ActingEdges {
    private final Grid grid;
    private final Clamps clamps;
    private final int[] ownBounds;
    /** Each edge's axis, and the interval that its threshold starts. */
    private final int[] axes;

    private final int[] intervals;

    /** The test for the tables of a grid. */
    public ActingEdges(Grid grid) {
        this.grid = grid;
        clamps = Clamps.of(List.of(grid));
        ownBounds = grid.ownBounds();
        axes = grid.thresholds().stream().mapToInt(Threshold::axis).toArray();
        intervals = grid.thresholds().stream().mapToInt(Threshold::above).toArray();
    }

    /** The number of edges. They are numbered by axis and then by threshold. */
    public int edges() {
        return axes.length;
    }

    public int firstOn(int axis) {
        int edge = 0;
        while (axes[edge] != axis) {
            edge++;
        }
        return edge;
    }

    /** Whether an edge has an effect on a table's dynamics. */
    public boolean has(int edge, int[] table) {
        return witness(edge, table, 0) < table.length;
    }

    /** The first context, from one on, that differs from its neighbour below an edge's threshold; or the table's length. */
    public int witness(int edge, int[] table, int from) {
        int stride = grid.stride(axes[edge]);
        int period = stride * grid.radix(axes[edge]);
        for (int first = from - from % period + intervals[edge] * stride; first < table.length; first += period) {
            for (int above = Math.max(from, first); above < first + stride; above++) {
                if (differ(edge, above, table[above - stride], table[above])) {
                    return above;
                }
            }
        }
        return table.length;
    }

    private boolean differ(int edge, int above, int lower, int upper) {
        if (axes[edge] == grid.ownAxis()) {
            return (lower < ownBounds[intervals[edge]]) != (upper < ownBounds[intervals[edge]]);
        }
        return clamps.clamp(above, lower) != clamps.clamp(above, upper);
    }

    /** How many classes of a space of independent contexts give an edge no effect: a product over its pairs. */
    public BigInteger withoutEffect(int edge, TableSpace box) {
        int stride = grid.stride(axes[edge]);
        return MixedRadix.product(0, grid.size(), context -> {
            int side = grid.interval(context, axes[edge]) - intervals[edge];
            if (side != 0) {
                return BigInteger.valueOf(side == -1 ? 1 : choices(box, context).length);
            }
            long agreeing = 0;
            for (int lower : choices(box, context - stride)) {
                for (int upper : choices(box, context)) {
                    agreeing += differ(edge, context, lower, upper) ? 0 : 1;
                }
            }
            return BigInteger.valueOf(agreeing);
        });
    }

    private int[] choices(TableSpace box, int context) {
        return Arrays.stream(box.allowed().get(context).toArray())
                .map(level -> clamps.clamp(context, level))
                .distinct()
                .toArray();
    }
}
