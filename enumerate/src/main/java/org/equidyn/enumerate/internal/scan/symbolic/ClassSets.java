package org.equidyn.enumerate.internal.scan.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.equidyn.enumerate.internal.bdd.Bdd;
import org.equidyn.enumerate.internal.bdd.BddStore;
import org.equidyn.enumerate.internal.bdd.PointCounts;
import org.equidyn.enumerate.internal.layers.LayeredDiagram;
import org.equidyn.enumerate.internal.layers.Layers;
import org.equidyn.enumerate.internal.scan.encoding.Indicators;
import org.equidyn.enumerate.internal.scan.plan.Amounts;
import org.equidyn.enumerate.internal.scan.plan.Constraint;
import org.equidyn.enumerate.internal.scan.plan.Factor;
import org.equidyn.enumerate.internal.scan.plan.Plan;
import org.equidyn.enumerate.run.Range;
import org.jspecify.annotations.Nullable;

/**
 * Sets of candidates, as functions of the indicators. A step reads only the <i>live</i> indicators, those that tell
 * clamped levels apart, so a class is a setting of the live ones; its members are the admissible ways to set the others.
 */
final class ClassSets {
    private final Plan plan;
    private final Indicators indicators;
    private final BddStore store;
    private final BitSet live = new BitSet();
    private final Bdd tables;
    private final Bdd classes;

    /** The sets of a plan whose open components have, by place, these tables: a diagram, or null for a box. */
    ClassSets(Plan plan, List<@Nullable LayeredDiagram> diagrams, Indicators indicators, BddStore store) {
        this.plan = plan;
        this.indicators = indicators;
        this.store = store;
        Map<Integer, Bdd> admissible = new HashMap<>();
        for (int place = 0; place < diagrams.size(); place++) {
            Factor factor = plan.factors().get(place);
            admissible.put(factor.component(), admissible(factor, diagrams.get(place)));
            forEachIndicator(
                    factor,
                    (indicator, context, below, level) -> live.set(
                            indicator,
                            factor.space().grid().clamp(context, below)
                                    != factor.space().grid().clamp(context, level)));
        }
        Bdd product = store.constant(true);
        int[] components = indicators.components();
        for (int place = components.length - 1; place >= 0; place--) {
            product = product.and(Objects.requireNonNull(admissible.get(components[place])));
        }
        tables = product;
        classes = tables.exists(store.all(IntStream.range(0, indicators.size())
                .filter(index -> !live.get(index))
                .toArray()));
    }

    /** Something done with the indicator {@code K >= level} of a context, whose next possible level down is {@code below}. */
    interface IndicatorAction {
        void accept(int indicator, int context, int below, int level);
    }

    /** Goes through a component's indicators in their order, which is also the order of its classes. */
    void forEachIndicator(Factor factor, IndicatorAction action) {
        for (int context = 0; context < factor.contexts().size(); context++) {
            int[] levels = indicators.levels(factor.component(), context).toArray();
            for (int place = 1; place < levels.length; place++) {
                action.accept(
                        indicators.first(factor.component(), context) + place - 1,
                        context,
                        levels[place - 1],
                        levels[place]);
            }
        }
    }

    /** Translates a component's layered diagram, from the last context up. */
    private Bdd admissible(Factor factor, @Nullable LayeredDiagram diagram) {
        BddStore.Scope scope = store.scope();
        List<Bdd> below = List.of(store.constant(true));
        for (int context = factor.contexts().size() - 1; context >= 0; context--) {
            List<Bdd> here = new ArrayList<>(
                    Collections.nCopies(diagram == null ? 1 : diagram.nodes(context), store.constant(false)));
            for (int level : indicators.levels(factor.component(), context).toArray()) {
                Bdd has = having(factor.component(), context, level);
                for (int node = 0; node < here.size(); node++) {
                    int child = diagram == null ? 0 : diagram.child(context, node, level);
                    if (child != Layers.NONE) {
                        here.set(node, has.choose(below.get(child), here.get(node)));
                    }
                }
            }
            below = here;
            scope.keepOnly(below);
        }
        return below.get(0);
    }

    private Bdd having(int component, int context, int level) {
        Bdd having = store.constant(true);
        for (int other : indicators.levels(component, context).toArray()) {
            Bdd atLeast = atLeast(component, context, other);
            having = other <= level ? having.and(atLeast) : having.minus(atLeast);
        }
        return having;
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

    /** Where a parameter is at least at a level. */
    Bdd atLeast(int component, int context, int level) {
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
        BigInteger[] digits = plan.radix(plan.factors().size()).digits(number);
        int[][] chosen = new int[digits.length][];
        Arrays.setAll(
                chosen,
                place -> plan.factors()
                        .get(place)
                        .candidates()
                        .cursor(digits[place])
                        .table());
        BitSet point = point(chosen);
        int[] order = liveInClassOrder();
        BddStore.Scope scope = store.scope();
        Bdd from = store.constant(true);
        for (int place = order.length - 1; place >= 0; place--) {
            Bdd indicator = store.variable(order[place]);
            from = scope.result(point.get(order[place]) ? indicator.and(from) : indicator.or(from));
        }
        return from;
    }

    /** The indicators that are true in some tables, given by place. */
    BitSet point(int[][] chosen) {
        BitSet point = new BitSet();
        for (int place = 0; place < chosen.length; place++) {
            int[] table = chosen[place];
            forEachIndicator(
                    plan.factors().get(place),
                    (indicator, context, below, level) -> point.set(indicator, table[context] >= level));
        }
        return point;
    }

    /** The live indicators, the most significant first. */
    int[] liveInClassOrder() {
        return plan.factors().stream()
                .flatMapToInt(factor -> Arrays.stream(indicators.of(factor.component())))
                .filter(live::get)
                .toArray();
    }

    /** The classes that meet a constraint. */
    Bdd meeting(Constraint constraint) {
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
    Amounts weigh(Bdd set) {
        BigInteger count = count(set);
        return new Amounts(
                count,
                live.cardinality() == indicators.size() ? count : members(set).total());
    }
}
