package org.equidyn.enumerate.count;

import java.util.Optional;

/**
 * An estimate, not a count, of the totals that a {@link Count} only bounds.
 *
 * @param parametrizations nothing if they are exact, or if there is no estimate
 * @param classes likewise
 * @param seed the seed, which gives the same estimate everywhere
 * @param note why a bounded total has no estimate, if one has none
 */
public record CountEstimate(
        Optional<Interval> parametrizations, Optional<Interval> classes, long seed, Optional<String> note) {
    /**
     * A number with its 95% confidence interval, as base-10 logarithms.
     *
     * @param log10 the estimate
     * @param low the interval's lower end
     * @param high its upper end
     */
    public record Interval(double log10, double low, double high) {}
}
