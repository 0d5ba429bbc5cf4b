package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddOverflowException;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.plan.StableStateConstraint;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.work.ParallelJob;
import org.jspecify.annotations.Nullable;

/** One run of the symbolic engine. A range whose sets of classes outgrow their memory is run as two halves. */
public final class SymbolicScan {
    private final Plan plan;
    private final SymbolicProperties properties;
    private final ClassSets sets;
    private final Execution execution;
    private final @Nullable PassingListener listener;
    private boolean heardEnough;

    private SymbolicScan(
            SymbolicProperties properties, ClassSets sets, Execution execution, @Nullable PassingListener listener) {
        plan = sets.plan();
        this.properties = properties;
        this.sets = sets;
        this.execution = execution;
        this.listener = listener;
    }

    /** Scans some positions, of which there is at least one. For a sample, all candidates are decided first. */
    public static ScanSums run(Plan plan, Range range, Execution execution, @Nullable PassingListener listener) {
        execution.progress().phase("preparing the diagrams");
        List<@Nullable LayeredDiagram> diagrams = new ArrayList<>();
        List<List<LevelSet>> levels = new ArrayList<>();
        for (ScannedComponent factor : plan.factors()) {
            int place = diagrams.size();
            LayeredDiagram diagram = factor.candidateDiagram(execution);
            diagrams.add(diagram);
            levels.add(IntStream.range(0, factor.contexts().size())
                    .mapToObj(context -> plan.thresholds().isPresent()
                            ? plan.possible(place, context)
                            : diagram == null
                                    ? factor.candidateSpace().allowed().get(context)
                                    : diagram.levelsAt(context))
                    .toList());
        }
        SymbolicProperties properties =
                new SymbolicProperties(plan, plan.space().network(), levels);
        AtomicReference<ScanSums> figures = new AtomicReference<>(ScanSums.zero(plan));
        ParallelJob deep = new ParallelJob(execution, range.size());
        deep.runTogether(
                1,
                Portfolios.stackBytes(
                        plan.space().network().graph(), properties.indicators().size()),
                () -> {
                    try (BddStore store = properties.classStore(1, deep.execution())) {
                        ClassSets sets =
                                new ClassSets(plan, diagrams, properties.indicators(), store, deep.execution());
                        SymbolicScan scan = new SymbolicScan(properties, sets, deep.execution(), listener);
                        figures.set(plan.isSample() ? scan.lookUpDraws(range) : scan.inParts(range));
                    } catch (BddOverflowException full) {
                        throw MemoryAdvice.forTables(plan);
                    }
                });
        return Objects.requireNonNull(figures.get());
    }

    private ScanSums inParts(Range range) {
        Deque<Range> parts = new ArrayDeque<>();
        BigInteger from = range.from();
        // The first that passes may come early, where few classes are far easier than all.
        BigInteger size = listener != null && listener.wantsFirstOnly() ? BigInteger.ONE : range.size();
        for (; from.compareTo(range.to()) < 0; size = size.multiply(size).shiftLeft(4)) {
            parts.addLast(new Range(from, from.add(size).min(range.to())));
            from = from.add(size);
        }
        ScanSums sum = ScanSums.zero(plan);
        BddStore.Scope scope = sets.store().scope();
        while (!parts.isEmpty() && !heardEnough) {
            Range part = parts.pop();
            try {
                sum = sum.plus(scan(part, range));
                execution.progress().report(part.to().subtract(range.from()), range.size());
            } catch (BddOverflowException full) {
                if (part.size().equals(BigInteger.ONE)) {
                    throw full;
                }
                parts.push(part.part(1, 2));
                parts.push(part.part(0, 2));
            }
            scope.keepOnly();
        }
        return sum;
    }

    private ScanSums scan(Range part, Range whole) {
        Bdd scanned = sets.within(part);
        Bdd left = scanned;
        for (StableStateConstraint constraint : plan.constraintsToCheck()) {
            left = left.and(sets.meeting(constraint));
        }
        List<ClassesAndMembers> pairs = new ArrayList<>();
        for (int property = 0; property < plan.scanned().size(); property++) {
            Bdd having = having(property, plan.eachAlone() ? scanned : left);
            left = left.and(having);
            pairs.add(sets.weigh(left));
            pairs.add(plan.eachAlone() ? sets.weigh(having) : ClassesAndMembers.NONE);
        }
        SortedMap<BigInteger, ClassesAndMembers> byNumber = new TreeMap<>();
        byNumber(left).forEach((number, classes) -> byNumber.put(number, sets.weigh(classes)));
        execution.progress().phase("counting the parameters' levels");
        SymbolicTally tally = new SymbolicTally(sets, left);
        pairs.add(0, tally.amounts());
        List<BigInteger> numbers = new ArrayList<>();
        pairs.forEach(pair -> Collections.addAll(numbers, pair.classes(), pair.members()));
        tally.appendTo(numbers);
        if (listener != null) {
            list(left, tally.amounts().classes(), part, whole, listener);
        }
        return new ScanSums(plan, numbers, byNumber);
    }

    private Bdd having(int property, Bdd classes) {
        return properties.having(property, classes, sets::isLive, 1, execution);
    }

    private Map<BigInteger, Bdd> byNumber(Bdd classes) {
        return plan.tallies() ? properties.byNumber(classes, sets::isLive, 1, execution) : Map.of();
    }

    /** Rows are what takes the time now, so the progress is the share of them that is told. */
    private void list(Bdd passing, BigInteger rows, Range part, Range whole, PassingListener hearer) {
        AtomicLong told = new AtomicLong();
        IntConsumer progress = more -> {
            execution.checkCancelled();
            BigInteger done = part.size()
                    .multiply(BigInteger.valueOf(told.addAndGet(more)))
                    .divide(rows);
            execution.progress().report(part.from().subtract(whole.from()).add(done), whole.size());
        };
        if (rows.signum() > 0) {
            heardEnough = plan.thresholds().isPresent()
                    ? !RangeLister.list(sets, passing, part, hearer, progress)
                    : !new PositionLister(sets).list(passing, hearer, progress);
        }
    }

    private ScanSums lookUpDraws(Range range) {
        List<Map<BigInteger, FrozenBdd>> verdicts = new ArrayList<>();
        Bdd left = sets.all();
        for (int property = 0; property < plan.scanned().size(); property++) {
            Bdd having = having(property, plan.eachAlone() ? sets.all() : left);
            verdicts.add(Map.of(BigInteger.ONE, new FrozenBdd(having)));
            left = left.and(having);
        }
        Map<BigInteger, FrozenBdd> numbers = new HashMap<>();
        byNumber(left).forEach((number, classes) -> numbers.put(number, new FrozenBdd(classes)));
        verdicts.add(numbers);
        return new DrawScan(plan, (thresholds, tables, own) -> {
                    BitSet point = sets.point(thresholds, tables);
                    return query -> verdicts.get(query).entrySet().stream()
                            .filter(entry -> entry.getValue().holds(point::get))
                            .map(Map.Entry::getKey)
                            .findAny()
                            .orElse(BigInteger.ZERO);
                })
                .run(range, execution, listener);
    }
}
