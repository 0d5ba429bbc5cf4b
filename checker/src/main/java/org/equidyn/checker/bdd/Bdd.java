package org.equidyn.checker.bdd;

import static org.equidyn.checker.bdd.UniqueTable.FALSE;
import static org.equidyn.checker.bdd.UniqueTable.LEAF;
import static org.equidyn.checker.bdd.UniqueTable.TRUE;

import java.util.BitSet;

/** A Boolean function in a {@link BddStore}, or the set of the points at which it is true. */
public final class Bdd {
    private static final int DROPPED = -1;

    private final BddStore store;
    private int edge;

    /** Set only while a scope decides what to drop. */
    boolean kept;

    Bdd(BddStore store, int edge) {
        this.store = store;
        this.edge = edge;
    }

    int edge() {
        if (edge == DROPPED) {
            throw new IllegalStateException("the function was dropped");
        }
        return edge;
    }

    void drop() {
        edge = DROPPED;
    }

    void become(Bdd other) {
        edge = other.edge();
    }

    public BddStore store() {
        return store;
    }

    /** Whether it is false everywhere. */
    public boolean isEmpty() {
        return edge() == FALSE;
    }

    /** Whether it is true everywhere. */
    public boolean isAll() {
        return edge() == TRUE;
    }

    /** Whether another is the same function. */
    public boolean isSame(Bdd other) {
        return edge() == other.edge();
    }

    /** Whether some point is in both. */
    public boolean meets(Bdd other) {
        return store.connectives.meets(edge(), other.edge());
    }

    /** Whether each of its points is in another. */
    public boolean isWithin(Bdd other) {
        return !store.connectives.meets(edge(), other.edge() ^ 1);
    }

    /** The complement. */
    public Bdd not() {
        return store.wrap(edge() ^ 1);
    }

    /** The intersection. */
    public Bdd and(Bdd other) {
        return store.compute(() -> store.connectives.and(edge(), other.edge()));
    }

    /** The union. */
    public Bdd or(Bdd other) {
        return store.compute(() -> store.connectives.or(edge(), other.edge()));
    }

    /** The points that are not in another. */
    public Bdd minus(Bdd other) {
        return store.compute(() -> store.connectives.and(edge(), other.edge() ^ 1));
    }

    /** The points that are in just one of the two. */
    public Bdd xor(Bdd other) {
        return choose(other.not(), other);
    }

    /** One function where this is true, and another elsewhere. */
    public Bdd choose(Bdd then, Bdd otherwise) {
        return store.compute(() -> store.connectives.ite(edge(), then.edge(), otherwise.edge()));
    }

    /** A function that agrees with this within a set that is not empty. For a set of literals, it is the cofactor. */
    public Bdd given(Bdd care) {
        return store.compute(() -> store.connectives.constrain(edge(), care.edge()));
    }

    /** Where some setting of {@link BddStore#all some variables} makes it true. */
    public Bdd exists(Bdd variables) {
        return store.compute(() -> store.quantifiers.exists(edge(), variables.edge()));
    }

    /** Where some setting of some variables makes both true. */
    public Bdd andExists(Bdd other, Bdd variables) {
        return store.compute(() -> store.quantifiers.andExists(edge(), other.edge(), variables.edge()));
    }

    /** One setting of some variables for each setting of the others that has any. */
    public Bdd pick(Bdd variables) {
        return store.compute(() -> store.quantifiers.pick(edge(), variables.edge()));
    }

    /** The number of its nodes. */
    public int size() {
        return store.nodes.mark(edge(), store.nodes.marks());
    }

    /** The variable at its top; {@link Integer#MAX_VALUE} for a constant. */
    public int top() {
        return store.nodes.variable(edge());
    }

    /** The variables that it depends on. */
    public BitSet support() {
        BitSet variables = new BitSet();
        addSupport(edge(), store.nodes.marks(), variables);
        return variables;
    }

    private void addSupport(int root, long[] seen, BitSet variables) {
        UniqueTable nodes = store.nodes;
        for (int at = root; nodes.variable(at) != LEAF && UniqueTable.markNew(seen, at); at = nodes.high(at)) {
            variables.set(nodes.variable(at));
            addSupport(nodes.low(at), seen, variables);
        }
    }
}
