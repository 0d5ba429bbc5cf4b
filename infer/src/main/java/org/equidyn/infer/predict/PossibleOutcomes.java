package org.equidyn.infer.predict;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.equidyn.checker.query.Endpoints;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.text.Conditions;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.infer.Inference;
import org.equidyn.infer.InferenceResult;

/** Asks the solver which readouts a stable state can meet, and miss. Each model that it finds is first tried on all the questions to come. */
final class PossibleOutcomes {
    private final Inference evidence;
    private final Assay assay;
    private final List<Screen.Entry> entries;
    private final Execution execution;
    private final List<StableWalks> walks = new ArrayList<>();

    PossibleOutcomes(Inference evidence, Assay assay, Screen screen, Execution execution) {
        this.evidence = evidence.update(assay.scheme());
        this.assay = assay;
        this.execution = execution;
        entries = screen.entries();
    }

    Prediction prediction() {
        Optional<Boolean> consistent = solve(evidence);
        List<Experiment> experiments = new ArrayList<>();
        for (Screen.Entry entry : entries) {
            if (consistent.equals(Optional.of(false))) {
                experiments.add(Experiment.counted(
                        entry, assay.readouts(), Map.of(), new TreeMap<>(), Optional.empty(), Prediction.Basis.EXACT));
                continue;
            }
            List<Experiment.Reading> readings = new ArrayList<>();
            for (Formula<LevelTest> condition : assay.conditions()) {
                readings.add(new Experiment.Reading(
                        assay.readouts().get(readings.size()),
                        Map.of(),
                        consistent.flatMap(yes -> isPossible(entry.perturbation(), condition)),
                        consistent.flatMap(yes -> isPossible(entry.perturbation(), condition.not()))));
            }
            experiments.add(new Experiment(entry, Map.of(), readings, new TreeMap<>(), Optional.empty()));
            execution.progress().report(BigInteger.valueOf(experiments.size()), BigInteger.valueOf(entries.size()));
        }
        return consistent.equals(Optional.of(false))
                ? new Prediction(Prediction.Basis.EXACT, Optional.of(Weight.ZERO), assay, List.copyOf(experiments))
                : new Prediction(Prediction.Basis.SOLVER, Optional.empty(), assay, List.copyOf(experiments));
    }

    private Optional<Boolean> solve(Inference inference) {
        InferenceResult result = inference.run(execution.withProgress((done, total) -> {}));
        result.models().forEach(found -> walks.add(new StableWalks(found.model(), assay)));
        return result.consistent();
    }

    private Optional<Boolean> isPossible(Perturbation own, Formula<LevelTest> condition) {
        if (walks.stream().anyMatch(model -> model.finds(own, condition))) {
            return Optional.of(true);
        }
        RegulatoryGraph graph = assay.graph();
        Endpoints endpoints = assay.endpoints(own);
        Property property = endpoints.hasStart()
                ? Property.series(
                        Conditions.print(endpoints.start(), graph) + " ; stable: " + Conditions.print(condition, graph),
                        graph)
                : Property.stable(condition, graph);
        // A cycle may do what no stable state does, unless the holds alone rule it out.
        Perturbation held = assay.held().and(own);
        boolean excluded = Arrays.stream(assay.levels(held, condition)).anyMatch(LevelSet::isEmpty);
        return excluded
                ? Optional.of(false)
                : solve(evidence.require(property.holding(held)).verdictOnly())
                        .filter(possible -> possible || assay.isOnStableStates());
    }
}
