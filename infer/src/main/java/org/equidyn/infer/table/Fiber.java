package org.equidyn.infer.table;

import static org.equidyn.infer.sat.Solver.FALSE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equidyn.infer.sat.Circuit;
import org.equidyn.infer.sat.Solver;

/**
 * The layout of a component's parameters along its own axis, with all other regulators held. The axis is cut into <i>segments</i> at
 * each threshold that a self-edge may have, and each segment has the indicators K ≥ 1, …, K ≥ max.
 *
 * <pre>
 *   max = 3, a self-edge at 2     own level 0..1   own level 2..3
 *   indicator                      0    1    2      3    4    5
 *   meaning                       K≥1  K≥2  K≥3    K≥1  K≥2  K≥3
 *   visible after Can              x    x                x    x
 * </pre>
 *
 * All that concerns self-edges and Norm lies within one fiber, so the other edges only ever compare an indicator with itself.
 */
final class Fiber {
    /** One indicator implies another, unless a literal holds. */
    record Implication(int from, int to, int unless) {}

    /** Norm's value of a hidden indicator: a visible one joined with the same level in the next segment towards that. */
    record NormStep(int hidden, boolean conjunction, int visible, int neighbour) {}

    private final int max;
    private final int[] bounds;
    private final List<Implication> implications = new ArrayList<>();

    Fiber(int max, List<EdgeLiterals> selfEdges, Circuit circuit) {
        this.max = max;
        IntList cuts = IntArrayList.of(0);
        List<EdgeLiterals> cutBy = new ArrayList<>();
        for (EdgeLiterals edge : selfEdges) {
            for (int level = 1; level <= max; level++) {
                if (edge.threshold().is(level, circuit) != FALSE) {
                    cuts.add(level);
                    cutBy.add(edge);
                }
            }
        }
        cuts.add(max + 1);
        bounds = cuts.toIntArray();
        for (int segment = 0; segment < segments(); segment++) {
            for (int level = 2; level <= max; level++) {
                implications.add(new Implication(indicator(segment, level), indicator(segment, level - 1), FALSE));
            }
            if (segment > 0) {
                tie(segment, cutBy.get(segment - 1), circuit);
            }
        }
    }

    /** After Norm a self-edge at θ has no effect exactly when K ≥ θ is the same on both sides of it. */
    private void tie(int segment, EdgeLiterals edge, Circuit circuit) {
        int here = edge.threshold().is(bounds[segment], circuit);
        for (int level = 1; level <= max; level++) {
            int differs = level == bounds[segment] ? circuit.and(here, edge.mayAct()) : here;
            int below = indicator(segment - 1, level);
            int above = indicator(segment, level);
            implications.add(new Implication(below, above, circuit.and(differs, edge.mayFall())));
            implications.add(new Implication(above, below, circuit.and(differs, edge.mayRise())));
        }
    }

    int max() {
        return max;
    }

    int segments() {
        return bounds.length - 1;
    }

    /** The number of indicators. */
    int size() {
        return segments() * max;
    }

    /** The lowest own level of a segment. */
    int start(int segment) {
        return bounds[segment];
    }

    int segmentOf(int ownLevel) {
        int place = Arrays.binarySearch(bounds, ownLevel);
        return place >= 0 ? place : -place - 2;
    }

    int indicator(int segment, int level) {
        return segment * max + level - 1;
    }

    /** Whether some step depends on it. */
    boolean isVisible(int indicator) {
        int level = indicator % max + 1;
        return bounds[indicator / max] <= level && level <= bounds[indicator / max + 1];
    }

    List<Implication> implications() {
        return implications;
    }

    /** The implications that the last solution keeps. */
    List<Implication> implications(Solver solver) {
        List<Implication> kept = new ArrayList<>();
        for (Implication implication : implications) {
            if (!solver.value(implication.unless())) {
                kept.add(implication);
            }
        }
        return kept;
    }

    /**
     * Norm's two sweeps, in order. With k the threshold between the segments i and i + 1:
     *
     * <pre>
     *   l &gt; k:   K(i) ≥ l      =   K(i) ≥ k      and   K(i + 1) ≥ l
     *   l &lt; k:   K(i + 1) ≥ l  =   K(i + 1) ≥ k  or    K(i) ≥ l
     * </pre>
     */
    List<NormStep> norm() {
        List<NormStep> steps = new ArrayList<>();
        for (int upper = segments() - 1; upper > 0; upper--) {
            for (int level = bounds[upper] + 1; level <= max; level++) {
                steps.add(new NormStep(
                        indicator(upper - 1, level),
                        true,
                        indicator(upper - 1, bounds[upper]),
                        indicator(upper, level)));
            }
        }
        for (int upper = 1; upper < segments(); upper++) {
            for (int level = 1; level < bounds[upper]; level++) {
                steps.add(new NormStep(
                        indicator(upper, level), false, indicator(upper, bounds[upper]), indicator(upper - 1, level)));
            }
        }
        return steps;
    }
}
