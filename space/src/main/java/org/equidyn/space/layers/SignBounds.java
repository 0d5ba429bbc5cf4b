package org.equidyn.space.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.jspecify.annotations.Nullable;

/**
 * The order that the signs give: the contexts whose level must be at least, or at most, each context's. It keeps the lowest and
 * highest level left to each context consistent with that, so that signed tables are generated and never filtered.
 */
final class SignBounds {
    private final LevelSet[] allowed;
    private final int[][] above;
    private final int[][] below;
    private final IntArrayList pending = new IntArrayList();

    SignBounds(TableSpace space) {
        Grid grid = space.grid();
        allowed = space.allowed().toArray(new LevelSet[0]);
        above = new int[grid.size()][];
        below = new int[grid.size()][];
        IntArrayList up = new IntArrayList();
        IntArrayList down = new IntArrayList();
        for (int context = 0; context < grid.size(); context++) {
            for (int axis = 0; axis < grid.axes(); axis++) {
                int interval = grid.interval(context, axis);
                List<Label> labels = grid.labels().get(axis);
                if (interval > 0) {
                    link(labels.get(interval - 1), context - grid.stride(axis), down, up);
                }
                if (interval < labels.size()) {
                    link(labels.get(interval), context + grid.stride(axis), up, down);
                }
            }
            above[context] = up.toIntArray();
            below[context] = down.toIntArray();
            up.clear();
            down.clear();
        }
    }

    private static void link(Label label, int neighbour, IntArrayList ifNeverFalls, IntArrayList ifNeverRises) {
        Direction direction = Direction.around(label);
        if (!direction.mayFall()) {
            ifNeverFalls.add(neighbour);
        }
        if (!direction.mayRise()) {
            ifNeverRises.add(neighbour);
        }
    }

    /** For each of at most 64 contexts, the word of those that can be no lower. */
    long[] upSets() {
        return closure(above);
    }

    /** For each context, those whose level can be no higher. */
    long[] downSets() {
        return closure(below);
    }

    /** Warshall's transitive closure. */
    private static long[] closure(int[][] neighbours) {
        long[] sets = new long[neighbours.length];
        for (int context = 0; context < sets.length; context++) {
            sets[context] = 1L << context;
            for (int other : neighbours[context]) {
                sets[context] |= 1L << other;
            }
        }
        for (int via = 0; via < sets.length; via++) {
            for (int context = 0; context < sets.length; context++) {
                sets[context] |= (sets[context] >>> via & 1) != 0 ? sets[via] : 0;
            }
        }
        return sets;
    }

    boolean allows(int context, int level) {
        return allowed[context].contains(level);
    }

    /**
     * Spreads a change of one context's bounds to the contexts after {@code assigned}.
     *
     * @param cells where a context's lowest level is in {@code bounds}, its highest being next; -1 for a context that
     *     has one level from the start, which cannot contradict its neighbours
     * @return false if some context has no level left
     */
    boolean propagate(byte[] bounds, int[] cells, int changed, int assigned) {
        pending.clear();
        pending.add(changed);
        while (!pending.isEmpty()) {
            int context = pending.popInt();
            int low = bounds[cells[context]];
            int high = bounds[cells[context] + 1];
            for (int other : above[context]) {
                if (other > assigned && cells[other] >= 0 && bounds[cells[other]] < low) {
                    if (!tighten(bounds, cells[other], other, low, bounds[cells[other] + 1])) {
                        return false;
                    }
                }
            }
            for (int other : below[context]) {
                if (other > assigned && cells[other] >= 0 && bounds[cells[other] + 1] > high) {
                    if (!tighten(bounds, cells[other], other, bounds[cells[other]], high)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean tighten(byte[] bounds, int cell, int context, int from, int to) {
        int low = from;
        int high = to;
        while (low <= high && !allows(context, low)) {
            low++;
        }
        while (low <= high && !allows(context, high)) {
            high--;
        }
        bounds[cell] = (byte) low;
        bounds[cell + 1] = (byte) high;
        pending.add(context);
        return low <= high;
    }

    /** Each context's lowest and highest level before any is chosen, side by side; null if one has none. */
    byte @Nullable [] initialBounds() {
        byte[] bounds = new byte[2 * allowed.length];
        int[] cells = new int[allowed.length];
        for (int context = 0; context < allowed.length; context++) {
            if (allowed[context].isEmpty()) {
                return null;
            }
            cells[context] = 2 * context;
            bounds[2 * context] = (byte) allowed[context].min();
            bounds[2 * context + 1] = (byte) allowed[context].max();
        }
        for (int context = 0; context < allowed.length; context++) {
            if (!propagate(bounds, cells, context, -1)) {
                return null;
            }
        }
        return bounds;
    }
}
