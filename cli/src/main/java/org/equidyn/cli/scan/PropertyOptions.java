package org.equidyn.cli.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.core.LevelSet;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.report.text.Words;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that give a scan its properties. */
public final class PropertyOptions {
    /** A formula up to this long is shown under its error. */
    private static final int MAX_SHOWN = 200;

    private static final int MAX_WARNINGS = 100;

    private static final Map<String, BiFunction<String, RegulatoryGraph, Property>> PARSERS = Map.of(
            "--series", Property::series,
            "--ctl", Property::ctl,
            "--ltl", Property::ltl,
            "--stable", Property::stable,
            "--stable-states", Property::stableStates,
            "--attractors", Property::attractors,
            "--in-attractor", Property::inAttractor,
            "--every-attractor", Property::everyAttractor,
            "--property", Property::parse);

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--series",
            paramLabel = "'A ; B'",
            description = "Some path meets these conditions in order, at least one transition apart.")
    private List<String> series = new ArrayList<>();

    @Option(names = "--ctl", paramLabel = "FORMULA", description = "This CTL formula holds in every state.")
    private List<String> ctl = new ArrayList<>();

    @Option(names = "--ltl", paramLabel = "FORMULA", description = "Some infinite path satisfies this LTL formula.")
    private List<String> ltl = new ArrayList<>();

    @Option(names = "--stable", paramLabel = "STATE", description = "This state, such as 'A=1 & B=0', is stable.")
    private List<String> stable = new ArrayList<>();

    @Option(names = "--stable-states", paramLabel = "N|N..M", description = "There are so many stable states.")
    private List<String> stableStates = new ArrayList<>();

    @Option(names = "--attractors", paramLabel = "N|N..M", description = "There are so many attractors.")
    private List<String> attractors = new ArrayList<>();

    @Option(names = "--in-attractor", paramLabel = "STATE", description = "Some attractor has such a state.")
    private List<String> inAttractor = new ArrayList<>();

    @Option(names = "--every-attractor", paramLabel = "STATE", description = "Every attractor has such a state.")
    private List<String> everyAttractor = new ArrayList<>();

    @Option(
            names = "--property",
            paramLabel = "LINE",
            description = "One line of a property file, such as 'mutant [A=0]: not attractors 1'.")
    private List<String> lines = new ArrayList<>();

    @Option(
            names = "--properties",
            paramLabel = "FILE",
            description =
                    "A file of named properties, one a line, a Parsybone property (.ppf), or the SMBioNet file that is scanned.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--observations",
            paramLabel = "TABLE",
            description = "A table of measured levels, as text or .xlsx: stable states, or with times a series.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = "--hold",
            paramLabel = "A=0,B=1",
            description =
                    "Hold these components at a level, or in a range as A=1..2, in every property that does not hold them itself.")
    private List<String> hold = new ArrayList<>();

    public boolean isEmpty() {
        return Stream.of(
                        series,
                        ctl,
                        ltl,
                        stable,
                        stableStates,
                        attractors,
                        inAttractor,
                        everyAttractor,
                        lines,
                        files,
                        tables)
                .allMatch(List::isEmpty);
    }

    public boolean holdsSomething() {
        return !hold.isEmpty();
    }

    public List<String> tables() {
        return tables;
    }

    /** The properties in the order of the command line, each under a name of its own, with warnings of empty verdicts. */
    public List<Property> read(Console console, SpaceFile file, InputOptions input) throws IOException {
        RegulatoryGraph graph = file.space().network().graph();
        Perturbation held = perturbation(graph);
        String own = file.source().properties();
        Map<String, Iterator<String>> values = new HashMap<>();
        List<Property> properties = new ArrayList<>();
        Consumer<Property> add = property -> properties.add(property.holding(held));
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            Supplier<String> next = () -> values.computeIfAbsent(
                            name, key -> option.<List<String>>getValue().iterator())
                    .next();
            BiFunction<String, RegulatoryGraph, Property> parser = PARSERS.get(name);
            if (parser != null) {
                add.accept(parse(name, next.get(), text -> parser.apply(text, graph)));
            } else if (name.equals("--properties")) {
                String path = next.get();
                (path.equals(file.name()) && !own.isEmpty()
                                ? PropertyFiles.ofNetwork(file.source(), path, graph)
                                : PropertyFiles.read(console, input.locate(path), graph, input.charset()))
                        .forEach(add);
            } else if (name.equals("--observations")) {
                properties.addAll(PropertyFiles.observations(console, next.get(), graph, input)
                        .properties(held));
            }
        }
        if (!own.isEmpty() && isEmpty()) {
            console.note("no property is given, so the scan checks the CTL of " + file.name());
            PropertyFiles.ofNetwork(file.source(), file.name(), graph).forEach(add);
        } else if (!own.isEmpty() && !files.contains(file.name())) {
            console.note("the file's own CTL is not checked; --properties " + file.name() + " adds it");
        }
        Map<String, Integer> uses = new HashMap<>();
        properties.replaceAll(property -> property.named(unused(property.name(), uses)));
        List<String> warnings = properties.stream()
                .flatMap(property -> property.warnings().stream())
                .toList();
        warnings.stream().limit(MAX_WARNINGS).forEach(console::warn);
        if (warnings.size() > MAX_WARNINGS) {
            console.warn("and " + Words.count(warnings.size() - MAX_WARNINGS, "more condition")
                    + " like these, which --json lists");
        }
        return properties;
    }

    /** Says so if {@code --hold} is given, and none of the properties that were read is under it. */
    public void noteIfHoldIsIdle(Console console, List<Property> read, RegulatoryGraph graph) {
        Set<Map.Entry<String, LevelSet>> held = perturbation(graph).ranges().entrySet();
        if (holdsSomething()
                && read.stream()
                        .noneMatch(property -> property.perturbation().ranges().entrySet().stream()
                                .anyMatch(held::contains))) {
            console.note("--hold has no effect: "
                    + (read.isEmpty() ? "there is no property" : "every property's own perturbation wins over it"));
        }
    }

    private static String unused(String name, Map<String, Integer> uses) {
        String candidate = name;
        while (uses.putIfAbsent(candidate, 1) != null) {
            candidate = name + "-" + uses.merge(name, 1, Integer::sum);
        }
        return candidate;
    }

    public Perturbation perturbation(RegulatoryGraph graph) {
        return perturbation(hold, graph);
    }

    /** The perturbation that the values of {@code --hold} make. */
    static Perturbation perturbation(List<String> hold, RegulatoryGraph graph) {
        return hold.isEmpty()
                ? Perturbation.NONE
                : parse("--hold", String.join(",", hold), text -> Perturbation.parse(text, graph));
    }

    /** Reads an option's text. An error shows where in it the mistake is. */
    public static <T> T parse(String option, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (BadInputException e) {
            String pointer = e.column() == 0 || text.length() > MAX_SHOWN
                    ? ""
                    : "\n  " + text.replaceAll("\\s", " ") + "\n  " + " ".repeat(e.column() - 1) + "^";
            throw new BadInputException(option, 0, e.column(), e.reason() + pointer);
        }
    }
}
