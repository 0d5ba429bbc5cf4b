package org.equidyn.infer.predict;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.query.Endpoints;
import org.equidyn.checker.symbolic.Experiments;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.ClassSet;
import org.equidyn.enumerate.scan.Weight;

/** Adds up the outcomes and scores of sets of classes, for each experiment of a screen. */
final class OutcomeCounts {
    /** The sums of one experiment. */
    private record Sums(Map<List<Outcome>, Weight> joint, SortedMap<Mean, Weight> scores, List<Weight> belowBoth) {
        Sums() {
            this(new LinkedHashMap<>(), new TreeMap<>(), new ArrayList<>());
        }
    }

    private final Assay assay;
    private final List<Screen.Entry> entries;
    private final List<Sums> sums = new ArrayList<>();

    OutcomeCounts(Assay assay, Screen screen) {
        this.assay = assay;
        entries = screen.entries();
        entries.forEach(entry -> sums.add(new Sums()));
    }

    /** Runs every experiment on some classes, each amount of which counts as a function says. */
    void add(ClassSet classes, UnaryOperator<Weight> counted, Execution execution) {
        if (classes.isEmpty()) {
            return;
        }
        // The engine's phases would hide the count of experiments.
        List<Sums> found = classes.experiment(
                assay.scheme(),
                execution.withProgress((done, total) -> {}),
                experiments -> run(experiments, execution));
        for (int place = 0; place < sums.size(); place++) {
            Sums all = sums.get(place);
            found.get(place)
                    .joint
                    .forEach((outcomes, weight) -> all.joint.merge(outcomes, counted.apply(weight), Weight::plus));
            found.get(place)
                    .scores
                    .forEach((score, weight) -> all.scores.merge(score, counted.apply(weight), Weight::plus));
            found.get(place).belowBoth.stream()
                    .filter(weight -> !weight.isZero())
                    .map(counted)
                    .forEach(all.belowBoth::add);
        }
    }

    /** A run that must give way to another begins again, so this changes nothing outside itself. */
    private List<Sums> run(Experiments experiments, Execution execution) {
        List<Sums> found = new ArrayList<>();
        Set<Integer> paired =
                entries.stream().flatMap(entry -> entry.parts().stream()).collect(Collectors.toSet());
        Map<Integer, NavigableMap<Mean, FrozenBdd>> singles = new HashMap<>();
        for (Screen.Entry entry : entries) {
            execution.poll();
            Sums own = new Sums();
            Endpoints endpoints = assay.endpoints(entry.perturbation());
            String name = entry.perturbation().ranges().isEmpty()
                    ? "wild type"
                    : entry.perturbation().toString();
            experiments
                    .outcomes(name, endpoints, assay.conditions())
                    .forEach((verdict, amount) -> own.joint.put(outcomes(verdict), weight(amount)));
            if (assay.hasScore()) {
                NavigableMap<Mean, FrozenBdd> scores = new TreeMap<>(experiments.scores(
                        name, endpoints, assay.weights(), total -> new Mean(total.total(), total.states())));
                scores.forEach((score, set) -> {
                    List<Collection<FrozenBdd>> all = new ArrayList<>(List.of(List.of(set)));
                    own.scores.put(score, weight(experiments.weigh(all)));
                    entry.parts()
                            .forEach(part -> all.add(Objects.requireNonNull(singles.get(part))
                                    .tailMap(score, false)
                                    .values()));
                    if (!entry.parts().isEmpty()) {
                        own.belowBoth.add(weight(experiments.weigh(all)));
                    }
                });
                if (paired.contains(found.size())) {
                    singles.put(found.size(), scores);
                }
            }
            found.add(own);
            execution.progress().report(BigInteger.valueOf(found.size()), BigInteger.valueOf(entries.size()));
        }
        return found;
    }

    private List<Outcome> outcomes(BigInteger verdict) {
        return IntStream.range(0, assay.readouts().size())
                .mapToObj(readout -> Outcome.of(verdict.testBit(2 * readout), verdict.testBit(2 * readout + 1)))
                .toList();
    }

    private static Weight weight(ClassesAndMembers amount) {
        return new Weight(amount.classes(), amount.members());
    }

    Prediction prediction(Prediction.Basis basis, Weight passing) {
        List<Experiment> experiments = new ArrayList<>();
        for (Screen.Entry entry : entries) {
            Sums own = sums.get(experiments.size());
            Optional<Weight> belowBoth = Optional.of(own.belowBoth.stream().reduce(Weight.ZERO, Weight::plus))
                    .filter(weight -> assay.hasScore() && !entry.parts().isEmpty());
            experiments.add(Experiment.counted(entry, assay.readouts(), own.joint, own.scores, belowBoth, basis));
        }
        return new Prediction(basis, Optional.of(passing), assay, List.copyOf(experiments));
    }
}
