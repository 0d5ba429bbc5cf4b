package org.equidyn.report;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.equidyn.core.Component;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.formats.NetworkFile;
import org.equidyn.infer.InferenceResult;
import org.equidyn.infer.predict.Prediction;
import org.equidyn.report.svg.GraphPicture;
import org.equidyn.report.text.Explanations;
import org.equidyn.report.text.InferenceText;
import org.equidyn.report.text.Words;

/** The page about a file, under the name that its warnings have for it, and about the space that was made of it. */
public record Report(String name, NetworkFile file, Space space) {

    /** A scan's result, with what explains it. */
    public record Scanned(ScanResult result, Explanations explanations) {}

    /** The page. It counts the space, but does not scan it. */
    public String html(Execution execution, UpdateScheme scheme, Optional<Scanned> scan) {
        return html(
                execution,
                scheme,
                page -> scan.ifPresent(scanned -> scan(page, scanned.result(), scanned.explanations())));
    }

    /** The page with an inference's result in the place of a scan's, and if wanted with its model's witnesses. */
    public String html(Execution execution, InferenceResult result, Set<InferenceText.Detail> details) {
        return html(execution, result.inference().scheme(), page -> {
            page.section("inference", "Inference", () -> InferenceSection.write(page, result));
            if (details.contains(InferenceText.Detail.WITNESSES)
                    && !result.models().isEmpty()) {
                witnesses(page, result.models().get(0).witnesses(), space.network());
            }
        });
    }

    /** The page with a prediction in the place of a scan. */
    public String html(Execution execution, Prediction prediction) {
        return html(
                execution,
                prediction.assay().scheme(),
                page -> page.section("predictions", "Predictions", () -> PredictionSection.write(page, prediction)));
    }

    private String html(Execution execution, UpdateScheme scheme, Consumer<Page> findings) {
        Network source = file.network();
        Count count = space.count(Method.AUTO, execution);
        Page page = new Page();
        Thresholds thresholds = space.network().thresholds();
        CountSection.totals(page, count, thresholds);
        page.paragraph(Captions.space(space, source.isModel()));
        page.section("graph", "Regulatory graph", () -> graph(page, thresholds.areKnown() ? source : space.network()));
        page.section("counts", "Parametrizations and classes", () -> CountSection.write(page, count, thresholds));
        page.section("sizes", "Class sizes", () -> SizeSection.write(page, space, count, execution));
        findings.accept(page);
        if (source.isModel()) {
            page.section("minimization", "Norm and Min", () -> ModelSection.minimization(page, source));
            page.section("dynamics", "Transition system", () -> ModelSection.dynamics(page, source.toModel(), scheme));
        }
        if (!file.warnings().isEmpty()) {
            page.section(
                    "warnings",
                    "Warnings",
                    () -> file.warnings().forEach(warning -> page.notice(warning.replace(name, title()))));
        }
        return page.finish(title(), outline(source));
    }

    private static void scan(Page page, ScanResult result, Explanations explanations) {
        page.section("scan", "Scan", () -> {
            ScanSection.write(page, result);
            explanations.sentences().forEach(page::notice);
        });
        if (result.scan().tallied().isPresent()) {
            page.section("tally", "Tally", () -> TallySection.write(page, result));
        }
        explanations
                .witnesses()
                .ifPresent(found -> witnesses(page, found, result.scan().space().network()));
    }

    private static void witnesses(Page page, List<Witness> witnesses, Network network) {
        page.section("witnesses", "Witnesses", () -> WitnessSection.write(page, witnesses, network));
    }

    /** A page is passed on, so it does not tell the folder. */
    private String title() {
        return new File(name).getName();
    }

    private static String outline(Network network) {
        RegulatoryGraph graph = network.graph();
        long inputs = graph.components().stream().filter(Component::input).count();
        return (network.isModel() ? "A model of " : "A network of ") + Words.count(graph.size(), "component")
                + (inputs == 0 ? "" : " (" + Words.count(inputs, "input") + ")") + " and "
                + Words.count(graph.regulations().size(), "edge");
    }

    private static void graph(Page page, Network network) {
        page.pointAt(network.graph().size());
        page.figure("graph", () -> GraphPicture.of(network), Captions.graph(network));
        List<String> against = network.contradictions().entrySet().stream()
                .map(entry -> GraphPicture.describe(entry.getKey()) + " (effect: " + entry.getValue() + "; label: "
                        + entry.getKey().label() + ")")
                .toList();
        if (!against.isEmpty()) {
            page.notice("The file's parameters contradict its labels: " + String.join("; ", against) + ".");
        }
    }
}
