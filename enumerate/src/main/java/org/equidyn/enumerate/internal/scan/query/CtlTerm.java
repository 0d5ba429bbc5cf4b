package org.equidyn.enumerate.internal.scan.query;

import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;

/** One step of a CTL formula in postfix order. */
public sealed interface CtlTerm {
    /** A condition on states. */
    record Atom(Formula<LevelTest> condition) implements CtlTerm {}

    /** An operator. The others are written with these. */
    enum Operator implements CtlTerm {
        NOT,
        AND,
        OR,
        IMPLIES,
        EX,
        EF,
        EG,
        EU,
        AU;

        /** Whether it looks at other states. */
        public boolean isTemporal() {
            return this != NOT && this != AND && this != OR && this != IMPLIES;
        }

        /** How many operands it takes. */
        public int arity() {
            return switch (this) {
                case NOT, EX, EF, EG -> 1;
                case AND, OR, IMPLIES, EU, AU -> 2;
            };
        }
    }
}
