package org.equidyn.checker.encoding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.Flip;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.bdd.Reached;
import org.equidyn.checker.query.Heading;

/**
 * All components step at once. The relation stays in parts, one for each bit x, whose primed copy is the next variable:
 *
 * <pre>
 *   x' = x xor guard
 * </pre>
 */
public final class SynchronousRelation extends TransitionRelation {
    private final List<Bdd> parts = new ArrayList<>();

    /** Before the first part and then for each, the moving bits that no later part reads. */
    private final List<Bdd> lastRead = new ArrayList<>();

    private final BitSet moving;

    SynchronousRelation(StateEncoding encoding, List<Flip> all) {
        super(encoding, encoding.components(), all);
        moving = movingBits().support();
        BitSet unread = (BitSet) moving.clone();
        for (int flip = flips.size() - 1; flip >= 0; flip--) {
            int bit = flips.get(flip).variable();
            Bdd part = store.variable(bit)
                    .xor(flips.get(flip).guard())
                    .xor(store.variable(bit + 1))
                    .not();
            BitSet read = part.support();
            read.and(unread);
            unread.andNot(read);
            parts.add(part);
            lastRead.add(store.all(read.stream().toArray()));
        }
        lastRead.add(store.all(unread.stream().toArray()));
        Collections.reverse(parts);
        Collections.reverse(lastRead);
    }

    @Override
    public Bdd step(Bdd set, Heading heading) {
        BddStore.Scope scope = store.scope();
        return scope.result(heading == Heading.FORWARDS ? image(set, scope) : preimage(set, scope));
    }

    private Bdd image(Bdd set, BddStore.Scope scope) {
        Bdd primed = set.exists(lastRead.get(0));
        for (int part = 0; part < parts.size(); part++) {
            primed = scope.result(primed.andExists(parts.get(part), lastRead.get(part + 1)));
        }
        return new FrozenBdd(primed)
                .thaw(store, variable -> variable > 0 && moving.get(variable - 1) ? variable - 1 : variable);
    }

    private Bdd preimage(Bdd set, BddStore.Scope scope) {
        BitSet read = set.support();
        Bdd before = new FrozenBdd(set).thaw(store, variable -> moving.get(variable) ? variable + 1 : variable);
        for (int part = parts.size() - 1; part >= 0; part--) {
            int bit = flips.get(part).variable();
            if (read.get(bit)) {
                before = scope.result(before.andExists(parts.get(part), store.variable(bit + 1)));
            }
        }
        return before.and(states());
    }

    @Override
    public Reached reach(Bdd set, Heading heading, long steps) {
        return search(set, store.constant(true), heading, steps);
    }

    @Override
    public Bdd until(Bdd within, Bdd goal) {
        return search(goal, within, Heading.BACKWARDS, Long.MAX_VALUE).set();
    }

    @Override
    public Bdd endless(Bdd within, boolean fromTheTop, UnaryOperator<Bdd> hearer) {
        BddStore.Scope scope = store.scope();
        Bdd set = within;
        for (Bdd before = step(set, Heading.BACKWARDS); !set.isWithin(before); before = step(set, Heading.BACKWARDS)) {
            set = scope.result(set.and(before));
        }
        return set;
    }

    private Reached search(Bdd set, Bdd within, Heading heading, long steps) {
        long start = store.steps();
        BddStore.Scope scope = store.scope();
        Bdd found = set;
        Bdd frontier = set;
        do {
            frontier = step(frontier, heading).and(within).minus(found);
            found = found.or(frontier);
            scope.keepOnly(found, frontier);
        } while (!frontier.isEmpty() && store.steps() - start < steps);
        return new Reached(found, frontier.isEmpty());
    }

    /** The states on cycles, among those of a set that no transition leaves. */
    public Bdd cycles(Bdd closed) {
        BddStore.Scope scope = store.scope();
        Bdd set = closed;
        for (Bdd next = step(set, Heading.FORWARDS); !next.isSame(set); next = step(set, Heading.FORWARDS)) {
            set = scope.result(next);
        }
        return set;
    }
}
