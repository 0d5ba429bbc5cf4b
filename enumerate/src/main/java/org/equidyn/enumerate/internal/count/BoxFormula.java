package org.equidyn.enumerate.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.equidyn.core.Contexts;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.enumerate.count.Method;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Grid;

/** The product over the contexts of the levels that the rules allow, read off their diagram, so at any width. */
final class BoxFormula {
    /** For each number of choices, how many contexts have it. */
    private final Map<Integer, BigInteger> levels = new TreeMap<>();

    private final Map<Integer, BigInteger> clampedLevels = new TreeMap<>();

    /** The product that only the rules constrain. */
    BoxFormula(ComponentSpace component) {
        Contexts contexts = component.contexts();
        int own = contexts.ownAxis();
        int[] bounds = Grid.ownBoundsOf(contexts);
        for (int interval = 0; interval + 1 < bounds.length; interval++) {
            BigInteger[] counts = contextsBySet(component, own, bounds[interval]);
            for (int place = 0; place < counts.length; place++) {
                add(component.allowed().sets().get(place), bounds[interval], bounds[interval + 1], counts[place]);
            }
        }
    }

    /** The constraint, if any, that ties an open component's contexts to each other, so that the product is not its count. */
    static Optional<String> obstacle(ComponentSpace component) {
        LabelledAxes axes = LabelledAxes.of(component);
        if (!axes.allLabels(Label.ANY::equals)) {
            return Optional.of("its edges have labels");
        }
        if (!component.network().requirements(component.index()).isEmpty()) {
            return Optional.of("it has a requirement");
        }
        return axes.normalizedOnly() && !component.allowed().isFree()
                ? Optional.of("it has rules and only normalized tables count")
                : Optional.empty();
    }

    /** The count of a component without an {@link #obstacle}. */
    static TablesAndClasses count(ComponentSpace component) {
        BoxFormula formula = new BoxFormula(component);
        CountBounds classes = formula.classes();
        // Without rules, the normal form of every class is admissible.
        return new TablesAndClasses(
                LabelledAxes.of(component).hasLoneMembers() ? classes : formula.tables(), classes, Method.FORMULA);
    }

    /** Adds so many contexts, or takes them away, that allow a set and have the own interval {@code [from, to)}. */
    void add(LevelSet set, int from, int to, BigInteger contexts) {
        int clamped =
                set.and(LevelSet.range(from, to - 1)).size() + (set.min() < from ? 1 : 0) + (set.max() >= to ? 1 : 0);
        levels.merge(set.size(), contexts, BigInteger::add);
        clampedLevels.merge(clamped, contexts, BigInteger::add);
    }

    CountBounds tables() {
        return product(levels);
    }

    CountBounds classes() {
        return product(clampedLevels);
    }

    private static CountBounds product(Map<Integer, BigInteger> powers) {
        List<CountBounds> factors = new ArrayList<>();
        powers.forEach((base, exponent) -> factors.add(CountBounds.of(base).pow(exponent)));
        return CountBounds.product(factors);
    }

    /** Lets the contexts of one own interval flow down the diagram: a node shares them evenly among its intervals. */
    private static BigInteger[] contextsBySet(ComponentSpace component, int own, int ownLevel) {
        Contexts contexts = component.contexts();
        Diagram diagram = component.allowed().diagram();
        int sets = component.allowed().sets().size();
        // Leaves have the references -1, -2, ..., so adding the number of sets gives every node a place.
        BigInteger[] flow = new BigInteger[sets + diagram.size()];
        Arrays.fill(flow, BigInteger.ZERO);
        flow[sets + diagram.root()] =
                contexts.count().divide(BigInteger.valueOf(own < 0 ? 1 : contexts.intervals(own)));
        for (int node = diagram.size() - 1; node >= 0; node--) {
            int axis = contexts.axisOf(diagram.variable(node));
            int[] bounds = axis == own ? new int[] {ownLevel, ownLevel + 1} : contexts.bounds(axis);
            BigInteger share = flow[sets + node].divide(BigInteger.valueOf(bounds.length - 1L));
            for (int interval = 0; interval + 1 < bounds.length; interval++) {
                int child = sets + diagram.child(node, bounds[interval]);
                flow[child] = flow[child].add(share);
            }
        }
        BigInteger[] counts = new BigInteger[sets];
        Arrays.setAll(counts, place -> flow[sets + Diagram.leaf(place)]);
        return counts;
    }
}
