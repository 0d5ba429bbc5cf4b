package org.equidyn.enumerate.internal.scan.question;

import org.equidyn.enumerate.internal.bdd.Bdd;
import org.equidyn.enumerate.internal.bdd.BddStore;
import org.equidyn.enumerate.internal.bdd.CountDiagrams;
import org.equidyn.enumerate.internal.scan.encoding.TransitionRelation;
import org.equidyn.enumerate.internal.scan.query.NumberRange;

/**
 * Counts the attractors found so far, and gives the verdicts that follow. They are counted apart for each <i>setting</i>
 * of the bits that never move, so that 2^50 settings of the inputs take no more rounds than one.
 */
final class AttractorBounds {
    private final TransitionRelation relation;
    private final NumberRange number;
    private final Verdicts verdicts;
    private final CountDiagrams counts;
    private final Bdd settings;
    private final Bdd settingBits;

    /** For each setting and class, the attractors that are confirmed. */
    private final BddStore.Cell confirmed;

    AttractorBounds(TransitionRelation relation, NumberRange number, Verdicts verdicts) {
        this.relation = relation;
        this.number = number;
        this.verdicts = verdicts;
        BddStore store = relation.bits().store();
        counts = new CountDiagrams(store, number.cap());
        settings = relation.states().exists(relation.movingBits());
        settingBits = relation.bits().exists(relation.movingBits());
        confirmed = store.cell(store.constant(false));
        atLeast(lowerBound());
    }

    CountDiagrams counts() {
        return counts;
    }

    /** Each setting has an attractor, found or not. */
    private Bdd lowerBound() {
        Bdd none = counts.where(confirmed.get(), count -> count.signum() == 0).and(settings);
        return counts.sum(counts.plus(confirmed.get(), none), settingBits);
    }

    /** Takes a lower bound for each class. */
    void atLeast(Bdd lower) {
        verdicts.give(counts.where(lower, number.cap()::equals), number.contains(number.cap()));
    }

    /**
     * Takes one state of each of some more attractors.
     *
     * @param unexplored the states in which there may be others still
     * @return whether some class is still open
     */
    boolean confirm(Bdd representatives, Bdd unexplored) {
        return add(counts.sum(representatives, relation.movingBits()), unexplored);
    }

    /** The same with, for each setting and class, how many more there are. */
    boolean add(Bdd more, Bdd unexplored) {
        confirmed.set(counts.plus(confirmed.get(), more));
        atLeast(lowerBound());
        return atMost(relation.bits().store().constant(false), unexplored);
    }

    /** Takes the settings that may have one more attractor than is confirmed, and no other where nothing is unexplored. */
    boolean atMost(Bdd possible, Bdd unexplored) {
        Bdd bounded = verdicts.open().minus(relation.classesOf(unexplored));
        if (!bounded.isEmpty()) {
            Bdd upper = counts.sum(counts.plus(confirmed.get(), possible), settingBits);
            Bdd within = counts.where(upper, number::contains).and(counts.where(lowerBound(), number::contains));
            verdicts.give(bounded.and(within), true);
            verdicts.give(bounded.and(counts.where(upper, count -> count.compareTo(number.min()) < 0)), false);
        }
        return !verdicts.open().isEmpty();
    }
}
