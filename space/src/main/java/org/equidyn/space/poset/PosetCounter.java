package org.equidyn.space.poset;

import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equidyn.core.Formula;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.Relation;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;

/** Counts and bounds a space through orders. Each method throws a {@link LimitExceededException} past its budget. */
public final class PosetCounter {
    /** A block of this many indicators takes a few thousand steps of the recursion. */
    private static final int BLOCK = 64;

    /** Under the default budget, of 31 bits, widths of 35 finish and widths above 45 only in long, thin orders. */
    private static final int RECURSION_LEAD = 14;

    private PosetCounter() {}

    /** A large antichain in the order of a space's signs and rules. Its width says what is worth trying. */
    public static Antichain antichain(TableSpace space, Budget budget) {
        IndicatorPoset dag = PosetSum.relaxed(space, budget);
        return new Antichain(dag, element -> !dag.contradictory);
    }

    /**
     * The order of a space's rules, of its labels' directions, and of those requirements that are one plain comparison.
     *
     * @param tied pairs of indicators, one after another, that must be equal too
     */
    public static IndicatorPoset of(TableSpace space, IntList tied, Budget budget) {
        List<DifferenceConstraint> differences = new ArrayList<>();
        space.requirements()
                .forEach(requirement -> differences(requirement, budget).ifPresent(differences::addAll));
        Implications implications =
                new Implications(space, PosetSum.eachThreshold(space, Direction::around), differences, budget);
        for (int pair = 0; pair < tied.size(); pair += 2) {
            implications.tie(tied.getInt(pair), tied.getInt(pair + 1));
        }
        return new IndicatorPoset(implications);
    }

    /** Whether {@link #of} has all of a space's requirements. */
    public static boolean hasAllRequirements(TableSpace space, Budget budget) {
        return space.requirements().stream()
                .allMatch(requirement -> differences(requirement, budget).isPresent());
    }

    private static Optional<List<DifferenceConstraint>> differences(Formula<Relation> requirement, Budget budget) {
        if (requirement.atoms().size() > 1) {
            return Optional.empty();
        }
        RequirementCases cases = new RequirementCases(List.of(requirement), budget);
        return Optional.ofNullable(cases.next()).filter(first -> cases.next() == null);
    }

    /** Whether counting the ideals of a part may fit so many steps: each element more of width about doubles them. */
    public static boolean recursionMayFinish(double width, long steps) {
        return width <= Long.SIZE - Long.numberOfLeadingZeros(steps) + RECURSION_LEAD;
    }

    /** Whether {@link #count} applies to a space, and may finish in so many steps. */
    public static boolean mayFinish(TableSpace space, Counted counted, long steps, Budget budget) {
        return applies(space, counted, budget)
                && recursionMayFinish(antichain(space, budget).widestPart(), steps);
    }

    /** Whether a layered diagram of some width may fit some steps. It does not notice when a set falls apart. */
    public static boolean diagramMayFinish(double width, long steps) {
        return width <= Long.SIZE - Long.numberOfLeadingZeros(steps);
    }

    /** Whether {@link #count} is right for a space's classes, or for its tables. */
    public static boolean applies(TableSpace space, Counted counted, Budget budget) {
        if (space.normalizedOnly()) {
            // Without rules, normal forms match clamped tables one to one, and have the same effects.
            return space.isFree();
        }
        if (counted == Counted.TABLES || space.grid().ownAxis() < 0) {
            return true;
        }
        // A class may have members in several terms, so sums over terms count only tables.
        return space.grid().allLabels(Direction::suffices)
                && new RequirementCases(space.requirements(), budget).areAtMostOne();
    }

    /** The number of classes, or of tables, where this {@link #applies}. */
    public static CountBounds count(TableSpace space, Counted counted, Budget budget) {
        IdealCounterCache shapes = new IdealCounterCache(budget);
        Counted kept = space.normalizedOnly() ? Counted.CLASSES : counted;
        CountBounds[] sums = {CountBounds.ZERO, CountBounds.ZERO};
        PosetSum.forEach(space, budget, (dag, weight) -> {
            CountBounds size = new IndependentParts(dag, kept, Integer.MAX_VALUE, shapes).count();
            int side = weight.signum() > 0 ? 0 : 1;
            sums[side] = sums[side].plus(size.times(CountBounds.of(weight.abs())));
        });
        return sums[0].minus(sums[1]);
    }

    /** An upper bound: only rules and directions count, and only within blocks of neighbouring contexts. */
    public static CountBounds upperBound(TableSpace space, Counted counted, Budget budget) {
        IndicatorPoset dag = PosetSum.relaxed(space, budget);
        if (dag.contradictory) {
            return CountBounds.ZERO;
        }
        Grid grid = space.grid();
        int block = grid.maxLevel();
        for (int axis = grid.axes() - 1; axis >= 0 && block * grid.radix(axis) <= BLOCK; axis--) {
            block *= grid.radix(axis);
        }
        Counted kept = space.normalizedOnly() ? Counted.CLASSES : counted;
        return new IndependentParts(dag, kept, block, new IdealCounterCache(budget))
                .count()
                .orLess();
    }

    /** A lower bound: every subset of an antichain, once a few pinned parameters meet what implications cannot say. */
    public static CountBounds lowerBound(TableSpace space, Counted counted, Budget budget) {
        RequirementCases cases = new RequirementCases(space.requirements(), budget);
        for (List<DifferenceConstraint> differences = cases.next(); differences != null; differences = cases.next()) {
            int width = EffectPins.width(space, differences, counted, budget);
            if (width >= 0) {
                return CountBounds.of(2).pow(BigInteger.valueOf(width)).orMore();
            }
        }
        return CountBounds.UNKNOWN;
    }
}
