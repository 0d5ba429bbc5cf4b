package org.equidyn.infer.predict;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.equidyn.core.Model;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.ClassSet;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.infer.Inference;

/**
 * A table of perturbations against readouts.
 *
 * @param basis how far its numbers can be trusted
 * @param passing the classes that it speaks of; of a sample, the draws; and nothing if the solver answered
 * @param assay what was measured
 * @param experiments in the order of the screen
 */
public record Prediction(Basis basis, Optional<Weight> passing, Assay assay, List<Experiment> experiments) {
    /** Where a prediction comes from. */
    public enum Basis {
        /** Every class is counted. */
        EXACT,
        /** Drawn classes are counted. */
        SAMPLE,
        /** Nothing is counted. What is said to be possible, or impossible, is proved. */
        SOLVER
    }

    /**
     * What a set of classes predicts. Progress is reported in experiments.
     *
     * @throws org.equidyn.core.error.LimitExceededException if diagrams outgrow the memory
     */
    public static Prediction of(ClassSet classes, Assay assay, Screen screen, Execution execution) {
        assay.check(classes.space());
        OutcomeCounts counts = new OutcomeCounts(assay, screen);
        counts.add(classes, UnaryOperator.identity(), execution);
        return counts.prediction(Basis.EXACT, classes.weight());
    }

    /** What some classes that were drawn predict. Each draw counts as one class, and as one parametrization. */
    public static Prediction ofSample(List<DynamicsClass> draws, Assay assay, Screen screen, Execution execution) {
        OutcomeCounts counts = new OutcomeCounts(assay, screen);
        Map<Model, Long> times = draws.stream()
                .collect(Collectors.groupingBy(
                        DynamicsClass::representative, LinkedHashMap::new, Collectors.counting()));
        int done = 0;
        for (Map.Entry<Model, Long> drawn : times.entrySet()) {
            Space space = Space.of(drawn.getKey().toNetwork());
            assay.check(space);
            counts.add(
                    ClassSet.of(space, execution),
                    one -> draws(drawn.getValue()),
                    execution.withProgress((some, all) -> {}));
            execution.progress().report(BigInteger.valueOf(++done), BigInteger.valueOf(times.size()));
        }
        return counts.prediction(Basis.SAMPLE, draws(draws.size()));
    }

    private static Weight draws(long count) {
        return new Weight(BigInteger.valueOf(count), BigInteger.valueOf(count));
    }

    /**
     * What is possible among the stable states of the models that an inference looks for, at any width. The inference's time is that for each
     * question. Over all attractors, only what a stable state shows is known. There is no score.
     */
    public static Prediction bySolver(Inference evidence, Assay assay, Screen screen, Execution execution) {
        assay.check(evidence.space());
        return new PossibleOutcomes(evidence, assay.withoutScore(), screen, execution).prediction();
    }

    /** Whether it is known that no class passes. Nothing is then predicted. */
    public boolean isEmpty() {
        return basis == Basis.EXACT && passing.filter(Weight::isZero).isPresent();
    }

    /** The experiments that tell classes apart, those with the most {@link Experiment#bits() bits} first. Each perturbation comes once. */
    public List<Experiment> ranking() {
        IdentityHashMap<Experiment, Double> bits = new IdentityHashMap<>();
        experiments.forEach(experiment -> bits.put(experiment, experiment.bits()));
        Set<Perturbation> seen = new HashSet<>();
        return experiments.stream()
                .filter(experiment -> experiment.joint().size() > 1 && seen.add(experiment.perturbation()))
                .sorted(Comparator.comparingDouble(experiment -> -bits.getOrDefault(experiment, 0.0)))
                .toList();
    }
}
