package org.equidyn.cli.scan;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.io.UpdateOption;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.cli.space.Seeds;
import org.equidyn.cli.space.SpaceFile;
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
import picocli.CommandLine.Option;

/** The options that say what a scan checks, and how. */
public final class ScanOptions {
    @Mixin
    private PropertyOptions properties;

    @Option(
            names = "--tally",
            paramLabel = "WHAT",
            description = "Count the passing classes by their number of stable-states or attractors.")
    private @Nullable String tally;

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

    public PropertyOptions properties() {
        return properties;
    }

    /** Whether some option was given that only a scan has. */
    public boolean needsScan() {
        return tally != null || alone != null || sample != null || engine != null;
    }

    /** The size of the sample, if there is to be one. */
    public OptionalLong draws() {
        return sample == null ? OptionalLong.empty() : OptionalLong.of(WholeNumber.saturated(sample));
    }

    /** The seed of the sample; a new one comes with a note. */
    public long seed(Console console) {
        return Seeds.chosen(seed, "sample", console);
    }

    public ScanEngine engine() {
        return engine == null ? ScanEngine.AUTO : Choices.pick("--engine", engine, List.of(ScanEngine.values()));
    }

    /** What is tallied, if anything. */
    public Optional<Tallied> tallied() {
        return Optional.ofNullable(tally).map(word -> Choices.pick("--tally", word, List.of(Tallied.values())));
    }

    /** Whether a property or a tally was given. */
    public boolean asksSomething() {
        return tally != null || !properties.isEmpty();
    }

    public UpdateScheme scheme() {
        return update.scheme();
    }

    /** Whether some option was given that means nothing without a scan. */
    public boolean isGiven() {
        return asksSomething() || properties.holdsSomething() || needsScan() || seed != null;
    }

    /** Refuses options that do not go together. */
    public void check(InputOptions input) {
        checkAllButSeed(input);
        if (sample == null && seed != null) {
            throw new BadInputException("--seed goes with --sample");
        }
    }

    /** The same for a command that has another use for {@code --seed}. */
    void checkAllButSeed(InputOptions input) {
        input.expectTables(properties.tables());
        update.scheme();
        engine();
        tallied();
    }

    boolean isSample() {
        return sample != null;
    }

    @Nullable
    Long seed() {
        return seed;
    }

    /** Says that {@code --alone} does nothing in a scan that stops at its first class. */
    void noteThatAloneIsIdle(Console console) {
        if (Boolean.TRUE.equals(alone)) {
            console.note(
                    "--alone has no effect with --first, unless nothing passes: a scan that stops early counts nothing");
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
    public Scan.Builder builder(Console console, SpaceFile file, InputOptions input) throws IOException {
        if (!asksSomething()
                && properties.holdsSomething()
                && file.source().properties().isEmpty()) {
            throw new BadInputException("--hold needs a property, or --tally");
        }
        Space space = file.space();
        Scan.Builder scan = Scan.of(space).update(update.scheme());
        List<Property> required = properties.read(console, file, input);
        scan.require(required);
        Perturbation held = properties.perturbation(space.network().graph());
        tallied().ifPresent(what -> scan.tally(what, held));
        if (alone != null) {
            scan.countEachAlone(alone);
            if (alone && required.size() < 2) {
                console.note("--alone has no effect without a second property");
            } else if (alone && sample != null) {
                console.note(
                        "under --alone, the sample is drawn from the whole space, and not only from the classes that meet the constraints");
            }
        }
        if (tally == null) {
            properties.noteIfHoldIsIdle(console, required, space.network().graph());
        }
        if (sample != null) {
            seed = Seeds.chosen(seed, "sample", console);
            scan.sample(WholeNumber.saturated(sample), seed);
        }
        return scan;
    }
}
