package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.engine.EngineChoice;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSettings;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.ClassSample;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.thresholds.GraphFamily;
import org.jspecify.annotations.Nullable;

/**
 * The check of some properties, all of which must hold, in one representative of each class of a space.
 *
 * <p>A property that says that one given state is stable is a <i>constraint</i>, and is counted without a scan. The
 * <i>candidates</i> are the classes that meet the constraints, or all classes if {@link #countsEachAlone()}. A scan's
 * <i>positions</i> number the candidates from 0 in class order or, in a sample, the draws. A run can take any range of
 * them, and the results of consecutive ranges {@link ScanResult#merge merge} into that of one run. No result depends on
 * the threads or the {@link Execution#withEngine engine}. Immutable, and safe to share between threads.
 */
public final class Scan {
    /** The most states of the explicit engine, counted under each property's perturbation. */
    public static final int MAX_STATES = States.MAX_STATES;

    private final Space space;
    private final Plan plan;
    private final EngineChoice engines;
    private final List<Property> properties;
    private final Execution numbering;
    private final @Nullable Tallied tallied;
    private final Perturbation talliedUnder;
    private @Nullable ClassIndex classes;
    private @Nullable ClassSample sample;

    private Scan(Builder builder, Execution execution) {
        RegulatoryGraph graph = builder.space.network().graph();
        space = builder.space;
        plan = Plan.of(
                new GraphFamily(space.network(), space.isNormalizedOnly()),
                builder.properties.stream()
                        .map(property -> property.perturbed(graph))
                        .toList(),
                new ScanSettings(
                        builder.scheme,
                        builder.eachAlone,
                        builder.draws,
                        builder.seed,
                        builder.tallied == null ? null : builder.tallied.perturbed(builder.talliedUnder.heldIn(graph)),
                        builder.maxLanes,
                        builder.symbolic),
                execution);
        properties = plan.order().stream().map(builder.properties::get).toList();
        engines = new EngineChoice(plan);
        numbering = execution;
        tallied = builder.tallied;
        talliedUnder = builder.talliedUnder;
    }

    /** Starts a scan of a space. */
    public static Builder of(Space space) {
        return new Builder(space);
    }

    /** The space. */
    public Space space() {
        return space;
    }

    /** The properties in the order in which they are applied: the constraints, then the others, each as given. */
    public List<Property> properties() {
        return properties;
    }

    /** The update scheme. */
    public UpdateScheme scheme() {
        return plan.options().scheme();
    }

    /** Whether the properties that are scanned for are each checked in every class. A lone property needs no such care. */
    public boolean countsEachAlone() {
        return plan.eachAlone();
    }

    /** What the passing classes are tallied by, if anything. */
    public Optional<Tallied> tallied() {
        return Optional.ofNullable(tallied);
    }

    /** The perturbation under which that is counted. */
    public Perturbation talliedUnder() {
        return talliedUnder;
    }

    /** Whether the positions are the draws of a sample. */
    public boolean isSample() {
        return plan.isSample();
    }

    /** The seed of a sample. */
    public OptionalLong seed() {
        return isSample() ? OptionalLong.of(plan.options().seed()) : OptionalLong.empty();
    }

    /** Whether the space was counted. A sample of one with wide components is not, and its classes have no numbers. */
    public boolean isCounted() {
        return plan.isNumbered() || isEmpty();
    }

    /**
     * Whether the results count parametrizations. They do not in a sample whose classes have too many members to count; each class
     * then stands for one parametrization, and the results have no {@link ScanResult#parameters() parameters}.
     */
    public boolean countsParametrizations() {
        return plan.isWeighed();
    }

    /** Whether the space has no class. */
    public boolean isEmpty() {
        return plan.whole().classes().signum() == 0;
    }

    /**
     * The whole space.
     *
     * @throws org.equidyn.core.error.LimitExceededException if it is not {@linkplain #isCounted() counted}
     */
    public Weight total() {
        if (!isCounted()) {
            throw new LimitExceededException("the space is too wide to be numbered, so its sample has no total");
        }
        return Weight.of(plan.whole());
    }

    /** All positions. {@link Range#part} cuts them into shards. */
    public Range positions() {
        return Range.first(plan.size());
    }

    /**
     * A guess at the seconds that the explicit engine takes over a range on one core, good enough to tell minutes from
     * days; infinite past {@link #MAX_STATES}. The symbolic engine's time cannot be foreseen.
     */
    public double estimateSeconds(Range range) {
        return engines.explicitSeconds(checked(range));
    }

    /** Whether runs under an execution are left to the explicit engine alone, so that their time can be estimated. */
    public boolean runsExplicitly(Execution execution) {
        return engines.runsExplicitly(execution);
    }

    /** Scans every position, under the execution that the scan was built with. */
    public ScanResult run() {
        return run(positions(), numbering);
    }

    /**
     * Scans a range of positions.
     *
     * @throws org.equidyn.core.error.LimitExceededException if the execution asks for the explicit engine past
     *     {@link #MAX_STATES}, or if diagrams outgrow the heap even for one class
     */
    public ScanResult run(Range range, Execution execution) {
        return result(range, engines.run(checked(range), execution, null));
    }

    /**
     * Scans a range of positions, and hands over the passing classes in the order of their positions, on one thread at a
     * time. They have the numbers that they have in the whole space.
     */
    public ScanResult run(Range range, Execution execution, Consumer<? super DynamicsClass> passing) {
        Function<BigInteger, DynamicsClass> lookup = plan.isNumbered()
                ? new Lookup(plan, this::classes)::at
                : position -> sample().get(position.longValueExact());
        PassingListener listener = PassingListener.ofAll(position -> passing.accept(lookup.apply(position)));
        return result(range, engines.run(checked(range), execution, listener));
    }

    /**
     * Scans a range up to its first passing position, and hands over that class. The result is of that one position or,
     * if none passes, of the whole range.
     */
    public ScanResult runToFirst(Range range, Execution execution, Consumer<? super DynamicsClass> passing) {
        AtomicReference<@Nullable BigInteger> found = new AtomicReference<>();
        ScanSums figures = engines.run(checked(range), execution, PassingListener.ofFirst(found::set));
        BigInteger first = found.get();
        return first == null
                ? result(range, figures)
                : run(new Range(first, first.add(BigInteger.ONE)), execution, passing);
    }

    /**
     * Reads what {@link ScanResult#toText()} wrote for this same scan. The text does not say which scan that was: whoever
     * stores it keeps that beside it.
     *
     * @throws BadInputException if the text is damaged, or has another shape than this scan's results
     */
    public ScanResult parseResult(String text) {
        return ResultText.parse(this, text);
    }

    Plan plan() {
        return plan;
    }

    private ScanResult result(Range range, ScanSums figures) {
        return new ScanResult(this, range, figures);
    }

    Range checked(Range range) {
        if (range.to().compareTo(plan.size()) > 0) {
            throw new BadInputException(
                    "the scan has " + plan.size() + " positions, so no range ends at " + range.to());
        }
        return range;
    }

    private synchronized ClassSample sample() {
        if (sample == null) {
            sample = space().sample(plan.options().seed(), numbering);
        }
        return sample;
    }

    private synchronized ClassIndex classes() {
        if (classes == null) {
            classes = space().classes(numbering);
        }
        return classes;
    }

    /** Collects what a scan checks, and how. */
    public static final class Builder {
        private final Space space;
        private final List<Property> properties = new ArrayList<>();
        private UpdateScheme scheme = UpdateScheme.ASYNCHRONOUS;
        private @Nullable Boolean eachAlone;
        private @Nullable Tallied tallied;
        private Perturbation talliedUnder = Perturbation.NONE;
        private long draws;
        private long seed;
        private int maxLanes = ScanSettings.MAX_LANES;
        private SymbolicOptions symbolic = SymbolicOptions.DEFAULT;

        private Builder(Space space) {
            this.space = space;
        }

        /** Adds a property that must hold. */
        public Builder require(Property property) {
            properties.add(property);
            return this;
        }

        /** Adds properties that must hold. */
        public Builder require(Collection<Property> more) {
            properties.addAll(more);
            return this;
        }

        /** Sets the update scheme, which is otherwise asynchronous. */
        public Builder update(UpdateScheme other) {
            scheme = other;
            return this;
        }

        /**
         * Says whether to count, for each property, all the classes that have it. No class can then be dropped early. By
         * default this is done while classes (or draws) times states, of which at most 2^20 count, are at most 2^30, but
         * not in a sample with constraints.
         */
        public Builder countEachAlone(boolean wanted) {
            eachAlone = wanted;
            return this;
        }

        /** Also tallies the passing classes by their number of stable states or attractors under a perturbation. */
        public Builder tally(Tallied what, Perturbation under) {
            tallied = what;
            talliedUnder = under;
            return this;
        }

        /** Scans only so many candidates, each drawn uniformly and independently. A seed draws the same everywhere. */
        public Builder sample(long size, long sampleSeed) {
            if (size < 1) {
                throw new BadInputException("a sample needs at least one draw");
            }
            draws = size;
            seed = sampleSeed;
            return this;
        }

        /** Narrower blocks, with which small spaces are cut as large ones are. */
        Builder maxLanes(int lanes) {
            maxLanes = lanes;
            return this;
        }

        /** Other ways for the symbolic engine, with which small spaces are split as large ones are. */
        Builder symbolic(SymbolicOptions options) {
            symbolic = options;
            return this;
        }

        /** The scan, under the default execution. */
        public Scan build() {
            return build(Execution.defaults());
        }

        /**
         * The scan, ready to run.
         *
         * @throws org.equidyn.core.error.LimitExceededException if numbering the classes is past the budget
         */
        public Scan build(Execution execution) {
            return new Scan(this, execution);
        }
    }
}
