package org.equidyn.report.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.infer.predict.Experiment;
import org.equidyn.infer.predict.Mean;
import org.equidyn.infer.predict.Outcome;
import org.equidyn.infer.predict.Prediction;
import org.equidyn.report.text.PredictionText;

/** A prediction as a table for a spreadsheet, with a row for each perturbation and readout, and one for each score. */
public final class PredictionTable {
    private PredictionTable() {}

    /** Writes the table. Its counts are of classes, or of a sample's draws, and are blank where the solver answered. */
    public static void write(Prediction prediction, char separator, Writer out) throws IOException {
        boolean sampled = prediction.basis() == Prediction.Basis.SAMPLE;
        String unit = sampled ? "draws" : "classes";
        List<String> titles = new ArrayList<>(List.of("name", "perturbation", "readout"));
        Stream.of(Outcome.values()).forEach(outcome -> titles.add(outcome + (sampled ? " (draws)" : "")));
        Collections.addAll(titles, "can meet", "can miss", "bits");
        titles.addAll(prediction.assay().hasScore() ? List.of("score", unit + " with it", "below both") : List.of());
        row(titles, separator, out);
        for (Experiment experiment : prediction.experiments()) {
            List<String> lead = List.of(experiment.name().orElse(""), PredictionText.title(experiment.perturbation()));
            for (Experiment.Reading reading : experiment.readings()) {
                List<String> cells = new ArrayList<>(lead);
                cells.add(reading.readout());
                Stream.of(Outcome.values())
                        .forEach(outcome -> cells.add(
                                count(Optional.ofNullable(reading.amounts().get(outcome)))));
                Stream.of(reading.canMeet(), reading.canMiss())
                        .forEach(can -> cells.add(can.map(String::valueOf).orElse("")));
                cells.add(
                        prediction.basis() == Prediction.Basis.SOLVER
                                ? ""
                                : String.format(Locale.ROOT, "%.4f", experiment.bits()));
                cells.addAll(Collections.nCopies(titles.size() - cells.size(), ""));
                row(cells, separator, out);
            }
            for (Map.Entry<Mean, Weight> score : experiment.scores().entrySet()) {
                List<String> cells = new ArrayList<>(lead);
                cells.addAll(Collections.nCopies(titles.size() - cells.size() - 3, ""));
                Collections.addAll(
                        cells,
                        decimal(score.getKey()),
                        count(Optional.of(score.getValue())),
                        count(experiment.belowBoth()));
                row(cells, separator, out);
            }
        }
    }

    private static String count(Optional<Weight> weight) {
        return weight.map(some -> some.classes().toString()).orElse("");
    }

    /** A spreadsheet would read 3/2 as a date. */
    private static String decimal(Mean mean) {
        return new BigDecimal(mean.total())
                .divide(new BigDecimal(mean.count()), MathContext.DECIMAL64)
                .toPlainString();
    }

    private static void row(List<String> cells, char separator, Writer out) throws IOException {
        out.write(cells.stream()
                .map(Spreadsheets::asText)
                .map(cell -> cell.chars().anyMatch(c -> c == separator || "\"\r\n".indexOf(c) >= 0)
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell)
                .collect(Collectors.joining(String.valueOf(separator), "", "\n")));
    }
}
