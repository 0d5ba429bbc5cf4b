package org.equidyn.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;

/**
 * The regulatory contexts of one component, the paper's {@code Ω_v}. Each regulator is an <i>axis</i>, which its
 * thresholds cut into activity <i>intervals</i>; a context picks one interval on each axis. Contexts are numbered with
 * the regulators in the order of the graph's components, intervals ascending, the last regulator varying fastest.
 */
public final class Contexts {
    /** The most contexts that can be numbered, and so listed as a table. */
    public static final int MAX_TABLE = 1 << 26;

    private final List<Component> components;
    private final int target;
    private final List<Regulation> regulations;
    private final int[] regulators;
    /** For each axis the paper's Θ: 0, the thresholds, then the highest level + 1. */
    private final int[][] bounds;

    private final int[] firstRegulation;
    private final int[] strides;
    private final int ownAxis;
    private final BigInteger count;
    private final int size;

    Contexts(List<Component> components, Map<String, Integer> indices, int target, List<Regulation> incoming) {
        this.components = components;
        this.target = target;
        Map<Integer, Map<Integer, Regulation>> byRegulator = new TreeMap<>();
        for (Regulation edge : incoming) {
            Map<Integer, Regulation> byThreshold = byRegulator.computeIfAbsent(
                    Objects.requireNonNull(indices.get(edge.source())), u -> new TreeMap<>());
            if (byThreshold.put(edge.threshold(), edge) != null) {
                throw new BadInputException("edge " + edge + " is declared twice");
            }
        }
        regulators = new int[byRegulator.size()];
        bounds = new int[regulators.length][];
        firstRegulation = new int[regulators.length];
        List<Regulation> sorted = new ArrayList<>();
        int axis = 0;
        for (Map.Entry<Integer, Map<Integer, Regulation>> entry : byRegulator.entrySet()) {
            regulators[axis] = entry.getKey();
            firstRegulation[axis] = sorted.size();
            sorted.addAll(entry.getValue().values());
            bounds[axis] = bounds(entry.getValue().keySet(), components.get(entry.getKey()));
            axis++;
        }
        regulations = List.copyOf(sorted);
        ownAxis = Math.max(-1, Arrays.binarySearch(regulators, target));
        strides = new int[regulators.length];
        BigInteger product = BigInteger.ONE;
        for (axis = regulators.length - 1; axis >= 0; axis--) {
            strides[axis] = product.intValue(); // read only after size() has passed
            product = product.multiply(BigInteger.valueOf(bounds[axis].length - 1L));
        }
        count = product;
        size = count.compareTo(BigInteger.valueOf(MAX_TABLE)) <= 0 ? count.intValue() : -1;
    }

    private static int[] bounds(Set<Integer> thresholds, Component regulator) {
        int[] bounds = new int[thresholds.size() + 2];
        int next = 1;
        for (int threshold : thresholds) {
            bounds[next++] = threshold;
        }
        bounds[next] = regulator.maxLevel() + 1;
        return bounds;
    }

    /** The regulated component. */
    public Component component() {
        return components.get(target);
    }

    /** The regulated component's index. */
    public int target() {
        return target;
    }

    /** The edges into the component, by axis and then by threshold. */
    public List<Regulation> regulations() {
        return regulations;
    }

    /** The number of regulators. */
    public int axes() {
        return regulators.length;
    }

    /** The index of an axis's regulator. */
    public int regulator(int axis) {
        return regulators[axis];
    }

    /** The axis of the component at an index, or -1 if that is no regulator. */
    public int axisOf(int component) {
        return Math.max(-1, Arrays.binarySearch(regulators, component));
    }

    /** The axis on which the component regulates itself, or -1. */
    public int ownAxis() {
        return ownAxis;
    }

    /** The number of intervals on an axis: one more than its thresholds. */
    public int intervals(int axis) {
        return bounds[axis].length - 1;
    }

    /** The paper's Θ for an axis: interval {@code i} is {@code [bounds[i], bounds[i + 1])}. */
    public int[] bounds(int axis) {
        return bounds[axis].clone();
    }

    /** The edge whose threshold starts an interval, from interval 1 on. */
    public Regulation regulation(int axis, int interval) {
        return regulations.get(firstRegulation[axis] + Objects.checkIndex(interval - 1, intervals(axis) - 1));
    }

    /** The interval that holds a level of an axis's regulator. */
    public int intervalOf(int axis, int level) {
        Objects.checkIndex(level, bounds[axis][intervals(axis)]);
        int interval = 0;
        while (bounds[axis][interval + 1] <= level) {
            interval++;
        }
        return interval;
    }

    /** The number of contexts, however large. */
    public BigInteger count() {
        return count;
    }

    /** Whether there are at most so many contexts, and no more than {@link #MAX_TABLE}. */
    public boolean atMost(int limit) {
        return size >= 0 && size <= limit;
    }

    /**
     * The number of contexts. This and every method that numbers contexts needs at most {@link #MAX_TABLE} of them.
     *
     * @throws LimitExceededException if there are more
     */
    public int size() {
        if (size < 0) {
            throw new LimitExceededException(
                    component().name() + " has " + count + " contexts; a table holds at most " + MAX_TABLE);
        }
        return size;
    }

    /** The interval that a context has on an axis. */
    public int interval(int context, int axis) {
        return Objects.checkIndex(context, size()) / strides[axis] % intervals(axis);
    }

    /** The number of the context that holds a state. */
    public int indexOf(int[] state) {
        int context = 0;
        for (int axis = 0; axis < axes(); axis++) {
            context += intervalOf(axis, state[regulators[axis]]) * strides[axis];
        }
        return Objects.checkIndex(context, size());
    }

    /** The state of a context in which every component is as low as it can be. */
    public int[] lowestState(int context) {
        int[] state = new int[components.size()];
        for (int axis = 0; axis < axes(); axis++) {
            state[regulators[axis]] = bounds[axis][interval(context, axis)];
        }
        return state;
    }

    /** Can for one parameter: the level clamped to {@code [j-1, k]}, where {@code [j, k)} is the own interval. */
    public int clamp(int context, int level) {
        return ownAxis < 0 ? level : clampIn(interval(context, ownAxis), level);
    }

    int clampIn(int ownInterval, int level) {
        return Math.max(bounds[ownAxis][ownInterval] - 1, Math.min(level, bounds[ownAxis][ownInterval + 1]));
    }

    Component regulatorAt(int axis) {
        return components.get(regulators[axis]);
    }

    /** The number of intervals on each axis. */
    int[] radices() {
        int[] radices = new int[axes()];
        Arrays.setAll(radices, this::intervals);
        return radices;
    }
}
