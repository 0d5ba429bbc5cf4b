package org.equidyn.enumerate.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.equidyn.core.Contexts;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.jspecify.annotations.Nullable;

/**
 * The contexts of a table as a grid, the last axis varying fastest, with the labels of its edges and its own axis.
 * Names are gone, so that components of one shape have equal grids.
 */
public final class Grid {
    private final int maxLevel;
    private final List<List<Label>> labels;
    private final int ownAxis;
    private final int[] ownBounds;
    private final int[] strides;
    private final int size;

    /**
     * A grid.
     *
     * @param labels for each axis, the labels of its thresholds, ascending
     * @param ownAxis the axis of self-regulation, or -1
     * @param ownBounds that axis's thresholds, between 0 and {@code maxLevel + 1}
     */
    public Grid(int maxLevel, List<List<Label>> labels, int ownAxis, int[] ownBounds) {
        this.maxLevel = maxLevel;
        this.labels = labels.stream().map(List::copyOf).toList();
        // Can and Norm leave a Boolean table alone, so its own axis is like any other.
        this.ownAxis = maxLevel == 1 ? -1 : ownAxis;
        this.ownBounds = this.ownAxis < 0 ? new int[] {0, maxLevel + 1} : ownBounds.clone();
        strides = new int[labels.size()];
        int product = 1;
        for (int axis = strides.length - 1; axis >= 0; axis--) {
            strides[axis] = product;
            product = Math.multiplyExact(product, radix(axis));
        }
        size = product;
    }

    static Grid of(Contexts contexts, boolean labelsBind) {
        List<List<Label>> labels = new ArrayList<>();
        for (int axis = 0; axis < contexts.axes(); axis++) {
            List<Label> onAxis = new ArrayList<>();
            for (int interval = 1; interval < contexts.intervals(axis); interval++) {
                onAxis.add(labelsBind ? contexts.regulation(axis, interval).label() : Label.ANY);
            }
            labels.add(onAxis);
        }
        int own = contexts.ownAxis();
        return new Grid(contexts.component().maxLevel(), labels, own, own < 0 ? new int[0] : contexts.bounds(own));
    }

    /** The component's highest level. */
    public int maxLevel() {
        return maxLevel;
    }

    /** The number of contexts. */
    public int size() {
        return size;
    }

    /** The number of axes. */
    public int axes() {
        return strides.length;
    }

    /** The number of intervals on an axis. */
    public int radix(int axis) {
        return labels.get(axis).size() + 1;
    }

    /** The distance between two contexts that are neighbours on an axis. */
    public int stride(int axis) {
        return strides[axis];
    }

    /** A context's interval on an axis. */
    public int interval(int context, int axis) {
        return context / strides[axis] % radix(axis);
    }

    /** For each axis, the labels of its thresholds: label i lies between intervals i and i + 1. */
    public List<List<Label>> labels() {
        return labels;
    }

    /** Whether some label forbids some effect. */
    public boolean isLabelled() {
        return labels.stream().flatMap(List::stream).anyMatch(label -> !label.equals(Label.ANY));
    }

    /** The axis of self-regulation; -1 without one, and for a Boolean component. Then each class has one member. */
    public int ownAxis() {
        return ownAxis;
    }

    /** The own intervals: interval i is {@code [bounds[i], bounds[i + 1])}. Without an own axis there is one. */
    public int[] ownBounds() {
        return ownBounds.clone();
    }

    /** The lowest level that Can leaves in a context. */
    public int clampLow(int context) {
        return ownAxis < 0 ? 0 : Math.max(0, ownBounds[interval(context, ownAxis)] - 1);
    }

    /** The highest level that Can leaves in a context. */
    public int clampHigh(int context) {
        return ownAxis < 0 ? maxLevel : Math.min(maxLevel, ownBounds[interval(context, ownAxis) + 1]);
    }

    /** Can for one parameter. */
    public int clamp(int context, int level) {
        return Math.max(clampLow(context), Math.min(level, clampHigh(context)));
    }

    /** The levels that Can makes equal to a level. */
    public LevelSet alike(int context, int level) {
        return LevelSet.range(
                level <= clampLow(context) ? 0 : clamp(context, level),
                level >= clampHigh(context) ? maxLevel : clamp(context, level));
    }

    /** This grid with other labels. */
    public Grid withLabels(List<List<Label>> others) {
        return new Grid(maxLevel, others, ownAxis, ownBounds);
    }

    /** Whether each label of an axis forbids rising, and allows falling. */
    boolean onlyFalls(int axis) {
        return labels.get(axis).stream()
                .allMatch(label -> label.with(Effect.NONE).equals(Label.NEGATIVE_OR_NONE));
    }

    /** The grid with the intervals of an axis that only falls in the opposite order, so that it only rises. */
    Grid reversed(int axis) {
        List<Label> turned = new ArrayList<>();
        for (Label label : labels.get(axis)) {
            turned.add(0, label.allows(Effect.NONE) ? Label.POSITIVE_OR_NONE : Label.POSITIVE);
        }
        List<List<Label>> all = new ArrayList<>(labels);
        all.set(axis, turned);
        return withLabels(all);
    }

    /** The grid whose axis i is this one's {@code order[i]}. */
    Grid permuted(int[] order) {
        List<Integer> axes = Arrays.stream(order).boxed().toList();
        return new Grid(maxLevel, axes.stream().map(labels::get).toList(), axes.indexOf(ownAxis), ownBounds);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid
                && ownAxis == grid.ownAxis
                && Arrays.equals(ownBounds, grid.ownBounds)
                && labels.equals(grid.labels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(ownAxis, Arrays.hashCode(ownBounds), labels);
    }
}
