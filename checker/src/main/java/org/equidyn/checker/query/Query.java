package org.equidyn.checker.query;

import static org.equidyn.checker.query.CtlTerm.Operator.AND;
import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.EX;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;
import static org.equidyn.checker.query.CtlTerm.Operator.STABLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.jspecify.annotations.Nullable;

/** What a property asks of a transition system. */
public sealed interface Query {
    /** That some state meets a CTL formula. */
    static Query somewhere(List<CtlTerm> postfix) {
        return new Not(new Ctl(CtlTerm.apply(postfix, NOT)));
    }

    /** What the function for its kind makes of it. A new kind is a new parameter here, so that no engine can overlook it. */
    default <R> R match(
            Function<Series, R> series,
            Function<Ctl, R> ctl,
            Function<Stable, R> stable,
            Function<Attractors, R> attractors,
            Function<Accepted, R> accepted,
            Function<Not, R> not) {
        if (this instanceof Series query) {
            return series.apply(query);
        } else if (this instanceof Ctl query) {
            return ctl.apply(query);
        } else if (this instanceof Stable query) {
            return stable.apply(query);
        } else if (this instanceof Attractors query) {
            return attractors.apply(query);
        } else if (this instanceof Accepted query) {
            return accepted.apply(query);
        } else if (this instanceof Not query) {
            return not.apply(query);
        }
        throw new AssertionError(this);
    }

    /** Whether it speaks of stable states alone, and so of no path. */
    default boolean isOfStableStates() {
        return this instanceof Stable
                || (this instanceof Not not && not.query().isOfStableStates())
                || (this instanceof Attractors attractors && attractors.onlyStable())
                || (this instanceof Series series
                        && series.steps().size() == 1
                        && series.steps().get(0).stability() == Stability.STABLE
                        && series.steps().get(0).isOfLevels());
    }

    /** What a step of a series asks of its state besides the condition. */
    enum Stability {
        ANY,
        STABLE,
        TRANSIENT
    }

    /** One observation of a series: a condition, in which {@code @stable} and {@code @attractor} may occur. */
    record Step(List<CtlTerm> formula, Stability stability) {
        /** Whether the {@link #condition} is all of the formula. */
        public boolean isOfLevels() {
            return CtlTerm.isCondition(formula);
        }

        /** A condition on levels that the state meets. */
        public Formula<LevelTest> condition() {
            return isOfLevels() ? CtlTerm.condition(formula) : Formula.constant(true);
        }

        /** The formula together with the stability. */
        public List<CtlTerm> whole() {
            return switch (stability) {
                case ANY -> formula;
                case STABLE -> CtlTerm.apply(formula, STABLE, AND);
                case TRANSIENT -> CtlTerm.apply(formula, STABLE, NOT, AND);
            };
        }
    }

    /** Some path meets the steps in order, at least one transition apart. */
    record Series(List<Step> steps) implements Query {
        /** The states in which such a path starts: {@code A & EX EF (B & EX EF C)}. */
        public List<CtlTerm> starts() {
            List<CtlTerm> postfix = new ArrayList<>();
            steps.forEach(step -> postfix.addAll(step.whole()));
            for (int gap = 1; gap < steps.size(); gap++) {
                Collections.addAll(postfix, EF, EX, AND);
            }
            return postfix;
        }
    }

    /** A CTL formula holds in every state. */
    record Ctl(List<CtlTerm> postfix) implements Query {}

    /** Some state that meets a condition is stable. */
    record Stable(Formula<LevelTest> condition) implements Query {
        /** The steps of the series that says the same. */
        public List<Step> steps() {
            return List.of(new Step(CtlTerm.of(condition), Stability.STABLE));
        }
    }

    /** The number of attractors, or only of the stable states among them, is in a range. */
    record Attractors(boolean onlyStable, NumberRange number) implements Query {}

    /**
     * An automaton accepts some infinite path.
     *
     * @param start a condition that the first state of every such path meets
     * @param shortcut a query with the same answer that is quicker to check, if one is known
     */
    record Accepted(
            BuchiAutomaton automaton,
            Formula<LevelTest> start,
            @Nullable Query shortcut) implements Query {}

    /** Another query fails. */
    record Not(Query query) implements Query {}
}
