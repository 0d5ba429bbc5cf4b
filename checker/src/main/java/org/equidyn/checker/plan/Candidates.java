package org.equidyn.checker.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.Sampler;
import org.equidyn.space.sample.ComponentDraws;
import org.equidyn.space.sample.NetworkDraws;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.thresholds.Cell;
import org.equidyn.space.thresholds.ThresholdIndex;
import org.equidyn.space.work.Attempts;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a scan looks at, numbered: those that meet a plan's constraints, or all if each property is counted alone. A
 * <i>position</i> is a candidate's number, or that of a draw. Immutable.
 */
public final class Candidates {
    /** Each property is counted alone unless told otherwise while classes times states stay within this. */
    private static final BigInteger CHEAP = BigInteger.ONE.shiftLeft(30);

    /** A model of any size gets a verdict on each property, so no more states than this count. */
    private static final BigInteger MOST_STATES = BigInteger.ONE.shiftLeft(20);

    private final Plan plan;
    private final List<ClassesAndMembers> constraintsRemaining = new ArrayList<>();
    private final List<ClassesAndMembers> constraintsAlone = new ArrayList<>();
    private final ClassesAndMembers whole;
    private final ClassesAndMembers amount;
    private final boolean eachAlone;
    private final List<ScannedComponent> components;
    private final @Nullable ThresholdIndex cells;
    private final @Nullable List<ComponentDraws> draws;

    /** Counts the constraints, and numbers the candidates. A sample of a space that is too wide for that is drawn without either. */
    public static Candidates of(Plan plan) {
        Supplier<Candidates> drawn = () -> new Candidates(
                plan.withoutConstraints(),
                NetworkDraws.of(
                        plan.family().components(),
                        Counted.CLASSES,
                        plan.settings().seed(),
                        plan.tables().execution()));
        return plan.isSample() && plan.family().isOneGraph()
                ? Attempts.firstOf(List.of(() -> new Candidates(plan), drawn))
                : new Candidates(plan);
    }

    private Candidates(Plan plan) {
        this.plan = plan;
        draws = null;
        cells = plan.family().isOneGraph()
                ? null
                : new ThresholdIndex(plan.family(), plan.tables().execution());
        Narrowing narrowing = new Narrowing(plan.tables());
        List<ScannedComponent> all = narrowing.components();
        whole = cells == null || !plan.family().fixedAreAdmissible()
                ? narrowing.remaining()
                : new ClassesAndMembers(cells.size(), cells.parametrizations());
        for (StableStateConstraint constraint : plan.constraints()) {
            narrowing.add(constraint);
            constraintsRemaining.add(narrowing.remaining());
            constraintsAlone.add(narrowing.alone(constraint));
        }
        eachAlone = countsEachAlone(plan, whole.classes());
        amount = eachAlone || plan.constraints().isEmpty() ? whole : narrowing.remaining();
        components = eachAlone ? all : narrowing.components();
    }

    private Candidates(Plan plan, List<ComponentDraws> draws) {
        this.plan = plan;
        this.draws = draws;
        cells = null;
        BigInteger count = BigInteger.valueOf(plan.settings().draws());
        whole = plan.family().fixedAreAdmissible() && draws.stream().noneMatch(ComponentDraws::isEmpty)
                ? new ClassesAndMembers(count, count)
                : ClassesAndMembers.NONE;
        amount = whole;
        eachAlone = countsEachAlone(plan, count);
        components = IntStream.range(0, draws.size())
                .mapToObj(place -> drawn(plan, place, new DrawnIndex(draws.get(place), count)))
                .toList();
    }

    private static ScannedComponent drawn(Plan plan, int place, DrawnIndex index) {
        TableSpace space = plan.tables().tables(place);
        // A class whose members are not counted, or that has just one, needs no diagram of them.
        return new ScannedComponent(
                plan.family().open().get(place).first().contexts(),
                space,
                index,
                space.grid().ownAxis() >= 0
                                && !space.normalizedOnly()
                                && index.draws().knowsSizes()
                        ? plan.tables().diagram(place, space)
                        : null,
                space,
                index);
    }

    private static boolean countsEachAlone(Plan plan, BigInteger classes) {
        BigInteger states = plan.scanned().stream()
                .map(property -> property.states(plan.network().graph()))
                .reduce(BigInteger.ZERO, BigInteger::max)
                .min(MOST_STATES);
        BigInteger checked =
                plan.isSample() ? BigInteger.valueOf(plan.settings().draws()) : classes;
        // Draws that break a constraint would be wasted.
        boolean cheap = checked.multiply(states).compareTo(CHEAP) <= 0
                && (!plan.isSample() || plan.constraints().isEmpty());
        return !plan.scanned().isEmpty()
                && plan.order().size() > 1
                && Objects.requireNonNullElse(plan.settings().eachAlone(), cheap);
    }

    /** The plan. In a sample without numbers, it has no constraint. */
    public Plan plan() {
        return plan;
    }

    /** For each constraint, the classes of the space that meet it and those before it. */
    public List<ClassesAndMembers> constraintsRemaining() {
        return constraintsRemaining;
    }

    /** For each constraint, the classes of the space that meet it. */
    public List<ClassesAndMembers> constraintsAlone() {
        return constraintsAlone;
    }

    /** The constraints that a candidate may break. */
    public List<StableStateConstraint> constraintsToCheck() {
        return eachAlone ? plan.constraints() : List.of();
    }

    /** Whether the classes have numbers. If not, the candidates are a sample's draws. */
    public boolean isNumbered() {
        return draws == null;
    }

    /** Whether each class counts with all its members, and not with its representative alone. */
    public boolean isWeighed() {
        return draws == null || draws.stream().allMatch(ComponentDraws::knowsSizes);
    }

    /** The classes of the space or, if it is not numbered, the draws. */
    public ClassesAndMembers whole() {
        return whole;
    }

    /** The candidates, counted. */
    public ClassesAndMembers amount() {
        return amount;
    }

    /** Whether each scanned property is checked in every class, and not only in those that are left. */
    public boolean eachAlone() {
        return eachAlone;
    }

    /**
     * Applies the scanned properties in turn, in whatever form an engine has sets of classes.
     *
     * @param all the classes to look at
     * @param start those of them that meet the constraints
     * @param having gives those of some classes that have the property with a number
     * @param count hears each set that the {@link ScanSums} count, with its pair
     * @return the classes that pass
     */
    public <S> S conjoin(
            S all, S start, BiFunction<Integer, S, S> having, BinaryOperator<S> and, ObjIntConsumer<S> count) {
        S left = start;
        for (int property = 0; property < plan.scanned().size(); property++) {
            S found = having.apply(property, eachAlone ? all : left);
            if (eachAlone) {
                count.accept(found, ScanSums.alone(property));
            }
            left = eachAlone ? and.apply(left, found) : found;
            count.accept(left, ScanSums.remaining(property));
        }
        return left;
    }

    /** The cells of the classes, if they lie on several graphs. A candidate's number is then one of this index. */
    public Optional<ThresholdIndex> cells() {
        return Optional.ofNullable(cells);
    }

    /** The open components, on the first graph. */
    public List<ScannedComponent> components() {
        return components;
    }

    /** The open component at a place and an own threshold. */
    public ScannedComponent component(int place, int own) {
        return cells == null ? components.get(place) : plan.tables().component(place, own);
    }

    /** The open components, with a cell's classes for their candidates. */
    public List<ScannedComponent> components(Cell cell) {
        return IntStream.range(0, components.size())
                .mapToObj(place -> {
                    ScannedComponent component =
                            component(place, cell.own(place).min());
                    return component.withCandidates(component.space(), cell.classes(place));
                })
                .toList();
    }

    /** For each parameter of the component at a place, the levels that it has, or without numbers may have, in the space. */
    public List<LevelSet> possible(int place) {
        return draws == null
                ? plan.tables().possible(place)
                : ScannedComponent.possible(
                        components.get(place).space(), components.get(place).diagram());
    }

    /** The number of positions. */
    public BigInteger size() {
        return plan.isSample() && amount.classes().signum() > 0
                ? BigInteger.valueOf(plan.settings().draws())
                : amount.classes();
    }

    /** The number of the candidate at a position. */
    public BigInteger candidate(BigInteger position) {
        return plan.isSample()
                ? new Sampler(plan.settings().seed()).draw(position.longValue(), amount.classes())
                : position;
    }

    /** Each open component's part of the candidate at a position, on one graph, given the {@link #radix}. */
    public BigInteger[] digits(BigInteger position, MixedRadix radix) {
        return draws == null
                ? radix.digits(candidate(position))
                : Collections.nCopies(components.size(), position).toArray(BigInteger[]::new);
    }

    /** The candidates' numbers on one graph. */
    public MixedRadix radix() {
        return new MixedRadix(
                components.size(), place -> components.get(place).candidates().size());
    }
}
