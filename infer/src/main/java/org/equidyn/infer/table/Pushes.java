package org.equidyn.infer.table;

import java.util.BitSet;
import java.util.List;
import org.equidyn.infer.sat.Solver;

/**
 * The edges across which, in one solution, an indicator may rise and fall. It can be true at p and false at q only if some edge pushes
 * that way:
 *
 * <pre>
 *   (p &amp; ~q &amp; rising) | (~p &amp; q &amp; falling)  ≠  0
 * </pre>
 */
record Pushes(BitSet rising, BitSet falling) {
    /** The pushes that the last solution permits. An edge that may not act still pushes the indicators that Can hides. */
    static Pushes of(List<EdgeLiterals> edges, boolean visible, Solver solver) {
        Pushes pushes = new Pushes(new BitSet(), new BitSet());
        for (int place = 0; place < edges.size(); place++) {
            EdgeLiterals edge = edges.get(place);
            if (!visible || solver.value(edge.mayAct())) {
                pushes.rising.set(place, solver.value(edge.mayRise()));
                pushes.falling.set(place, solver.value(edge.mayFall()));
            }
        }
        return pushes;
    }

    /** The same for the negated indicator. */
    Pushes reversed() {
        return new Pushes(falling, rising);
    }

    /** The edges that must stay as they are in a context, for an indicator that is true there to stay true. */
    BitSet holding(BitSet context) {
        BitSet on = (BitSet) rising.clone();
        on.and(context);
        BitSet off = (BitSet) falling.clone();
        off.andNot(context);
        on.or(off);
        return on;
    }
}
