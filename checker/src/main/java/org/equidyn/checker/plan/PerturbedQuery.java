package org.equidyn.checker.plan;

import java.math.BigInteger;
import java.util.Map;
import org.equidyn.checker.query.Query;
import org.equidyn.core.LevelSet;
import org.equidyn.core.RegulatoryGraph;

/**
 * A query under a perturbation.
 *
 * @param name what the user calls it
 * @param query what must hold
 * @param held the components that are held, each with the range of levels that it keeps to
 */
public record PerturbedQuery(String name, Query query, Map<String, LevelSet> held) {
    /** The number of states that its perturbation leaves, however large. */
    public BigInteger states(RegulatoryGraph graph) {
        return graph.components().stream()
                .map(component -> held.getOrDefault(component.name(), LevelSet.range(0, component.maxLevel())))
                .map(levels -> BigInteger.valueOf(levels.size()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
