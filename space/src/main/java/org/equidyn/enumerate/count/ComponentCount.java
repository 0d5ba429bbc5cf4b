package org.equidyn.enumerate.count;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * One component's share of a count. An input, like a component with every parameter fixed, is a factor of 1.
 *
 * @param name the component's name
 * @param contexts its number of contexts; 0 for an input, which has no parameter
 * @param parametrizations its admissible tables
 * @param classes the classes that have an admissible table
 * @param method the method that gave these, never {@link Method#AUTO}
 * @param conflict if it has no admissible table, a few constraints that together leave none, in words
 * @param note if it is empty or only bounded, a sentence that says why, and what would make it exact
 */
public record ComponentCount(
        String name,
        BigInteger contexts,
        Amount parametrizations,
        Amount classes,
        Method method,
        List<String> conflict,
        Optional<String> note) {
    /** Copies the list. */
    public ComponentCount {
        conflict = List.copyOf(conflict);
    }

    /** Whether both counts are exact. */
    public boolean isExact() {
        return parametrizations.isExact() && classes.isExact();
    }

    /** Whether it is proven to have no admissible table. */
    public boolean isEmpty() {
        return parametrizations.isZero();
    }
}
