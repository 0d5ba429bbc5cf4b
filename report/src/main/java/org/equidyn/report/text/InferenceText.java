package org.equidyn.report.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.equidyn.infer.EdgeStatus;
import org.equidyn.infer.InferenceResult;
import org.equidyn.infer.InferredModel;

/** An inference's result for people. */
public final class InferenceText {
    private InferenceText() {}

    /** What the text shows of each model. */
    public enum Detail {
        RULES,
        WITNESSES
    }

    /** The whole result. */
    public static String of(InferenceResult result, Set<Detail> details) {
        StringBuilder text = new StringBuilder(Words.printable(verdict(result)) + "\n");
        if (!result.edges().isEmpty()) {
            Thresholds thresholds = result.inference().space().network().thresholds();
            TextTable table = new TextTable("ll").row("edge", "status");
            result.edges().entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .forEach(entry -> table.row(
                            name(entry.getKey(), thresholds), entry.getValue().toString()));
            text.append("\n" + edges(result.edges()) + "\n" + table);
        }
        levels(result).ifPresent(sentence -> {
            TextTable table = new TextTable("ll");
            forcedLevels(result).forEach(table::row);
            text.append("\n" + sentence + "\n" + table);
        });
        Stream.of(fewest(result), models(result))
                .forEach(each -> each.ifPresent(sentence -> text.append("\n" + sentence + "\n")));
        for (int place = 0; place < result.models().size(); place++) {
            InferredModel found = result.models().get(place);
            String title = result.models().size() > 1 ? "Model " + (place + 1) : "The model";
            if (details.contains(Detail.RULES)) {
                List<String> lines =
                        rules(found.model(), result.inference().space().network());
                text.append(lines.isEmpty() ? "" : "\n" + title + ":\n");
                lines.forEach(line -> text.append("  " + Words.printable(line) + "\n"));
            }
            if (details.contains(Detail.WITNESSES)) {
                text.append(WitnessText.text(found.witnesses(), found.model().graph()));
            }
        }
        return text.toString();
    }

    private static String name(Regulation edge, Thresholds thresholds) {
        return edge.source() + " -> " + edge.target() + " @" + thresholds.spell(edge);
    }

    /** Whether there is a model, with the contradiction if there is none. */
    public static String verdict(InferenceResult result) {
        List<String> names = result.contradiction().stream().map(Property::name).toList();
        int properties = result.inference().properties().size();
        String cause = result.ending() == InferenceResult.Ending.OUT_OF_MEMORY ? "ran out of memory" : "was stopped";
        boolean done = result.ending() == InferenceResult.Ending.DONE;
        if (result.consistent().isEmpty()) {
            return "Not known: the search " + cause + " before it found a model, or a proof that there is none.";
        } else if (result.consistent().get()) {
            return "Consistent: a model "
                    + (properties == 0
                            ? "keeps to the network's labels and rules"
                            : properties == 1 ? "has the property" : "has all " + Words.count(properties, "property"))
                    + (done ? "." : ". The search " + cause + " before it had answered all the rest.");
        } else if (names.size() < 2) {
            return "Inconsistent: "
                    + (names.isEmpty()
                            ? "the network's labels, rules and requirements allow no model."
                            : "no model has " + names.get(0) + ", even on its own.");
        }
        return "Inconsistent: these contradict each other, and "
                + (done
                        ? "none of them can be left out"
                        : "the search " + cause + " before it knew whether all are needed")
                + ": " + String.join(", ", names) + ".";
    }

    /** How many edges have each status. */
    public static String edges(Map<Regulation, EdgeStatus> statuses) {
        List<String> counts = Stream.of(EdgeStatus.values())
                .filter(status -> status != EdgeStatus.UNKNOWN || statuses.containsValue(status))
                .map(status -> Numbers.grouped(Collections.frequency(statuses.values(), status)) + " " + status)
                .toList();
        return "Edges: " + String.join(", ", counts) + ".";
    }

    /** The heading of the forced levels, if there are any. */
    public static Optional<String> levels(InferenceResult result) {
        if (result.forcedLevels().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Unobserved levels that every solution agrees on"
                + (result.hasAllForcedLevels() ? ":" : ", as far as the search came:"));
    }

    /** For each stable state or step of a series that has forced levels, its title and those. */
    public static List<List<String>> forcedLevels(InferenceResult result) {
        Map<String, StringJoiner> rows = new LinkedHashMap<>();
        Set<Property> series = result.models().stream()
                .limit(1)
                .flatMap(found -> found.witnesses().stream())
                .filter(witness -> witness.path().size() > 1)
                .map(Witness::property)
                .collect(Collectors.toCollection(() -> Collections.newSetFromMap(new IdentityHashMap<>())));
        for (InferenceResult.ForcedLevel level : result.forcedLevels()) {
            String title = ScanText.title(level.property())
                    + (series.contains(level.property()) ? ", step " + (level.step() + 1) : "");
            rows.computeIfAbsent(title, key -> new StringJoiner(" ")).add(level.component() + "=" + level.level());
        }
        return rows.entrySet().stream()
                .map(row -> List.of(row.getKey(), row.getValue().toString()))
                .toList();
    }

    /** The size of the smallest graph, if that was asked for. */
    public static Optional<String> fewest(InferenceResult result) {
        String all = Numbers.grouped(
                result.inference().space().network().graph().regulations().size());
        return result.fewestEdges()
                .map(fewest -> fewest.edges() == fewest.lower()
                        ? "Fewest edges: " + Numbers.grouped(fewest.edges()) + " of " + all + "."
                        : "Fewest edges, not proved: the best model has " + Numbers.grouped(fewest.edges()) + " of "
                                + all + ", and none has fewer than " + Numbers.grouped(fewest.lower()) + ".");
    }

    private static Optional<String> models(InferenceResult result) {
        if (result.inference().limit() == 1 || result.models().isEmpty()) {
            return Optional.empty();
        }
        int found = result.models().size();
        boolean graphs = result.fewestEdges().isPresent();
        return Optional.of(Words.count(found, "model")
                + (found == 1 ? "" : graphs ? ", on different graphs" : ", of different classes")
                + (result.hasAllModels()
                        ? ". No other " + (graphs ? "graph with so few edges" : "class") + " passes."
                        : found == 1 ? "." : ". They are no uniform sample."));
    }

    /** The lines of {@code .regnet} in which a model settles what a network leaves open: thresholds, and rules. */
    public static List<String> rules(Model model, Network open) {
        RegulatoryGraph graph = model.graph();
        List<String> fixed = IntStream.range(0, graph.size())
                .filter(v -> open.allowed(v).isFixed())
                .mapToObj(v -> graph.component(v).name())
                .toList();
        List<String> lines = NetworkFile.of(model.toNetwork().free(fixed))
                .toText(Format.REGNET)
                .lines()
                .filter(line -> !line.isEmpty())
                .toList();
        // A line for each component comes first, and then one for each edge.
        List<String> settled = new ArrayList<>();
        for (Regulation edge : graph.regulations()) {
            if (open.thresholds().isUnknown(edge.source(), edge.target())) {
                settled.add(edge.toString());
            }
        }
        settled.addAll(lines.subList(graph.size() + graph.regulations().size(), lines.size()));
        return settled;
    }
}
