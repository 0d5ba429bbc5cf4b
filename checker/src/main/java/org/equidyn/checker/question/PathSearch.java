package org.equidyn.checker.question;

import java.util.List;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.Reached;
import org.equidyn.checker.encoding.AsynchronousRelation;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Heading;

/**
 * Follows paths through a start and its waypoints, from either end. All legs advance a slice at a time, so that a class
 * is dropped once it has a path, long before a leg is closed.
 */
final class PathSearch {
    private final TransitionRelation full;
    private final List<Waypoint.Gap> gaps;
    private final Strategy strategy;
    private final boolean forwards;
    private final Heading heading;
    private final PathQuestion.Wanted wanted;
    private final Verdicts verdicts;
    private final BddStore store;

    /** For each gap, the states found in it so far. */
    private final List<BddStore.Root> legs;

    PathSearch(
            TransitionRelation full,
            List<Waypoint.Gap> gaps,
            Strategy strategy,
            PathQuestion.Wanted wanted,
            Verdicts verdicts) {
        this.strategy = strategy;
        this.full = full;
        this.gaps = gaps;
        forwards = strategy.forwards() && wanted != PathQuestion.Wanted.A_PATH_FROM_EACH;
        heading = forwards ? Heading.FORWARDS : Heading.BACKWARDS;
        this.wanted = wanted;
        this.verdicts = verdicts;
        store = full.encoding().store();
        legs = gaps.stream().map(gap -> store.root(store.constant(false))).toList();
    }

    /** Decides the classes in which the trap space around the start misses a waypoint. */
    void refuteByTrapSpaces(AsynchronousRelation relation, List<Bdd> sets) {
        verdicts.phase("finding trap spaces");
        BddStore.Scope scope = store.scope();
        for (Bdd waypoint : sets.subList(1, sets.size())) {
            Bdd start = sets.get(0).and(verdicts.open());
            give(
                    full.classesOf(start.minus(relation.trappedAwayFrom(start, waypoint)))
                            .not(),
                    false);
            scope.keepOnly();
        }
    }

    /**
     * Searches until every leg is closed. Under another relation than the full one, whose paths must be real, it finds
     * only some of the paths, and a later run goes on from those.
     *
     * @param sets the start and the waypoints
     */
    @SuppressWarnings("ReferenceEquality") // there is one full relation
    void run(TransitionRelation relation, List<Bdd> sets) {
        verdicts.phase(
                relation != full
                        ? "searching a reduced network"
                        : forwards ? "searching forwards" : "searching backwards");
        BddStore.Scope scope = store.scope();
        Slices slices = new Slices(strategy);
        boolean closed = false;
        for (Bdd open = verdicts.open(); !closed && !open.isEmpty(); open = verdicts.open()) {
            long steps = slices.next();
            Bdd met = sets.get(forwards ? 0 : gaps.size()).and(open);
            Bdd last = sets.get(forwards ? gaps.size() : 0);
            closed = true;
            for (int count = 0; count < gaps.size(); count++) {
                int gap = forwards ? count : gaps.size() - 1 - count;
                Reached leg = cross(relation, gap, met, open, steps);
                closed &= leg.closed();
                met = count + 1 == gaps.size() ? leg.set() : leg.set().and(sets.get(forwards ? gap + 1 : gap));
                if (closed
                        && relation == full
                        && count + 1 < gaps.size()
                        && !sets.get(0).isEmpty()) {
                    give(full.classesOf(met).not(), false);
                }
            }
            Bdd found = wanted == PathQuestion.Wanted.A_PATH_FROM_EACH
                    ? last.andExists(met.not(), full.bits()).not()
                    : last.andExists(met, full.bits());
            give(found, true);
            if (closed && relation == full) {
                give(found.not(), false);
            }
            scope.keepOnly();
        }
    }

    private Reached cross(TransitionRelation relation, int gap, Bdd met, Bdd open, long steps) {
        if (gaps.get(gap) == Waypoint.Gap.NONE) {
            return new Reached(met, true);
        }
        Bdd first = gaps.get(gap) == Waypoint.Gap.ANY ? met : relation.step(met, heading);
        Reached leg = relation.reach(
                legs.get(gap).get().and(open).and(relation.states()).or(first), heading, steps);
        legs.get(gap).set(leg.set());
        return leg;
    }

    private void give(Bdd classes, boolean havePath) {
        verdicts.give(classes, havePath != (wanted == PathQuestion.Wanted.NO_PATH));
    }
}
