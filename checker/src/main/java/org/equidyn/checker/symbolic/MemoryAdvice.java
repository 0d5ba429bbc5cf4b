package org.equidyn.checker.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.work.OutOfReachException;

/** The refusals when diagrams outgrow the heap, each with what would help on the network at hand. */
final class MemoryAdvice {
    private static final int MAX_NAMES = 5;

    private MemoryAdvice() {}

    /** The states of a single class do not fit, so neither a sample nor fewer open parameters would help. */
    static LimitExceededException forOneClass(
            PerturbedQuery property, UpdateScheme scheme, Subnetwork network, int threads) {
        RegulatoryGraph graph = network.graph();
        List<Component> active =
                Arrays.stream(network.active()).mapToObj(graph::component).toList();
        List<Component> inputs = active.stream().filter(Component::input).toList();
        Map<String, Long> targets =
                graph.regulations().stream().collect(Collectors.groupingBy(Regulation::source, Collectors.counting()));
        List<Component> hubs = active.stream()
                .sorted(Comparator.comparing(component -> -targets.getOrDefault(component.name(), 0L)))
                .toList();

        List<String> advice = new ArrayList<>();
        advice.add(
                inputs.isEmpty()
                        ? "hold a component that regulates many others: " + names(hubs)
                        : "hold the inputs at a level: " + names(inputs));
        if (scheme == UpdateScheme.SYNCHRONOUS && !property.query().isOfStableStates()) {
            advice.add("use the asynchronous update, whose diagrams are mostly far smaller");
        }
        if (!property.query().isOfStableStates()) {
            advice.add("ask about stable states instead, which need no paths");
        }
        if (threads > 1) {
            advice.add("use one thread, which then has the memory of all " + threads);
        }
        return refusal(
                "the property " + property.name() + " depends on " + active.size()
                        + " components, and its diagrams outgrow the memory even for a single class",
                advice);
    }

    /** The sets of classes do not fit, however few the classes. */
    static LimitExceededException forTables(GraphFamily family) {
        List<Component> widest = family.components().stream()
                .map(ComponentSpace::contexts)
                .sorted(Comparator.comparingInt(contexts -> -contexts.size()))
                .map(Contexts::component)
                .toList();
        return refusal(
                "the diagrams of the open parameters outgrow the memory",
                List.of("fix some parameters of the widest open components: " + names(widest), "scan a sample"));
    }

    private static String names(List<Component> components) {
        return components.stream().limit(MAX_NAMES).map(Component::name).collect(Collectors.joining(", "))
                + (components.size() > MAX_NAMES ? ", ..." : "");
    }

    private static LimitExceededException refusal(String reason, List<String> advice) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new OutOfReachException(reason + ". It would help to:\n  " + String.join("\n  ", advice)
                + "\n  give Java a larger heap than its " + megabytes + " MB, as with JAVA_OPTS=-Xmx" + 4 * megabytes
                + "m");
    }
}
