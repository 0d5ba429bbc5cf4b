package org.equidyn.infer.evidence;

import java.util.Optional;
import java.util.function.Supplier;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.infer.table.Proposal;

/** A property in a search. Every model that has it meets its clauses, which hold under its guard; a review decides the rest. */
public sealed interface Claim permits SeriesClaim, CheckedClaim {
    /** What a review finds, from the best to the worst. */
    enum Review {
        HOLDS,
        /** It holds, but not along the states that the solution has for its steps. */
        HOLDS_ELSEWHERE,
        /** It fails, or is not met as the solution says, and a lemma now rules the solution out. */
        LEARNT,
        /** The effort did not suffice. */
        UNDECIDED
    }

    Property property();

    int guard();

    Optional<Shortcut> shortcut();

    /**
     * Reviews the last solution.
     *
     * @param known whether the clauses already hold the classes that pass, so that the checker will agree
     */
    Review review(Supplier<Proposal> proposal, Effort effort, boolean known);

    /** What shows that it holds in the last solution, if anything does and it is found in time. */
    Optional<Witness> witness(Proposal proposal);
}
