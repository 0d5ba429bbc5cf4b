package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;

/**
 * What is left of an open parameter. This counts every member of the passing classes, not only their representatives.
 *
 * @param component the index of its component
 * @param context the number of its context
 * @param possible the levels that it has somewhere in the whole space
 * @param parametrizations for each level from 0 to the highest, the passing parametrizations that have it
 */
public record ParameterResult(int component, int context, LevelSet possible, List<BigInteger> parametrizations) {
    /** Copies the list. */
    public ParameterResult {
        parametrizations = List.copyOf(parametrizations);
    }

    /** The levels that some passing parametrization has. */
    public LevelSet remaining() {
        return LevelSet.of(IntStream.range(0, parametrizations.size())
                .filter(level -> parametrizations.get(level).signum() > 0)
                .toArray());
    }

    /** Whether one level remains. */
    public boolean isFixed() {
        return remaining().size() == 1;
    }
}
