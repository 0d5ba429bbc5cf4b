package org.equidyn.enumerate.internal.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.equidyn.core.Contexts;
import org.equidyn.core.Label;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Grid;

/**
 * The axes of a component's table with the labels of their thresholds: all that a lattice sum needs, at any number of contexts.
 *
 * @param maxLevel its highest level
 * @param others the labels of the thresholds of each axis but the own
 * @param own those of the own axis; none for a Boolean component, whose own axis is like any other
 * @param ownBounds the own thresholds, between 0 and {@code maxLevel + 1}
 * @param normalizedOnly whether a table must be its own normal form; false where every table is
 */
record LabelledAxes(
        int maxLevel, List<List<Label>> others, List<Label> own, List<Integer> ownBounds, boolean normalizedOnly) {
    static LabelledAxes of(ComponentSpace component) {
        Contexts contexts = component.contexts();
        int maxLevel = contexts.component().maxLevel();
        List<List<Label>> others = new ArrayList<>(Grid.labelsOf(contexts));
        if (maxLevel == 1 || contexts.ownAxis() < 0) {
            return new LabelledAxes(maxLevel, others, List.of(), List.of(0, maxLevel + 1), false);
        }
        List<Label> own = others.remove(contexts.ownAxis());
        List<Integer> bounds =
                Arrays.stream(contexts.bounds(contexts.ownAxis())).boxed().toList();
        return new LabelledAxes(maxLevel, others, own, bounds, component.normalizedOnly());
    }

    /** Whether a class has just one admissible member, so that the two counts are the same. */
    boolean hasLoneMembers() {
        return own.isEmpty() || normalizedOnly;
    }

    /** The grid of indicators {@code K(context) >= level}, whose Boolean tables are the component's tables. */
    List<List<Label>> indicators() {
        List<List<Label>> axes = new ArrayList<>(others);
        axes.add(own);
        axes.add(Collections.nCopies(maxLevel - 1, Label.NEGATIVE_OR_NONE));
        return axes;
    }

    /**
     * The grid of the indicators that survive the clamp, whose Boolean tables are the normalized tables. An own interval
     * {@code [j, k)} keeps the levels j to k, and only level k ties it to the next, so own axis and levels make one path.
     */
    List<List<Label>> visibleIndicators() {
        List<Label> path = new ArrayList<>();
        for (int level = 1; level <= maxLevel; level++) {
            if (ownBounds.contains(level)) {
                path.add(own.get(ownBounds.indexOf(level) - 1));
            }
            if (level < maxLevel) {
                path.add(Label.NEGATIVE_OR_NONE);
            }
        }
        List<List<Label>> axes = new ArrayList<>(others);
        axes.add(path);
        return axes;
    }

    /** Whether the test holds for every label. */
    boolean allLabels(Predicate<Label> test) {
        return own.stream().allMatch(test)
                && others.stream().flatMap(List::stream).allMatch(test);
    }
}
