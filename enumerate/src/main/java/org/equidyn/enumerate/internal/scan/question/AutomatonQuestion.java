package org.equidyn.enumerate.internal.scan.question;

import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.internal.bdd.Bdd;
import org.equidyn.enumerate.internal.scan.buchi.EmersonLei;
import org.equidyn.enumerate.internal.scan.encoding.StateEncoding;
import org.equidyn.enumerate.internal.scan.encoding.Subnetwork;
import org.equidyn.enumerate.internal.scan.encoding.TransitionRelation;
import org.equidyn.enumerate.internal.scan.query.BuchiAutomaton;
import org.equidyn.enumerate.internal.scan.query.Query;

/** Whether an automaton accepts some path. A path can idle by the steps of any component, so none is left out. */
final class AutomatonQuestion implements Question {
    private final Subnetwork network;
    private final BuchiAutomaton automaton;
    private final UpdateScheme scheme;

    AutomatonQuestion(Subnetwork whole, Query.Accepted query, UpdateScheme scheme) {
        network = whole.reachableFrom(query.start());
        automaton = query.automaton();
        this.scheme = scheme;
    }

    @Override
    public Subnetwork network() {
        return network;
    }

    @Override
    public void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts) {
        verdicts.phase("searching for an accepted path");
        TransitionRelation relation = TransitionRelation.of(encoding, scheme);
        DiagramSets sets = new DiagramSets(new CtlEvaluator(encoding, relation, verdicts.open(), strategy), relation);
        Bdd yes = relation.classesOf(new EmersonLei<>(automaton, sets).accepted(0));
        verdicts.give(yes, true);
        verdicts.give(yes.not(), false);
    }
}
