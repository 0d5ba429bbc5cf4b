package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.plan.CellTally;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.PropertyTally;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.plan.StableStateConstraint;
import org.equidyn.checker.tally.ClassTally;
import org.equidyn.checker.tally.ComponentTally;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.thresholds.Cell;
import org.equidyn.space.work.ParallelJob;
import org.jspecify.annotations.Nullable;

/** Scans the draws of a sample one by one, in batches that the threads share. */
public final class DrawScan {
    private static final int MAX_BATCH = 1 << 12;

    /** Tells a class's verdict on each property that counts, given its thresholds and tables: 1, 0, or the tallied number. */
    interface Oracle {
        IntFunction<BigInteger> verdictsOf(int[] thresholds, int[][] tables, Execution execution);
    }

    /** A drawn class, the pairs of the {@link ScanSums} in which it counts, and its number if it is tallied. */
    private record Draw(
            @Nullable Cell cell,
            List<int[]> tables,
            List<BigInteger> sizes,
            BitSet pairs,
            @Nullable BigInteger number) {}

    private final Plan plan;
    private final Oracle oracle;
    private final MixedRadix radix;

    DrawScan(Plan plan, Oracle oracle) {
        this.plan = plan;
        this.oracle = oracle;
        radix = plan.radix(plan.factors().size());
    }

    /** Checks each drawn class as a model of its own, which can be easy where the space as a whole is not. */
    public static ScanSums ofModels(Plan plan, Range range, Execution execution, @Nullable PassingListener listener) {
        return new DrawScan(plan, (thresholds, tables, own) -> {
                    SymbolicProperties model = new SymbolicProperties(
                            plan,
                            plan.space().network().withThresholds(thresholds),
                            Arrays.stream(tables)
                                    .map(table -> Arrays.stream(table)
                                            .mapToObj(LevelSet::of)
                                            .toList())
                                    .toList());
                    return query -> {
                        try (BddStore store = model.classStore(execution.threads(), own)) {
                            Bdd one = store.constant(true);
                            if (query == plan.scanned().size()) {
                                return model.byNumber(one, indicator -> true, execution.threads(), own)
                                        .firstKey();
                            }
                            Bdd having = model.having(query, one, indicator -> true, execution.threads(), own);
                            return having.isAll() ? BigInteger.ONE : BigInteger.ZERO;
                        }
                    };
                })
                .run(range, execution, listener);
    }

    ScanSums run(Range range, Execution execution, @Nullable PassingListener listener) {
        PropertyTally properties = new PropertyTally(plan);
        List<ComponentTally> tallies =
                plan.factors().stream().map(ScannedComponent::tally).toList();
        Optional<CellTally> cells = plan.thresholds().map(CellTally::new);
        ParallelJob job = new ParallelJob(execution, range.size());
        long end = range.to().longValueExact();
        int size = execution.threads();
        for (long from = range.from().longValueExact();
                from < end;
                from += size, size = Math.min(MAX_BATCH, 2 * size)) {
            Draw[] batch = check(from, (int) Math.min(size, end - from), job);
            for (int place = 0; place < batch.length; place++) {
                Cell cell = batch[place].cell();
                if (cell == null) {
                    add(batch[place], BigInteger.ONE, properties, tallies);
                } else {
                    CellTally tally = cells.orElseThrow();
                    tally.add(cell, add(batch[place], cell.arrangements(), properties, tally.components(cell)));
                }
                if (listener != null
                        && batch[place].pairs().get(ScanSums.PASSING)
                        && !listener.hear(BigInteger.valueOf(from + place))) {
                    return ScanSums.zero(plan);
                }
            }
        }
        return cells.map(tally -> tally.figures(properties)).orElseGet(() -> properties.with(tallies));
    }

    private Draw[] check(long from, int count, ParallelJob job) {
        Draw[] batch = new Draw[count];
        Execution own = job.execution().withThreads(1).withProgress((done, total) -> {});
        AtomicInteger next = new AtomicInteger();
        job.runTogether(
                Math.min(count, job.execution().threads()),
                Portfolios.stackBytes(plan.space().network().graph(), 0),
                () -> {
                    for (int place = next.getAndIncrement(); place < count; place = next.getAndIncrement()) {
                        batch[place] = check(from + place, own);
                        job.advance(1);
                    }
                });
        return batch;
    }

    private Draw check(long position, Execution own) {
        BigInteger candidate = plan.candidate(BigInteger.valueOf(position));
        Cell cell =
                plan.thresholds().map(graphs -> graphs.index().cell(candidate)).orElse(null);
        BigInteger[] digits = cell == null ? plan.digits(BigInteger.valueOf(position), radix) : cell.digits(candidate);
        int[][] tables = new int[digits.length][];
        BigInteger[] sizes = new BigInteger[digits.length];
        boolean left = plan.constraintsToCheck().stream().allMatch(StableStateConstraint::holdsForFixed);
        for (int place = 0; place < digits.length; place++) {
            int v = plan.factors().get(place).component();
            TableCursor cursor =
                    (cell == null ? plan.factors().get(place).candidates() : cell.classes(place)).cursor(digits[place]);
            tables[place] = cursor.table();
            sizes[place] = cursor.size();
            for (StableStateConstraint constraint : plan.constraintsToCheck()) {
                left &= !constraint.binds(v) || tables[place][constraint.context(v)] == constraint.level(v);
            }
        }
        IntFunction<BigInteger> verdicts =
                oracle.verdictsOf(cell == null ? new int[0] : cell.thresholds(), tables, own);
        BitSet pairs = new BitSet();
        for (int property = 0; property < plan.scanned().size(); property++) {
            boolean holds =
                    (left || plan.eachAlone()) && verdicts.apply(property).signum() > 0;
            left &= holds;
            pairs.set(ScanSums.remaining(property), left);
            pairs.set(ScanSums.alone(property), holds && plan.eachAlone());
        }
        pairs.set(ScanSums.PASSING, left);
        return new Draw(
                cell,
                List.of(tables),
                List.of(sizes),
                pairs,
                left && plan.tallies() ? verdicts.apply(plan.scanned().size()) : null);
    }

    /** Tallies a draw whose members each count so many times, and returns how many pass. */
    private static BigInteger add(
            Draw draw, BigInteger repeats, PropertyTally properties, List<? extends ClassTally> tallies) {
        BigInteger members =
                MixedRadix.product(0, tallies.size(), draw.sizes()::get).multiply(repeats);
        ClassesAndMembers amounts = new ClassesAndMembers(BigInteger.ONE, members);
        if (draw.number() != null) {
            properties.addWith(draw.number(), amounts);
        }
        draw.pairs().stream().forEach(pair -> properties.add(pair, amounts));
        if (!draw.pairs().get(ScanSums.PASSING)) {
            return BigInteger.ZERO;
        }
        for (int place = 0; place < tallies.size(); place++) {
            BigInteger size = draw.sizes().get(place);
            tallies.get(place).add(draw.tables().get(place), size, 1, members.divide(size));
        }
        return members;
    }
}
