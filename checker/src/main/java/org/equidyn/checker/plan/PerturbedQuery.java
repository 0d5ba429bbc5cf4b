package org.equidyn.checker.plan;

import java.math.BigInteger;
import java.util.Map;
import org.equidyn.checker.query.Query;
import org.equidyn.core.RegulatoryGraph;

/**
 * A query under a perturbation.
 *
 * @param name what the user calls it
 * @param query what must hold
 * @param held the components that are held, with their levels
 */
public record PerturbedQuery(String name, Query query, Map<String, Integer> held) {
    /** The number of states that its perturbation leaves, however large. */
    public BigInteger states(RegulatoryGraph graph) {
        return graph.components().stream()
                .filter(component -> !held.containsKey(component.name()))
                .map(component -> BigInteger.valueOf(component.maxLevel() + 1L))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }
}
