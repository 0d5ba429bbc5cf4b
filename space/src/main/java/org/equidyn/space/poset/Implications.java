package org.equidyn.space.poset;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.equidyn.core.LevelSet;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.Relation;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;

/**
 * Constraints as implications between <i>indicators</i>, the statements {@code K(context) >= level}. Indicators are
 * numbered by context and then by level, from level 1; after them come a node for true and one for false.
 */
final class Implications {
    private static final int STEPS_PER_EDGE = 60;
    private static final int BYTES_PER_EDGE = 48;

    final Grid grid;
    final int indicators;
    final IntArrayList sources = new IntArrayList();
    final IntArrayList targets = new IntArrayList();

    /**
     * What the rules, some directions and some differences say.
     *
     * @param directions one for each threshold, axis after axis
     */
    Implications(TableSpace space, List<Direction> directions, List<DifferenceConstraint> differences, Budget budget) {
        grid = space.grid();
        long edges = ((long) grid.size() * (grid.axes() + 3) + differences.size()) * grid.maxLevel();
        budget.hold(edges * BYTES_PER_EDGE);
        budget.spend(edges * STEPS_PER_EDGE);
        indicators = Math.multiplyExact(grid.size(), grid.maxLevel());
        for (int context = 0; context < grid.size(); context++) {
            allow(context, space.allowed().get(context));
        }
        int first = 0;
        for (int axis = 0; axis < grid.axes(); axis++) {
            direct(axis, directions.subList(first, first + grid.radix(axis) - 1));
            first += grid.radix(axis) - 1;
        }
        for (DifferenceConstraint difference : differences) {
            keep(difference.lower(), difference.upper(), difference.least());
        }
    }

    /** Adds that two indicators are equal. */
    void tie(int one, int other) {
        imply(one, other);
        imply(other, one);
    }

    int truth() {
        return indicators;
    }

    int falsity() {
        return indicators + 1;
    }

    /** The node of {@code side >= level}, where a side is a context or a constant, as in a relation. */
    int node(int side, int level) {
        if (side < 0) {
            return Relation.valueOf(side) >= level ? truth() : falsity();
        }
        if (level <= 0) {
            return truth();
        }
        return level > grid.maxLevel() ? falsity() : side * grid.maxLevel() + level - 1;
    }

    /** Forbidding a level says that whatever reaches it also reaches the next. */
    private void allow(int context, LevelSet levels) {
        for (int level = 0; level <= grid.maxLevel(); level++) {
            imply(node(context, level + 1), node(context, level));
            if (!levels.contains(level)) {
                imply(node(context, level), node(context, level + 1));
            }
        }
    }

    private void direct(int axis, List<Direction> directions) {
        for (int context = 0; context < grid.size(); context++) {
            int interval = grid.interval(context, axis);
            if (interval > 0 && !directions.get(interval - 1).mayFall()) {
                keep(context - grid.stride(axis), context, 0);
            }
            if (interval > 0 && !directions.get(interval - 1).mayRise()) {
                keep(context, context - grid.stride(axis), 0);
            }
        }
    }

    private void keep(int lower, int upper, int least) {
        if (lower < 0) {
            imply(truth(), node(upper, Relation.valueOf(lower) + least));
            return;
        }
        for (int level = 0; level <= grid.maxLevel(); level++) {
            imply(node(lower, level), node(upper, level + least));
        }
    }

    private void imply(int source, int target) {
        if (source != falsity() && target != truth()) {
            sources.add(source);
            targets.add(target);
        }
    }
}
