package org.equidyn.infer.predict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Weight;

/** What some classes predict for one perturbation. Immutable. */
public final class Experiment {
    /**
     * What they predict for one readout.
     *
     * @param readout as it was written
     * @param amounts the classes with each outcome; of a sample, the draws; and empty if the solver answered
     * @param canMeet whether some class can end in a state that meets it, if that is known
     * @param canMiss whether some class can end in one that does not
     */
    public record Reading(
            String readout, Map<Outcome, Weight> amounts, Optional<Boolean> canMeet, Optional<Boolean> canMiss) {}

    private final Screen.Entry entry;
    private final Map<List<Outcome>, Weight> joint;
    private final List<Reading> readings;
    private final SortedMap<Mean, Weight> scores;
    private final Optional<Weight> belowBoth;

    Experiment(
            Screen.Entry entry,
            Map<List<Outcome>, Weight> joint,
            List<Reading> readings,
            SortedMap<Mean, Weight> scores,
            Optional<Weight> belowBoth) {
        this.entry = entry;
        this.joint = Collections.unmodifiableMap(joint);
        this.readings = List.copyOf(readings);
        this.scores = Collections.unmodifiableSortedMap(scores);
        this.belowBoth = belowBoth;
    }

    /** The experiment with these counts, which are of all classes, or else of a sample that may have missed an outcome. */
    static Experiment counted(
            Screen.Entry entry,
            List<String> readouts,
            Map<List<Outcome>, Weight> joint,
            SortedMap<Mean, Weight> scores,
            Optional<Weight> belowBoth,
            Prediction.Basis basis) {
        List<Reading> readings = new ArrayList<>();
        for (String readout : readouts) {
            Map<Outcome, Weight> amounts = new EnumMap<>(Outcome.class);
            Stream.of(Outcome.values()).forEach(outcome -> amounts.put(outcome, Weight.ZERO));
            joint.forEach((outcomes, weight) -> amounts.merge(outcomes.get(readings.size()), weight, Weight::plus));
            Function<Outcome, Optional<Boolean>> can = outcome -> Optional.of(Stream.of(outcome, Outcome.SOMETIMES)
                            .anyMatch(each ->
                                    !amounts.getOrDefault(each, Weight.ZERO).isZero()))
                    .filter(seen -> seen || basis == Prediction.Basis.EXACT);
            readings.add(new Reading(
                    readout,
                    Collections.unmodifiableMap(amounts),
                    can.apply(Outcome.ALWAYS),
                    can.apply(Outcome.NEVER)));
        }
        return new Experiment(entry, joint, readings, scores, belowBoth);
    }

    /** Its own perturbation, without the assay's. */
    public Perturbation perturbation() {
        return entry.perturbation();
    }

    /** The name that it was given, if any. */
    public Optional<String> name() {
        return Optional.of(entry.name()).filter(name -> !name.isEmpty());
    }

    /** One for each readout. */
    public List<Reading> readings() {
        return readings;
    }

    /** The classes by their outcomes for all readouts together. It is empty if the solver answered. */
    public Map<List<Outcome>, Weight> joint() {
        return joint;
    }

    /** The entropy of the joint outcome, every class counting once: what the experiment is expected to teach. */
    public double bits() {
        BigDecimal all = new BigDecimal(
                joint.values().stream().reduce(Weight.ZERO, Weight::plus).classes());
        // Sorted, so that experiments with the same shares get the very same number.
        return joint.values().stream()
                .mapToDouble(weight -> new BigDecimal(weight.classes())
                        .divide(all, MathContext.DECIMAL64)
                        .doubleValue())
                .filter(share -> share > 0 && share < 1)
                .sorted()
                .map(share -> -share * Math.log(share) / Math.log(2))
                .sum();
    }

    /** The classes by their score. Those without a stable state have none. */
    public SortedMap<Mean, Weight> scores() {
        return scores;
    }

    /** For a pair with a score, the classes in which it and both singles have one, and the pair's is below both. */
    public Optional<Weight> belowBoth() {
        return belowBoth;
    }
}
