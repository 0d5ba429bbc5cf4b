package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.List;
import org.equidyn.checker.question.AttractorListing;
import org.equidyn.checker.symbolic.ModelSearch;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;

/**
 * A model's attractors: exact numbers, and the first few. Stable states come first, in the lexicographic order of their
 * levels. The cyclic ones follow in the order of their inputs' levels, and then of their least states.
 *
 * @param stable the number of stable states
 * @param cyclic the number of the other attractors
 * @param first as many as were asked for, or all
 */
public record AttractorList(BigInteger stable, BigInteger cyclic, List<Attractor> first) {
    /**
     * One attractor.
     *
     * @param states its number of states
     * @param levels for each component, by index, the levels that it has in some of them
     */
    public record Attractor(BigInteger states, List<LevelSet> levels) {}

    /**
     * Finds the attractors with the symbolic engine, and describes at most so many.
     *
     * @throws org.equidyn.core.error.LimitExceededException if the diagrams outgrow the heap
     */
    public static AttractorList of(
            Model model, UpdateScheme scheme, Perturbation perturbation, int limit, Execution execution) {
        AttractorListing.Found found = ModelSearch.run(
                model,
                Tallied.ATTRACTORS.perturbed(perturbation.heldIn(model.graph())),
                scheme,
                whole -> new AttractorListing(whole, scheme, limit),
                execution);
        return new AttractorList(
                found.stable(),
                found.cyclic(),
                found.first().stream()
                        .map(entry -> new Attractor(entry.states(), entry.levels()))
                        .toList());
    }
}
