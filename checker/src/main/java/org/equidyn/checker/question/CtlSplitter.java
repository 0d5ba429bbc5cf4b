package org.equidyn.checker.question;

import static org.equidyn.checker.query.CtlTerm.Operator.NOT;

import java.util.ArrayList;
import java.util.List;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.query.CtlPart;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.query.Subformulas;
import org.equidyn.core.UpdateScheme;

/**
 * Takes apart the outside of a CTL formula that must hold in every state. Each conjunct becomes a question of its own,
 * a condition that implies the rest becomes its start, and an outer EF a search that can end early or run forwards.
 */
final class CtlSplitter {
    private final List<CtlTerm> postfix;
    private final Subnetwork whole;
    private final UpdateScheme scheme;

    private final Subformulas parts;

    CtlSplitter(List<CtlTerm> postfix, Subnetwork whole, UpdateScheme scheme) {
        this.postfix = postfix;
        this.whole = whole;
        this.scheme = scheme;
        parts = new Subformulas(postfix);
    }

    List<Question> questions() {
        return CtlPart.of(postfix).stream().map(this::question).toList();
    }

    private Question question(CtlPart claim) {
        List<Waypoint> waypoints = new ArrayList<>();
        PathQuestion.Wanted wanted = PathQuestion.Wanted.NO_PATH;
        claim.goals(postfix, parts)
                .forEach(goal -> waypoints.add(new Waypoint(Waypoint.Gap.ANY, goal, Query.Stability.ANY)));
        if (!waypoints.isEmpty()) {
            wanted = claim.value() ? PathQuestion.Wanted.A_PATH_FROM_EACH : wanted;
        } else {
            List<CtlTerm> broken = new ArrayList<>(parts.terms(claim.formula()));
            if (claim.value()) {
                broken.add(NOT);
            }
            waypoints.add(new Waypoint(Waypoint.Gap.NONE, broken, Query.Stability.ANY));
        }
        return new PathQuestion(whole, claim.premise(), waypoints, wanted, scheme);
    }
}
