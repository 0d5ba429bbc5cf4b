package org.equidyn.infer.search;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.equidyn.core.Contexts;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.infer.table.Proposal;

/** A model that passes, with the witnesses of its properties. */
public record Solution(Proposal proposal, List<Witness> witnesses) {
    /** The edges of its Min∘Norm graph, at the thresholds that it has. */
    public List<Regulation> actingEdges() {
        return proposal.minimal().graph().regulations();
    }

    /** The same edges, as the first of a space's graphs has them. */
    Set<Regulation> actingEdgesOf(Thresholds thresholds) {
        return actingEdges().stream()
                .map(edge -> thresholds.isUnknown(edge.source(), edge.target())
                        ? onFirstGraph(edge, thresholds.graph())
                        : edge)
                .collect(Collectors.toSet());
    }

    private static Regulation onFirstGraph(Regulation edge, RegulatoryGraph graph) {
        Contexts contexts = graph.contexts(graph.indexOf(edge.target()));
        return contexts.regulation(contexts.axisOf(graph.indexOf(edge.source())), 1);
    }
}
