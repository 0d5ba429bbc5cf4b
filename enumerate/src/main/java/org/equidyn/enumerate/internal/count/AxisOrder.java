package org.equidyn.enumerate.internal.count;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.Label;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;

/**
 * Orders a table's axes for its diagram, which must remember one slice across the first axis that ties contexts. So axes
 * that cut the table into independent parts go first, and then the longest, the own one among equals. Tables of one shape come out equal.
 */
public final class AxisOrder {
    private AxisOrder() {}

    /** The space with its axes in that order. */
    public static TableSpace best(TableSpace space) {
        TableSpace upright = upright(space);
        Grid grid = upright.grid();
        Comparator<Integer> order = Comparator.comparingInt((Integer axis) -> ties(upright, axis))
                .thenComparingInt(axis -> -grid.radix(axis))
                .thenComparingInt(axis -> axis == grid.ownAxis() ? 0 : 1)
                .thenComparing(axis -> words(grid, axis));
        return upright.permuted(IntStream.range(0, grid.axes())
                .boxed()
                .sorted(order)
                .mapToInt(axis -> axis)
                .toArray());
    }

    private static String words(Grid grid, int axis) {
        return grid.labels().get(axis).toString();
    }

    /** 0 for an axis that ties nothing, 1 if it only asks for effects, 2 if it has a sign, 3 if Norm runs along it. */
    private static int ties(TableSpace space, int axis) {
        if (axis == space.grid().ownAxis() && space.normalizedOnly()) {
            return 3;
        }
        int ties = 0;
        for (Label label : space.grid().labels().get(axis)) {
            ties = Math.max(ties, Direction.around(label) != Direction.FREE ? 2 : Direction.suffices(label) ? 0 : 1);
        }
        return ties;
    }

    /** Where all contexts are alike, an axis read backwards gives the same counts: each starts upwards if it can. */
    private static TableSpace upright(TableSpace space) {
        if (!space.requirements().isEmpty()
                || !space.allowed().stream().allMatch(space.allowed().get(0)::equals)) {
            return space;
        }
        Grid grid = space.grid();
        for (int axis = 0; axis < grid.axes(); axis++) {
            Grid backwards = grid.reversed(axis);
            if (axis != grid.ownAxis() && words(backwards, axis).compareTo(words(grid, axis)) > 0) {
                grid = backwards;
            }
        }
        return new TableSpace(grid, space.allowed(), List.of(), space.normalizedOnly());
    }
}
