package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.Engine;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.StableStateConstraint;
import org.equidyn.checker.tally.ClassTally;
import org.equidyn.checker.tally.PropertyTally;
import org.equidyn.checker.tally.ScanTally;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.thresholds.Cell;
import org.equidyn.space.work.ParallelJob;
import org.jspecify.annotations.Nullable;

/** Scans the draws of a sample one by one, in batches that the threads share. */
public final class DrawScan implements Engine {
    private static final int MAX_BATCH = 1 << 12;

    /** Tells a class's verdict on each property that counts, given its thresholds and tables: 1, 0, or the tallied number. */
    interface Oracle {
        IntFunction<BigInteger> verdictsOf(int[] thresholds, int[][] tables, int threads, Execution execution);
    }

    /** A drawn class, the pairs of the {@link ScanSums} in which it counts, and its number if it is tallied. */
    private record Draw(
            @Nullable Cell cell,
            List<int[]> tables,
            List<BigInteger> sizes,
            BitSet pairs,
            @Nullable BigInteger number) {}

    private final Candidates candidates;
    private final Oracle oracle;
    private final MixedRadix radix;

    DrawScan(Candidates candidates, Oracle oracle) {
        this.candidates = candidates;
        this.oracle = oracle;
        radix = candidates.radix();
    }

    /** Checks each drawn class as a model of its own, which can be easy where the space as a whole is not. */
    public static Engine ofModels(Candidates candidates) {
        return new DrawScan(candidates, (thresholds, tables, threads, own) -> {
            SymbolicProperties model = SymbolicProperties.of(candidates.plan(), thresholds, tables, threads, own);
            return query -> {
                try (BddStore store = Portfolios.classStore(threads, own)) {
                    Bdd one = store.constant(true);
                    if (query == candidates.plan().scanned().size()) {
                        return model.byNumber(one).firstKey();
                    }
                    return model.having(query, one).isAll() ? BigInteger.ONE : BigInteger.ZERO;
                }
            };
        });
    }

    @Override
    public ScanSums scan(Range range, Execution execution, @Nullable PassingListener listener) {
        ScanTally tally = new ScanTally(candidates);
        ParallelJob job = new ParallelJob(execution, range.size());
        long end = range.to().longValueExact();
        long from = range.from().longValueExact();
        for (int size = execution.threads(); from < end; size = Math.min(MAX_BATCH, 2 * size)) {
            Draw[] batch = check(from, (int) Math.min(size, end - from), job);
            for (int place = 0; place < batch.length; place++) {
                Cell cell = batch[place].cell();
                if (cell == null) {
                    add(batch[place], BigInteger.ONE, tally.properties(), tally.components());
                } else {
                    tally.add(cell, add(batch[place], cell.arrangements(), tally.properties(), tally.components(cell)));
                }
                if (listener != null
                        && batch[place].pairs().get(ScanSums.PASSING)
                        && !listener.hear(BigInteger.valueOf(from + place))) {
                    return ScanSums.zero(candidates.plan());
                }
            }
            from += batch.length;
        }
        return tally.sums();
    }

    private Draw[] check(long from, int count, ParallelJob job) {
        Draw[] batch = new Draw[count];
        Execution own = job.execution().withThreads(1).withProgress((done, total) -> {});
        AtomicInteger next = new AtomicInteger();
        job.runTogether(
                Math.min(count, job.execution().threads()),
                Portfolios.stackBytes(candidates.plan().network().graph(), 0),
                () -> {
                    for (int place = next.getAndIncrement(); place < count; place = next.getAndIncrement()) {
                        batch[place] = check(from + place, job.execution().threads(), own);
                        job.advance(1);
                    }
                });
        return batch;
    }

    private Draw check(long position, int threads, Execution own) {
        BigInteger candidate = candidates.candidate(BigInteger.valueOf(position));
        Cell cell = candidates.cells().map(index -> index.cell(candidate)).orElse(null);
        BigInteger[] digits =
                cell == null ? candidates.digits(BigInteger.valueOf(position), radix) : cell.digits(candidate);
        int[][] tables = new int[digits.length][];
        BigInteger[] sizes = new BigInteger[digits.length];
        boolean left = candidates.constraintsToCheck().stream().allMatch(StableStateConstraint::holdsForFixed);
        for (int place = 0; place < digits.length; place++) {
            int v = candidates.components().get(place).index();
            TableCursor cursor = (cell == null
                            ? candidates.components().get(place).candidates()
                            : cell.classes(place))
                    .cursor(digits[place]);
            tables[place] = cursor.table();
            sizes[place] = cursor.size();
            for (StableStateConstraint constraint : candidates.constraintsToCheck()) {
                left &= !constraint.binds(v) || tables[place][constraint.context(v)] == constraint.level(v);
            }
        }
        IntFunction<BigInteger> verdicts =
                oracle.verdictsOf(cell == null ? new int[0] : cell.thresholds(), tables, threads, own);
        BitSet pairs = new BitSet();
        left = candidates.conjoin(
                true,
                left,
                (property, among) -> among && verdicts.apply(property).signum() > 0,
                Boolean::logicalAnd,
                (has, pair) -> pairs.set(pair, has));
        pairs.set(ScanSums.PASSING, left);
        return new Draw(
                cell,
                List.of(tables),
                List.of(sizes),
                pairs,
                left && candidates.plan().tallies()
                        ? verdicts.apply(candidates.plan().scanned().size())
                        : null);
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
