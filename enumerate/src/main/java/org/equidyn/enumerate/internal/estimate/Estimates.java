package org.equidyn.enumerate.internal.estimate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.CountEstimate;
import org.equidyn.enumerate.internal.count.AxisOrder;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.sample.RelaxedPoset;
import org.equidyn.space.sample.SplitMix;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.ParallelJob;

/**
 * Estimates a count's totals. Bounded components of one shape share a {@link TelescopingProduct}. The number of runs is fixed before the
 * first, by steps and never by a clock or by what the runs find, so the result is the same everywhere and no stopping rule biases it.
 */
public final class Estimates {
    /** The 97.5% quantile of the normal distribution. */
    private static final double Z = 1.959963984540054;

    /** No more work is spent than gives about 3% either way. */
    private static final double FINEST_VARIANCE = StrictMath.pow(0.03 / Z, 2);

    /** The work of the runs in budgets, and the most for the pilots and the few runs that each ratio must have. */
    private static final int RUN_BUDGETS = 2;

    private static final int PILOT_BUDGETS = 16;
    private static final int MAX_CONTEXTS = 1 << 16;
    private static final int MAX_RUNS = 1 << 16;

    /** A space's tables, or its classes where those are fewer. */
    private record Shape(TableSpace space, Counted counted) {}

    /** A total, as the logarithm of its exact factors and how often each shape is a factor. */
    private record Product(double log10, Map<Shape, Integer> shapes) {}

    private final long seed;
    private final Execution execution;
    private final Budget pilots;
    private final Map<Shape, TelescopingProduct> telescopes = new LinkedHashMap<>();
    private final Map<Shape, ComponentSpace> owners = new HashMap<>();

    private Estimates(long seed, Execution given) {
        this.seed = seed;
        execution = Budget.atLeastDefault(given);
        pilots = new Budget(execution, (long) ((double) PILOT_BUDGETS * (double) execution.budget()));
    }

    /** The estimate for a count of these components. */
    public static CountEstimate of(List<ComponentSpace> components, Count count, long seed, Execution execution) {
        if (count.isExact()) {
            return new CountEstimate(Optional.empty(), Optional.empty(), seed, Optional.empty());
        } else if (!components.stream()
                .map(ComponentSpace::name)
                .toList()
                .equals(count.components().stream().map(ComponentCount::name).toList())) {
            throw new BadInputException("the count is that of another space");
        }
        try {
            if (!components.get(0).network().thresholds().areKnown()) {
                throw new LimitExceededException("a space with unknown thresholds is not estimated");
            }
            return new Estimates(seed, execution).estimate(components, count);
        } catch (LimitExceededException e) {
            return new CountEstimate(Optional.empty(), Optional.empty(), seed, Optional.ofNullable(e.getMessage()));
        }
    }

    private CountEstimate estimate(List<ComponentSpace> components, Count count) {
        Product tables = product(components, count, Counted.TABLES);
        Product classes = product(components, count, Counted.CLASSES);
        // The widest first, so that a refusal does not wait for the others.
        Stream.concat(tables.shapes().keySet().stream(), classes.shapes().keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(shape -> -shape.space().grid().size()))
                .forEachOrdered(shape -> telescopes.put(shape, named(shape, () -> telescope(shape))));
        run(shape -> Math.max(
                tables.shapes().getOrDefault(shape, 0), classes.shapes().getOrDefault(shape, 0)));
        return new CountEstimate(
                interval(tables, count.parametrizations()), interval(classes, count.classes()), seed, Optional.empty());
    }

    private TelescopingProduct telescope(Shape shape) {
        RelaxedPoset relaxed = new RelaxedPoset(shape.space(), shape.counted(), execution);
        if (relaxed.order().contradictory) {
            throw new LimitExceededException("it has no table");
        }
        return new TelescopingProduct(
                relaxed, SplitMix.of(SplitMix.of(seed, -1), telescopes.size()), pilots, execution);
    }

    private Product product(List<ComponentSpace> components, Count count, Counted counted) {
        double log10 = 0;
        Map<Shape, Integer> shapes = new LinkedHashMap<>();
        for (ComponentSpace component : components) {
            ComponentCount row = count.components().get(component.index());
            Amount amount = counted == Counted.CLASSES ? row.classes() : row.parametrizations();
            if (amount.isExact()) {
                log10 += amount.log10Low();
            } else if (!component.contexts().atMost(MAX_CONTEXTS)) {
                throw new LimitExceededException(component.name() + " has " + row.contexts()
                        + " contexts; an estimate takes at most " + MAX_CONTEXTS);
            } else {
                TableSpace space = AxisOrder.best(component.tables());
                Shape shape = new Shape(space, space.hasLoneMembers() ? Counted.TABLES : counted);
                shapes.merge(shape, 1, Integer::sum);
                owners.putIfAbsent(shape, component);
            }
        }
        return new Product(log10, shapes);
    }

    private <T> T named(Shape shape, Supplier<T> work) {
        return Objects.requireNonNull(owners.get(shape)).naming("estimate", work);
    }

    private void named(Shape shape, Runnable work) {
        named(shape, () -> {
            work.run();
            return shape;
        });
    }

    // Neyman's allocation: runs(r) = scale * sqrt(variance(r) / steps(r)) gives the least variance for its steps.
    // A shape that is a factor m times has its variance counted m² times.
    private void run(ToIntFunction<Shape> repeats) {
        double spread = 0;
        for (Map.Entry<Shape, TelescopingProduct> entry : telescopes.entrySet()) {
            for (IdealRatio ratio : entry.getValue().ratios()) {
                spread += repeats.applyAsInt(entry.getKey()) * Math.sqrt(ratio.variancePerRun() * ratio.stepsPerRun());
            }
        }
        double scale = Math.min(RUN_BUDGETS * (double) execution.budget() / spread, spread / FINEST_VARIANCE);
        List<Runnable> runs = new ArrayList<>();
        telescopes.forEach((shape, telescope) -> telescope.ratios().forEach(ratio -> {
            double wanted = scale * repeats.applyAsInt(shape) * Math.sqrt(ratio.variancePerRun() / ratio.stepsPerRun());
            named(shape, () -> pilots.spend((long) (ratio.leastRuns() * ratio.stepsPerRun())));
            for (long run = Math.max(ratio.leastRuns(), Math.min(MAX_RUNS, Math.round(wanted))); run > 0; run--) {
                long key = SplitMix.of(seed, runs.size());
                runs.add(() -> named(shape, () -> ratio.run(key)));
            }
        }));
        new ParallelJob(execution, BigInteger.ZERO)
                .forEach(runs.size(), run -> runs.get(run).run());
    }

    /** The interval is cut to the proven bounds, which loses no true value. */
    private Optional<CountEstimate.Interval> interval(Product total, Amount bounds) {
        if (bounds.isExact()) {
            return Optional.empty();
        }
        double log = 0;
        double variance = 0;
        for (Map.Entry<Shape, Integer> factor : total.shapes().entrySet()) {
            TelescopingProduct telescope = Objects.requireNonNull(telescopes.get(factor.getKey()));
            log += factor.getValue() * named(factor.getKey(), telescope::log);
            variance += StrictMath.pow(factor.getValue(), 2) * telescope.variance();
        }
        double middle = total.log10() + log / StrictMath.log(10);
        double half = Z * Math.sqrt(variance) / StrictMath.log(10);
        DoubleUnaryOperator within = value -> Math.max(bounds.log10Low(), Math.min(value, bounds.log10High()));
        return Optional.of(new CountEstimate.Interval(
                within.applyAsDouble(middle),
                within.applyAsDouble(middle - half),
                within.applyAsDouble(middle + half)));
    }
}
