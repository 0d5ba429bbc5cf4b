package org.equidyn.report.output;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.Optional;
import org.equidyn.enumerate.count.CountEstimate;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.Words;

/** What {@code count --estimate} adds. */
final class EstimateOutput {
    static final String HINT = "--estimate adds an estimate with a 95% confidence interval.\n";

    private EstimateOutput() {}

    static String text(CountEstimate estimate) {
        return estimate.parametrizations()
                        .map(interval -> line(interval, "parametrizations"))
                        .orElse("")
                + estimate.classes().map(interval -> line(interval, "classes")).orElse("")
                + estimate.note()
                        .map(why -> "No estimate: " + Words.printable(why) + ".\n")
                        .orElse("");
    }

    private static String line(CountEstimate.Interval interval, String noun) {
        return "Estimate, not a count: about " + Numbers.power(interval.log10(), RoundingMode.HALF_UP) + " " + noun
                + " (95% confidence interval " + Numbers.power(interval.low(), RoundingMode.FLOOR) + " to "
                + Numbers.power(interval.high(), RoundingMode.CEILING) + ").\n";
    }

    /** Adds the members to an object. */
    static void write(CountEstimate estimate, JsonLine json) throws IOException {
        if (estimate.note().isPresent()) {
            json.key("estimate")
                    .raw("null")
                    .key("estimateNote")
                    .value(estimate.note().get());
            return;
        }
        json.key("estimate").object();
        write("parametrizations", estimate.parametrizations(), json);
        write("classes", estimate.classes(), json);
        json.key("confidence")
                .value(0.95)
                .key("seed")
                .value(String.valueOf(estimate.seed()))
                .end();
    }

    private static void write(String total, Optional<CountEstimate.Interval> interval, JsonLine json)
            throws IOException {
        if (interval.isPresent()) {
            json.key(total).object().key("log10").value(interval.get().log10());
            json.key("interval")
                    .array()
                    .value(interval.get().low())
                    .value(interval.get().high())
                    .end()
                    .end();
        }
    }
}
