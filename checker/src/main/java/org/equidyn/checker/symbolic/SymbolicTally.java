package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.PointCounts;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.tally.ComponentTally;
import org.equidyn.checker.tally.PropertyTally;
import org.equidyn.core.Effect;
import org.equidyn.core.LevelSet;
import org.equidyn.space.table.Grid;

/** What a set of passing classes says of each open component: the sums of a {@link ComponentTally}, by counting. */
final class SymbolicTally {
    /** So many equalities at once make a diagram of at most a few hundred nodes. */
    private static final int EQUALITIES_AT_ONCE = 8;

    private final ClassSets sets;
    private final Bdd passing;
    private final Bdd representatives;
    private final BigInteger classes;
    private final BigInteger members;
    private final BigInteger[] withIndicator;

    SymbolicTally(ClassSets sets, Bdd passing) {
        this.sets = sets;
        this.passing = passing;
        PointCounts counts = sets.members(passing);
        representatives = sets.representatives(passing);
        classes = sets.count(representatives);
        members = counts.total();
        // A number of n bits takes n indicators, each of which has a count of about n bits.
        if (Math.pow(members.bitLength(), 2) / Byte.SIZE > Runtime.getRuntime().maxMemory()) {
            throw MemoryAdvice.forTables(sets.family);
        }
        withIndicator = counts.whereTrue();
    }

    /** The sums of a scan that just these classes pass, with the pairs of its properties. */
    ScanSums sums(PropertyTally properties) {
        List<BigInteger> sums = new ArrayList<>();
        IntStream.range(0, sets.components.size()).forEach(place -> appendTo(sums, place));
        for (int edge = 0; edge < sets.family.edges(); edge++) {
            sums.addAll(having(sets.firstOf(edge), sets.family.possible(edge).size()));
        }
        for (int[] pair : sets.family.siblings()) {
            Collections.addAll(sums, below(pair[0], pair[1]), below(pair[1], pair[0]));
        }
        properties.add(ScanSums.PASSING, new ClassesAndMembers(classes, members));
        return properties.before(sums);
    }

    /** The members in which one unknown edge has a lower threshold than another. */
    private BigInteger below(int lower, int higher) {
        BddStore.Scope scope = sets.store.scope();
        Bdd apart = sets.store.constant(false);
        for (int threshold : sets.family.possible(lower).toArray()) {
            apart = apart.or(sets.above(higher, threshold).minus(sets.above(lower, threshold)));
        }
        BigInteger count = sets.members(passing.and(apart)).total();
        scope.keepOnly();
        return count;
    }

    /** For each parameter of the component at a place, the members with each level. */
    private List<List<BigInteger>> byLevel(int place) {
        int v = sets.family.component(place);
        Grid grid = sets.tables.tables(place).grid();
        return IntStream.range(0, grid.size())
                .mapToObj(context -> {
                    LevelSet levels = sets.indicators.levels(v, context);
                    Iterator<BigInteger> having = having(sets.indicators.first(v, context), levels.size())
                            .iterator();
                    return IntStream.rangeClosed(0, grid.maxLevel())
                            .mapToObj(level -> levels.contains(level) ? having.next() : BigInteger.ZERO)
                            .toList();
                })
                .toList();
    }

    /** For each parameter of the component at a place, the levels that some member has. */
    List<LevelSet> levels(int place) {
        return byLevel(place).stream()
                .map(counts -> LevelSet.of(IntStream.range(0, counts.size())
                        .filter(level -> counts.get(level).signum() > 0)
                        .toArray()))
                .toList();
    }

    /** The members with each of so many values, which the indicators from one on tell apart. */
    private List<BigInteger> having(int first, int values) {
        List<BigInteger> having = new ArrayList<>();
        BigInteger atLeast = members;
        for (int value = 0; value < values; value++) {
            BigInteger above = value + 1 == values ? BigInteger.ZERO : withIndicator[first + value];
            having.add(atLeast.subtract(above));
            atLeast = above;
        }
        return having;
    }

    private void appendTo(List<BigInteger> numbers, int place) {
        byLevel(place).forEach(numbers::addAll);
        BddStore.Scope scope = sets.store.scope();
        Grid grid = sets.tables.tables(place).grid();
        for (int axis = 0; axis < grid.axes(); axis++) {
            for (int interval = 1; interval < grid.radix(axis); interval++) {
                // Only the clamp can take away an effect that the label asks for.
                boolean sure = grid.ownAxis() < 0
                        && !grid.labels().get(axis).get(interval - 1).allows(Effect.NONE);
                numbers.add(sure ? classes : classes.subtract(withoutEffect(place, grid, axis, interval)));
                scope.keepOnly();
            }
        }
    }

    /**
     * The passing classes that step alike on both sides of an edge's threshold, where some indicators of each pair
     * of contexts are equal. All these
     * equalities together can take exponentially many nodes, so each upper indicator goes as soon as it is tied.
     */
    private BigInteger withoutEffect(int place, Grid grid, int axis, int interval) {
        Optional<Bdd> silent = sets.silentOnAnyGraph(place, axis, interval);
        if (silent.isPresent()) {
            return sets.count(representatives.and(silent.get()));
        }
        TableSets tables = sets.components.get(place);
        BddStore store = sets.store;
        BddStore.Scope scope = store.scope();
        Bdd set = representatives;
        Bdd equal = store.constant(true);
        BitSet tied = new BitSet();
        int gone = 0;
        for (int upper = 0; upper < grid.size() && !set.isEmpty(); upper++) {
            if (grid.interval(upper, axis) != interval) {
                continue;
            }
            for (int level : TableSets.tiedLevels(grid, axis, upper)) {
                Bdd indicator = tables.atLeast(upper, level);
                equal = equal.minus(indicator.xor(tables.atLeast(upper - grid.stride(axis), level)));
                if (!indicator.isEmpty() && !indicator.isAll()) {
                    tied.set(indicator.top());
                }
            }
            if (tied.cardinality() >= EQUALITIES_AT_ONCE || equal.size() > 1 << EQUALITIES_AT_ONCE) {
                set = scope.result(set.andExists(equal, store.all(tied.stream().toArray())));
                equal = store.constant(true);
                gone += tied.cardinality();
                tied.clear();
            }
        }
        return sets.count(set.and(equal)).shiftRight(gone);
    }
}
