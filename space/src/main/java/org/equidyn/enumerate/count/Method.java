package org.equidyn.enumerate.count;

import java.util.Arrays;
import java.util.Locale;
import org.equidyn.core.error.BadInputException;

/** A way to count. Wherever two of them are exact, they agree. */
public enum Method {
    /** For each component the cheapest exact method within the budget, and proven bounds past it. */
    AUTO,
    /** A product over the contexts, for components of any width that no label or requirement binds. */
    FORMULA,
    /** Visits every admissible table of each component, buckets it by its key, and multiplies. */
    WALK,
    /** Visits every parametrization of the whole network and buckets it by its key. */
    WALK_NETWORK,
    /** Decision diagrams and lattice sums, which visit no table; proven bounds past the budget. */
    DIAGRAM;

    /**
     * The method that {@link #toString} names.
     *
     * @throws BadInputException if there is none
     */
    public static Method named(String name) {
        for (Method method : values()) {
            if (method.toString().equals(name)) {
                return method;
            }
        }
        throw new BadInputException("there is no method " + name + "; the methods are " + Arrays.toString(values()));
    }

    /** The name on the command line and in JSON, such as {@code walk-network}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
