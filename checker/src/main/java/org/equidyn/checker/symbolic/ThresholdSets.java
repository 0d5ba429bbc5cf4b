package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.plan.ThresholdPlan;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.thresholds.Cell;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.thresholds.Stratum;
import org.equidyn.space.thresholds.ThresholdGroup;
import org.equidyn.space.thresholds.ThresholdIndex;

/**
 * Sets of classes whose members lie on several graphs. An unknown threshold has indicators, as a parameter has, so the
 * engine decides all graphs at once. A set then has a class once for each graph, and is counted by its representatives.
 */
final class ThresholdSets {
    private final ThresholdIndex index;
    private final GraphFamily family;
    private final BddStore store;
    private final List<FamilySets> components = new ArrayList<>();

    ThresholdSets(ThresholdPlan plan, List<TableSets> tables, BddStore store, Execution execution) {
        index = plan.index();
        family = plan.family();
        this.store = store;
        tables.forEach(sets -> components.add(new FamilySets(plan, components.size(), sets, store, execution)));
    }

    FamilySets component(int place) {
        return components.get(place);
    }

    private FamilySets target(int edge) {
        return components.get(family.place(edge));
    }

    /** The part of a set in which no two edges of a group have one threshold. */
    Bdd onGraphs(Bdd set) {
        BddStore.Scope scope = store.scope();
        Bdd valid = set;
        for (ThresholdGroup group : family.groups()) {
            Bdd distinct = store.constant(true);
            for (int threshold : group.possible().toArray()) {
                Bdd taken = store.constant(false);
                for (int edge : group.edges()) {
                    distinct = distinct.minus(taken.and(target(edge).at(edge, threshold)));
                    taken = taken.or(target(edge).at(edge, threshold));
                }
            }
            valid = scope.result(valid.and(distinct));
        }
        return valid;
    }

    /**
     * One point of each class in a set, on the graph of {@link Cell#thresholds}: each lower threshold that a silent edge
     * could have is taken by an edge that acts, or that chooses before it.
     */
    Bdd representatives(Bdd all) {
        BddStore.Scope scope = store.scope();
        Bdd set = all;
        for (FamilySets component : components) {
            set = scope.result(set.and(component.onePerGraph()));
        }
        for (ThresholdGroup group : family.groups()) {
            for (int edge : group.edges()) {
                for (int threshold : group.possible().toArray()) {
                    Bdd could = edge == group.own()
                            ? target(edge).withMember(threshold)
                            : target(edge).silent(edge);
                    Bdd passesOver = set.and(could).and(target(edge).above(edge, threshold));
                    for (int other : group.edges()) {
                        boolean before = edge != group.own() && (other == group.own() || other < edge);
                        Bdd takes = target(other).at(other, threshold);
                        passesOver = passesOver.minus(
                                before ? takes : takes.minus(target(other).silent(other)));
                    }
                    set = scope.result(set.minus(passesOver));
                }
            }
        }
        return set;
    }

    /** The members of the class with a number, and of all after it. The digits are compared from the least significant. */
    Bdd from(BigInteger number) {
        Cell cell = index.cell(number);
        BigInteger[] digits = cell.digits(number);
        BddStore.Scope scope = store.scope();
        Bdd from = store.constant(true);
        for (int place = digits.length - 1; place >= 0; place--) {
            from = scope.result(components.get(place).from(cell.strata().get(place), digits[place], from));
        }
        int[] placed = index.groupsInOrder(cell.strata()).stream()
                .flatMapToInt(group -> Arrays.stream(group.others(cell::acts)))
                .toArray();
        for (int next = placed.length - 1; next >= 0; next--) {
            int edge = placed[next];
            int threshold = cell.choices(edge).min();
            from = scope.result(
                    target(edge).at(edge, threshold).choose(from, target(edge).above(edge, threshold)));
        }
        for (int place = digits.length - 1; place >= 0; place--) {
            List<Stratum> strata = index.strata(place);
            int own = strata.indexOf(cell.strata().get(place));
            Bdd later = store.constant(false);
            for (Stratum stratum : strata.subList(own + 1, strata.size())) {
                later = later.or(components.get(place).of(stratum));
            }
            from = scope.result(components.get(place).of(strata.get(own)).choose(from, later));
        }
        return from;
    }

    /** Where one edge has a lower threshold than another. */
    Bdd below(int lower, int higher) {
        return Arrays.stream(family.possible(lower).toArray())
                .mapToObj(threshold ->
                        target(lower).at(lower, threshold).and(target(higher).above(higher, threshold)))
                .reduce(Bdd::or)
                .orElseThrow();
    }
}
