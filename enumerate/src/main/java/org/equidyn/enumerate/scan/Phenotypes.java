package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.equidyn.checker.question.AttractorListing;
import org.equidyn.checker.question.PhenotypeGroups;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.enumerate.run.Execution;

/**
 * The attractors that a model can reach from a start, grouped by the ranges that some components have in them.
 *
 * @param attractors their numbers, and the first few
 * @param groups those of all of them, listed or not, in the lexicographic order of the ranges' lowest and highest levels
 */
public record Phenotypes(AttractorList attractors, List<Phenotype> groups) {
    /**
     * One group.
     *
     * @param levels for each component that is shown, in the order given, the levels that it has in each of the attractors
     * @param attractors their number
     */
    public record Phenotype(Map<String, LevelSet> levels, BigInteger attractors) {}

    /**
     * Finds the attractors with the symbolic engine, groups all, and describes at most so many.
     *
     * @param shown the names of at least one component
     * @throws BadInputException if one is unknown, or is given twice
     * @throws LimitExceededException if the diagrams outgrow the heap, or past 100,000 groups
     */
    public static Phenotypes of(
            Model model,
            UpdateScheme scheme,
            Perturbation perturbation,
            Start start,
            List<String> shown,
            int limit,
            Execution execution) {
        AttractorListing.Found found = AttractorList.search(
                model, scheme, perturbation, start, indices(shown, model.graph()), limit, execution);
        if (found.groups().size() > PhenotypeGroups.MAX_GROUPS) {
            throw new LimitExceededException(String.format(
                    Locale.ROOT,
                    "there are more than %,d phenotypes; show fewer components",
                    PhenotypeGroups.MAX_GROUPS));
        }
        List<Phenotype> groups = new ArrayList<>();
        for (PhenotypeGroups.Group group : found.groups()) {
            Map<String, LevelSet> levels = new LinkedHashMap<>();
            shown.forEach(name -> levels.put(name, group.levels().get(levels.size())));
            groups.add(new Phenotype(Collections.unmodifiableMap(levels), group.attractors()));
        }
        return new Phenotypes(AttractorList.of(found), List.copyOf(groups));
    }

    private static List<Integer> indices(List<String> shown, RegulatoryGraph graph) {
        if (shown.isEmpty()) {
            throw new BadInputException("a phenotype needs at least one component to show");
        }
        List<Integer> indices = new ArrayList<>();
        for (String name : shown) {
            if (!graph.has(name)) {
                throw new BadInputException(Names.unknown(name, graph));
            } else if (indices.contains(graph.indexOf(name))) {
                throw new BadInputException(name + " is shown twice");
            }
            indices.add(graph.indexOf(name));
        }
        return indices;
    }
}
