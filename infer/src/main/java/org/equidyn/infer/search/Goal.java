package org.equidyn.infer.search;

import org.equidyn.infer.evidence.Effort;

/** A question that is put to the {@link Oracle} in rounds. It keeps what it has found, so a search can stop after any call. */
public interface Goal {
    /** Does what an effort allows, and tells whether the answer is complete. */
    boolean advance(Effort effort);

    /** How far it is, with the best answer so far. */
    String status();
}
