package org.equidyn.checker.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.query.StableState;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.Sampler;
import org.equidyn.space.sample.ComponentDraws;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.thresholds.ThresholdIndex;
import org.jspecify.annotations.Nullable;

/**
 * A scan, compiled. The <i>constraints</i> are counted component by component. The <i>candidates</i> are the classes that
 * meet them, or all classes if another property is to be counted alone. A <i>position</i> is a candidate's number, or that
 * of a draw. Where thresholds are unknown, a state's contexts differ between the graphs, so nothing is a constraint.
 * Immutable.
 */
public final class Plan {
    /** Each property is counted alone unless told otherwise while classes times states stay within this. */
    private static final BigInteger CHEAP = BigInteger.ONE.shiftLeft(30);

    private final GraphFamily space;
    private final ScanSettings options;
    private final List<Integer> order = new ArrayList<>();
    private final List<StableStateConstraint> constraints = new ArrayList<>();
    private final List<ClassesAndMembers> constraintsRemaining = new ArrayList<>();
    private final List<ClassesAndMembers> constraintsAlone = new ArrayList<>();
    private final List<PerturbedQuery> scanned = new ArrayList<>();
    private final ClassesAndMembers whole;
    private final ClassesAndMembers candidates;
    private final boolean eachAlone;
    private final boolean numbered;
    private final boolean weighed;
    private final List<ScannedComponent> factors;
    private final @Nullable ThresholdPlan thresholds;

    /** Counts the constraints, and numbers the candidates. A sample of a space that is too wide for that is drawn without either. */
    public static Plan of(GraphFamily space, List<PerturbedQuery> queries, ScanSettings options, Execution execution) {
        try {
            return new Plan(space, queries, options, true, execution);
        } catch (LimitExceededException tooWide) {
            if (options.draws() == 0 || !space.network().thresholds().areKnown()) {
                throw tooWide;
            }
            return new Plan(space, queries, options, false, execution);
        }
    }

    private Plan(
            GraphFamily space,
            List<PerturbedQuery> queries,
            ScanSettings options,
            boolean numbers,
            Execution execution) {
        this.space = space;
        this.options = options;
        Network network = space.network();
        List<Integer> others = new ArrayList<>();
        for (int number = 0; number < queries.size(); number++) {
            PerturbedQuery property = queries.get(number);
            Optional<int[]> state = StableState.of(property.query(), property.held(), network.graph())
                    .filter(levels -> numbers && network.thresholds().areKnown());
            (state.isPresent() ? order : others).add(number);
            state.ifPresentOrElse(
                    levels -> constraints.add(new StableStateConstraint(network, property.held(), levels)),
                    () -> scanned.add(property));
        }
        order.addAll(others);
        Narrowing narrowing = new Narrowing(space, execution);
        thresholds = network.thresholds().areKnown() ? null : new ThresholdPlan(space, narrowing, execution);
        List<ComponentDraws> draws = numbers ? List.of() : narrowing.draws(options.seed());
        numbered = numbers;
        weighed = draws.stream().allMatch(ComponentDraws::knowsSizes);
        if (numbers) {
            whole = thresholds == null ? narrowing.whole() : amounts(thresholds.index());
        } else {
            BigInteger count = BigInteger.valueOf(options.draws());
            whole = narrowing.fixedAreAdmissible() && draws.stream().noneMatch(ComponentDraws::isEmpty)
                    ? new ClassesAndMembers(count, count)
                    : ClassesAndMembers.NONE;
        }
        constraintsRemaining.addAll(narrowing.remaining(constraints));
        constraints.forEach(constraint -> constraintsAlone.add(narrowing.alone(constraint)));
        // A model of any size gets a verdict on each property, so states count only as far as they can be visited.
        BigInteger mostStates = scanned.stream()
                .map(property -> States.count(network.graph(), property.held()))
                .reduce(BigInteger.ZERO, BigInteger::max)
                .min(BigInteger.valueOf(States.MAX_STATES));
        eachAlone = !others.isEmpty()
                && queries.size() > 1
                && Objects.requireNonNullElse(options.eachAlone(), isCheap(mostStates));
        candidates = eachAlone || constraints.isEmpty() ? whole : constraintsRemaining.get(constraints.size() - 1);
        factors = numbers
                ? narrowing.factors(eachAlone ? List.of() : constraints)
                : narrowing.drawn(draws, options.draws());
    }

    private static ClassesAndMembers amounts(ThresholdIndex index) {
        return index.family().fixedAreAdmissible()
                ? new ClassesAndMembers(index.size(), index.parametrizations())
                : ClassesAndMembers.NONE;
    }

    private boolean isCheap(BigInteger states) {
        if (isSample() && !constraints.isEmpty()) {
            return false; // draws that break a constraint would be wasted
        }
        BigInteger classes = isSample() ? BigInteger.valueOf(options.draws()) : whole.classes();
        return classes.multiply(states).compareTo(CHEAP) <= 0;
    }

    /** The space. */
    public GraphFamily space() {
        return space;
    }

    /** The options. */
    public ScanSettings options() {
        return options;
    }

    /** The queries' numbers in the order in which they are applied: the constraints, and then those that are scanned. */
    public List<Integer> order() {
        return order;
    }

    /** For each constraint, the classes of the space that meet it and those before it. */
    public List<ClassesAndMembers> constraintsRemaining() {
        return constraintsRemaining;
    }

    /** For each constraint, the classes of the space that meet it. */
    public List<ClassesAndMembers> constraintsAlone() {
        return constraintsAlone;
    }

    /** The properties that are no constraints. */
    public List<PerturbedQuery> scanned() {
        return scanned;
    }

    /** All that an engine works out for a class: the scanned properties, and then what is tallied, if anything. */
    public List<PerturbedQuery> queries() {
        return Stream.concat(scanned.stream(), Stream.ofNullable(options.tallied()))
                .toList();
    }

    /** Whether the passing classes are tallied. */
    public boolean tallies() {
        return options.tallied() != null;
    }

    /** Whether the classes have numbers. If not, the candidates are a sample's draws, and nothing is a constraint. */
    public boolean isNumbered() {
        return numbered;
    }

    /** Whether each class counts with all its members, and not with its representative alone. */
    public boolean isWeighed() {
        return weighed;
    }

    /** The classes of the space or, if it is not numbered, the draws. */
    public ClassesAndMembers whole() {
        return whole;
    }

    /** The candidates. */
    public ClassesAndMembers candidates() {
        return candidates;
    }

    /** Whether each scanned property is checked in every class, and not only in those that are left. */
    public boolean eachAlone() {
        return eachAlone;
    }

    /** What goes with unknown thresholds, if there are any. */
    public Optional<ThresholdPlan> thresholds() {
        return Optional.ofNullable(thresholds);
    }

    /** The levels that a parameter of the component at a place has somewhere in the space. */
    public LevelSet possible(int place, int context) {
        return thresholds == null ? factors.get(place).possible(context) : thresholds.possible(place, context);
    }

    /** The open components, on the first graph. */
    public List<ScannedComponent> factors() {
        return factors;
    }

    /** Whether the positions are draws. */
    public boolean isSample() {
        return options.draws() > 0;
    }

    /** The number of positions. */
    public BigInteger size() {
        return isSample() && candidates.classes().signum() > 0
                ? BigInteger.valueOf(options.draws())
                : candidates.classes();
    }

    /** The number of the candidate at a position. */
    public BigInteger candidate(BigInteger position) {
        return isSample() ? new Sampler(options.seed()).draw(position.longValue(), candidates.classes()) : position;
    }

    /** Each open component's part of the candidate at a position, on one graph; {@code radix} is that of them all. */
    public BigInteger[] digits(BigInteger position, MixedRadix radix) {
        return numbered
                ? radix.digits(candidate(position))
                : Collections.nCopies(factors.size(), position).toArray(BigInteger[]::new);
    }

    /** The candidates' numbers over the first so many open components. */
    public MixedRadix radix(int places) {
        return new MixedRadix(places, place -> factors.get(place).candidates().size());
    }

    /** The constraints that a candidate may break. */
    public List<StableStateConstraint> constraintsToCheck() {
        return eachAlone ? constraints : List.of();
    }
}
