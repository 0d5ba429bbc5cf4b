package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.plan.SpaceTables;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.Grid;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.Stratum;
import org.equidyn.space.work.Budget;

/**
 * Sets of one component's (thresholds, table), where the thresholds into it may be unknown. If its own is, all its
 * indicators are live, since each is on some graph. Sets that compare parameters are cut to the admissible tables as
 * they are built, which keeps them small.
 */
final class FamilySets {
    private final SpaceTables spaces;
    private final int place;
    private final ComponentFamily component;
    private final TableSets tables;
    private final BddStore store;
    private final Map<Integer, Bdd> byOwn = new TreeMap<>();
    private final Bdd admissible;
    private final Bdd classes;
    /** By edge, where it is silent; and by own threshold, where a class whose own edge is silent has a member there. */
    private final Map<Integer, Bdd> silent = new HashMap<>();

    private final Map<Integer, Bdd> withMember = new HashMap<>();

    FamilySets(SpaceTables spaces, int place, TableSets tables, BddStore store, Execution execution) {
        this.spaces = spaces;
        this.place = place;
        this.tables = tables;
        this.store = store;
        component = spaces.family().open().get(place);
        for (int own : component.own().toArray()) {
            Bdd set = tables.admissible(component.space(own), spaces.diagram(place, component.space(own)));
            byOwn.put(own, own == ComponentFamily.KNOWN ? set : set.and(at(component.ownEdge(), own)));
        }
        Bdd all = byOwn.values().stream().reduce(Bdd::or).orElseThrow();
        for (int edge : component.edges()) {
            all = all.and(Arrays.stream(spaces.family().possible(edge).toArray())
                    .mapToObj(threshold -> at(edge, threshold))
                    .reduce(Bdd::or)
                    .orElseThrow());
        }
        admissible = all;
        classes = all.exists(store.all(tables.dead()));
        Arrays.stream(component.edges()).forEach(edge -> silent.put(edge, silent(component.axis(edge), 1)));
        if (component.ownEdge() >= 0) {
            byOwn.keySet().forEach(own -> withMember.put(own, findMembers(own, execution)));
        }
    }

    private Grid grid(int own) {
        return component.space(own).grid();
    }

    boolean ownIsUnknown() {
        return component.ownEdge() >= 0;
    }

    Bdd admissible() {
        return admissible;
    }

    /** Where an edge has a threshold. */
    Bdd at(int edge, int threshold) {
        return tables.spelling(
                spaces.family().possible(edge), threshold, other -> tables.thresholdAtLeast(edge, other));
    }

    /** One member of each class on each graph. */
    Bdd onePerGraph() {
        if (component.ownEdge() < 0) {
            return classes;
        }
        return byOwn.entrySet().stream()
                .map(entry -> entry.getValue().pick(store.all(tables.dead(grid(entry.getKey())))))
                .reduce(Bdd::or)
                .orElseThrow();
    }

    /** Where an unknown edge is silent. */
    Bdd silent(int edge) {
        return Objects.requireNonNull(silent.get(edge));
    }

    /** Where the edge whose threshold starts an interval is silent. */
    Bdd silent(int axis, int interval) {
        BddStore.Scope scope = store.scope();
        Bdd any = store.constant(false);
        for (int own : byOwn.keySet()) {
            Grid grid = grid(own);
            Bdd alike = own == ComponentFamily.KNOWN ? classes : classes.and(at(component.ownEdge(), own));
            for (int upper = 0; upper < grid.size(); upper++) {
                for (int level :
                        grid.interval(upper, axis) == interval ? TableSets.tiedLevels(grid, axis, upper) : new int[0]) {
                    alike = alike.minus(
                            tables.atLeast(upper, level).xor(tables.atLeast(upper - grid.stride(axis), level)));
                    scope.keepOnly(any, alike);
                }
            }
            any = scope.result(any.or(alike));
        }
        return any;
    }

    /** Where the own edge is silent, and the class has a member at an own threshold. */
    Bdd withMember(int own) {
        return Objects.requireNonNull(withMember.get(own));
    }

    private Bdd findMembers(int own, Execution execution) {

        Grid grid = grid(own);
        LayeredDiagram diagram = spaces.diagram(place, component.space(own));
        List<LevelSet> possible = ScannedComponent.possible(component.space(own), diagram);
        return tables.translate(
                diagram == null
                        ? null
                        : component.first().naming("scan", () -> diagram.throughClamp(new Budget(execution))),
                context -> LevelSet.of(Arrays.stream(possible.get(context).toArray())
                        .map(level -> grid.clamp(context, level))
                        .toArray()),
                (context, level) -> {
                    Bdd from = level > grid.clampLow(context) ? normalAtLeast(context, level) : store.constant(true);
                    return level < grid.clampHigh(context) ? from.minus(normalAtLeast(context, level + 1)) : from;
                },
                silent(component.ownEdge()));
    }

    /** Where the own edge is silent, Norm takes a column's lower parameter if that is below the threshold, else the upper. */
    private Bdd normalAtLeast(int context, int level) {
        Grid grid = grid(component.own().min());
        int stride = grid.stride(grid.ownAxis());
        int lower = context - stride * grid.interval(context, grid.ownAxis());
        Bdd rises = store.constant(false);
        for (int own : byOwn.keySet()) {
            rises = rises.or(at(component.ownEdge(), own).and(tables.atLeast(lower, own)));
        }
        return rises.choose(tables.atLeast(lower + stride, level), tables.atLeast(lower, level));
    }

    /** The members of a stratum. */
    Bdd of(Stratum stratum) {
        BddStore.Scope scope = store.scope();
        Bdd set = classes;
        for (int edge : component.edges()) {
            set = component.has(stratum.acting(), edge) ? set.minus(silent(edge)) : set.and(silent(edge));
        }
        if (component.lacksOwn(stratum.acting())) {
            for (int own : byOwn.keySet()) {
                set = stratum.own().contains(own) ? set.and(withMember(own)) : set.minus(withMember(own));
            }
        } else if (component.ownEdge() >= 0) {
            set = set.and(at(component.ownEdge(), stratum.own().min()));
        }
        return scope.result(set);
    }

    /** Those of a stratum's members that come after its class with a number, and those of that class that are in a set. */
    Bdd from(Stratum stratum, BigInteger number, Bdd ifEqual) {
        Grid grid = grid(stratum.own().min());
        int[] table = stratum.classes(stratum.own()).cursor(number).table();
        BddStore.Scope scope = store.scope();
        Bdd members = of(stratum);
        Bdd from = ifEqual.and(members);
        for (int context = table.length - 1; context >= 0; context--) {
            for (int level = grid.clampHigh(context); level > grid.clampLow(context); level--) {
                Bdd bit = component.lacksOwn(stratum.acting())
                        ? normalAtLeast(context, level)
                        : tables.atLeast(context, level);
                from = table[context] >= level
                        ? bit.and(from)
                        : bit.and(members).or(from);
                scope.keepOnly(members, from);
            }
        }
        return scope.result(from);
    }
}
