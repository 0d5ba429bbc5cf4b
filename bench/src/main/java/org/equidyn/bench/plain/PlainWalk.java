package org.equidyn.bench.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.internal.walk.WalkCount;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;

/** The walk as one would first write it: a recursion that keeps the signs, a key for each table, one {@link HashMap}. */
public final class PlainWalk {
    /** The label of the edge between a context and an earlier neighbour. */
    private record Link(int neighbour, boolean mayRise, boolean mayFall) {}

    private final Grid grid;
    private final int[] radices;
    private final int[][] allowed;
    private final Link[][] links;
    /** The axis and interval of each edge that must have an effect. */
    private final List<int[]> required = new ArrayList<>();

    /** The walk of a space that has arrows for labels, and no requirement. */
    public PlainWalk(TableSpace space) {
        grid = space.grid();
        if (!space.requirements().isEmpty() || space.normalizedOnly()) {
            throw new BadInputException("the plain walk takes labels and rules only");
        }
        radices = IntStream.range(0, grid.axes()).map(grid::radix).toArray();
        allowed = space.allowed().stream().map(LevelSet::toArray).toArray(int[][]::new);
        links = IntStream.range(0, grid.size()).mapToObj(this::links).toArray(Link[][]::new);
        List<Label> arrows = List.of(Label.ANY, Label.POSITIVE_OR_NONE, Label.NEGATIVE_OR_NONE);
        for (int axis = 0; axis < radices.length; axis++) {
            for (int above = 1; above < radices[axis]; above++) {
                Label label = grid.labels().get(axis).get(above - 1);
                if (!arrows.contains(label.with(Effect.NONE))) {
                    throw new BadInputException("the plain walk does not take the label " + label);
                }
                if (!label.allows(Effect.NONE)) {
                    required.add(new int[] {axis, above});
                }
            }
        }
    }

    private Link[] links(int context) {
        return IntStream.range(0, grid.axes())
                .filter(axis -> grid.interval(context, axis) > 0)
                .mapToObj(axis -> {
                    Label label = grid.labels().get(axis).get(grid.interval(context, axis) - 1);
                    return new Link(
                            context - grid.stride(axis), label.allows(Effect.POSITIVE), label.allows(Effect.NEGATIVE));
                })
                .toArray(Link[]::new);
    }

    /** Buckets every admissible table. */
    public WalkCount run() {
        Map<PlainKey, long[]> buckets = new HashMap<>();
        int[] scratch = new int[grid.size()];
        int[] bounds = grid.ownBounds();
        forEach(table -> {
            System.arraycopy(table, 0, scratch, 0, table.length);
            PlainKey key = PlainKey.of(scratch, radices, grid.ownAxis(), bounds);
            long[] count = buckets.get(key);
            if (count == null) {
                buckets.put(key.copy(), new long[] {1});
            } else {
                count[0]++;
            }
        });
        return new WalkCount(
                buckets.values().stream().mapToLong(count -> count[0]).sum(), buckets.size());
    }

    /** Hands over every admissible table, in an array that is overwritten. */
    void forEach(Consumer<int[]> action) {
        fill(new int[grid.size()], 0, action);
    }

    private void fill(int[] table, int context, Consumer<int[]> action) {
        if (context == table.length) {
            for (int[] edge : required) {
                if (!PlainKey.isObservable(table, table.length, grid.stride(edge[0]), radices[edge[0]], edge[1])) {
                    return;
                }
            }
            action.accept(table);
            return;
        }
        int low = 0;
        int high = grid.maxLevel();
        for (Link link : links[context]) {
            low = link.mayFall() ? low : Math.max(low, table[link.neighbour()]);
            high = link.mayRise() ? high : Math.min(high, table[link.neighbour()]);
        }
        for (int level : allowed[context]) {
            if (level >= low && level <= high) {
                table[context] = level;
                fill(table, context + 1, action);
            }
        }
    }
}
