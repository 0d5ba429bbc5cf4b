package org.equidyn.checker.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;

/** Counts the classes that constraints leave of a space on one graph, a component at a time. */
final class Narrowing {
    private final SpaceTables tables;
    private final GraphFamily family;
    private final List<TableSpace> left;
    private final TableIndex[] counted;
    private final Map<List<Integer>, TableIndex> byFixedParameter = new HashMap<>();
    private boolean some;

    /** No constraint yet. */
    Narrowing(SpaceTables tables) {
        this.tables = tables;
        family = tables.family();
        left = new ArrayList<>(IntStream.range(0, family.open().size())
                .mapToObj(tables::tables)
                .toList());
        counted = new TableIndex[left.size()];
        Arrays.setAll(counted, place -> tables.index(place, left.get(place)));
        some = family.fixedAreAdmissible();
    }

    /** The classes that meet the constraints so far. */
    ClassesAndMembers remaining() {
        return some ? product(place -> counted[place]) : ClassesAndMembers.NONE;
    }

    /** The open components, with those classes for candidates. */
    List<ScannedComponent> components() {
        return IntStream.range(0, counted.length)
                .mapToObj(place ->
                        tables.component(place, ComponentFamily.KNOWN).withCandidates(left.get(place), counted[place]))
                .toList();
    }

    /** Adds a constraint. Only a component that it narrows is counted again. */
    void add(StableStateConstraint constraint) {
        tables.execution().poll();
        some &= constraint.holdsForFixed();
        for (int place = 0; some && place < counted.length; place++) {
            if (constraint.narrows(family.component(place), left.get(place))) {
                left.set(place, constraint.narrow(family.component(place), left.get(place)));
                counted[place] = tables.index(place, left.get(place));
                some = counted[place].size().signum() > 0;
            }
        }
    }

    /** The classes that meet one constraint. Many constraints fix the same parameters, each of which is counted once. */
    ClassesAndMembers alone(StableStateConstraint constraint) {
        if (!family.fixedAreAdmissible() || !constraint.holdsForFixed()) {
            return ClassesAndMembers.NONE;
        }
        return product(place -> {
            int component = family.component(place);
            List<Integer> fixed = constraint.binds(component)
                    ? List.of(place, constraint.context(component), constraint.level(component))
                    : List.of(place);
            return byFixedParameter.computeIfAbsent(
                    fixed, key -> tables.index(place, constraint.narrow(component, tables.tables(place))));
        });
    }

    private ClassesAndMembers product(IntFunction<TableIndex> indexOf) {
        return new ClassesAndMembers(
                MixedRadix.product(
                        0, counted.length, place -> indexOf.apply(place).size()),
                MixedRadix.product(
                        0, counted.length, place -> indexOf.apply(place).tables()));
    }
}
