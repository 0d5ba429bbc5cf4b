package org.equidyn.checker.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equidyn.checker.dynamics.Slots;
import org.equidyn.core.Contexts;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.sample.ComponentDraws;
import org.equidyn.space.sample.NetworkDraws;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.work.Budget;

/** Numbers the classes that are left of a space under constraints. Components of one shape share the work. */
final class Narrowing {
    private final Execution execution;
    private final List<ComponentSpace> open;
    private final List<TableSpace> spaces;
    private final boolean fixedAreAdmissible;
    private final Map<TableSpace, TableIndex> indexes = new HashMap<>();
    private final Map<List<Integer>, TableIndex> byFixedParameter = new HashMap<>();
    private final Map<TableSpace, LayeredDiagram> diagrams = new HashMap<>();

    Narrowing(GraphFamily space, Execution execution) {
        this.execution = execution;
        open = space.components();
        spaces = space.tables();
        fixedAreAdmissible = space.fixedAreAdmissible();
    }

    /** The classes of the space. */
    ClassesAndMembers whole() {
        return fixedAreAdmissible
                ? product(place -> index(open.get(place), spaces.get(place)))
                : ClassesAndMembers.NONE;
    }

    /** The classes that meet a constraint. Many constraints fix the same parameters, each of which is counted once. */
    ClassesAndMembers alone(StableStateConstraint constraint) {
        if (!fixedAreAdmissible || !constraint.holdsForFixed()) {
            return ClassesAndMembers.NONE;
        }
        return product(place -> {
            int component = open.get(place).index();
            List<Integer> fixed = constraint.binds(component)
                    ? List.of(place, constraint.context(component), constraint.level(component))
                    : List.of(place);
            return byFixedParameter.computeIfAbsent(
                    fixed, key -> index(open.get(place), constraint.narrow(component, spaces.get(place))));
        });
    }

    /** For each constraint, the classes that meet it and those before it. Only a component that it narrows is counted again. */
    List<ClassesAndMembers> remaining(List<StableStateConstraint> constraints) {
        List<ClassesAndMembers> remaining = new ArrayList<>();
        List<TableSpace> left = new ArrayList<>(spaces);
        TableIndex[] counted = new TableIndex[open.size()];
        boolean some = fixedAreAdmissible;
        for (StableStateConstraint constraint : constraints) {
            execution.checkCancelled();
            some &= constraint.holdsForFixed();
            for (int place = 0; some && place < counted.length; place++) {
                int component = open.get(place).index();
                if (remaining.isEmpty() || constraint.narrows(component, left.get(place))) {
                    left.set(place, constraint.narrow(component, left.get(place)));
                    counted[place] = index(open.get(place), left.get(place));
                    some = counted[place].size().signum() > 0;
                }
            }
            remaining.add(some ? product(place -> counted[place]) : ClassesAndMembers.NONE);
        }
        return remaining;
    }

    private ClassesAndMembers product(IntFunction<TableIndex> indexOf) {
        List<TableIndex> all = IntStream.range(0, open.size()).mapToObj(indexOf).toList();
        return new ClassesAndMembers(
                MixedRadix.product(0, all.size(), place -> all.get(place).size()),
                MixedRadix.product(0, all.size(), place -> all.get(place).tables()));
    }

    /** The open components, with the classes that meet some constraints as their candidates. */
    List<ScannedComponent> factors(List<StableStateConstraint> constraints) {
        return IntStream.range(0, open.size())
                .mapToObj(place -> factor(open.get(place), spaces.get(place), narrowed(place, constraints)))
                .toList();
    }

    /** Whether the fixed components admit their tables. */
    boolean fixedAreAdmissible() {
        return fixedAreAdmissible;
    }

    /** The draws of each open component, which are those of {@link Space#sample}. */
    List<ComponentDraws> draws(long seed) {
        return NetworkDraws.of(open, false, seed, execution);
    }

    /** The open components, with so many of these draws as their candidates. */
    List<ScannedComponent> drawn(List<ComponentDraws> draws, long count) {
        return IntStream.range(0, open.size())
                .mapToObj(place -> {
                    TableSpace space = spaces.get(place);
                    TableIndex index = new DrawnIndex(draws.get(place), BigInteger.valueOf(count));
                    // Only the members of a class that has several need the diagram.
                    boolean members = space.grid().ownAxis() >= 0
                            && !space.isBox()
                            && !space.normalizedOnly()
                            && draws.get(place).knowsSizes();
                    Contexts contexts = open.get(place).contexts();
                    return new ScannedComponent(
                            contexts, new Slots(contexts), space, index, members ? diagram(space) : null, space, index);
                })
                .toList();
    }

    private LayeredDiagram diagram(TableSpace space) {
        return diagrams.computeIfAbsent(space, shape -> LayeredDiagram.of(shape, new Budget(execution)));
    }

    /** A component with its tables, of which some are to be scanned. */
    ScannedComponent factor(ComponentSpace component, TableSpace space, TableSpace narrowed) {
        TableIndex classes = index(component, space);
        LayeredDiagram diagram = space.isBox() ? null : diagram(space);
        Contexts contexts = component.contexts();
        return new ScannedComponent(
                contexts, new Slots(contexts), space, classes, diagram, narrowed, index(component, narrowed));
    }

    private TableSpace narrowed(int place, List<StableStateConstraint> constraints) {
        TableSpace space = spaces.get(place);
        for (StableStateConstraint constraint : constraints) {
            space = constraint.narrow(open.get(place).index(), space);
        }
        return space;
    }

    private TableIndex index(ComponentSpace component, TableSpace space) {
        return component.naming(
                "number", () -> indexes.computeIfAbsent(space, shape -> TableIndex.ofClasses(shape, execution)));
    }
}
