package org.equidyn.infer;

import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.Property;

/**
 * The search for models in a space that have some properties, by a SAT solver. It lists no table and numbers no class, so a component may
 * have hundreds of regulators. Immutable; each method but {@link #run} gives a copy with one more setting.
 *
 * <pre>
 *   Inference.of(space).require(properties).ask(Extra.EDGES).run().edges()
 * </pre>
 */
public final class Inference {
    /** What can be asked besides a model. */
    public enum Extra {
        /** The {@link EdgeStatus} of each edge. */
        EDGES,
        /** That the models have the fewest edges after Min∘Norm. */
        FEWEST_EDGES,
        /** The {@linkplain InferenceResult.ForcedLevel levels that are forced}. */
        FORCED_LEVELS
    }

    private final Space space;
    private List<Property> properties = List.of();
    private UpdateScheme scheme = UpdateScheme.ASYNCHRONOUS;
    private final Set<Extra> extras = EnumSet.noneOf(Extra.class);
    private int limit = 1;
    private boolean shrinks = true;
    private long seed;
    private Optional<Duration> time = Optional.empty();
    private BooleanSupplier stop = () -> false;
    private boolean narrowMethods = true;

    private Inference(Space space) {
        this.space = space;
    }

    /** The search for any model of a space. */
    public static Inference of(Space space) {
        return new Inference(space);
    }

    private Inference with(Consumer<Inference> change) {
        Inference copy = new Inference(space);
        copy.properties = properties;
        copy.scheme = scheme;
        copy.extras.addAll(extras);
        copy.limit = limit;
        copy.shrinks = shrinks;
        copy.seed = seed;
        copy.time = time;
        copy.stop = stop;
        copy.narrowMethods = narrowMethods;
        change.accept(copy);
        return copy;
    }

    /** With one more property that must hold. */
    public Inference require(Property property) {
        return require(List.of(property));
    }

    /** With more properties that must hold. */
    public Inference require(Collection<Property> more) {
        return with(copy -> copy.properties =
                Stream.concat(properties.stream(), more.stream()).toList());
    }

    /** Under an update scheme, which is otherwise asynchronous. */
    public Inference update(UpdateScheme other) {
        return with(copy -> copy.scheme = other);
    }

    /** Also asks for these. */
    public Inference ask(Extra... more) {
        return with(copy -> Collections.addAll(copy.extras, more));
    }

    /** Spends no time on making a contradiction least. */
    public Inference verdictOnly() {
        return with(copy -> copy.shrinks = false);
    }

    /** Finds up to so many models, of different classes or, with the fewest edges, on different graphs. */
    public Inference limit(int models) {
        if (models < 1) {
            throw new BadInputException("the limit must be at least 1");
        }
        return with(copy -> copy.limit = models);
    }

    /** Breaks ties in another way, which often gives another model. The seed is otherwise 0. */
    public Inference seed(long other) {
        return with(copy -> copy.seed = other);
    }

    /**
     * Stops after some time, with what is known by then. Otherwise a search gets an hour; and once it has a verdict, it stops when it has
     * found nothing new for 30 seconds, or for four times as long as the verdict took.
     */
    public Inference within(Duration other) {
        if (other.isNegative() || other.isZero()) {
            throw new BadInputException("the time must be positive");
        }
        return with(copy -> copy.time = Optional.of(other));
    }

    /** Also stops, with what is known by then, soon after a test turns true. Any thread may call it. */
    public Inference stopWhen(BooleanSupplier test) {
        return with(copy -> copy.stop = test);
    }

    /** Without listed tables and whole scans, so that small spaces are searched as wide ones are. */
    Inference asIfWide() {
        return with(copy -> copy.narrowMethods = false);
    }

    boolean hasNarrowMethods() {
        return narrowMethods;
    }

    /** The space. */
    public Space space() {
        return space;
    }

    /** The properties. */
    public List<Property> properties() {
        return properties;
    }

    /** The update scheme. */
    public UpdateScheme scheme() {
        return scheme;
    }

    /** The most models that are looked for. */
    public int limit() {
        return limit;
    }

    /** Whether something is asked for. */
    public boolean asks(Extra extra) {
        return extras.contains(extra);
    }

    boolean shrinks() {
        return shrinks;
    }

    long seed() {
        return seed;
    }

    Optional<Duration> time() {
        return time;
    }

    BooleanSupplier stop() {
        return stop;
    }

    /** Searches under the default execution. */
    public InferenceResult run() {
        return run(Execution.defaults());
    }

    /**
     * Searches. The execution's listener hears the best answer so far as a phase.
     *
     * @throws org.equidyn.core.error.LimitExceededException if a model's rule is past the limits of a diagram
     */
    public InferenceResult run(Execution execution) {
        InferenceRun run = new InferenceRun(this, execution);
        return new InferenceResult(this, run, run.search());
    }
}
