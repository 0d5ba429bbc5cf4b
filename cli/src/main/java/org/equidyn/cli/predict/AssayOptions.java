package org.equidyn.cli.predict;

import java.util.List;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.scan.PropertyOptions;
import org.equidyn.cli.space.InputsOption;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.scan.Start;
import org.equidyn.infer.predict.Assay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say at which states an experiment looks. */
final class AssayOptions {
    private static final List<String> OUTCOMES = List.of("attractors", "stable-states");

    @Option(
            names = "--start",
            paramLabel = "'A=1,*=0'",
            description = "Only what can be reached from these levels; * is every other component that is no input.")
    private @Nullable String start;

    @Option(
            names = "--outcomes",
            paramLabel = "WHICH",
            description = "attractors: look at all their states (default); stable-states: only at those.")
    private @Nullable String outcomes;

    boolean areGiven() {
        return start != null || outcomes != null;
    }

    /** The assay for some readouts, which an option gave. */
    Assay assay(
            String option,
            List<String> readouts,
            RegulatoryGraph graph,
            PropertyOptions evidence,
            UpdateScheme scheme) {
        Assay assay = Assay.of(graph).update(scheme).holding(evidence.perturbation(graph));
        for (String readout : readouts) {
            assay = PropertyOptions.parse(option, readout, assay::readout);
        }
        if (start != null) {
            assay = assay.from(PropertyOptions.parse("--start", start, text -> Start.parse(text, graph)));
        }
        return outcomes != null && OUTCOMES.indexOf(Choices.pick("--outcomes", outcomes, OUTCOMES)) > 0
                ? assay.onStableStates()
                : assay;
    }

    /** The components that an option's values list, or all. */
    static List<String> components(String option, List<String> lists, RegulatoryGraph graph) {
        return lists.equals(List.of("all"))
                ? graph.components().stream().map(Component::name).toList()
                : InputsOption.names(option, lists, graph);
    }
}
