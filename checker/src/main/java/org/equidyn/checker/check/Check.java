package org.equidyn.checker.check;

import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.lanes.Rows;
import org.equidyn.checker.query.Query;

/** A query, compiled for some states. Immutable. */
public abstract sealed class Check permits SeriesCheck, CtlCheck, AttractorCheck, AutomatonCheck, NegationCheck {
    private final States states;

    Check(States states) {
        this.states = states;
    }

    /** Compiles a query. */
    public static Check of(Query query, States states) {
        return query.match(
                series -> series.steps().stream().allMatch(Query.Step::isOfLevels)
                        ? new SeriesCheck(series.steps(), states)
                        : of(Query.somewhere(series.starts()), states),
                ctl -> new CtlCheck(ctl.postfix(), states),
                stable -> new SeriesCheck(stable.steps(), states),
                attractors -> new AttractorCheck(attractors, states),
                accepted -> accepted.shortcut() == null
                        ? new AutomatonCheck(accepted.automaton(), states)
                        : of(accepted.shortcut(), states),
                not -> new NegationCheck(of(not.query(), states)));
    }

    public final States states() {
        return states;
    }

    /** The most sets of states that it holds at once. */
    public abstract int sets();

    /** Roughly how often it follows each transition. */
    public abstract int passes();

    /** Takes the lanes that fail out of one of some rows. */
    abstract void apply(FixedPoints checker, Rows verdicts, int verdict);
}
