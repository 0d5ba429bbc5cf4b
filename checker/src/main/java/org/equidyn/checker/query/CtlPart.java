package org.equidyn.checker.query;

import static org.equidyn.checker.query.CtlTerm.Operator.AND;
import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.IMPLIES;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;
import static org.equidyn.checker.query.CtlTerm.Operator.OR;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;

/**
 * A conjunct of a CTL formula that must hold in every state: in each state that meets a premise, a subformula has a truth value.
 *
 * @param formula the place of the subformula's last term
 */
public record CtlPart(Formula<LevelTest> premise, int formula, boolean value) {
    /** Each part copies its premise, so a formula is split no further than this. */
    private static final int MAX_SPLITS = 256;

    private static final Formula<LevelTest> ALWAYS = Formula.constant(true);

    /** Takes the outside of a formula apart. A condition that implies the rest becomes its premise. */
    public static List<CtlPart> of(List<CtlTerm> postfix) {
        Subformulas formulas = new Subformulas(postfix);
        List<CtlPart> parts = new ArrayList<>();
        Deque<CtlPart> open = new ArrayDeque<>(List.of(new CtlPart(ALWAYS, postfix.size() - 1, true)));
        for (int splits = 0; !open.isEmpty(); splits++) {
            CtlPart part = open.pop();
            if (splits >= MAX_SPLITS || !split(part, postfix, formulas, open)) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Puts simpler parts in the place of one, if there are any. */
    private static boolean split(CtlPart part, List<CtlTerm> postfix, Subformulas formulas, Deque<CtlPart> open) {
        int formula = part.formula();
        CtlTerm term = postfix.get(formula);
        if (formulas.isCondition(formula)) {
            return false;
        }
        // If no state reaches p, that is because none is p.
        if (term == NOT || (term == EF && !part.value() && part.premise().equals(ALWAYS))) {
            open.push(new CtlPart(part.premise(), formula - 1, term == NOT && !part.value()));
            return true;
        }
        if (term != AND && term != OR && term != IMPLIES) {
            return false;
        }
        CtlPart left = new CtlPart(part.premise(), formulas.left(formula), part.value() != (term == IMPLIES));
        CtlPart right = new CtlPart(part.premise(), formula - 1, part.value());
        if (part.value() == (term == AND)) {
            open.push(right);
            open.push(left);
            return true;
        }
        // One of the two is enough, so the one is asked where the other is a condition that fails.
        CtlPart plain = formulas.isCondition(left.formula()) ? left : right;
        CtlPart other = formulas.isCondition(left.formula()) ? right : left;
        if (formulas.isCondition(plain.formula())) {
            Formula<LevelTest> condition = CtlTerm.condition(formulas.terms(plain.formula()));
            Formula<LevelTest> fails = plain.value() ? condition.not() : condition;
            Formula<LevelTest> premise =
                    part.premise().equals(ALWAYS) ? fails : part.premise().and(fails);
            open.push(new CtlPart(premise, other.formula(), other.value()));
        }
        return formulas.isCondition(plain.formula());
    }

    /** If the subformula is {@code EF (p & EF (q & …))}, then p, q and so on; otherwise nothing. */
    public List<List<CtlTerm>> goals(List<CtlTerm> postfix, Subformulas formulas) {
        if (postfix.get(formula) != EF) {
            return List.of();
        }
        List<List<CtlTerm>> goals = new ArrayList<>();
        int goal = formula - 1;
        while (postfix.get(goal) == AND && postfix.get(goal - 1) == EF) {
            goals.add(formulas.terms(formulas.left(goal)));
            goal -= 2;
        }
        goals.add(formulas.terms(goal));
        return goals;
    }
}
