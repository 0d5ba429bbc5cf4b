package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.tally.ComponentTally;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.work.ParallelJob;

/** Where constraints are all there is, every candidate passes, and each component is tallied on its own. */
final class ConstraintOnlyScan {
    private static final int CLASSES_PER_POLL = 1 << 14;

    private ConstraintOnlyScan() {}

    static boolean applies(Plan plan, Range range) {
        return plan.queries().isEmpty()
                && plan.thresholds().isEmpty()
                && !plan.isSample()
                && range.size().equals(plan.size());
    }

    /** The parameters that are read. */
    static double work(Plan plan) {
        return plan.factors().stream()
                .mapToDouble(factor ->
                        visited(factor).doubleValue() * factor.contexts().size())
                .sum();
    }

    private static BigInteger visited(ScannedComponent factor) {
        return factor.candidateSpace().isBox()
                ? BigInteger.ZERO
                : factor.candidates().size();
    }

    static ScanSums run(Plan plan, Execution execution) {
        List<ScannedComponent> factors = plan.factors();
        List<ComponentTally> tallies =
                factors.stream().map(ScannedComponent::tally).toList();
        ParallelJob job = new ParallelJob(
                execution, factors.stream().map(ConstraintOnlyScan::visited).reduce(BigInteger.ZERO, BigInteger::add));
        job.forEach(factors.size(), place -> tally(factors.get(place), tallies.get(place), job));
        ClassesAndMembers all = plan.candidates();
        List<BigInteger> numbers = new ArrayList<>(List.of(all.classes(), all.members()));
        for (int place = 0; place < factors.size(); place++) {
            TableIndex own = factors.get(place).candidates();
            tallies.get(place)
                    .appendTo(
                            numbers,
                            all.members().divide(own.tables()),
                            all.classes().divide(own.size()));
        }
        return new ScanSums(plan, numbers);
    }

    private static void tally(ScannedComponent factor, ComponentTally tally, ParallelJob job) {
        if (factor.candidateSpace().isBox()) {
            tally.addAll(factor.candidateSpace(), factor.candidates());
            return;
        }
        TableCursor cursor = factor.candidates().cursor(BigInteger.ZERO);
        int unreported = 0;
        do {
            long size = cursor.smallSize();
            if (size == TableCursor.TOO_MANY) {
                tally.add(cursor.table(), cursor.size(), 1, BigInteger.ONE);
            } else {
                tally.addNext(cursor.table(), cursor.changedFrom(), size, 1, 1);
            }
            if (++unreported == CLASSES_PER_POLL) {
                job.advance(unreported);
                unreported = 0;
            }
        } while (cursor.advance());
        job.advance(unreported);
    }
}
