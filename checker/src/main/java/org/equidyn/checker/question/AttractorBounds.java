package org.equidyn.checker.question;

import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.CountDiagrams;
import org.equidyn.checker.encoding.TransitionRelation;
import org.jspecify.annotations.Nullable;

/**
 * Counts the attractors found so far, and gives the verdicts that follow. They are counted apart for each <i>setting</i>
 * of the bits that never move, so that 2^50 settings of the inputs take no more rounds than one.
 */
final class AttractorBounds {
    private final TransitionRelation relation;
    private final NumberVerdicts numbers;
    private final Verdicts verdicts;
    private final CountDiagrams counts;
    private final Bdd settings;
    private final Bdd settingBits;

    /** For each setting and class, the attractors that are confirmed. */
    private final BddStore.Root confirmed;

    private BddStore.@Nullable Root representatives;

    AttractorBounds(TransitionRelation relation, NumberVerdicts numbers, Verdicts verdicts) {
        this.relation = relation;
        this.numbers = numbers;
        this.verdicts = verdicts;
        BddStore store = relation.encoding().store();
        counts = numbers.counts();
        settings = relation.states().exists(relation.movingBits());
        settingBits = relation.bits().exists(relation.movingBits());
        confirmed = store.root(store.constant(false));
        numbers.atLeast(lowerBound());
    }

    /** Each setting has an attractor, found or not. */
    private Bdd lowerBound() {
        Bdd none = counts.where(confirmed.get(), count -> count.signum() == 0).and(settings);
        return counts.sum(counts.plus(confirmed.get(), none), settingBits);
    }

    /** From now on, one state of each cyclic attractor goes into a cell. */
    void keepRepresentatives(BddStore.Root cell) {
        representatives = cell;
    }

    /** Hears of one state of each of some cyclic attractors, before they are confirmed. */
    void meet(Bdd states) {
        if (representatives != null) {
            representatives.set(representatives.get().or(states));
        }
    }

    /**
     * Takes one state of each of some more attractors.
     *
     * @param bits the variables of such a state
     * @param unexplored the states in which there may be others still
     * @return whether some class is still open
     */
    boolean confirm(Bdd found, Bdd bits, Bdd unexplored) {
        return add(counts.sum(found, bits), unexplored);
    }

    /** Takes, for each setting and class, the number of attractors that are newly found. */
    boolean add(Bdd more, Bdd unexplored) {
        confirmed.set(counts.plus(confirmed.get(), more));
        numbers.atLeast(lowerBound());
        return atMost(relation.encoding().store().constant(false), unexplored);
    }

    /** Takes the settings that may have one more attractor than is confirmed, and no other where nothing is unexplored. */
    boolean atMost(Bdd possible, Bdd unexplored) {
        Bdd bounded = verdicts.open().minus(relation.classesOf(unexplored));
        // Bounds that meet early would leave an attractor without its state.
        if (!bounded.isEmpty() && (representatives == null || possible.isEmpty())) {
            Bdd upper = counts.sum(counts.plus(confirmed.get(), possible), settingBits);
            numbers.between(lowerBound(), upper, bounded);
        }
        return !verdicts.open().isEmpty();
    }
}
