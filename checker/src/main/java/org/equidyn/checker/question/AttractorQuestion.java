package org.equidyn.checker.question;

import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.AsynchronousRelation;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.SynchronousRelation;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Heading;
import org.equidyn.checker.query.NumberRange;
import org.equidyn.core.Formula;
import org.equidyn.core.UpdateScheme;
import org.jspecify.annotations.Nullable;

/** Whether the number of attractors is in a range. A class is decided as soon as the bounds on its number allow. */
record AttractorQuestion(Subnetwork network, @Nullable NumberRange number, UpdateScheme scheme) implements Question {
    /** Keeps only the part of the network that matters. */
    AttractorQuestion {
        Subnetwork trap = network.percolated();
        // An output adds no attractor if it can come to its target: given time, or, being Boolean, in one step.
        network = trap.withoutOutputs(v -> scheme == UpdateScheme.ASYNCHRONOUS || trap.high(v) - trap.low(v) == 1);
    }

    @Override
    public void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts) {
        verdicts.phase("counting stable states");
        TransitionRelation relation = TransitionRelation.of(encoding, scheme);
        NumberVerdicts numbers = new NumberVerdicts(encoding, number, verdicts);
        AttractorBounds bounds = new AttractorBounds(relation, numbers, verdicts);
        if (number != null) {
            numbers.atLeast(StableQuestion.count(encoding, Formula.constant(true), numbers.counts()));
        }
        if (!verdicts.open().isEmpty()) {
            search(relation, bounds, strategy, verdicts);
        }
    }

    /** Tells some bounds of one attractor after another, until no class is open. */
    static void search(TransitionRelation relation, AttractorBounds bounds, Strategy strategy, Verdicts verdicts) {
        if (relation instanceof SynchronousRelation synchronous) {
            countCycles(synchronous, bounds, verdicts);
        } else {
            new BasinSearch((AsynchronousRelation) relation, bounds, strategy, verdicts).run();
        }
    }

    /** A state has one successor, so the attractors are the cycles, and each is all that lies after one of its states. */
    private static void countCycles(SynchronousRelation relation, AttractorBounds bounds, Verdicts verdicts) {
        verdicts.phase("finding cycles");
        BddStore.Scope scope = relation.encoding().store().scope();
        Bdd rest = relation.cycles(relation.states().and(verdicts.open()));
        Bdd found = relation.stable(rest);
        rest = rest.minus(found);
        while (bounds.confirm(found, relation.movingBits(), rest)) {
            found = rest.and(verdicts.open()).pick(relation.movingBits());
            bounds.meet(found);
            rest = rest.minus(relation.closure(found, Heading.FORWARDS));
            scope.keepOnly(rest, found);
        }
    }
}
