package org.equidyn.space.poset;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A large antichain among some elements of an order: in each connected part, the depth that has the most of them. */
public final class Antichain {
    private final int[] parts;
    private final int[] depths;
    private final int[] bestDepths;
    private final int[] widths;

    /** Among the elements that count. */
    public Antichain(IndicatorPoset dag, IntPredicate counts) {
        parts = dag.parts(element -> 0);
        depths = dag.depths();
        bestDepths = new int[dag.size];
        widths = new int[dag.size];
        Long2IntOpenHashMap layers = new Long2IntOpenHashMap();
        for (int element = 0; element < dag.size; element++) {
            int part = parts[element];
            if (counts.test(element) && layers.addTo((long) part * dag.size + depths[element], 1) == widths[part]) {
                widths[part]++;
                bestDepths[part] = depths[element];
            }
        }
    }

    /** The number of its elements. */
    public int size() {
        return Arrays.stream(widths).sum();
    }

    /** The most that it has in one part. */
    public int widestPart() {
        return Arrays.stream(widths).max().orElse(0);
    }

    /** How far an element is beyond it, in the direction of the implications; negative before it. */
    public int offset(int element) {
        return depths[element] - bestDepths[parts[element]];
    }
}
