package org.equidyn.enumerate.count;

import java.util.List;
import java.util.Optional;

/**
 * How many parametrizations a space has, and how many different dynamics those give.
 *
 * @param parametrizations the product of the components' admissible tables
 * @param classes the product of their classes
 * @param factor by which a scan shrinks; none for an empty space
 * @param components a row for each component, inputs included, in the network's order
 */
public record Count(Amount parametrizations, Amount classes, Optional<Factor> factor, List<ComponentCount> components) {
    /** Copies the list. */
    public Count {
        components = List.copyOf(components);
    }

    /** Whether both totals are exact, as they are when one component is empty, whatever the others are. */
    public boolean isExact() {
        return parametrizations.isExact() && classes.isExact();
    }

    /** Whether the space is proven to be empty. Then some {@link ComponentCount#conflict} says why. */
    public boolean isEmpty() {
        return parametrizations.isZero();
    }
}
