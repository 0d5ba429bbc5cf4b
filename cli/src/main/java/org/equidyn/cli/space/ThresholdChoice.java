package org.equidyn.cli.space;

import java.util.stream.IntStream;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;

/** The values of {@code --thresholds}. */
enum ThresholdChoice {
    DECLARED,
    ANY,
    DISTINCT;

    Network apply(Network declared, Console console) {
        if (this == DECLARED) {
            return declared;
        }
        Network network;
        try {
            network = this == ANY ? declared.withAnyThresholds() : declared.withDistinctThresholds();
        } catch (BadInputException e) {
            boolean ofParameters = IntStream.range(0, declared.graph().size())
                    .filter(v -> !declared.graph().component(v).input())
                    .anyMatch(v -> !declared.allowed(v).isFree()
                            || !declared.requirements(v).isEmpty());
            throw new BadInputException("--thresholds " + Choices.nameOf(this) + ": " + e.reason()
                    + (ofParameters ? "\n  --free forgets a component's rules and requirements" : "")
                    + (this == DISTINCT && declared.graph().regulations().size() > pairs(declared.graph())
                            ? "\n  keep one edge of each pair, or give --thresholds any, under which such a pair keeps its edges"
                            : ""));
        }
        if (this == ANY && network.graph().components().stream().allMatch(component -> component.maxLevel() == 1)) {
            console.note(
                    "every component is Boolean, so 1 is the only threshold; --thresholds distinct gives each a level"
                            + " for each edge out");
        } else if (this == ANY
                && network.thresholds().unknown().equals(declared.thresholds().unknown())
                && network.thresholds().graphs().equals(declared.thresholds().graphs())) {
            console.note(
                    "--thresholds any has no effect: it frees the thresholds of edges into open components, and none of those has another");
        }
        return network;
    }

    private static int pairs(RegulatoryGraph graph) {
        return IntStream.range(0, graph.size())
                .map(v -> graph.contexts(v).axes())
                .sum();
    }
}
