package org.equidyn.checker.question;

import java.math.BigInteger;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.SynchronousRelation;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Heading;

/** Finds the states of all attractors, or one of each, by running the search for their number to its end. */
final class AttractorStates {
    private AttractorStates() {}

    /** Verdicts that nobody else gives or hears. */
    private static final class OwnVerdicts implements Verdicts {
        private final BddStore.Root open;

        OwnVerdicts(Bdd classes) {
            open = classes.store().root(classes);
        }

        @Override
        public Bdd open() {
            return open.get();
        }

        @Override
        public void give(Bdd classes, BigInteger verdict) {
            open.set(open.get().minus(classes));
        }

        @Override
        public void phase(String phase) {}
    }

    /** The states of some classes that lie in an attractor. */
    static Bdd all(TransitionRelation relation, Bdd classes, Strategy strategy) {
        BddStore.Scope scope = classes.store().scope();
        Bdd states = relation.states().and(classes);
        if (relation instanceof SynchronousRelation synchronous) {
            return scope.result(synchronous.cycles(states));
        }
        Bdd cyclic = relation.closure(oneOfEachCyclic(relation, classes, strategy), Heading.FORWARDS);
        return scope.result(cyclic.or(relation.stable(states)));
    }

    /** One state of each attractor that is no stable state. */
    static Bdd oneOfEachCyclic(TransitionRelation relation, Bdd classes, Strategy strategy) {
        StateEncoding encoding = relation.encoding();
        BddStore.Scope scope = encoding.store().scope();
        Verdicts verdicts = new OwnVerdicts(classes);
        BddStore.Root found = encoding.store().root(encoding.store().constant(false));
        AttractorBounds bounds = new AttractorBounds(relation, new NumberVerdicts(encoding, null, verdicts), verdicts);
        bounds.keepRepresentatives(found);
        AttractorQuestion.search(relation, bounds, strategy, verdicts);
        return scope.result(found.get());
    }
}
