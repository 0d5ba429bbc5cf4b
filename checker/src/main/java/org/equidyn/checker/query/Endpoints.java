package org.equidyn.checker.query;

import java.util.Map;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;

/**
 * The states in which an experiment can end.
 *
 * @param held its perturbation
 * @param start they can be reached from a state that meets this; it has no atom if any will do
 * @param onlyStable whether they are the stable states, or else all states of attractors
 */
public record Endpoints(Map<String, LevelSet> held, Formula<LevelTest> start, boolean onlyStable) {
    /** Whether some attractors may be out of reach. */
    public boolean hasStart() {
        return !start.atoms().isEmpty();
    }
}
