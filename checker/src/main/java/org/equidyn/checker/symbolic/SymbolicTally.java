package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.PointCounts;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.tally.ComponentTally;
import org.equidyn.core.Effect;
import org.equidyn.core.LevelSet;
import org.equidyn.space.table.Grid;
import org.equidyn.space.thresholds.GraphFamily;

/** What a set of passing classes says of each open component: the figures of a {@link ComponentTally}, by counting. */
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
        withIndicator = counts.whereTrue();
    }

    /** The passing classes and their members. */
    ClassesAndMembers amounts() {
        return new ClassesAndMembers(classes, members);
    }

    /** Appends the figures of the open components and of the unknown edges. */
    void appendTo(List<BigInteger> figures) {
        for (int place = 0; place < sets.plan().factors().size(); place++) {
            appendTo(figures, place);
        }
        sets.thresholds().ifPresent(thresholds -> {
            GraphFamily family = sets.plan().thresholds().orElseThrow().family();
            for (int edge = 0; edge < family.edges(); edge++) {
                figures.addAll(having(sets.firstOf(edge), family.possible(edge).size()));
            }
            BddStore.Scope scope = sets.store().scope();
            for (int[] pair : family.siblings()) {
                figures.add(sets.members(passing.and(thresholds.below(pair[0], pair[1])))
                        .total());
                figures.add(sets.members(passing.and(thresholds.below(pair[1], pair[0])))
                        .total());
                scope.keepOnly();
            }
        });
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

    private void appendTo(List<BigInteger> figures, int place) {
        ScannedComponent factor = sets.plan().factors().get(place);
        int v = factor.component();
        for (int context = 0; context < factor.contexts().size(); context++) {
            LevelSet levels = sets.indicators().levels(v, context);
            Iterator<BigInteger> having =
                    having(sets.indicators().first(v, context), levels.size()).iterator();
            for (int level = 0; level < factor.levels(); level++) {
                figures.add(levels.contains(level) ? having.next() : BigInteger.ZERO);
            }
        }
        Grid grid = factor.space().grid();
        for (int axis = 0; axis < grid.axes(); axis++) {
            for (int interval = 1; interval < grid.radix(axis); interval++) {
                // Only the clamp can take away an effect that the label asks for.
                boolean sure = grid.ownAxis() < 0
                        && !grid.labels().get(axis).get(interval - 1).allows(Effect.NONE);
                figures.add(sure ? classes : classes.subtract(withoutEffect(place, grid, axis, interval)));
            }
        }
    }

    /**
     * The passing classes that step alike on both sides of an edge's threshold, where some indicators of each pair
     * of contexts are equal. All these
     * equalities together can take exponentially many nodes, so each upper indicator goes as soon as it is tied.
     */
    private BigInteger withoutEffect(int place, Grid grid, int axis, int interval) {
        BddStore.Scope scope = sets.store().scope();
        Optional<FamilySets> moving =
                sets.thresholds().map(all -> all.component(place)).filter(FamilySets::ownIsUnknown);
        // Which indicators are tied then depends on the graph.
        return moving.isPresent()
                ? count(representatives.and(moving.get().silent(axis, interval)), 0, scope)
                : withoutEffect(sets.component(place), grid, axis, interval, scope);
    }

    private BigInteger count(Bdd set, int gone, BddStore.Scope scope) {
        BigInteger count = sets.count(set).shiftRight(gone);
        scope.keepOnly();
        return count;
    }

    private BigInteger withoutEffect(TableSets tables, Grid grid, int axis, int interval, BddStore.Scope scope) {
        BddStore store = sets.store();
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
        return count(set.and(equal), gone, scope);
    }
}
