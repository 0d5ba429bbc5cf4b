package org.equidyn.infer.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/** Some contexts, kept by edge, so that a condition on edges is tested in all of them at once. */
final class ContextColumns {
    private final List<BitSet> contexts;

    /** For each edge, the places of the contexts in which it is on. */
    private final BitSet[] on;

    ContextColumns(Collection<BitSet> contexts, int edges) {
        this.contexts = List.copyOf(contexts);
        on = new BitSet[edges];
        Arrays.setAll(on, edge -> new BitSet());
        for (int place = 0; place < this.contexts.size(); place++) {
            BitSet context = this.contexts.get(place);
            for (int edge = context.nextSetBit(0); edge >= 0; edge = context.nextSetBit(edge + 1)) {
                on[edge].set(place);
            }
        }
    }

    BitSet get(int place) {
        return contexts.get(place);
    }

    /** Every place. */
    BitSet all() {
        BitSet all = new BitSet();
        all.set(0, contexts.size());
        return all;
    }

    /** Those of some places in which an edge is as it is in a context. */
    BitSet agreeing(BitSet places, int edge, BitSet context) {
        BitSet left = (BitSet) places.clone();
        keep(left, edge, context);
        return left;
    }

    /** The places in which some edges are all as they are in a context. */
    BitSet agreeing(BitSet edges, BitSet context) {
        BitSet left = all();
        for (int edge = edges.nextSetBit(0); edge >= 0 && !left.isEmpty(); edge = edges.nextSetBit(edge + 1)) {
            keep(left, edge, context);
        }
        return left;
    }

    private void keep(BitSet places, int edge, BitSet context) {
        if (context.get(edge)) {
            places.and(on[edge]);
        } else {
            places.andNot(on[edge]);
        }
    }
}
