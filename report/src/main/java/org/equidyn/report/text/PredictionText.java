package org.equidyn.report.text;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.enumerate.scan.Estimate;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.infer.predict.Assay;
import org.equidyn.infer.predict.Experiment;
import org.equidyn.infer.predict.Mean;
import org.equidyn.infer.predict.Outcome;
import org.equidyn.infer.predict.Prediction;

/** A prediction for people. */
public final class PredictionText {
    /** The experiments of a ranking that are shown. */
    public static final int RANKED = 10;

    /** What is said where the evidence leaves no class. */
    public static final String EMPTY = "No class passes, so nothing is predicted; scan or infer says why.";

    private static final int MAX_ROWS = 500;

    private PredictionText() {}

    /** The whole prediction. */
    public static String of(Prediction prediction) {
        StringBuilder text = new StringBuilder(Words.printable(heading(prediction)) + "\n");
        if (prediction.isEmpty()) {
            return text.toString();
        }
        List<Experiment> shown =
                prediction.experiments().stream().limit(MAX_ROWS).toList();
        if (!prediction.assay().readouts().isEmpty()) {
            text.append("\n" + (hasShares(prediction) ? shares(prediction, shown) : words(prediction, shown)));
        }
        if (prediction.assay().hasScore()) {
            text.append("\n" + scores(prediction, shown));
        }
        if (shown.size() < prediction.experiments().size()) {
            text.append("and " + Words.count(prediction.experiments().size() - shown.size(), "more experiment")
                    + ", which --json and -o list\n");
        }
        if (hasShares(prediction) && !prediction.ranking().isEmpty()) {
            TextTable table = new TextTable("lrr").row("next experiment", "bits", "results");
            prediction.ranking().stream()
                    .limit(RANKED)
                    .forEach(one -> table.row(
                            title(one), bits(one), Numbers.grouped(one.joint().size())));
            text.append("\n" + table);
        }
        conclusions(prediction).forEach(sentence -> text.append("\n" + Words.printable(sentence) + "\n"));
        return text.toString();
    }

    /** What the prediction is of, and how far it can be trusted. */
    public static String heading(Prediction prediction) {
        if (prediction.isEmpty()) {
            return EMPTY;
        }
        Weight passing = prediction.passing().orElse(Weight.ZERO);
        String over = prediction.assay().readouts().isEmpty()
                ? "Scores are over " + endpoints(prediction.assay().onStableStates()) + "."
                : "Outcomes are over " + endpoints(prediction.assay()) + ".";
        return switch (prediction.basis()) {
            case EXACT ->
                (hasShares(prediction) ? Words.count(passing.classes(), "class") + " pass. " : "One class passes. ")
                        + over;
            case SAMPLE ->
                "Estimates, not counts: shares of " + Words.count(passing.classes(), "passing draw")
                        + ", with 95% intervals. " + over;
            case SOLVER ->
                "The classes are not counted, so the solver says what is possible. " + over
                        + " \"never missed\" and \"never met\" are proved.";
        };
    }

    /** The states at which an assay looks. */
    public static String endpoints(Assay assay) {
        return (assay.isOnStableStates() ? "the stable states" : "all states of the attractors")
                + (assay.start().isAnywhere() ? "" : " that can be reached from " + assay.start())
                + (assay.held().ranges().isEmpty() ? "" : ", under " + assay.held());
    }

    /** Whether there are several classes or draws, so that an outcome is a share and not a word. */
    public static boolean hasShares(Prediction prediction) {
        return prediction.basis() == Prediction.Basis.SAMPLE
                || prediction
                        .passing()
                        .filter(weight -> weight.classes().compareTo(BigInteger.ONE) > 0)
                        .isPresent();
    }

    /** An experiment's name, or else its perturbation. */
    public static String title(Experiment experiment) {
        return experiment.name().orElseGet(() -> title(experiment.perturbation()));
    }

    public static String title(Perturbation perturbation) {
        return perturbation.ranges().isEmpty() ? "wild type" : perturbation.toString();
    }

    public static String bits(Experiment experiment) {
        return String.format(Locale.ROOT, "%.2f", experiment.bits());
    }

    /** The one outcome of one class, or what the solver knows. */
    public static String word(Experiment.Reading reading) {
        for (Map.Entry<Outcome, Weight> amount : reading.amounts().entrySet()) {
            if (!amount.getValue().isZero()) {
                return amount.getKey().toString();
            }
        }
        Optional<Boolean> no = Optional.of(false);
        if (reading.canMeet().equals(no) || reading.canMiss().equals(no)) {
            return reading.canMeet().equals(reading.canMiss())
                    ? "none"
                    : reading.canMeet().equals(no) ? "never met" : "never missed";
        } else if (reading.canMeet().isPresent()) {
            return reading.canMiss().isPresent() ? "either" : "can be met";
        }
        return reading.canMiss().isPresent() ? "can be missed" : "not known";
    }

    private static String words(Prediction prediction, List<Experiment> shown) {
        List<String> readouts = prediction.assay().readouts();
        TextTable table = new TextTable("l".repeat(readouts.size() + 1));
        table.row(Stream.concat(Stream.of("perturbation"), readouts.stream()).toList());
        shown.forEach(one -> table.row(
                Stream.concat(Stream.of(title(one)), one.readings().stream().map(PredictionText::word))
                        .toList()));
        return table.toString();
    }

    /** The outcomes that can occur: every class has an attractor. */
    public static List<Outcome> outcomes(Assay assay) {
        return Stream.of(Outcome.values())
                .filter(outcome -> outcome != Outcome.NONE || assay.isOnStableStates())
                .toList();
    }

    private static String shares(Prediction prediction, List<Experiment> shown) {
        List<Outcome> outcomes = outcomes(prediction.assay());
        TextTable table = new TextTable("ll" + "r".repeat(outcomes.size()));
        table.row(Stream.concat(
                        Stream.of("perturbation", "readout"), outcomes.stream().map(Outcome::toString))
                .toList());
        for (Experiment experiment : shown) {
            String title = title(experiment);
            for (Experiment.Reading reading : experiment.readings()) {
                List<String> row = new ArrayList<>(List.of(title, reading.readout()));
                outcomes.forEach(outcome ->
                        row.add(share(reading.amounts().getOrDefault(outcome, Weight.ZERO), prediction)));
                table.row(row);
                title = "";
            }
        }
        return table.toString();
    }

    /** Some classes as a share of those that pass; of a sample, with its interval. */
    public static String share(Weight some, Prediction prediction) {
        BigInteger all = prediction.passing().orElseThrow().classes();
        if (prediction.basis() == Prediction.Basis.EXACT) {
            return some.isZero() ? "-" : Shares.percent(some.classes(), all);
        }
        Estimate estimate = Estimate.of(some.classes(), all);
        return String.format(
                Locale.ROOT,
                "%d%% (%d-%d)",
                Math.round(100 * estimate.share()),
                (int) Math.floor(100 * estimate.low()),
                (int) Math.ceil(Math.min(100, 100 * estimate.high())));
    }

    private static String scores(Prediction prediction, List<Experiment> shown) {
        List<List<String>> rows = scoreRows(prediction, shown);
        TextTable table = new TextTable("l" + "r".repeat(rows.get(0).size() - 1));
        rows.forEach(table::row);
        return table.toString();
    }

    /** The table of scores, with its titles: their range, and for a pair the classes in which it is below both singles. */
    public static List<List<String>> scoreRows(Prediction prediction, List<Experiment> shown) {
        boolean pairs = prediction.experiments().stream()
                .anyMatch(one -> one.belowBoth().isPresent());
        boolean several = hasShares(prediction);
        String unit = prediction.basis() == Prediction.Basis.SAMPLE ? "draws" : "classes";
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("perturbation", "score", unit + " with one", "below both")));
        for (Experiment one : shown) {
            SortedMap<Mean, Weight> scores = one.scores();
            rows.add(List.of(
                    title(one),
                    scores.isEmpty()
                            ? "none"
                            : scores.firstKey() + (scores.size() > 1 ? " to " + scores.lastKey() : ""),
                    Numbers.readable(scores.values().stream()
                            .reduce(Weight.ZERO, Weight::plus)
                            .classes()),
                    one.belowBoth()
                            .map(weight ->
                                    several ? Numbers.readable(weight.classes()) : weight.isZero() ? "no" : "yes")
                            .orElse("")));
        }
        return rows.stream()
                .map(row -> IntStream.range(0, pairs ? 4 : 3)
                        .filter(at -> several || at != 2)
                        .mapToObj(row::get)
                        .toList())
                .toList();
    }

    /** What the best experiment would rule out, and the predictions that all classes share. */
    public static List<String> conclusions(Prediction prediction) {
        if (!hasShares(prediction)
                || prediction.assay().readouts().isEmpty()
                || prediction.passing().orElseThrow().isZero()) {
            return List.of();
        }
        String all = prediction.basis() == Prediction.Basis.SAMPLE ? "draws" : "passing classes";
        BigInteger passing = prediction.passing().orElseThrow().classes();
        String next = prediction.ranking().stream()
                .findFirst()
                .map(best -> {
                    BigInteger out = passing.subtract(best.joint().values().stream()
                            .map(Weight::classes)
                            .reduce(BigInteger.ZERO, BigInteger::max));
                    return "The best next experiment is " + title(best)
                            + ". Whatever its result, it rules out at least " + Numbers.readable(out) + " of the "
                            + Numbers.readable(passing) + " " + all + " (" + Shares.percent(out, passing) + ").";
                })
                .orElse("None of these experiments tells the " + all + " apart.");
        List<String> shared = new ArrayList<>();
        for (Outcome outcome : Outcome.values()) {
            prediction
                    .experiments()
                    .forEach(one -> one.readings().stream()
                            .filter(reading -> reading.amounts()
                                    .getOrDefault(outcome, Weight.ZERO)
                                    .classes()
                                    .equals(passing))
                            .forEach(reading ->
                                    shared.add(reading.readout() + " " + outcome + " [" + title(one) + "]")));
        }
        int cells =
                prediction.experiments().size() * prediction.assay().readouts().size();
        return List.of(
                next,
                "All " + all + " share "
                        + (shared.isEmpty()
                                ? "no prediction"
                                : Numbers.grouped(shared.size()) + " of " + Words.count(cells, "prediction") + ": "
                                        + Words.list(shared))
                        + ".");
    }

    /** The least perturbations that force a target in some classes. */
    public static String ofControls(List<Perturbation> controls, Weight passing, Assay assay, int upTo) {
        if (passing.isZero()) {
            return EMPTY + "\n";
        }
        String goal = String.join(" & ", assay.readouts()) + " in " + endpoints(assay)
                + (passing.classes().equals(BigInteger.ONE)
                        ? ""
                        : ", in all " + Words.count(passing.classes(), "passing class"));
        if (controls.isEmpty() || controls.get(0).ranges().isEmpty()) {
            return Words.printable((controls.isEmpty()
                                    ? "No perturbation of up to " + Words.count(upTo, "component") + " forces "
                                    : "No perturbation is needed to force ")
                            + goal)
                    + ".\n";
        }
        return Words.printable(Words.count(controls.size(), "least perturbation") + " of up to "
                        + Words.count(upTo, "component") + (controls.size() == 1 ? " forces " : " force ") + goal)
                + ":\n"
                + controls.stream()
                        .map(control -> "  " + Words.printable(control.toString()) + "\n")
                        .collect(Collectors.joining());
    }
}
