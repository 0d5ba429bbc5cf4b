package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.SpaceTables;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.thresholds.Cell;
import org.equidyn.space.thresholds.Stratum;
import org.equidyn.space.thresholds.ThresholdGroup;
import org.equidyn.space.thresholds.ThresholdIndex;

/**
 * Sets of classes whose members lie on several graphs. An unknown threshold has indicators, as a parameter has, so the
 * engine decides all graphs at once. A set then has a class once for each graph, and is counted by its representatives.
 */
final class ThresholdSets extends ClassSets {
    private final List<FamilySets> families = new ArrayList<>();

    ThresholdSets(SpaceTables tables, Indicators indicators, BddStore store, Execution execution) {
        super(tables, indicators, store);
        components.forEach(sets -> families.add(new FamilySets(tables, families.size(), sets, store, execution)));
    }

    @Override
    Optional<Bdd> silentOnAnyGraph(int place, int axis, int interval) {
        return Optional.of(families.get(place)).filter(FamilySets::ownIsUnknown).map(own -> own.silent(axis, interval));
    }

    private FamilySets target(int edge) {
        return families.get(family.place(edge));
    }

    /** No constraint narrows such a space. No two edges of a group have one threshold. */
    @Override
    Bdd admissible(IntFunction<TableSpace> spaces) {
        BddStore.Scope scope = store.scope();
        Bdd valid = product(place -> families.get(place).admissible());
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
    @Override
    Bdd onePerClass(Bdd all) {
        BddStore.Scope scope = store.scope();
        Bdd set = all;
        for (FamilySets component : families) {
            set = scope.result(set.and(component.onePerGraph()));
        }
        for (ThresholdGroup group : family.groups()) {
            for (int edge : group.edges()) {
                for (int threshold : group.possible().toArray()) {
                    Bdd could = edge == group.own()
                            ? target(edge).withMember(threshold)
                            : target(edge).silent(edge);
                    Bdd passesOver = set.and(could).and(above(edge, threshold));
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
    @Override
    Bdd from(Candidates candidates, BigInteger number) {
        ThresholdIndex index = candidates.cells().orElseThrow();
        Cell cell = index.cell(number);
        BigInteger[] digits = cell.digits(number);
        BddStore.Scope scope = store.scope();
        Bdd from = store.constant(true);
        for (int place = digits.length - 1; place >= 0; place--) {
            from = scope.result(families.get(place).from(cell.strata().get(place), digits[place], from));
        }
        int[] placed = index.groupsInOrder(cell.strata()).stream()
                .flatMapToInt(group -> Arrays.stream(group.others(cell::acts)))
                .toArray();
        for (int next = placed.length - 1; next >= 0; next--) {
            int edge = placed[next];
            int threshold = cell.choices(edge).min();
            from = scope.result(target(edge).at(edge, threshold).choose(from, above(edge, threshold)));
        }
        for (int place = digits.length - 1; place >= 0; place--) {
            List<Stratum> strata = index.strata(place);
            int own = strata.indexOf(cell.strata().get(place));
            Bdd later = store.constant(false);
            for (Stratum stratum : strata.subList(own + 1, strata.size())) {
                later = later.or(families.get(place).of(stratum));
            }
            from = scope.result(families.get(place).of(strata.get(own)).choose(from, later));
        }
        return from;
    }

    /** No indicator is the most significant, so the range is halved. */
    @Override
    List<Part> halves(Candidates candidates, Part part) {
        Bdd from = from(candidates, part.range().part(1, 2).from());
        return List.of(
                new Part(part.set().minus(from), part.range().part(0, 2), 0),
                new Part(part.set().and(from), part.range().part(1, 2), 0));
    }

    @Override
    Function<BitSet, BigInteger> numbering(Candidates candidates) {
        return point -> candidates
                .cells()
                .orElseThrow()
                .indexOf(
                        IntStream.range(0, family.edges())
                                .map(edge -> thresholdAt(point, edge))
                                .toArray(),
                        components.stream().map(own -> own.table(point)).toArray(int[][]::new));
    }

    private int thresholdAt(BitSet point, int edge) {
        int[] possible = family.possible(edge).toArray();
        return possible[
                point.get(firstOf(edge), firstOf(edge) + possible.length - 1).cardinality()];
    }
}
