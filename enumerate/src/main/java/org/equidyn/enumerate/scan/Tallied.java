package org.equidyn.enumerate.scan;

import java.util.Locale;
import java.util.Map;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.query.NumberRange;
import org.equidyn.checker.query.Query;
import org.equidyn.core.LevelSet;

/** What a scan can {@linkplain Scan.Builder#tally tally} the passing classes by. */
public enum Tallied {
    /** Their number of stable states. */
    STABLE_STATES,
    /** Their number of attractors, the stable states among them. */
    ATTRACTORS;

    PerturbedQuery perturbed(Map<String, LevelSet> held) {
        return new PerturbedQuery(toString(), new Query.Attractors(this == STABLE_STATES, NumberRange.SOME), held);
    }

    /** The kind of property that speaks of the same number. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
