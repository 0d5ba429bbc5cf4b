package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.bdd.PointCounts;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.SpaceTables;
import org.equidyn.checker.plan.StableStateConstraint;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;

/**
 * Sets of classes, as functions of the indicators, in one store. A step reads only the <i>live</i> indicators, those that tell
 * clamped levels apart, so a class is a setting of the live ones; its members are the admissible ways to set the others.
 */
abstract sealed class ClassSets permits OneGraphSets, ThresholdSets {
    /** Some classes whose numbers lie in a range, and that agree in the so many most significant indicators. */
    record Part(Bdd set, Range range, int agreed) {}

    final SpaceTables tables;
    final GraphFamily family;
    final Indicators indicators;
    final BddStore store;

    /** By place. */
    final List<TableSets> components;

    private final BitSet live = new BitSet();
    private Bdd members;
    private Bdd classes;
    private Bdd representatives;

    ClassSets(SpaceTables tables, Indicators indicators, BddStore store) {
        this.tables = tables;
        this.indicators = indicators;
        this.store = store;
        family = tables.family();
        components = family.open().stream()
                .map(component -> new TableSets(component, indicators, store))
                .toList();
        members = store.constant(false);
        classes = members;
        representatives = members;
    }

    /** The members whose tables on the first graph are, by place, among these. */
    abstract Bdd admissible(IntFunction<TableSpace> spaces);

    /** A set that has just one point of each of some classes. */
    abstract Bdd onePerClass(Bdd all);

    /** Among the candidates, that with a number and all after it. */
    abstract Bdd from(Candidates candidates, BigInteger number);

    /** A part cut in two, of which the first has the lower numbers. */
    abstract List<Part> halves(Candidates candidates, Part part);

    /** Gives the number of the candidate at a point. */
    abstract Function<BitSet, BigInteger> numbering(Candidates candidates);

    /** The product of a set for each open component, by place. */
    final Bdd product(IntFunction<Bdd> sets) {
        Bdd product = store.constant(true);
        int[] order = indicators.components();
        for (int next = order.length - 1; next >= 0; next--) {
            product = product.and(sets.apply(family.placeOf(order[next])));
        }
        return product;
    }

    /** Says, before all else, which members there are. They make up whole classes. */
    final void restrictTo(Bdd all) {
        int[] dead = components.stream()
                .flatMapToInt(own -> Arrays.stream(own.dead()))
                .toArray();
        live.set(0, indicators.size());
        Arrays.stream(dead).forEach(live::clear);
        members = all;
        classes = all.exists(store.all(dead));
        representatives = onePerClass(classes);
    }

    /** All classes. */
    final Bdd all() {
        return classes;
    }

    /** One point for each class of a set. */
    final Bdd representatives(Bdd set) {
        return set.and(representatives);
    }

    final boolean isLive(int indicator) {
        return live.get(indicator);
    }

    /** The candidates with numbers in a range that is not empty. */
    final Bdd within(Candidates candidates, Range range) {
        BddStore.Scope scope = store.scope();
        Bdd set = range.from().signum() == 0 ? classes : classes.and(from(candidates, range.from()));
        return scope.result(
                range.to().equals(candidates.amount().classes()) ? set : set.minus(from(candidates, range.to())));
    }

    /** The indicators that are true at some unknown thresholds and in some tables, given by place. */
    final BitSet point(int[] unknown, int[][] chosen) {
        BitSet point = new BitSet();
        for (int place = 0; place < chosen.length; place++) {
            int[] table = chosen[place];
            components
                    .get(place)
                    .forEachIndicator(
                            (indicator, context, below, level) -> point.set(indicator, table[context] >= level));
        }
        for (int edge = 0; edge < unknown.length; edge++) {
            int lower = family.possible(edge)
                    .and(LevelSet.range(0, unknown[edge] - 1))
                    .size();
            point.set(firstOf(edge), firstOf(edge) + lower);
        }
        return point;
    }

    /** The first indicator of an unknown edge. */
    final int firstOf(int edge) {
        ComponentFamily target = family.open().get(family.place(edge));
        return indicators.firstOfThreshold(target.first().index(), target.axis(edge));
    }

    /** Where an unknown edge has a higher threshold than this one. */
    final Bdd above(int edge, int threshold) {
        return components.get(family.place(edge)).thresholdAtLeast(edge, threshold + 1);
    }

    /** Where an edge is silent, if the indicators that then are equal differ between the graphs. */
    Optional<Bdd> silentOnAnyGraph(int place, int axis, int interval) {
        return Optional.empty();
    }

    /** Those of some classes that meet some constraints. */
    final Bdd meeting(Bdd set, List<StableStateConstraint> constraints) {
        BddStore.Scope scope = store.scope();
        Bdd left = set;
        for (StableStateConstraint constraint : constraints) {
            Bdd fixing = product(place -> {
                int v = family.component(place);
                TableSets own = components.get(place);
                return constraint.binds(v)
                        ? own.atLeast(constraint.context(v), constraint.level(v))
                                .minus(own.atLeast(constraint.context(v), constraint.level(v) + 1))
                        : store.constant(true);
            });
            left = scope.result(left.and(fixing).and(store.constant(constraint.holdsForFixed())));
        }
        return left;
    }

    /** The number of settings of the live indicators in a set. */
    final BigInteger count(Bdd set) {
        return new PointCounts(set, indicators.size()).total().shiftRight(indicators.size() - live.cardinality());
    }

    /** The members of some classes, counted. */
    final PointCounts members(Bdd set) {
        return new PointCounts(set.and(members), indicators.size());
    }

    /** The members of some classes, to be kept. */
    final FrozenBdd freeze(Bdd set) {
        return new FrozenBdd(set.and(members));
    }

    /** Some classes and their members. */
    final ClassesAndMembers weigh(Bdd set) {
        BigInteger count = count(representatives(set));
        boolean lone = representatives.isAll() && live.cardinality() == indicators.size();
        return new ClassesAndMembers(count, lone ? count : members(set).total());
    }
}
