package org.equidyn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.Space;
import org.equidyn.report.svg.GraphPicture;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.Words;

/** What a page says of its space and its graph. A sentence appears only where it has something to explain. */
final class Captions {
    private Captions() {}

    /** Which space was counted, since the options are not on the page. */
    static String space(Space space, boolean fromModel) {
        Network network = space.network();
        RegulatoryGraph graph = network.graph();
        List<String> open = IntStream.range(0, graph.size())
                .filter(v -> !network.allowed(v).isFixed())
                .mapToObj(v -> graph.component(v).name())
                .toList();
        long regulated = graph.components().stream()
                .filter(component -> !component.input())
                .count();
        List<String> sentences = new ArrayList<>();
        if (open.isEmpty()) {
            sentences.add("Every parameter is fixed.");
        } else {
            sentences.add("These counts "
                    + (fromModel
                            ? "set the file's parameters aside, and range over those of "
                            : "range over the open parameters of ")
                    + (open.size() == regulated ? "every component" : Words.list(open)) + ".");
            Set<String> targets = Set.copyOf(open);
            labels(graph.regulations().stream()
                            .filter(edge -> targets.contains(edge.target()))
                            .map(Regulation::label)
                            .toList())
                    .ifPresent(sentences::add);
        }
        if (space.isNormalizedOnly()) {
            sentences.add("Only normalized tables count.");
        }
        Thresholds thresholds = network.thresholds();
        if (!thresholds.areKnown()) {
            int unknown = thresholds.unknown().size();
            sentences.add(Words.count(unknown, "threshold") + (unknown == 1 ? " is" : " are") + " unknown"
                    + (thresholds.areDistinct() ? ", and those of one source all differ." : "."));
        }
        if (!open.isEmpty() || !thresholds.areKnown()) {
            sentences.add("Two parametrizations are in one class when they have the same transition system.");
        }
        return String.join(" ", sentences);
    }

    private static Optional<String> labels(List<Label> labels) {
        if (labels.isEmpty()) {
            return Optional.empty();
        }
        int all = labels.size();
        long signed = labels.stream()
                .filter(label -> !label.with(Effect.NONE).equals(Label.ANY))
                .count();
        long strict =
                labels.stream().filter(label -> !label.allows(Effect.NONE)).count();
        if (all == 1) {
            return Optional.of("The one edge involved " + (signed == 1 ? "has a sign" : "may have any sign") + ", and "
                    + (strict == 1 ? "must have an effect." : "may be without effect."));
        }
        return Optional.of("Of the " + Words.count(all, "edge") + " involved, " + some(signed, all)
                + (signed > 1 ? " have a sign" : " has a sign") + ", and "
                + (strict == 0 ? "any may be without effect." : some(strict, all) + " must have an effect."));
    }

    private static String some(long part, int whole) {
        return part == 0 ? "none" : part == whole ? "all" : Numbers.grouped(part);
    }

    /** How to read the drawing of a network's graph. */
    static String graph(Network network) {
        RegulatoryGraph graph = network.graph();
        List<String> sentences = new ArrayList<>();
        if (!graph.regulations().isEmpty()) {
            sentences.add(
                    network.isModel()
                            ? "Signs are those that the file's parameters give."
                            : "Signs are those of the edges' labels.");
        }
        if (network.isModel() && !GraphPicture.superfluous(network.toModel()).isEmpty()) {
            sentences.add("A dashed edge is superfluous: without it the dynamics are the same.");
        }
        sentences.add(
                graph.components().stream().allMatch(component -> component.maxLevel() == 1)
                        ? "Every component is Boolean."
                        : "A component with more than two levels has them after its name, and a number on an edge is its threshold.");
        if (graph.regulations().stream()
                .anyMatch(edge -> network.thresholds().spell(edge).equals("?"))) {
            sentences.add("A ? stands for any threshold.");
        }
        return String.join(" ", sentences);
    }
}
