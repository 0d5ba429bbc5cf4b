package org.equidyn.report;

import java.util.List;
import java.util.Map;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.infer.EdgeStatus;
import org.equidyn.infer.InferenceResult;
import org.equidyn.report.svg.GraphPicture;
import org.equidyn.report.text.InferenceText;

/** What an inference has found: the edges that the properties force, the smallest graph, and a model. */
final class InferenceSection {
    private InferenceSection() {}

    static void write(Page page, InferenceResult result) {
        Network network = result.inference().space().network();
        page.paragraph(InferenceText.verdict(result));
        result.inference()
                .properties()
                .forEach(property -> property.warnings().forEach(warning -> page.notice(warning + ".")));
        if (!result.edges().isEmpty()) {
            page.out().element("h3", "The edges that act");
            page.paragraph(InferenceText.edges(result.edges()));
            edges(page, network, result.edges());
            page.table("statuses", 2, "edge", "status");
            result.edges().entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .forEach(entry -> page.row(
                            List.of(
                                    GraphPicture.describe(entry.getKey(), network.thresholds()),
                                    entry.getValue().toString()),
                            List.of()));
            page.endTable();
        }
        InferenceText.levels(result).ifPresent(heading -> {
            page.paragraph(heading);
            page.table("forced", 2, "observation", "levels");
            InferenceText.forcedLevels(result).forEach(row -> page.row(row, List.of()));
            page.endTable();
        });
        result.models().stream().findFirst().ifPresent(found -> model(page, result, found.model()));
    }

    /** Draws the edges that are required, and those that are optional. */
    static void edges(Page page, Network network, Map<Regulation, EdgeStatus> statuses) {
        page.figure(
                "statuses",
                () -> GraphPicture.of(network, statuses),
                "A solid edge is required: it acts in every class that passes. A dashed one is optional."
                        + (statuses.containsValue(EdgeStatus.EXCLUDED) ? " Those that act in none are left out." : ""));
    }

    private static void model(Page page, InferenceResult result, Model model) {
        page.out().element("h3", result.fewestEdges().isPresent() ? "A smallest graph" : "One model");
        InferenceText.fewest(result).ifPresent(page::paragraph);
        page.figure(
                "inferred",
                () -> GraphPicture.of(model.minimize().toNetwork()),
                "The graph of one model that passes, after Norm and Min. Others may have other edges.");
        List<String> rules =
                InferenceText.rules(model, result.inference().space().network());
        if (!rules.isEmpty()) {
            page.table("rules", 1, "its rules");
            rules.forEach(page::row);
            page.endTable();
        }
    }
}
