package org.equidyn.space.layers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.space.table.Grid;

/**
 * For each layer, its number of levels and the range to which Can clamps them. Two tables are equivalent exactly when
 * they clamp alike.
 */
public final class Clamps {
    private final int[] levels;
    private final int[] lows;
    private final int[] highs;

    private Clamps(int[] levels, int[] lows, int[] highs) {
        this.levels = levels;
        this.lows = lows;
        this.highs = highs;
    }

    /** The clamps of these grids' contexts, one grid after another. */
    public static Clamps of(List<Grid> grids) {
        int layers = grids.stream().mapToInt(Grid::size).reduce(0, Math::addExact);
        Clamps clamps = new Clamps(new int[layers], new int[layers], new int[layers]);
        int layer = 0;
        for (Grid grid : grids) {
            for (int context = 0; context < grid.size(); context++, layer++) {
                clamps.levels[layer] = grid.maxLevel() + 1;
                clamps.lows[layer] = grid.clampLow(context);
                clamps.highs[layer] = grid.clampHigh(context);
            }
        }
        return clamps;
    }

    /** The clamps that change nothing, under which each table is a class of its own. */
    public Clamps none() {
        return new Clamps(
                levels,
                new int[levels.length],
                Arrays.stream(levels).map(count -> count - 1).toArray());
    }

    public int layers() {
        return levels.length;
    }

    /** A layer's number of levels. */
    public int levels(int layer) {
        return levels[layer];
    }

    /** A layer's lowest clamped level. */
    public int low(int layer) {
        return lows[layer];
    }

    /** A layer's highest clamped level. */
    public int high(int layer) {
        return highs[layer];
    }

    /** A level, clamped. */
    public int clamp(int layer, int level) {
        return Math.max(lows[layer], Math.min(level, highs[layer]));
    }

    /** The lowest level that clamps to a clamped one. */
    public int firstAlike(int layer, int clamped) {
        return clamped == lows[layer] ? 0 : clamped;
    }

    /** The highest level that clamps to a clamped one. */
    public int lastAlike(int layer, int clamped) {
        return clamped == highs[layer] ? levels[layer] - 1 : clamped;
    }

    /** Whether no level changes. */
    public boolean changesNothing() {
        return IntStream.range(0, levels.length).allMatch(layer -> highs[layer] - lows[layer] + 1 == levels[layer]);
    }
}
