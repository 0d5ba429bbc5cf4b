package org.equidyn.enumerate.internal.scan.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.internal.bdd.BddStore;
import org.equidyn.enumerate.internal.index.MixedRadix;
import org.equidyn.enumerate.internal.index.TableCursor;
import org.equidyn.enumerate.internal.scan.plan.Constraint;
import org.equidyn.enumerate.internal.scan.plan.Factor;
import org.equidyn.enumerate.internal.scan.plan.Figures;
import org.equidyn.enumerate.internal.scan.plan.PassingListener;
import org.equidyn.enumerate.internal.scan.plan.Plan;
import org.equidyn.enumerate.internal.scan.tally.ComponentTally;
import org.equidyn.enumerate.internal.scan.tally.Sums;
import org.equidyn.enumerate.internal.work.Workers;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.jspecify.annotations.Nullable;

/** Scans the draws of a sample one by one, in batches that the threads share. */
public final class DrawScan {
    private static final int MAX_BATCH = 1 << 12;

    /** Tells which scanned properties a class has, given its tables by place. It is asked only for those that count. */
    interface Oracle {
        IntPredicate propertiesOf(int[][] tables, Execution execution);
    }

    /** A drawn class, and the pairs of the {@link Figures} in which it counts. */
    private record Draw(List<int[]> tables, List<BigInteger> sizes, BitSet pairs) {}

    private final Plan plan;
    private final Oracle oracle;
    private final MixedRadix radix;

    DrawScan(Plan plan, Oracle oracle) {
        this.plan = plan;
        this.oracle = oracle;
        radix = plan.radix(plan.factors().size());
    }

    /** Checks each drawn class as a model of its own, which can be easy where the space as a whole is not. */
    public static Figures ofModels(Plan plan, Range range, Execution execution, @Nullable PassingListener listener) {
        return new DrawScan(plan, (tables, own) -> {
                    SymbolicProperties model = new SymbolicProperties(
                            plan,
                            Arrays.stream(tables)
                                    .map(table -> Arrays.stream(table)
                                            .mapToObj(LevelSet::of)
                                            .toList())
                                    .toList());
                    return property -> {
                        try (BddStore store = model.classStore(execution.threads(), own)) {
                            return model.having(
                                            property, store.constant(true), indicator -> true, execution.threads(), own)
                                    .isAll();
                        }
                    };
                })
                .run(range, execution, listener);
    }

    Figures run(Range range, Execution execution, @Nullable PassingListener listener) {
        Sums pairs = new Sums(Figures.pairNumbers(plan));
        List<ComponentTally> tallies =
                plan.factors().stream().map(Factor::tally).toList();
        Workers workers = new Workers(execution, range.size());
        long end = range.to().longValueExact();
        int size = execution.threads();
        for (long from = range.from().longValueExact();
                from < end;
                from += size, size = Math.min(MAX_BATCH, 2 * size)) {
            Draw[] batch = check(from, (int) Math.min(size, end - from), workers);
            for (int place = 0; place < batch.length; place++) {
                add(batch[place], pairs, tallies);
                if (listener != null
                        && batch[place].pairs().get(Figures.PASSING)
                        && !listener.hear(BigInteger.valueOf(from + place))) {
                    return Figures.zero(plan);
                }
            }
        }
        return Figures.of(plan, pairs, tallies);
    }

    private Draw[] check(long from, int count, Workers workers) {
        Draw[] batch = new Draw[count];
        Execution own = workers.execution().withThreads(1).withProgress((done, total) -> {});
        AtomicInteger next = new AtomicInteger();
        workers.runDeep(Math.min(count, workers.execution().threads()), SymbolicProperties.stackBytes(plan, 0), () -> {
            for (int place = next.getAndIncrement(); place < count; place = next.getAndIncrement()) {
                batch[place] = check(from + place, own);
                workers.advance(1);
            }
        });
        return batch;
    }

    private Draw check(long position, Execution own) {
        BigInteger[] digits = radix.digits(plan.candidate(BigInteger.valueOf(position)));
        int[][] tables = new int[digits.length][];
        BigInteger[] sizes = new BigInteger[digits.length];
        boolean left = plan.constraintsToCheck().stream().allMatch(Constraint::holdsForFixed);
        for (int place = 0; place < digits.length; place++) {
            int v = plan.factors().get(place).component();
            TableCursor cursor = plan.factors().get(place).candidates().cursor(digits[place]);
            tables[place] = cursor.table();
            sizes[place] = cursor.size();
            for (Constraint constraint : plan.constraintsToCheck()) {
                left &= !constraint.binds(v) || tables[place][constraint.context(v)] == constraint.level(v);
            }
        }
        IntPredicate has = oracle.propertiesOf(tables, own);
        BitSet pairs = new BitSet();
        for (int property = 0; property < plan.scanned().size(); property++) {
            boolean holds = (left || plan.eachAlone()) && has.test(property);
            left &= holds;
            pairs.set(Figures.remaining(property), left);
            pairs.set(Figures.alone(property), holds && plan.eachAlone());
        }
        pairs.set(Figures.PASSING, left);
        return new Draw(List.of(tables), List.of(sizes), pairs);
    }

    private static void add(Draw draw, Sums pairs, List<ComponentTally> tallies) {
        BigInteger members = MixedRadix.product(0, tallies.size(), draw.sizes()::get);
        draw.pairs().stream().forEach(pair -> {
            pairs.add(2 * pair, 1);
            pairs.add(2 * pair + 1, members);
        });
        for (int place = 0; draw.pairs().get(Figures.PASSING) && place < tallies.size(); place++) {
            BigInteger size = draw.sizes().get(place);
            tallies.get(place).add(draw.tables().get(place), size, 1, members.divide(size));
        }
    }
}
