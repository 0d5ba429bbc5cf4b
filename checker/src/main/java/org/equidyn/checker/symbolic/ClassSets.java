package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.PointCounts;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.plan.StableStateConstraint;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;
import org.jspecify.annotations.Nullable;

/**
 * Sets of candidates, as functions of the indicators. A step reads only the <i>live</i> indicators, those that tell
 * clamped levels apart, so a class is a setting of the live ones; its members are the admissible ways to set the others.
 * Where thresholds are unknown, it is such a setting on each of its graphs.
 */
final class ClassSets {
    private final Plan plan;
    private final Indicators indicators;
    private final BddStore store;
    private final BitSet live = new BitSet();
    private final List<TableSets> components;
    private final @Nullable ThresholdSets thresholds;
    private final Bdd tables;
    private final Bdd classes;
    private final Bdd representatives;

    /** The sets of a plan whose open components have, by place, these tables: a diagram, or null for a box. */
    ClassSets(
            Plan plan,
            List<@Nullable LayeredDiagram> diagrams,
            Indicators indicators,
            BddStore store,
            Execution execution) {
        this.plan = plan;
        this.indicators = indicators;
        this.store = store;
        components = plan.factors().stream()
                .map(factor -> new TableSets(factor, indicators, store))
                .toList();
        thresholds = plan.thresholds()
                .map(graphs -> new ThresholdSets(graphs, components, store, execution))
                .orElse(null);
        Map<Integer, Bdd> admissible = new HashMap<>();
        live.set(0, indicators.size());
        for (int place = 0; place < components.size(); place++) {
            ScannedComponent factor = plan.factors().get(place);
            FamilySets family = thresholds == null ? null : thresholds.component(place);
            admissible.put(
                    factor.component(),
                    family == null ? components.get(place).admissible(diagrams.get(place)) : family.admissible());
            Arrays.stream(
                            family == null
                                    ? components.get(place).dead(factor.space().grid())
                                    : family.dead())
                    .forEach(live::clear);
        }
        Bdd product = store.constant(true);
        int[] order = indicators.components();
        for (int place = order.length - 1; place >= 0; place--) {
            product = product.and(Objects.requireNonNull(admissible.get(order[place])));
        }
        tables = thresholds == null ? product : thresholds.onGraphs(product);
        classes = tables.exists(store.all(IntStream.range(0, indicators.size())
                .filter(index -> !live.get(index))
                .toArray()));
        representatives = thresholds == null ? store.constant(true) : thresholds.representatives(classes);
    }

    /** The sets of the open component at a place. */
    TableSets component(int place) {
        return components.get(place);
    }

    Optional<ThresholdSets> thresholds() {
        return Optional.ofNullable(thresholds);
    }

    /** One point for each class of a set. */
    Bdd representatives(Bdd set) {
        return set.and(representatives);
    }

    Plan plan() {
        return plan;
    }

    BddStore store() {
        return store;
    }

    Indicators indicators() {
        return indicators;
    }

    boolean isLive(int indicator) {
        return live.get(indicator);
    }

    private Bdd atLeast(int component, int context, int level) {
        return indicators.atLeast(component, context, level, store, store::variable);
    }

    /** All candidates. */
    Bdd all() {
        return classes;
    }

    /** The candidates with numbers in a range that is not empty. */
    Bdd within(Range range) {
        BddStore.Scope scope = store.scope();
        Bdd set = range.from().signum() == 0 ? classes : classes.and(from(range.from()));
        return scope.result(range.to().equals(plan.candidates().classes()) ? set : set.minus(from(range.to())));
    }

    /** Classes are in the lexicographic order of their live indicators, so this compares those with a candidate's. */
    private Bdd from(BigInteger number) {
        if (thresholds != null) {
            return thresholds.from(number);
        }
        BigInteger[] digits = plan.radix(plan.factors().size()).digits(number);
        int[][] chosen = new int[digits.length][];
        Arrays.setAll(
                chosen,
                place -> plan.factors()
                        .get(place)
                        .candidates()
                        .cursor(digits[place])
                        .table());
        BitSet point = point(new int[0], chosen);
        int[] order = liveInClassOrder();
        BddStore.Scope scope = store.scope();
        Bdd from = store.constant(true);
        for (int place = order.length - 1; place >= 0; place--) {
            Bdd indicator = store.variable(order[place]);
            from = scope.result(point.get(order[place]) ? indicator.and(from) : indicator.or(from));
        }
        return from;
    }

    /** The indicators that are true at some unknown thresholds and in some tables, given by place. */
    BitSet point(int[] unknown, int[][] chosen) {
        BitSet point = new BitSet();
        for (int place = 0; place < chosen.length; place++) {
            int[] table = chosen[place];
            components
                    .get(place)
                    .forEachIndicator(
                            (indicator, context, below, level) -> point.set(indicator, table[context] >= level));
        }
        for (int edge = 0; edge < unknown.length; edge++) {
            int lower = family().possible(edge)
                    .and(LevelSet.range(0, unknown[edge] - 1))
                    .size();
            point.set(firstOf(edge), firstOf(edge) + lower);
        }
        return point;
    }

    /** The unknown thresholds at which just some indicators are true. */
    int[] thresholdsAt(BitSet point) {
        return IntStream.range(0, family().edges())
                .map(edge -> {
                    int[] possible = family().possible(edge).toArray();
                    return possible[
                            point.get(firstOf(edge), firstOf(edge) + possible.length - 1)
                                    .cardinality()];
                })
                .toArray();
    }

    private GraphFamily family() {
        return plan.thresholds().orElseThrow().family();
    }

    /** The first indicator of an unknown edge. */
    int firstOf(int edge) {
        ComponentFamily target = family().open().get(family().place(edge));
        return indicators.firstOfThreshold(target.first().index(), target.axis(edge));
    }

    /** The live indicators, the most significant first. */
    int[] liveInClassOrder() {
        return plan.factors().stream()
                .flatMapToInt(factor -> Arrays.stream(indicators.of(factor.component())))
                .filter(live::get)
                .toArray();
    }

    /** The classes that meet a constraint. */
    Bdd meeting(StableStateConstraint constraint) {
        Bdd set = store.constant(constraint.holdsForFixed());
        for (int v : indicators.components()) {
            if (constraint.binds(v)) {
                int context = constraint.context(v);
                set = set.and(
                        atLeast(v, context, constraint.level(v)).minus(atLeast(v, context, constraint.level(v) + 1)));
            }
        }
        return set;
    }

    /** The number of settings of the live indicators in a set. */
    BigInteger count(Bdd set) {
        return new PointCounts(set, indicators.size()).total().shiftRight(indicators.size() - live.cardinality());
    }

    /** The members of some classes, counted. */
    PointCounts members(Bdd set) {
        return new PointCounts(set.and(tables), indicators.size());
    }

    /** Some classes and their members. */
    ClassesAndMembers weigh(Bdd set) {
        BigInteger count = count(representatives(set));
        boolean lone = thresholds == null && live.cardinality() == indicators.size();
        return new ClassesAndMembers(count, lone ? count : members(set).total());
    }
}
