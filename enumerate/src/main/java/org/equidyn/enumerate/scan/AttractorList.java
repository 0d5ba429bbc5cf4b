package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.List;
import org.equidyn.checker.question.AttractorListing;
import org.equidyn.checker.symbolic.ModelSearch;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Model;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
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
        return of(model, scheme, perturbation, Start.ANYWHERE, limit, execution);
    }

    /** The same for the attractors that can be reached from some state of a start. The perturbation overrides the start. */
    public static AttractorList of(
            Model model, UpdateScheme scheme, Perturbation perturbation, Start start, int limit, Execution execution) {
        return of(search(model, scheme, perturbation, start, List.of(), limit, execution));
    }

    static AttractorListing.Found search(
            Model model,
            UpdateScheme scheme,
            Perturbation perturbation,
            Start start,
            List<Integer> shown,
            int limit,
            Execution execution) {
        Formula<LevelTest> from = start.isAnywhere() ? null : start.condition(perturbation);
        if (from != null) {
            from.atoms().forEach(test -> check(test, model.graph()));
        }
        return ModelSearch.run(
                model,
                Tallied.ATTRACTORS.perturbed(perturbation.heldIn(model.graph())),
                scheme,
                whole -> new AttractorListing(whole, scheme, from, shown, limit),
                execution);
    }

    /** A start may have been read for another graph. */
    private static void check(LevelTest test, RegulatoryGraph graph) {
        if (!graph.has(test.component())) {
            throw new BadInputException(Names.unknown(test.component(), graph));
        }
        int highest = graph.component(test.component()).maxLevel();
        if (test.levels().min() > highest) {
            throw new BadInputException(test.component() + " has the levels 0.." + highest);
        }
    }

    static AttractorList of(AttractorListing.Found found) {
        return new AttractorList(
                found.stable(),
                found.cyclic(),
                found.first().stream()
                        .map(entry -> new Attractor(entry.states(), entry.levels()))
                        .toList());
    }
}
