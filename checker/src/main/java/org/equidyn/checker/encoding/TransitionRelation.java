package org.equidyn.checker.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.Flip;
import org.equidyn.checker.bdd.Reached;
import org.equidyn.checker.query.Heading;
import org.equidyn.core.UpdateScheme;

/**
 * The transition systems of all classes at once, on sets of (state, class). A stable state, and no other, has a
 * transition to itself. It is usable until a scope that was opened before it drops functions. For one thread.
 */
public abstract sealed class TransitionRelation permits AsynchronousRelation, SynchronousRelation {
    final BddStore store;

    private final StateEncoding encoding;

    /** The steps that some class takes somewhere. */
    final List<Flip> flips;

    private final Bdd states;
    private final Bdd bits;
    private final Bdd movingBits;

    TransitionRelation(StateEncoding encoding, int[] components, List<Flip> all) {
        this.encoding = encoding;
        store = encoding.store();
        flips = all.stream().filter(flip -> !flip.guard().isEmpty()).toList();
        states = encoding.valid(components);
        bits = store.all(encoding.bits(components));
        movingBits = store.all(flips.stream().mapToInt(Flip::variable).toArray());
    }

    /** The relation of the active components. */
    public static TransitionRelation of(StateEncoding encoding, UpdateScheme scheme) {
        List<Flip> flips = new ArrayList<>();
        for (int v : encoding.components()) {
            flips.addAll(encoding.flips(v, encoding.targets(v)));
        }
        return scheme == UpdateScheme.SYNCHRONOUS
                ? new SynchronousRelation(encoding, flips)
                : new AsynchronousRelation(encoding, encoding.components(), flips);
    }

    /** The encoding of its sets. */
    public final StateEncoding encoding() {
        return encoding;
    }

    /** All states, in every class. */
    public final Bdd states() {
        return states;
    }

    /** The variables of a state. */
    public final Bdd bits() {
        return bits;
    }

    /** Those of them that some transition changes. The others, such as an input's, part the states for good. */
    public final Bdd movingBits() {
        return movingBits;
    }

    /** The classes that have a state in a set. */
    public final Bdd classesOf(Bdd set) {
        return set.exists(bits);
    }

    /** The stable states of a set. */
    public final Bdd stable(Bdd set) {
        BddStore.Scope scope = store.scope();
        Bdd stable = set;
        for (int flip = flips.size() - 1; flip >= 0; flip--) {
            stable = scope.result(stable.minus(flips.get(flip).guard()));
        }
        return stable;
    }

    /** The states one transition after a set, or before it. */
    public abstract Bdd step(Bdd set, Heading heading);

    /** A set with all that lies after it, or before it; or a part of that, if it takes more than about so many steps. */
    public abstract Reached reach(Bdd set, Heading heading, long steps);

    /** A set with all that lies after it, or before it. */
    public final Bdd closure(Bdd set, Heading heading) {
        return reach(set, heading, Long.MAX_VALUE).set();
    }

    /** The states from which a path stays in one set until it comes to another. */
    public abstract Bdd until(Bdd within, Bdd goal);

    /**
     * The states from which a path stays in a set for ever.
     *
     * @param fromTheTop picks one of two ways, either of which can be far quicker
     * @param hearer is shown such states as they are found, and returns the classes in which the result still matters
     */
    public abstract Bdd endless(Bdd within, boolean fromTheTop, UnaryOperator<Bdd> hearer);
}
