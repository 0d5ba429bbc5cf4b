package org.equidyn.enumerate.internal.scan.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.equidyn.core.Effect;
import org.equidyn.enumerate.internal.bdd.Bdd;
import org.equidyn.enumerate.internal.bdd.BddStore;
import org.equidyn.enumerate.internal.bdd.PointCounts;
import org.equidyn.enumerate.internal.scan.plan.Amounts;
import org.equidyn.enumerate.internal.scan.plan.Factor;
import org.equidyn.enumerate.internal.table.Grid;

/** What a set of passing classes says of each open component: the figures of a {@link ComponentTally}, by counting. */
final class SymbolicTally {
    /** So many equalities at once make a diagram of at most a few hundred nodes. */
    private static final int EQUALITIES_AT_ONCE = 8;

    private final ClassSets sets;
    private final Bdd passing;
    private final BigInteger classes;
    private final BigInteger members;
    private final BigInteger[] withIndicator;

    SymbolicTally(ClassSets sets, Bdd passing) {
        this.sets = sets;
        this.passing = passing;
        PointCounts counts = sets.members(passing);
        classes = sets.count(passing);
        members = counts.total();
        withIndicator = counts.whereTrue();
    }

    /** The passing classes and their members. */
    Amounts amounts() {
        return new Amounts(classes, members);
    }

    /** Appends a component's figures. */
    void appendTo(List<BigInteger> figures, Factor factor) {
        int v = factor.component();
        for (int context = 0; context < factor.contexts().size(); context++) {
            BigInteger[] having = new BigInteger[factor.levels()];
            Arrays.fill(having, BigInteger.ZERO);
            int[] levels = sets.indicators().levels(v, context).toArray();
            BigInteger atLeast = members;
            for (int place = 0; place < levels.length; place++) {
                BigInteger above = place + 1 == levels.length
                        ? BigInteger.ZERO
                        : withIndicator[sets.indicators().first(v, context) + place];
                having[levels[place]] = atLeast.subtract(above);
                atLeast = above;
            }
            Collections.addAll(figures, having);
        }
        Grid grid = factor.space().grid();
        for (int axis = 0; axis < grid.axes(); axis++) {
            for (int interval = 1; interval < grid.radix(axis); interval++) {
                // Only the clamp can take away an effect that the label asks for.
                boolean sure = grid.ownAxis() < 0
                        && !grid.labels().get(axis).get(interval - 1).allows(Effect.NONE);
                figures.add(sure ? classes : classes.subtract(withoutEffect(v, grid, axis, interval)));
            }
        }
    }

    /**
     * The passing classes that step alike on both sides of an edge's threshold: there the live indicators of each pair
     * of contexts are equal or, across the component's own threshold, the indicators of that threshold are. All these
     * equalities together can take exponentially many nodes, so each upper indicator goes as soon as it is tied.
     */
    private BigInteger withoutEffect(int v, Grid grid, int axis, int interval) {
        BddStore store = sets.store();
        BddStore.Scope scope = store.scope();
        Bdd set = passing;
        Bdd equal = store.constant(true);
        BitSet tied = new BitSet();
        int gone = 0;
        for (int upper = 0; upper < grid.size() && !set.isEmpty(); upper++) {
            if (grid.interval(upper, axis) != interval) {
                continue;
            }
            int first = axis == grid.ownAxis() ? grid.ownBounds()[interval] : grid.clampLow(upper) + 1;
            int last = axis == grid.ownAxis() ? first : grid.clampHigh(upper);
            for (int level = first; level <= last; level++) {
                Bdd indicator = sets.atLeast(v, upper, level);
                equal = equal.minus(indicator.xor(sets.atLeast(v, upper - grid.stride(axis), level)));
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
        BigInteger count = sets.count(set.and(equal)).shiftRight(gone);
        scope.keepOnly();
        return count;
    }
}
