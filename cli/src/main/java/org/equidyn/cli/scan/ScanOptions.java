package org.equidyn.cli.scan;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.UpdateOption;
import org.equidyn.cli.text.Choices;
import org.equidyn.cli.text.WholeNumber;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.Tallied;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what a scan checks, and how. */
public final class ScanOptions {
    /** A formula up to this long is shown under its error. */
    private static final int MAX_SHOWN = 200;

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
            description = "A file of named properties, one a line, or a Parsybone property (.ppf).")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--observations",
            paramLabel = "TABLE",
            description = "A spreadsheet of measured levels: stable states, or with times a series.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = "--tally",
            paramLabel = "WHAT",
            description = "Count the passing classes by their number of stable-states or attractors.")
    private @Nullable String tally;

    @Option(
            names = "--hold",
            paramLabel = "A=0,B=1",
            description = "Hold these components at these levels in every property that does not hold them itself.")
    private List<String> hold = new ArrayList<>();

    @Mixin
    private UpdateOption update;

    @Option(
            names = "--alone",
            negatable = true,
            description = "Also count what each property passes on its own (default: where that is cheap).")
    private @Nullable Boolean alone;

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = WholeNumber.class,
            description = "Scan N classes drawn uniformly, and estimate the share that passes.")
    private @Nullable BigInteger sample;

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same sample everywhere.")
    private @Nullable Long seed;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "explicit: visit every state; symbolic: use decision diagrams; auto: both in turns (default)."
                    + " The result does not depend on it.")
    private @Nullable String engine;

    /** The engine. */
    public ScanEngine engine() {
        return engine == null ? ScanEngine.AUTO : Choices.pick("--engine", engine, List.of(ScanEngine.values()));
    }

    /** What is tallied, if anything. */
    public Optional<Tallied> tallied() {
        return Optional.ofNullable(tally).map(word -> Choices.pick("--tally", word, List.of(Tallied.values())));
    }

    /** Whether a property or a tally was given. */
    public boolean asksSomething() {
        return tally != null
                || Stream.of(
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
                        .anyMatch(given -> !given.isEmpty());
    }

    /** The update scheme. */
    public UpdateScheme scheme() {
        return update.scheme();
    }

    /** Whether some option was given that means nothing without a scan. */
    public boolean isGiven() {
        return asksSomething() || !hold.isEmpty() || alone != null || sample != null || seed != null || engine != null;
    }

    /** Refuses options that do not go together. */
    public void check() {
        update.scheme();
        engine();
        tallied();
        if (!asksSomething() && !hold.isEmpty()) {
            throw new BadInputException("--hold needs a property, or --tally");
        }
        if (sample == null && seed != null) {
            throw new BadInputException("--seed goes with --sample");
        }
    }

    /** Refuses a sample that another run of the same command would not draw again. */
    public void checkRepeatable() {
        if (sample != null && seed == null) {
            throw new BadInputException(
                    "with --shard or --checkpoint, --sample needs --seed, so that all runs draw alike");
        }
    }

    /** The scan of a space. A sample without a seed gets one, with a note. */
    public Scan.Builder builder(Console console, Space space, InputOptions input) throws IOException {
        Scan.Builder scan = Scan.of(space).update(update.scheme());
        scan.require(properties(console, space.network().graph(), input));
        Perturbation held = perturbation(hold, space.network().graph());
        tallied().ifPresent(what -> scan.tally(what, held));
        if (alone != null) {
            scan.countEachAlone(alone);
        }
        if (sample != null) {
            if (seed == null) {
                seed = (long) ThreadLocalRandom.current().nextInt(1_000_000_000);
                console.note("--seed " + seed + " repeats this sample");
            }
            scan.sample(WholeNumber.saturated(sample), seed);
        }
        return scan;
    }

    /** The properties in the order of the command line, each under a name of its own. */
    private List<Property> properties(Console console, RegulatoryGraph graph, InputOptions input) throws IOException {
        Map<String, Iterator<String>> values = new HashMap<>();
        List<Property> properties = new ArrayList<>();
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            Supplier<String> next = () -> values.computeIfAbsent(
                            name, key -> option.<List<String>>getValue().iterator())
                    .next();
            BiFunction<String, RegulatoryGraph, Property> parser = PARSERS.get(name);
            if (parser != null) {
                properties.add(read(name, next.get(), text -> parser.apply(text, graph)));
            } else if (name.equals("--properties")) {
                properties.addAll(PropertyFiles.read(console, next.get(), graph, input.charset()));
            } else if (name.equals("--observations")) {
                properties.addAll(PropertyFiles.observations(console, next.get(), graph, input.charset()));
            }
        }
        if (!hold.isEmpty()) {
            properties.replaceAll(property -> read("--hold", String.join(",", hold), property::holding));
        }
        Set<String> names = new HashSet<>();
        properties.replaceAll(property -> property.named(unused(property.name(), names)));
        return properties;
    }

    private static String unused(String name, Set<String> names) {
        String candidate = name;
        for (int number = 2; !names.add(candidate); number++) {
            candidate = name + "-" + number;
        }
        return candidate;
    }

    /** The perturbation that the values of {@code --hold} make. */
    static Perturbation perturbation(List<String> hold, RegulatoryGraph graph) {
        return hold.isEmpty()
                ? Perturbation.NONE
                : read("--hold", String.join(",", hold), text -> Perturbation.parse(text, graph));
    }

    private static <T> T read(String option, String text, Function<String, T> parser) {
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
