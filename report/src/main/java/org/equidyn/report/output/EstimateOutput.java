package org.equidyn.report.output;

import java.io.IOException;
import java.math.RoundingMode;
import java.util.List;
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
            json.put("estimate", null).put("estimateNote", estimate.note());
            return;
        }
        json.object("estimate");
        write("parametrizations", estimate.parametrizations(), json);
        write("classes", estimate.classes(), json);
        json.put("confidence", 0.95)
                .put("seed", String.valueOf(estimate.seed()))
                .end();
    }

    private static void write(String total, Optional<CountEstimate.Interval> interval, JsonLine json)
            throws IOException {
        if (interval.isPresent()) {
            CountEstimate.Interval found = interval.get();
            json.object(total).put("log10", found.log10());
            json.put("interval", List.of(found.low(), found.high())).end();
        }
    }
}
