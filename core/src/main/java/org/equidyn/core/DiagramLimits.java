package org.equidyn.core;

import java.util.function.Supplier;
import org.equidyn.core.error.LimitExceededException;

/** A store of diagrams knows no names, so its refusals get theirs here. */
final class DiagramLimits {
    private DiagramLimits() {}

    /** Does some work on a component's diagrams, and names the component if they are past a limit. */
    static <T> T naming(String component, Supplier<T> work) {
        try {
            return work.get();
        } catch (LimitExceededException e) {
            throw new LimitExceededException(component + ": " + e.getMessage());
        }
    }
}
