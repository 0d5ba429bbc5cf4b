package org.equidyn.checker.question;

import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.buchi.EmersonLei;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.BuchiAutomaton;
import org.equidyn.core.UpdateScheme;

/** Whether an automaton accepts some path. A path can idle by the steps of any component, so none is left out. */
record AutomatonQuestion(Subnetwork network, BuchiAutomaton automaton, UpdateScheme scheme) implements Question {

    @Override
    public void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts) {
        verdicts.phase("searching for an accepted path");
        TransitionRelation relation = TransitionRelation.of(encoding, scheme);
        CtlEvaluator sets = new CtlEvaluator(relation, verdicts.open(), strategy);
        Bdd yes = relation.classesOf(new EmersonLei<>(automaton, sets).accepted(0));
        verdicts.give(yes, true);
        verdicts.give(yes.not(), false);
    }
}
