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
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSettings;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.checker.symbolic.ClassEncoding;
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
import org.equidyn.space.work.CurrentRun;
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
    private final ClassEncoding encoding;
    private final Candidates candidates;
    private final EngineChoice engines;
    private final List<Property> properties;
    private final Execution building;
    private final @Nullable Tallied tallied;
    private final Perturbation talliedUnder;
    private @Nullable ClassIndex classes;
    private @Nullable ClassSample sample;

    private Scan(Builder builder, ClassEncoding encoding, Execution execution) {
        space = builder.space;
        this.encoding = encoding;
        candidates = CurrentRun.of(execution, run -> Candidates.of(builder.plan(encoding)));
        properties = plan().order().stream().map(builder.properties::get).toList();
        engines = new EngineChoice(candidates, encoding);
        building = execution;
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
        return plan().settings().scheme();
    }

    /** Whether the properties that are scanned for are each checked in every class. A lone property needs no such care. */
    public boolean countsEachAlone() {
        return candidates.eachAlone();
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
        return plan().isSample();
    }

    /** The seed of a sample. */
    public OptionalLong seed() {
        return isSample() ? OptionalLong.of(plan().settings().seed()) : OptionalLong.empty();
    }

    /** Whether the space was counted. A sample of one with wide components is not, and its classes have no numbers. */
    public boolean isCounted() {
        return candidates.isNumbered() || isEmpty();
    }

    /**
     * Whether the results count parametrizations. They do not in a sample whose classes have too many members to count; each class
     * then stands for one parametrization, and the results have no {@link ScanResult#parameters() parameters}.
     */
    public boolean countsParametrizations() {
        return candidates.isWeighed();
    }

    /** Whether the space has no class. */
    public boolean isEmpty() {
        return candidates.whole().classes().signum() == 0;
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
        return Weight.of(candidates.whole());
    }

    /** All positions. {@link Range#part} cuts them into shards. */
    public Range positions() {
        return Range.first(candidates.size());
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
        return run(positions(), building);
    }

    /**
     * Scans a range of positions.
     *
     * @throws org.equidyn.core.error.LimitExceededException if the execution asks for the explicit engine past
     *     {@link #MAX_STATES}, or if diagrams outgrow the heap even for one class
     */
    public ScanResult run(Range range, Execution execution) {
        return new ScanResult(this, range, sums(range, execution, null));
    }

    /**
     * Scans a range of positions, and hands over the passing classes in the order of their positions, on one thread at a
     * time. They have the numbers that they have in the whole space.
     */
    public ScanResult run(Range range, Execution execution, Consumer<? super DynamicsClass> passing) {
        Function<BigInteger, DynamicsClass> lookup = lookup();
        PassingListener listener = PassingListener.ofAll(position -> passing.accept(lookup.apply(position)));
        return new ScanResult(this, range, sums(range, execution, listener));
    }

    /**
     * Scans a range up to its first passing position, and hands over that class. The result is of that one position or,
     * if none passes, of the whole range.
     */
    public ScanResult runToFirst(Range range, Execution execution, Consumer<? super DynamicsClass> passing) {
        AtomicReference<@Nullable BigInteger> found = new AtomicReference<>();
        ScanSums sums = sums(range, execution, PassingListener.ofFirst(found::set));
        BigInteger first = found.get();
        return first == null
                ? new ScanResult(this, range, sums)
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
        return candidates.plan();
    }

    Candidates candidates() {
        return candidates;
    }

    ClassEncoding encoding() {
        return encoding;
    }

    /** Finds the classes at positions, for one thread at a time. */
    Function<BigInteger, DynamicsClass> lookup() {
        return candidates.isNumbered()
                ? new Lookup(candidates, this::classes)::at
                : position -> sample().get(position.longValueExact());
    }

    private ScanSums sums(Range range, Execution execution, @Nullable PassingListener listener) {
        return CurrentRun.of(execution, run -> engines.run(checked(range), run, listener));
    }

    Range checked(Range range) {
        if (range.to().compareTo(candidates.size()) > 0) {
            throw new BadInputException(
                    "the scan has " + candidates.size() + " positions, so no range ends at " + range.to());
        }
        return range;
    }

    private synchronized ClassSample sample() {
        if (sample == null) {
            sample = space().sample(plan().settings().seed(), encoding.tables().execution());
        }
        return sample;
    }

    private synchronized ClassIndex classes() {
        if (classes == null) {
            classes = space().classes(encoding.tables().execution());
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
         * The scan, ready to run. Of this execution, its later runs keep only the budget for numbering.
         *
         * @throws org.equidyn.core.error.LimitExceededException if numbering the classes is past the budget
         */
        public Scan build(Execution execution) {
            return build(ClassSet.encoding(space, execution), execution);
        }

        /** The scan, with what others of its space have worked out. */
        Scan build(ClassEncoding encoding, Execution execution) {
            return new Scan(this, encoding, execution);
        }

        Plan plan(ClassEncoding encoding) {
            RegulatoryGraph graph = space.network().graph();
            return new Plan(
                    encoding.tables(),
                    properties.stream()
                            .map(property -> property.perturbed(graph))
                            .toList(),
                    new ScanSettings(
                            scheme,
                            eachAlone,
                            draws,
                            seed,
                            tallied == null ? null : tallied.perturbed(talliedUnder.heldIn(graph)),
                            maxLanes,
                            symbolic));
        }
    }
}
