package org.equidyn.enumerate.internal.scan.question;

import org.equidyn.enumerate.internal.bdd.Bdd;

/** Takes the verdicts on a question as they are found. Other threads may give some too. */
public interface Verdicts {
    /** The classes that have none yet. Only for these need a verdict be right. */
    Bdd open();

    /** Says whether the answer in some classes is yes. */
    void give(Bdd classes, boolean yes);

    /** Says what the work is at, in words for the user. */
    void phase(String phase);
}
