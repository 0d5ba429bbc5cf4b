package org.equidyn.enumerate.internal.poset;

import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.internal.number.Size;
import org.equidyn.enumerate.internal.table.Direction;
import org.equidyn.enumerate.internal.table.Grid;
import org.equidyn.enumerate.internal.table.Relation;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.internal.work.Budget;

/** Counts and bounds a space through orders. Each method throws a {@link LimitExceededException} past its budget. */
public final class Orders {
    /** A block of this many indicators takes a few thousand steps of the recursion. */
    private static final int BLOCK = 64;

    /** Under the default budget, of 31 bits, widths of 35 finish and widths above 45 only in long, thin orders. */
    private static final int RECURSION_LEAD = 14;

    private Orders() {}

    /**
     * How wide the order of a space's signs and rules is, which says what is worth trying.
     *
     * @param total the size of a large antichain
     * @param part the most of that in one independent part
     */
    public record Width(int total, int part) {}

    /** The width of a space. */
    public static Width width(TableSpace space, Budget budget) {
        Dag dag = Terms.relaxed(space, budget);
        Antichain antichain = new Antichain(dag, element -> !dag.contradictory);
        return new Width(antichain.size(), antichain.widestPart());
    }

    /**
     * The order of a space's rules, of its labels' directions, and of those requirements that are one plain comparison.
     *
     * @param tied pairs of indicators, one after another, that must be equal too
     */
    public static Dag of(TableSpace space, IntList tied, Budget budget) {
        List<Gap> gaps = new ArrayList<>();
        space.requirements().forEach(requirement -> gaps(requirement, budget).ifPresent(gaps::addAll));
        Implications implications =
                new Implications(space, Terms.eachThreshold(space, Direction::around), gaps, budget);
        for (int pair = 0; pair < tied.size(); pair += 2) {
            implications.tie(tied.getInt(pair), tied.getInt(pair + 1));
        }
        return new Dag(implications);
    }

    /** Whether {@link #of} has all of a space's requirements. */
    public static boolean hasAllRequirements(TableSpace space, Budget budget) {
        return space.requirements().stream()
                .allMatch(requirement -> gaps(requirement, budget).isPresent());
    }

    private static Optional<List<Gap>> gaps(Formula<Relation> requirement, Budget budget) {
        if (requirement.atoms().size() > 1) {
            return Optional.empty();
        }
        Cases cases = new Cases(List.of(requirement), budget);
        return Optional.ofNullable(cases.next()).filter(first -> cases.next() == null);
    }

    /** Whether counting the ideals of a part may fit so many steps: each element more of width about doubles them. */
    public static boolean recursionMayFinish(double width, long steps) {
        return width <= Long.SIZE - Long.numberOfLeadingZeros(steps) + RECURSION_LEAD;
    }

    /** The same for a layered diagram, which does not notice when a set falls apart. */
    public static boolean diagramMayFinish(double width, long steps) {
        return width <= Long.SIZE - Long.numberOfLeadingZeros(steps);
    }

    /** Whether {@link #count} is right for a space's classes, or for its tables. */
    public static boolean applies(TableSpace space, boolean classes, Budget budget) {
        if (space.normalizedOnly()) {
            // Without rules, normal forms match clamped tables one to one, and have the same effects.
            LevelSet all = LevelSet.range(0, space.grid().maxLevel());
            return space.requirements().isEmpty() && space.allowed().stream().allMatch(all::equals);
        }
        if (!classes || space.grid().ownAxis() < 0) {
            return true;
        }
        // A class may have members in several terms, so sums over terms count only tables.
        return !Terms.eachThreshold(space, Direction::suffices).contains(false)
                && new Cases(space.requirements(), budget).areAtMostOne();
    }

    /** The number of classes, or of tables, where this {@link #applies}. */
    public static Size count(TableSpace space, boolean classes, Budget budget) {
        Shapes shapes = new Shapes(budget);
        Size[] sums = {Size.ZERO, Size.ZERO};
        new Terms(space, budget).forEach((dag, weight) -> {
            Size size = new Parts(dag, classes || space.normalizedOnly(), Integer.MAX_VALUE, shapes).count();
            int side = weight.signum() > 0 ? 0 : 1;
            sums[side] = sums[side].plus(size.times(Size.of(weight.abs())));
        });
        return sums[0].minus(sums[1]);
    }

    /** An upper bound: only rules and directions count, and only within blocks of neighbouring contexts. */
    public static Size upperBound(TableSpace space, boolean classes, Budget budget) {
        Dag dag = Terms.relaxed(space, budget);
        if (dag.contradictory) {
            return Size.ZERO;
        }
        Grid grid = space.grid();
        int block = grid.maxLevel();
        for (int axis = grid.axes() - 1; axis >= 0 && block * grid.radix(axis) <= BLOCK; axis--) {
            block *= grid.radix(axis);
        }
        return new Parts(dag, classes || space.normalizedOnly(), block, new Shapes(budget))
                .count()
                .orLess();
    }

    /** A lower bound: every subset of an antichain, once a few pinned parameters meet what implications cannot say. */
    public static Size lowerBound(TableSpace space, boolean classes, Budget budget) {
        Cases cases = new Cases(space.requirements(), budget);
        for (List<Gap> gaps = cases.next(); gaps != null; gaps = cases.next()) {
            int width = EffectPins.width(space, gaps, classes, budget);
            if (width >= 0) {
                return Size.of(2).pow(BigInteger.valueOf(width)).orMore();
            }
        }
        return Size.UNKNOWN;
    }
}
