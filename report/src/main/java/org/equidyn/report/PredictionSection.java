package org.equidyn.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.infer.predict.Experiment;
import org.equidyn.infer.predict.Outcome;
import org.equidyn.infer.predict.Prediction;
import org.equidyn.report.svg.Markup;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.PredictionText;
import org.equidyn.report.text.Shares;
import org.equidyn.report.text.Words;

/** A prediction as a heat map with a stacked bar in each cell, and the ranking of its experiments. */
final class PredictionSection {
    private static final int MAX_ROWS = 2000;

    private PredictionSection() {}

    static void write(Page page, Prediction prediction) {
        page.paragraph(PredictionText.heading(prediction));
        if (prediction.isEmpty()) {
            return;
        }
        PredictionText.conclusions(prediction).forEach(page::paragraph);
        List<Experiment> shown =
                prediction.experiments().stream().limit(MAX_ROWS).toList();
        ranking(page, prediction);
        if (!prediction.assay().readouts().isEmpty()) {
            page.out().element("h3", "Outcomes");
            heatMap(page.out(), prediction, shown);
        }
        if (prediction.assay().hasScore()) {
            List<List<String>> rows = PredictionText.scoreRows(prediction, shown);
            page.out().element("h3", "Scores");
            page.table("scores", 1, rows.get(0).toArray(String[]::new));
            rows.stream().skip(1).forEach(row -> page.row(row.subList(0, 1), row.subList(1, row.size())));
            page.endTable();
        }
        if (shown.size() < prediction.experiments().size()) {
            page.notice("Only the first " + Words.count(MAX_ROWS, "experiment")
                    + " are shown; equidyn predict -o writes all.");
        }
    }

    private static void ranking(Page page, Prediction prediction) {
        List<Experiment> best =
                prediction.ranking().stream().limit(PredictionText.RANKED).toList();
        if (best.isEmpty()) {
            return;
        }
        page.out().element("h3", "The next experiment");
        page.table("ranking", 2, "perturbation", "what it would teach", "bits", "possible results");
        for (Experiment experiment : best) {
            Markup out = page.out().open("tr").element("td", PredictionText.title(experiment));
            out.open("td").open("div", "class", "bar");
            part(
                    out,
                    "always",
                    experiment.bits() / Math.max(Double.MIN_NORMAL, best.get(0).bits()));
            out.close().close().element("td", PredictionText.bits(experiment), "class", "number");
            out.element("td", Numbers.grouped(experiment.joint().size()), "class", "number")
                    .end();
        }
        page.endTable();
    }

    private static void part(Markup out, String kind, double share) {
        out.element("span", "", "class", kind, "style", String.format(Locale.ROOT, "width:%.2f%%", 100 * share));
    }

    private static void heatMap(Markup out, Prediction prediction, List<Experiment> shown) {
        // A bar runs from always to never.
        List<Outcome> outcomes = Stream.of(Outcome.ALWAYS, Outcome.SOMETIMES, Outcome.NEVER, Outcome.NONE)
                .filter(PredictionText.outcomes(prediction.assay())::contains)
                .toList();
        if (prediction.basis() != Prediction.Basis.SOLVER) {
            out.open("p", "class", "key");
            outcomes.forEach(outcome ->
                    out.element("span", "", "class", outcome.toString()).text(outcome + " "));
            out.text(
                            PredictionText.hasShares(prediction)
                                    ? "· A cell's number and tint are the share that always meets the readout."
                                    : "")
                    .end();
        }
        out.open("div", "class", "wide")
                .open("table", "class", "heat")
                .open("thead")
                .open("tr")
                .element("th", "perturbation");
        prediction.assay().readouts().forEach(readout -> out.element("th", readout));
        out.close().end().open("tbody");
        for (Experiment experiment : shown) {
            out.open("tr").element("th", PredictionText.title(experiment));
            experiment.readings().forEach(reading -> cell(out, reading, outcomes, prediction));
            out.end();
        }
        out.close().close().end();
    }

    private static void cell(Markup out, Experiment.Reading reading, List<Outcome> outcomes, Prediction prediction) {
        if (prediction.basis() == Prediction.Basis.SOLVER) {
            out.element("td", PredictionText.word(reading));
            return;
        }
        Function<Outcome, Weight> amount = outcome -> reading.amounts().getOrDefault(outcome, Weight.ZERO);
        ToDoubleFunction<Outcome> share = outcome -> Shares.of(
                amount.apply(outcome).classes(),
                prediction.passing().orElseThrow().classes());
        String title = outcomes.stream()
                .map(outcome ->
                        outcome + ": " + Numbers.readable(amount.apply(outcome).classes()))
                .collect(Collectors.joining(", "));
        out.open(
                "td",
                "title",
                title,
                "style",
                String.format(Locale.ROOT, "--heat:%.2f", share.applyAsDouble(Outcome.ALWAYS)));
        out.open("div", "class", "cell").open("div", "class", "bar");
        outcomes.stream()
                .filter(outcome -> !amount.apply(outcome).isZero())
                .forEach(outcome -> part(out, outcome.toString(), share.applyAsDouble(outcome)));
        String label = PredictionText.hasShares(prediction)
                ? PredictionText.share(amount.apply(Outcome.ALWAYS), prediction)
                : PredictionText.word(reading);
        out.close().element("b", label).close().close();
    }
}
