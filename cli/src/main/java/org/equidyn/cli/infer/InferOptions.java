package org.equidyn.cli.infer;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.scan.PropertyOptions;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.infer.Inference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what an inference asks besides a model, and for how long. */
public final class InferOptions {
    /** With --force. */
    private static final Duration ENDLESS = Duration.ofSeconds(Long.MAX_VALUE);

    @Option(
            names = "--edges",
            description = "Say which edges are required, optional or excluded, and which unobserved levels are forced.")
    private boolean edges;

    @Option(names = "--fewest-edges", description = "Find a model with the fewest edges that act.")
    private boolean fewestEdges;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description =
                    "Stop the search after so long, with what is known by then (default: an hour, and after the verdict 30 s"
                            + " without news).")
    private @Nullable Double seconds;

    /** Whether one of these options is given. */
    public boolean areGiven() {
        return edges || fewestEdges || seconds != null;
    }

    /** Whether edges are asked about. */
    public boolean asksForEdges() {
        return edges || fewestEdges;
    }

    /** The time that was given. */
    public OptionalDouble seconds() {
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }

    /** Refuses a value that is out of range. */
    public void check() {
        if (seconds != null && !(seconds > 0)) {
            throw new BadInputException("--seconds must be more than 0");
        }
    }

    /** The inference for the properties that some options give. */
    public Inference inference(
            Console console, SpaceFile file, PropertyOptions evidence, InputOptions input, WorkOptions work)
            throws IOException {
        List<Property> properties = evidence.read(console, file, input);
        evidence.noteIfHoldIsIdle(console, properties, file.space().network().graph());
        Inference inference = Inference.of(file.space()).require(properties);
        inference = edges ? inference.ask(Inference.Extra.EDGES, Inference.Extra.FORCED_LEVELS) : inference;
        inference = fewestEdges ? inference.ask(Inference.Extra.FEWEST_EDGES) : inference;
        if (seconds != null) {
            return inference.within(Duration.ofNanos(Math.max(1, (long) (seconds * 1e9))));
        }
        return work.isForced() ? inference.within(ENDLESS) : inference;
    }
}
