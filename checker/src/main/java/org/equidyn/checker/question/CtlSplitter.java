package org.equidyn.checker.question;

import static org.equidyn.checker.query.CtlTerm.Operator.AND;
import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.IMPLIES;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;
import static org.equidyn.checker.query.CtlTerm.Operator.OR;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.query.Subformulas;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.UpdateScheme;

/**
 * Takes apart the outside of a CTL formula that must hold in every state. Each conjunct becomes a question of its own,
 * a condition that implies the rest becomes its start, and an outer EF a search that can end early or run forwards.
 */
final class CtlSplitter {
    /** Each question copies its start, so a formula is split no further than this. */
    private static final int MAX_SPLITS = 256;

    private static final Formula<LevelTest> ALWAYS = Formula.constant(true);

    /** In every state that meets the premise, a subformula has a truth value. */
    private record Claim(Formula<LevelTest> premise, int formula, boolean value) {}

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
        List<Question> questions = new ArrayList<>();
        Deque<Claim> claims = new ArrayDeque<>(List.of(new Claim(ALWAYS, postfix.size() - 1, true)));
        for (int splits = 0; !claims.isEmpty(); splits++) {
            Claim claim = claims.pop();
            if (splits >= MAX_SPLITS || !split(claim, claims)) {
                questions.add(question(claim));
            }
        }
        return questions;
    }

    /** Puts simpler claims in the place of one, if there are any. */
    private boolean split(Claim claim, Deque<Claim> claims) {
        int formula = claim.formula();
        CtlTerm term = postfix.get(formula);
        if (parts.isCondition(formula)) {
            return false;
        }
        // If no state reaches p, that is because none is p.
        if (term == NOT || (term == EF && !claim.value() && claim.premise().equals(ALWAYS))) {
            claims.push(new Claim(claim.premise(), formula - 1, term == NOT && !claim.value()));
            return true;
        }
        if (term != AND && term != OR && term != IMPLIES) {
            return false;
        }
        Claim left = new Claim(claim.premise(), parts.left(formula), claim.value() != (term == IMPLIES));
        Claim right = new Claim(claim.premise(), formula - 1, claim.value());
        if (claim.value() == (term == AND)) {
            claims.push(right);
            claims.push(left);
            return true;
        }
        // One of the two is enough, so the one is claimed where the other is a condition that fails.
        Claim plain = parts.isCondition(left.formula()) ? left : right;
        Claim other = parts.isCondition(left.formula()) ? right : left;
        if (parts.isCondition(plain.formula())) {
            Formula<LevelTest> condition = CtlTerm.condition(parts.terms(plain.formula()));
            Formula<LevelTest> fails = plain.value() ? condition.not() : condition;
            Formula<LevelTest> premise =
                    claim.premise().equals(ALWAYS) ? fails : claim.premise().and(fails);
            claims.push(new Claim(premise, other.formula(), other.value()));
        }
        return parts.isCondition(plain.formula());
    }

    private Question question(Claim claim) {
        List<Waypoint> waypoints = new ArrayList<>();
        PathQuestion.Wanted wanted = PathQuestion.Wanted.NO_PATH;
        if (postfix.get(claim.formula()) == EF) {
            wanted = claim.value() ? PathQuestion.Wanted.A_PATH_FROM_EACH : wanted;
            int goal = claim.formula() - 1;
            // EF (p & EF q) is the series p ; q.
            while (postfix.get(goal) == AND && postfix.get(goal - 1) == EF) {
                waypoints.add(new Waypoint(Waypoint.Gap.ANY, parts.terms(parts.left(goal)), Query.Stability.ANY));
                goal -= 2;
            }
            waypoints.add(new Waypoint(Waypoint.Gap.ANY, parts.terms(goal), Query.Stability.ANY));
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
