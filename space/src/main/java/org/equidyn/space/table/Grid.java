package org.equidyn.space.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        Grid grid = new Grid(
                contexts.component().maxLevel(), labelsOf(contexts), contexts.ownAxis(), ownBoundsOf(contexts));
        return labelsBind ? grid : grid.relabelled(threshold -> Label.ANY);
    }

    /** For each axis, the labels of its thresholds, ascending. */
    public static List<List<Label>> labelsOf(Contexts contexts) {
        return IntStream.range(0, contexts.axes())
                .mapToObj(axis -> IntStream.range(1, contexts.intervals(axis))
                        .mapToObj(
                                interval -> contexts.regulation(axis, interval).label())
                        .toList())
                .toList();
    }

    /** The own thresholds, between 0 and the highest level + 1. */
    public static int[] ownBoundsOf(Contexts contexts) {
        return contexts.ownAxis() < 0
                ? new int[] {0, contexts.component().maxLevel() + 1}
                : contexts.bounds(contexts.ownAxis());
    }

    /** The component's highest level. */
    public int maxLevel() {
        return maxLevel;
    }

    /** The number of contexts. */
    public int size() {
        return size;
    }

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

    /** The thresholds, axis after axis. */
    public List<Threshold> thresholds() {
        return IntStream.range(0, axes()).boxed().flatMap(this::thresholds).toList();
    }

    private Stream<Threshold> thresholds(int axis) {
        return IntStream.range(1, radix(axis))
                .mapToObj(above -> new Threshold(axis, above, labels.get(axis).get(above - 1)));
    }

    /** The contexts just above a threshold, ascending. Their neighbours below it are one {@link #stride} back. */
    public int[] justAbove(Threshold threshold) {
        return IntStream.range(0, size)
                .filter(context -> interval(context, threshold.axis()) == threshold.above())
                .toArray();
    }

    /** Whether a test holds for every label. */
    public boolean allLabels(Predicate<Label> test) {
        return labels.stream().flatMap(List::stream).allMatch(test);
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

    /** Whether each threshold has an effect that its label allows. */
    boolean keepsLabels(int[] table) {
        for (int axis = 0; axis < axes(); axis++) {
            int stride = strides[axis];
            for (int above = 1; above < radix(axis); above++) {
                boolean rises = false;
                boolean falls = false;
                for (int block = above * stride; block < size; block += stride * radix(axis)) {
                    for (int context = block; context < block + stride; context++) {
                        rises |= table[context] > table[context - stride];
                        falls |= table[context] < table[context - stride];
                    }
                }
                if (!labels.get(axis).get(above - 1).allows(Effect.of(rises, falls))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Norm: a level that points out of its own interval goes on to where the neighbouring interval points, if that is no way back. */
    public int[] normalized(int[] table) {
        int[] result = table.clone();
        for (int context = 0; ownAxis >= 0 && context < size; context++) {
            int threshold = ownBounds[interval(context, ownAxis)];
            if (result[context] < threshold) {
                result[context] = Math.min(result[context - strides[ownAxis]], threshold - 1);
            }
        }
        for (int context = size - 1; ownAxis >= 0 && context >= 0; context--) {
            int threshold = ownBounds[interval(context, ownAxis) + 1];
            if (result[context] >= threshold) {
                result[context] = Math.max(result[context + strides[ownAxis]], threshold);
            }
        }
        return result;
    }

    public Grid withLabels(List<List<Label>> others) {
        return new Grid(maxLevel, others, ownAxis, ownBounds);
    }

    /** The grid with a label for each threshold. */
    Grid relabelled(Function<Threshold, Label> label) {
        return withLabels(IntStream.range(0, axes())
                .mapToObj(axis -> thresholds(axis).map(label).toList())
                .toList());
    }

    /** Whether each label of an axis forbids rising, and allows falling. */
    boolean onlyFalls(int axis) {
        return labels.get(axis).stream()
                .allMatch(label -> label.with(Effect.NONE).equals(Label.NEGATIVE_OR_NONE));
    }

    /** The grid with the intervals of an axis in the opposite order, so that what fell there rises. */
    public Grid reversed(int axis) {
        List<List<Label>> all = new ArrayList<>(labels);
        List<Label> turned = new ArrayList<>();
        labels.get(axis).forEach(label -> turned.add(0, mirrored(label)));
        all.set(axis, turned);
        return withLabels(all);
    }

    private static Label mirrored(Label label) {
        Label mirrored = label.without(Effect.POSITIVE).without(Effect.NEGATIVE);
        mirrored = label.allows(Effect.POSITIVE) ? mirrored.with(Effect.NEGATIVE) : mirrored;
        return label.allows(Effect.NEGATIVE) ? mirrored.with(Effect.POSITIVE) : mirrored;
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
