package org.equidyn.checker.question;

import java.util.SplittableRandom;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.Reached;
import org.equidyn.checker.encoding.AsynchronousRelation;
import org.equidyn.checker.encoding.Reduction;
import org.equidyn.checker.query.Heading;

/**
 * Finds the asynchronous attractors, one in each round for every class and setting at once.
 *
 * <p>Every attractor holds an attractor of the {@link Reduction}, where searching is cheap. So a round takes a
 * <i>pivot</i> among the unexplored reduced states, and explores its reduced basin: an attractor that meets the basin
 * holds the pivot. If the pivot can reach, in the full network, neither an unexplored state nor the basin of an attractor
 * found before, it lies in a new one. Often the bounds decide a class before that has to be asked.
 */
final class BasinSearch {
    private final AsynchronousRelation full;
    private final AsynchronousRelation reduced;
    private final Reduction reduction;
    private final AttractorBounds bounds;
    private final Strategy strategy;
    private final Verdicts verdicts;
    private final BddStore store;

    /** The kept bits that move in the full network. */
    private final Bdd pivotBits;

    BasinSearch(AsynchronousRelation full, AttractorBounds bounds, Strategy strategy, Verdicts verdicts) {
        this.strategy = strategy;
        this.full = full;
        this.bounds = bounds;
        this.verdicts = verdicts;
        reduction = new Reduction(full.encoding(), v -> true, strategy.shareKeptForAttractors(), strategy.random());
        reduced = reduction.relation();
        store = full.encoding().store();
        pivotBits = full.movingBits().exists(full.bits().exists(reduced.bits()));
    }

    void run() {
        SplittableRandom random = strategy.random();
        verdicts.phase("finding basins");
        BddStore.Scope scope = store.scope();
        Bdd unexplored = reduced.states().and(verdicts.open());
        Bdd stable = reduced.stable(unexplored);
        bounds.confirm(stable, pivotBits, unexplored);
        Bdd known = basin(stable, store.constant(false), unexplored);
        unexplored = unexplored.minus(known);
        for (int round = 1; !verdicts.open().isEmpty(); round++) {
            verdicts.phase("finding cyclic attractors, round " + round);
            Bdd pivots = reduced.walk(unexplored.and(verdicts.open()).pick(pivotBits), random);
            Bdd basin = basin(pivots, pivots.exists(pivotBits), unexplored);
            unexplored = unexplored.minus(basin).and(verdicts.open());
            Bdd lifted = reduction.lift(pivots.and(verdicts.open()));
            Bdd found = trapped(lifted, known.or(unexplored));
            bounds.meet(lifted.and(found));
            known = known.or(basin.and(found));
            bounds.add(found, unexplored);
            scope.keepOnly(known, unexplored);
        }
    }

    /** The reduced states that reach a set, which may hold one more attractor in some settings. */
    private Bdd basin(Bdd set, Bdd possible, Bdd unexplored) {
        BddStore.Scope scope = store.scope();
        Slices slices = new Slices(strategy);
        Reached basin = new Reached(set, false);
        while (!basin.closed()) {
            basin = reduced.reach(basin.set().and(verdicts.open()), Heading.BACKWARDS, slices.next());
            bounds.atMost(possible, unexplored.minus(basin.set()));
            scope.keepOnly(basin.set());
        }
        return basin.set();
    }

    /** The settings and classes whose pivot cannot reach a goal. Either direction may be the only one that ends. */
    private Bdd trapped(Bdd pivots, Bdd goal) {
        Bdd bits = full.movingBits();
        BddStore.Scope scope = store.scope();
        Bdd trapped = full.trappedAwayFrom(pivots, goal);
        Bdd unsure = pivots.exists(bits).minus(trapped);
        Bdd after = pivots;
        Bdd before = goal.and(full.states());
        Slices slices = new Slices(strategy);
        for (boolean forwards = true; !unsure.isEmpty(); forwards = !forwards) {
            Reached reached = full.reach(
                    (forwards ? after : before).and(unsure),
                    forwards ? Heading.FORWARDS : Heading.BACKWARDS,
                    slices.next());
            after = forwards ? reached.set() : after;
            before = forwards ? before : reached.set();
            unsure = unsure.minus(after.andExists(before, bits)).and(verdicts.open());
            if (reached.closed()) {
                return scope.result(trapped.or(unsure));
            }
            scope.keepOnly(trapped, unsure, after, before);
        }
        return scope.result(trapped);
    }
}
