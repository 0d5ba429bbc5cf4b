package org.equidyn.checker.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.Flip;
import org.equidyn.checker.bdd.FlipImages;
import org.equidyn.checker.bdd.Reached;
import org.equidyn.checker.bdd.Saturation;
import org.equidyn.checker.query.Heading;

/** One component steps at a time, so each transition is a flip of one bit, and closures are made by saturation. */
public final class AsynchronousRelation extends TransitionRelation {
    private static final int WALK_SWEEPS = 8;

    /** A sweep leaves out one flip in so many, so that a walk is not caught in a cycle that it could leave. */
    private static final int WALK_PAUSE = 8;

    private final FlipImages images;

    /** The flips against the transitions' direction. */
    private final List<Flip> reversed;

    private final Saturation forward;
    private final Saturation backward;

    AsynchronousRelation(StateEncoding encoding, int[] components, List<Flip> all) {
        super(encoding, components, all);
        images = new FlipImages(store, encoding.variables());
        reversed = backwards(flips, store.constant(true));
        forward = new Saturation(store, flips);
        backward = new Saturation(store, reversed);
    }

    @Override
    public Bdd step(Bdd set, Heading heading) {
        BddStore.Scope scope = store.scope();
        Bdd found = stable(set);
        for (Flip flip : heading == Heading.FORWARDS ? flips : reversed) {
            found = scope.result(found.or(images.image(set, flip)));
        }
        return found;
    }

    @Override
    public Reached reach(Bdd set, Heading heading, long steps) {
        return (heading == Heading.FORWARDS ? forward : backward).close(set, steps);
    }

    @Override
    public Bdd until(Bdd within, Bdd goal) {
        BddStore.Scope scope = store.scope();
        Saturation closure = new Saturation(store, backwards(flips, within));
        return scope.result(closure.close(goal, Long.MAX_VALUE).set());
    }

    /** Some flips against their direction, as far as they start in a set. */
    private List<Flip> backwards(List<Flip> some, Bdd within) {
        return some.stream()
                .map(flip -> new Flip(flip.variable(), images.image(within, flip)))
                .toList();
    }

    /**
     * Such a path comes to rest, or takes some flip again and again. For one flip after another, those states are
     *
     * <pre>
     *   the greatest Z from which a path within the set leads to that flip, and by it into Z
     * </pre>
     *
     * and the flip is then needed no more. That takes as many closures as a path can repeat the flip, where taking away
     * the states without a successor would take as many rounds as the longest path has steps.
     */
    @Override
    public Bdd endless(Bdd within, boolean fromTheTop, UnaryOperator<Bdd> hearer) {
        BddStore.Scope scope = store.scope();
        List<Flip> left = new ArrayList<>(flips);
        Bdd rest = within;
        Bdd found = stable(within);
        while (true) {
            rest = rest.and(hearer.apply(found));
            found = until(rest, found.and(rest));
            rest = scope.result(rest.minus(found).and(hearer.apply(found)));
            if (left.isEmpty() || rest.isEmpty()) {
                return scope.result(within.minus(rest));
            }
            int next = fromTheTop ? 0 : left.size() - 1;
            found = repeating(left.get(next), left, rest);
            left.remove(next);
        }
    }

    private Bdd repeating(Flip flip, List<Flip> some, Bdd within) {
        Saturation closure = new Saturation(store, backwards(some, within));
        Flip back = new Flip(flip.variable(), images.image(within, flip));
        BddStore.Scope rounds = store.scope();
        for (Bdd set = within; ; ) {
            Bdd next = closure.close(images.image(set, back), Long.MAX_VALUE).set();
            if (next.isSame(set)) {
                return set;
            }
            set = rounds.result(next);
        }
    }

    /** Moves each state of a set along a random path, which mostly ends in an attractor. */
    public Bdd walk(Bdd set, SplittableRandom random) {
        BddStore.Scope scope = store.scope();
        Bdd moved = set;
        for (int sweep = 0; sweep < WALK_SWEEPS; sweep++) {
            for (int flip = flips.size() - 1; flip >= 0; flip--) {
                if (random.nextInt(WALK_PAUSE) > 0) {
                    moved = scope.result(images.move(moved, flips.get(flip)));
                }
            }
        }
        return moved;
    }

    /**
     * Where some states cannot reach a set because the smallest trap space around them misses it. A bit that can flip
     * anywhere in the space is set free in all of it, until nothing changes. The result has no moving bit.
     */
    public Bdd trappedAwayFrom(Bdd start, Bdd goal) {
        BddStore.Scope scope = store.scope();
        Bdd space = start;
        Bdd before;
        do {
            space = space.minus(space.andExists(goal, movingBits()));
            before = space;
            for (int flip = flips.size() - 1; flip >= 0; flip--) {
                Bdd flipping = space.andExists(flips.get(flip).guard(), movingBits());
                Bdd freed =
                        space.andExists(flipping, store.variable(flips.get(flip).variable()));
                space = space.or(freed.and(states()));
                scope.keepOnly(space, before);
            }
        } while (!space.isSame(before));
        return scope.result(space.exists(movingBits()));
    }
}
