package org.equidyn.space.poset;

import java.util.Arrays;
import java.util.BitSet;
import org.equidyn.space.work.Budget;

/**
 * An order as classes see it. An element is <i>visible</i> if one of its indicators survives the clamp, and else
 * <i>hidden</i>. Implications that run through hidden elements carry over to the visible ones at their ends.
 */
public final class VisiblePoset {
    private final IndicatorPoset dag;
    private final boolean[] visible;

    /** For each element, all that it implies, itself included. */
    private final BitSet[] reach;

    private final int[][] nearestImplied;
    private final int[][] nearestImplying;

    /** The view of an order that is not contradictory. */
    public VisiblePoset(IndicatorPoset dag, Budget budget) {
        this.dag = dag;
        budget.hold((long) dag.size * dag.size / Byte.SIZE);
        visible = dag.visibleElements();
        reach = new BitSet[dag.size];
        nearestImplied = new int[dag.size][];
        nearestImplying = new int[dag.size][];
        for (int element = dag.size - 1; element >= 0; element--) {
            reach[element] = new BitSet();
            reach[element].set(element);
            for (int target : dag.implied.from(element)) {
                budget.spend(10 + dag.size / Long.SIZE);
                reach[element].or(reach[target]);
            }
            nearestImplied[element] = nearest(dag.implied.from(element), true, budget);
        }
        for (int element = 0; element < dag.size; element++) {
            nearestImplying[element] = nearest(dag.implying.from(element), false, budget);
        }
    }

    /** The visible elements at or beyond some neighbours, without those that lie beyond another. */
    private int[] nearest(int[] neighbours, boolean forwards, Budget budget) {
        int[] found = Arrays.stream(neighbours)
                .flatMap(next -> Arrays.stream(forwards ? impliedBy(next) : implying(next)))
                .distinct()
                .toArray();
        budget.spend(200 + 5L * found.length * found.length);
        return Arrays.stream(found)
                .filter(far -> Arrays.stream(found)
                        .noneMatch(near -> near != far && (forwards ? implies(near, far) : implies(far, near))))
                .toArray();
    }

    public boolean isVisible(int element) {
        return visible[element];
    }

    /** Whether one element implies another, or is it. */
    public boolean implies(int one, int other) {
        return reach[one].get(other);
    }

    /** The visible elements that must hold for an element to hold in some member: itself, if it is visible. */
    public int[] impliedBy(int element) {
        return visible[element] ? new int[] {element} : nearestImplied[element];
    }

    /** The visible elements that must fail for an element to fail in some member. */
    public int[] implying(int element) {
        return visible[element] ? new int[] {element} : nearestImplying[element];
    }

    /** The nearest other visible elements that an element implies. */
    public int[] covers(int element) {
        return nearestImplied[element];
    }

    /** The order whose ideals are the classes. */
    public IndicatorPoset ofClasses() {
        return dag.on(this::isVisible, this::covers);
    }
}
