package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddOverflowException;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.Engine;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.tally.PropertyTally;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.jspecify.annotations.Nullable;

/** The symbolic engine, which holds sets of states and classes as diagrams. A range whose sets outgrow their memory is run as two halves. */
public final class SymbolicScan implements Engine {
    /** Sets that are only kept to explain an empty result may have so many nodes together. */
    private static final long MAX_KEPT_NODES = 1 << 22;

    private final Candidates candidates;
    private final Plan plan;
    private final ClassEncoding encoding;

    /** The engine for some candidates, which are numbered. */
    public SymbolicScan(Candidates candidates, ClassEncoding encoding) {
        this.candidates = candidates;
        this.encoding = encoding;
        plan = candidates.plan();
    }

    /** For a sample, all candidates are decided first. */
    @Override
    public ScanSums scan(Range range, Execution execution, @Nullable PassingListener listener) {
        execution.progress().phase("preparing the diagrams");
        return encoding.compute(
                sets -> sets.admissible(
                        place -> candidates.components().get(place).candidateSpace()),
                execution,
                (sets, own) -> {
                    Pass pass = new Pass(sets, range, own, listener);
                    return plan.isSample() ? pass.lookUpDraws() : pass.inParts();
                });
    }

    /** One run over a range. */
    private final class Pass {
        private final ClassSets sets;
        private final SymbolicProperties properties;
        private final Range range;
        private final Execution execution;
        private final @Nullable PassingListener listener;
        private boolean heardEnough;

        Pass(ClassSets sets, Range range, Execution execution, @Nullable PassingListener listener) {
            this.sets = sets;
            this.range = range;
            this.execution = execution;
            this.listener = listener;
            properties = SymbolicProperties.of(plan, sets, execution);
        }

        ScanSums inParts() {
            Deque<Range> parts = new ArrayDeque<>();
            BigInteger from = range.from();
            // The first that passes may come early, where few classes are far easier than all.
            BigInteger size = listener != null && listener.wantsFirstOnly() ? BigInteger.ONE : range.size();
            for (; from.compareTo(range.to()) < 0; size = size.multiply(size).shiftLeft(4)) {
                parts.addLast(new Range(from, from.add(size).min(range.to())));
                from = from.add(size);
            }
            ScanSums sum = ScanSums.zero(plan);
            BddStore.Scope scope = sets.store.scope();
            while (!parts.isEmpty() && !heardEnough) {
                Range part = parts.pop();
                try {
                    sum = part.equals(range) ? scan(part) : sum.plus(scan(part));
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

        private ScanSums scan(Range part) {
            PropertyTally tally = new PropertyTally(plan);
            Bdd all = sets.within(candidates, part);
            List<Bdd> left = new ArrayList<>(List.of(sets.meeting(all, candidates.constraintsToCheck())));
            Bdd passing = candidates.conjoin(all, left.get(0), properties::having, Bdd::and, (set, pair) -> {
                tally.add(pair, sets.weigh(set));
                if (pair == ScanSums.remaining(left.size() - 1)) {
                    left.add(set);
                }
            });
            byNumber(passing).forEach((number, classes) -> tally.addWith(number, sets.weigh(classes)));
            execution.progress().phase("counting the parameters' levels");
            ScanSums sums = new SymbolicTally(sets, passing).sums(tally);
            if (listener != null && !passing.isEmpty()) {
                list(passing, sums.pair(ScanSums.PASSING).classes(), part, listener);
            }
            return new ScanSums(
                    plan, sums.numbers(), sums.tally(), part.size().equals(candidates.size()) ? kept(left) : Map.of());
        }

        /** The passing classes or, if there are none, those that are left on the way, from which a contradiction is found. */
        private Map<Integer, FrozenBdd> kept(List<Bdd> left) {
            Map<Integer, FrozenBdd> kept = new HashMap<>();
            long room = MAX_KEPT_NODES;
            for (int count = left.size() - 1; count >= 0 && room > 0; count--) {
                FrozenBdd set = sets.freeze(left.get(count));
                kept.put(count, set);
                room = left.get(left.size() - 1).isEmpty() ? room - set.size() : 0;
            }
            return kept;
        }

        private Map<BigInteger, Bdd> byNumber(Bdd classes) {
            return plan.tallies() ? properties.byNumber(classes) : Map.of();
        }

        /** Rows are what takes the time now, so the progress is the share of them that is told. */
        private void list(Bdd passing, BigInteger rows, Range part, PassingListener hearer) {
            AtomicLong told = new AtomicLong();
            ClassLister lister =
                    new ClassLister(sets, candidates, hearer.wantsFirstOnly() ? 1 : Long.MAX_VALUE, hearer::hear);
            heardEnough = !lister.list(passing, part, BigInteger.ZERO, more -> {
                execution.poll();
                BigInteger done = part.size()
                        .multiply(BigInteger.valueOf(told.addAndGet(more)))
                        .divide(rows);
                execution.progress().report(part.from().subtract(range.from()).add(done), range.size());
            });
        }

        ScanSums lookUpDraws() {
            List<Map<BigInteger, FrozenBdd>> verdicts = new ArrayList<>();
            Bdd passing = candidates.conjoin(
                    sets.all(),
                    sets.all(),
                    (property, classes) -> {
                        Bdd having = properties.having(property, classes);
                        verdicts.add(Map.of(BigInteger.ONE, new FrozenBdd(having)));
                        return having;
                    },
                    Bdd::and,
                    (set, pair) -> {});
            Map<BigInteger, FrozenBdd> numbers = new HashMap<>();
            byNumber(passing).forEach((number, classes) -> numbers.put(number, new FrozenBdd(classes)));
            verdicts.add(numbers);
            return new DrawScan(candidates, (thresholds, tables, threads, own) -> {
                        BitSet point = sets.point(thresholds, tables);
                        return query -> verdicts.get(query).entrySet().stream()
                                .filter(entry -> entry.getValue().holds(point::get))
                                .map(Map.Entry::getKey)
                                .findAny()
                                .orElse(BigInteger.ZERO);
                    })
                    .scan(range, execution, listener);
        }
    }
}
