package org.equidyn.checker.question;

import java.math.BigInteger;
import org.equidyn.checker.bdd.Bdd;

/** Takes the verdicts on a question as they are found. Other threads may give some too. */
public interface Verdicts {
    /** The classes that have none yet. Only for these need a verdict be right. */
    Bdd open();

    /** Says whether the answer in some classes is yes. */
    default void give(Bdd classes, boolean yes) {
        give(classes, yes ? BigInteger.ONE : BigInteger.ZERO);
    }

    /** Says the answer in some classes, where that is a number. Yes is 1, and no is 0. */
    void give(Bdd classes, BigInteger verdict);

    /** Says what the work is at, in words for the user. */
    void phase(String phase);
}
