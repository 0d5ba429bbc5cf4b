package org.equidyn.report.output;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.scan.Estimate;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.infer.predict.Experiment;
import org.equidyn.infer.predict.Mean;
import org.equidyn.infer.predict.Outcome;
import org.equidyn.infer.predict.Prediction;

/** Predictions and controls as JSON. */
public final class PredictionJson {
    private PredictionJson() {}

    /** Adds a prediction's members to an object. */
    public static void write(Prediction prediction, JsonLine json) throws IOException {
        boolean exact = prediction.basis() == Prediction.Basis.EXACT;
        json.put("exact", exact).put("basis", prediction.basis().name().toLowerCase(Locale.ROOT));
        amount("passing", prediction.passing().filter(weight -> exact), json);
        if (prediction.basis() == Prediction.Basis.SAMPLE) {
            json.put("passingDraws", prediction.passing().map(Weight::classes));
        }
        json.array("experiments");
        for (Experiment experiment : prediction.experiments()) {
            holds(experiment.perturbation(), json.object().object("perturbation"));
            if (experiment.name().isPresent()) {
                json.put("name", experiment.name());
            }
            json.put("bits", exact ? experiment.bits() : null);
            if (prediction.basis() == Prediction.Basis.SAMPLE) {
                json.put("sampleBits", experiment.bits());
            }
            json.array("readouts");
            for (Experiment.Reading reading : experiment.readings()) {
                reading(reading, prediction, json);
            }
            json.end();
            if (prediction.assay().hasScore()) {
                scores(experiment, prediction, json);
            }
            json.end();
        }
        json.end();
    }

    private static void reading(Experiment.Reading reading, Prediction prediction, JsonLine json) throws IOException {
        json.object().put("readout", reading.readout());
        for (Outcome outcome : Outcome.values()) {
            amount(
                    outcome.toString(),
                    Optional.ofNullable(reading.amounts().get(outcome)).filter(weight -> isExact(prediction)),
                    json);
        }
        json.put("canMeet", reading.canMeet()).put("canMiss", reading.canMiss());
        if (prediction.basis() == Prediction.Basis.SAMPLE) {
            json.object("shares");
            for (Map.Entry<Outcome, Weight> amount : reading.amounts().entrySet()) {
                members(
                                amount.getValue(),
                                prediction,
                                json.object(amount.getKey().toString()))
                        .end();
            }
            json.end();
        }
        json.end();
    }

    private static void scores(Experiment experiment, Prediction prediction, JsonLine json) throws IOException {
        json.array("score");
        for (Map.Entry<Mean, Weight> score : experiment.scores().entrySet()) {
            members(
                            score.getValue(),
                            prediction,
                            json.object().put("value", score.getKey().toString()))
                    .end();
        }
        json.end();
        if (experiment.belowBoth().isPresent()) {
            members(experiment.belowBoth().get(), prediction, json.object("belowBoth"))
                    .end();
        }
    }

    private static boolean isExact(Prediction prediction) {
        return prediction.basis() == Prediction.Basis.EXACT;
    }

    /** The members of an amount or, of a sample, those of a share. */
    private static JsonLine members(Weight weight, Prediction prediction, JsonLine json) throws IOException {
        if (isExact(prediction)) {
            return members(weight, json);
        }
        Estimate estimate =
                Estimate.of(weight.classes(), prediction.passing().orElseThrow().classes());
        return json.put("draws", weight.classes())
                .put("share", estimate.share())
                .put("interval", List.of(estimate.low(), estimate.high()));
    }

    private static JsonLine members(Weight weight, JsonLine json) throws IOException {
        return json.put("parametrizations", weight.parametrizations()).put("classes", weight.classes());
    }

    private static void amount(String key, Optional<Weight> weight, JsonLine json) throws IOException {
        if (weight.isPresent()) {
            members(weight.get(), json.object(key)).end();
        } else {
            json.put(key, null);
        }
    }

    /** Fills an object and ends it. A range is a string, such as "1..2". */
    private static void holds(Perturbation perturbation, JsonLine json) throws IOException {
        for (Map.Entry<String, LevelSet> hold : perturbation.ranges().entrySet()) {
            LevelSet levels = hold.getValue();
            json.put(hold.getKey(), levels.size() == 1 ? (Object) levels.min() : levels.min() + ".." + levels.max());
        }
        json.end();
    }

    /** Adds the controls of some classes to an object. */
    public static void writeControls(List<Perturbation> controls, Weight passing, JsonLine json) throws IOException {
        amount("passing", Optional.of(passing), json);
        json.array("controls");
        for (Perturbation control : controls) {
            holds(control, json.object());
        }
        json.end();
    }
}
