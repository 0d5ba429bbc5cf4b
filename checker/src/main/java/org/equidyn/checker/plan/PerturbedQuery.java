package org.equidyn.checker.plan;

import java.util.Map;
import org.equidyn.checker.query.Query;

/**
 * A query under a perturbation.
 *
 * @param name what the user calls it
 * @param query what must hold
 * @param held the components that are held, with their levels
 */
public record PerturbedQuery(String name, Query query, Map<String, Integer> held) {}
