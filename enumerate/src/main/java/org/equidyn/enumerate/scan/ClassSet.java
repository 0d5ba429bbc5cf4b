package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.engine.EngineChoice;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.SpaceTables;
import org.equidyn.checker.symbolic.ClassEncoding;
import org.equidyn.checker.symbolic.Experiments;
import org.equidyn.checker.symbolic.MemberDiagram;
import org.equidyn.core.Regulation;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.work.CurrentRun;
import org.jspecify.annotations.Nullable;

/**
 * Some classes of a space, as a value. It is a decision diagram, so its size and its work do not grow with their number. Sets of one
 * space can be combined, whichever scans and engines they come from. Immutable, and safe to share between threads.
 *
 * <p>A method without an {@link Execution} uses the default one. Any may throw a {@link org.equidyn.core.error.LimitExceededException} if
 * diagrams outgrow the memory. Only {@link #get}, {@link #stream}, {@link #draw}, {@link #rules} and the explicit engine need the classes' numbers.
 */
public final class ClassSet {
    private static final int PAGE = 1 << 15;

    private final Space space;
    private final ClassEncoding encoding;
    private final FrozenBdd members;
    private volatile @Nullable Weight weight;
    private volatile @Nullable PassingTables tables;
    private volatile @Nullable Scan numbered;

    ClassSet(Space space, ClassEncoding encoding, FrozenBdd members) {
        this.space = space;
        this.encoding = encoding;
        this.members = members;
    }

    static ClassEncoding encoding(Space space, Execution execution) {
        return new ClassEncoding(
                new SpaceTables(new GraphFamily(space.network(), space.isNormalizedOnly()), execution));
    }

    /** All classes of a space. */
    public static ClassSet of(Space space, Execution execution) {
        return all(space, encoding(space, execution), execution);
    }

    static ClassSet all(Space space, ClassEncoding encoding, Execution execution) {
        return new ClassSet(space, encoding, CurrentRun.of(execution, encoding::all));
    }

    /** The diagram of the members. For equidyn's own modules; not public API. */
    @SuppressWarnings("exports")
    public MemberDiagram members() {
        return encoding.explain(members);
    }

    /** Runs experiments on these classes, of which there must be some. For equidyn's own modules; not public API. */
    @SuppressWarnings("exports")
    public <T> T experiment(UpdateScheme scheme, Execution execution, Function<Experiments, T> work) {
        return CurrentRun.of(execution, run -> encoding.experiment(members, scheme, run, work));
    }

    /** The space. */
    public Space space() {
        return space;
    }

    /** Whether there is no class. */
    public boolean isEmpty() {
        return members.isEmpty();
    }

    /** The classes that are also in another set of this space. */
    public ClassSet and(ClassSet other) {
        return combine(Bdd::and, other);
    }

    /** These classes and those of another set of this space. */
    public ClassSet or(ClassSet other) {
        return combine(Bdd::or, other);
    }

    /** The classes that are not in another set of this space. */
    public ClassSet minus(ClassSet other) {
        return combine(Bdd::minus, other);
    }

    private ClassSet combine(BinaryOperator<Bdd> operation, ClassSet other) {
        if (!hasSpaceOf(other)) {
            throw new BadInputException("the sets are of different spaces; make both from one Network object");
        }
        return isEmpty() && other.isEmpty()
                ? this
                : new ClassSet(space, encoding, ask(run -> encoding.combine(members, operation, other.members, run)));
    }

    private boolean hasSpaceOf(ClassSet other) {
        return space.network().equals(other.space.network())
                && space.isNormalizedOnly() == other.space.isNormalizedOnly();
    }

    private static <T> T ask(Function<Execution, T> question) {
        return CurrentRun.of(Execution.defaults(), question);
    }

    /** Those of these classes that also have a property, under the asynchronous update. */
    public ClassSet where(Property property) {
        return where(List.of(property), UpdateScheme.ASYNCHRONOUS, Execution.defaults());
    }

    /** Those of these classes that also have some properties, by the execution's engine. */
    public ClassSet where(Collection<Property> properties, UpdateScheme scheme, Execution execution) {
        Plan plan = Scan.of(space)
                .update(scheme)
                .countEachAlone(false)
                .require(properties)
                .plan(encoding);
        return isEmpty()
                ? this
                : new ClassSet(
                        space,
                        encoding,
                        CurrentRun.of(execution, run -> EngineChoice.select(members, plan, encoding, run)));
    }

    /** The number of classes, and of their parametrizations. */
    public Weight weight() {
        Weight known = weight;
        if (known == null) {
            known = isEmpty() ? Weight.ZERO : Weight.of(ask(run -> encoding.weigh(members, run)));
            weight = known;
        }
        return known;
    }

    /**
     * The class that comes after so many others of this set, in class order. It has the number that it has in the whole space.
     *
     * @throws BadInputException if there are not so many
     */
    public DynamicsClass get(BigInteger place) {
        if (place.signum() < 0 || place.compareTo(weight().classes()) >= 0) {
            throw new BadInputException(
                    "there is no class " + place + ": the set has " + weight().classes() + ", numbered from 0");
        }
        return page(place, 1).get(0);
    }

    /** The classes, in class order. They are found in growing pages, as the stream is read. */
    public Stream<DynamicsClass> stream() {
        BigInteger size = weight().classes();
        return Stream.iterate(
                        BigInteger.ZERO,
                        from -> from.compareTo(size) < 0,
                        from -> from.add(BigInteger.valueOf(pageAt(from))))
                .flatMap(from -> page(from, pageAt(from)).stream());
    }

    private static int pageAt(BigInteger from) {
        return from.add(BigInteger.ONE).min(BigInteger.valueOf(PAGE)).intValue();
    }

    private List<DynamicsClass> page(BigInteger from, int size) {
        Scan all = Objects.requireNonNullElseGet(numbered, () -> Scan.of(space).build(encoding, Execution.defaults()));
        numbered = all;
        List<BigInteger> positions = ask(run -> encoding.positions(members, all.candidates(), from, size, run));
        return positions.stream().map(all.lookup()).toList();
    }

    private PassingTables tables() {
        PassingTables known = tables;
        if (known == null) {
            Plan plan = Scan.of(space).plan(encoding);
            known = new PassingTables(isEmpty() ? ScanSums.zero(plan) : ask(run -> encoding.sums(members, plan, run)));
            tables = known;
        }
        return known;
    }

    /** What is left of each parameter, as in {@link ScanResult#parameters}. */
    public List<ParameterResult> parameters() {
        return encoding.tables().isEmpty() ? List.of() : tables().parameters(encoding.tables()::possible);
    }

    /** For each edge, the classes in whose dynamics it has an effect. */
    public Map<Regulation, BigInteger> edges() {
        return tables().edges();
    }

    /** What is left of each unknown threshold. */
    public List<ThresholdResult> thresholds() {
        return tables().thresholds();
    }

    /** The orders of unknown thresholds that all these classes have. */
    public List<ThresholdOrder> orders() {
        return tables().orders();
    }

    /** Sets are equal when they have the same classes of one space. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClassSet that && hasSpaceOf(that) && members.equals(that.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return weight().toString();
    }

    /**
     * So many classes, each drawn uniformly and independently, so that one may repeat; none from an empty set. The same seed gives the
     * same classes everywhere, and more draws begin with the same ones. They have the numbers that they have in the whole space.
     *
     * @throws BadInputException if the count is negative
     */
    public Stream<DynamicsClass> draw(long count, long seed, Execution execution) {
        return new SetSummaries(space, encoding, members, execution).draw(count, seed);
    }

    /**
     * What is left of each open component, in the graph's order, with at most so many of its commonest classes.
     *
     * @throws BadInputException if that number is negative, or if the space has unknown thresholds that must be distinct
     */
    public List<ComponentRules> rules(int commonest, Execution execution) {
        return rules(commonest, SetSummaries.SEARCH_STEPS, execution);
    }

    /** The same, with a search that is cut off after so many steps. */
    List<ComponentRules> rules(int commonest, long steps, Execution execution) {
        return new SetSummaries(space, encoding, members, execution).rules(commonest, steps);
    }
}
