package org.equidyn.cli.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.Space;
import org.equidyn.formats.NetworkFile;
import org.equidyn.report.text.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file and the options that together say which space a command works on. */
public final class SpaceOptions {
    private static final int MAX_WARNINGS = 10;

    @Parameters(index = "0", paramLabel = "FILE", description = "A network or a model; - reads standard input.")
    private String file;

    @Option(
            names = "--free",
            paramLabel = "A,B|all|none",
            description =
                    "Forget these components' parameters (default: none, but to count, list, scan or infer a model, all).")
    private List<String> free = new ArrayList<>();

    @Option(
            names = "--labels",
            paramLabel = "WHICH",
            description = "declared: the file's labels (default); signs: an edge may also have no effect; strict: it"
                    + " must have one; none: no labels; observed: each edge's effect in the file's own rules.")
    private String labels = "declared";

    @Option(
            names = "--thresholds",
            paramLabel = "WHICH",
            description =
                    "declared: the file's (default); any: each edge into an open component has any threshold of its"
                            + " source; distinct: a component has a level for each edge out, and those come in any order.")
    private String thresholds = "declared";

    @Option(names = "--normalized-only", description = "Keep only the tables that are their own normal form.")
    private boolean normalizedOnly;

    @Mixin
    private InputsOption inputs;

    @Option(
            names = "--open-inputs",
            paramLabel = "A,B|all",
            description = "Make each of these inputs an unknown constant, with one open parameter.")
    private List<String> openInputs = new ArrayList<>();

    @Mixin
    private InputOptions input;

    /** The file as it was typed. */
    public String file() {
        return file;
    }

    /** How files are read. */
    public InputOptions input() {
        return input;
    }

    /** Reads the file for a command to which one that fixes every parameter is that model, unless {@code --free} is given. */
    public SpaceFile loadAsGiven(Console console) {
        free = free.isEmpty() ? List.of("none") : free;
        return load(console);
    }

    /** Reads the file and applies the options, with notes and warnings on the console. */
    public SpaceFile load(Console console) {
        Labels chosen = Choices.pick("--labels", labels, List.of(Labels.values()));
        ThresholdChoice forgotten = Choices.pick("--thresholds", thresholds, List.of(ThresholdChoice.values()));
        NetworkFile source = input.read(console, file);
        String name = InputOptions.nameOf(file);
        if (chosen != Labels.OBSERVED) {
            warnOfContradictions(console, name, source.network());
        }
        Network labelled = chosen == Labels.OBSERVED ? source.network().withObservedLabels() : source.network();
        Network freed = forgotten.apply(chosen(console, source, labelled), console);
        Network network = chosen == Labels.DECLARED ? freed : freed.relabel(chosen::apply);
        noteLabels(console, chosen, source.network(), freed);
        if (normalizedOnly
                && open(network)
                        .noneMatch(v -> network.graph().component(v).maxLevel() > 1
                                && network.graph().contexts(v).axisOf(v) >= 0)) {
            console.note("--normalized-only has no effect: no open component has three levels and regulates itself");
        }
        Space space = Space.of(network);
        return new SpaceFile(name, source, normalizedOnly ? space.normalizedOnly() : space);
    }

    private static IntStream open(Network network) {
        return IntStream.range(0, network.graph().size())
                .filter(v -> !network.allowed(v).isFixed());
    }

    /** Says where the labels make no difference, and where a file that has none has rules that would give them. */
    private static void noteLabels(Console console, Labels chosen, Network file, Network freed) {
        List<Regulation> binding = open(freed)
                .boxed()
                .flatMap(v -> freed.graph().contexts(v).regulations().stream())
                .toList();
        boolean observable = binding.stream()
                .anyMatch(edge ->
                        file.allowed(file.graph().indexOf(edge.target())).isFixed());
        if (chosen != Labels.DECLARED && binding.isEmpty()) {
            console.note("--labels has no effect: labels bind only the edges into open components, and there are none");
        } else if (chosen == Labels.OBSERVED && !observable) {
            console.note("--labels observed has no effect: the file has no full table for any open component");
        } else if (chosen != Labels.OBSERVED
                && chosen != Labels.NONE
                && observable
                && file.graph().regulations().stream()
                        .allMatch(edge -> edge.label().equals(Label.ANY))) {
            console.note(
                    "the file's edges have no signs, so they may act either way; --labels observed gives each the effect that it has in the file's rules");
        }
    }

    /** The network after the options that name components. */
    private Network chosen(Console console, NetworkFile source, Network labelled) {
        try {
            return opened(console, inputs.apply(console, freed(console, labelled)));
        } catch (BadInputException e) {
            RegulatoryGraph named = source.byNames().network().graph();
            boolean wouldMatch = Stream.of(free, openInputs, inputs.values())
                    .flatMap(List::stream)
                    .flatMap(list -> Stream.concat(
                            Stream.of(list), Arrays.stream(list.split(",")).map(String::strip)))
                    .anyMatch(
                            word -> named.has(word) && !source.network().graph().has(word));
            throw wouldMatch
                    ? new BadInputException(
                            e.reason() + " (components go by their ids; --names name calls them by their names)")
                    : e;
        }
    }

    private Network freed(Console console, Network network) {
        RegulatoryGraph graph = network.graph();
        if (free.isEmpty() && network.isModel() && !graph.components().stream().allMatch(Component::input)) {
            console.note("the file fixes every parameter, so all are freed; --free A,B or --free none keeps the rest");
            return network.freeAll();
        } else if (free.equals(List.of("all"))) {
            return network.freeAll();
        } else if (free.equals(List.of("none"))) {
            return network;
        }
        List<String> names = InputsOption.names("--free", free, graph);
        names.stream()
                .filter(name -> graph.component(name).input())
                .forEach(name -> console.note(name + " is an input, which has no parameter to free"));
        return network.free(names);
    }

    private Network opened(Console console, Network network) {
        RegulatoryGraph graph = network.graph();
        List<String> all = graph.components().stream()
                .filter(Component::input)
                .map(Component::name)
                .toList();
        List<String> names =
                openInputs.equals(List.of("all")) ? all : InputsOption.names("--open-inputs", openInputs, graph);
        for (String name : names) {
            if (!all.contains(name)) {
                throw new BadInputException("--open-inputs: " + name + " is no input; --free opens its parameters");
            }
        }
        if (names.isEmpty() && !openInputs.isEmpty()) {
            console.note("--open-inputs all has no effect: the network has no input");
        }
        return names.isEmpty() ? network : network.withOpenInputs(names);
    }

    private static void warnOfContradictions(Console console, String name, Network network) {
        Map<Regulation, Effect> found = network.contradictions();
        found.entrySet().stream().limit(MAX_WARNINGS).forEach(entry -> {
            Regulation edge = entry.getKey();
            String effect = entry.getValue() == Effect.NONE ? "no" : "a " + entry.getValue();
            console.warn(name + ": the file's parameters give the edge " + edge + " " + effect
                    + " effect, which contradicts its label " + edge.label());
        });
        if (found.size() > MAX_WARNINGS) {
            console.warn(name + ": and so for " + Words.count(found.size() - MAX_WARNINGS, "more edge"));
        }
    }
}
