package org.equidyn.checker.bdd;

import static org.equidyn.checker.bdd.ComputedTable.MISS;
import static org.equidyn.checker.bdd.UniqueTable.FALSE;

/** Images of sets under one flip. */
public final class FlipImages {
    private final BddStore store;
    private final UniqueTable nodes;
    private final int imageTags;
    private final int moveTags;

    /** For flips of the variables below a number. */
    public FlipImages(BddStore store, int variables) {
        this.store = store;
        nodes = store.nodes;
        imageTags = store.newTags(variables);
        moveTags = store.newTags(variables);
    }

    /** {@code flipped(set & guard)}. */
    public Bdd image(Bdd set, Flip flip) {
        return store.compute(() -> image(set.edge(), flip.guard().edge(), flip.variable(), false));
    }

    /** {@code flipped(set & guard) | (set & !guard)}: each point that can take the flip takes it. */
    public Bdd move(Bdd set, Flip flip) {
        return store.compute(() -> image(set.edge(), flip.guard().edge(), flip.variable(), true));
    }

    private int image(int set, int guard, int variable, boolean othersStay) {
        if (set == FALSE || guard == FALSE) {
            return othersStay ? set : FALSE;
        }
        int tag = (othersStay ? moveTags : imageTags) - variable;
        int known = store.results.get(set, guard, tag);
        if (known != MISS) {
            return known;
        }
        int top = Math.min(variable, Math.min(nodes.variable(set), nodes.variable(guard)));
        int setLow = nodes.low(set, top);
        int setHigh = nodes.high(set, top);
        int guardLow = nodes.low(guard, top);
        int guardHigh = nodes.high(guard, top);
        int low;
        int high;
        if (top < variable) {
            low = image(setLow, guardLow, variable, othersStay);
            high = image(setHigh, guardHigh, variable, othersStay);
        } else {
            Connectives logic = store.connectives;
            low = logic.orAnd(othersStay ? logic.and(setLow, guardLow ^ 1) : FALSE, setHigh, guardHigh);
            high = logic.orAnd(othersStay ? logic.and(setHigh, guardHigh ^ 1) : FALSE, setLow, guardLow);
        }
        return store.remember(set, guard, tag, low == setLow && high == setHigh ? set : nodes.node(top, low, high));
    }
}
