package org.equidyn.enumerate.internal.scan.query;

import java.util.List;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;

/** What a property asks of a transition system. */
public sealed interface Query {
    /** The word that starts it in a property file. */
    String keyword();

    /** Whether it speaks of stable states alone, and so of no path. */
    default boolean isOfStableStates() {
        return this instanceof Stable
                || (this instanceof Attractors attractors && attractors.onlyStable())
                || (this instanceof Series series
                        && series.steps().size() == 1
                        && series.steps().get(0).stability() == Stability.STABLE);
    }

    /** What a step of a series asks of its state besides the condition. */
    enum Stability {
        ANY,
        STABLE,
        TRANSIENT
    }

    /** One observation of a series. */
    record Step(Formula<LevelTest> condition, Stability stability) {}

    /** Some path meets the steps in order, at least one transition apart. */
    record Series(List<Step> steps) implements Query {
        @Override
        public String keyword() {
            return "series";
        }
    }

    /** A CTL formula holds in every state. */
    record Ctl(List<CtlTerm> postfix) implements Query {
        @Override
        public String keyword() {
            return "ctl";
        }
    }

    /** Some state that meets a condition is stable. */
    record Stable(Formula<LevelTest> condition) implements Query {
        @Override
        public String keyword() {
            return "stable";
        }
    }

    /** The number of attractors, or only of the stable states among them, is in a range. */
    record Attractors(boolean onlyStable, NumberRange number) implements Query {
        @Override
        public String keyword() {
            return onlyStable ? "stable-states" : "attractors";
        }
    }
}
