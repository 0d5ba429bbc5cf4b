package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ClassesAndMembers;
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

    static boolean applies(Candidates candidates, Range range) {
        return candidates.plan().queries().isEmpty()
                && candidates.cells().isEmpty()
                && !candidates.plan().isSample()
                && range.size().equals(candidates.size());
    }

    /** The parameters that are read. */
    static double work(Candidates candidates) {
        return candidates.components().stream()
                .mapToDouble(component ->
                        visited(component).doubleValue() * component.contexts().size())
                .sum();
    }

    private static BigInteger visited(ScannedComponent component) {
        return component.candidateSpace().isBox()
                ? BigInteger.ZERO
                : component.candidates().size();
    }

    static ScanSums run(Candidates candidates, Execution execution) {
        List<ScannedComponent> components = candidates.components();
        List<ComponentTally> tallies =
                components.stream().map(ComponentTally::new).toList();
        ParallelJob job = new ParallelJob(
                execution,
                components.stream().map(ConstraintOnlyScan::visited).reduce(BigInteger.ZERO, BigInteger::add));
        job.forEach(components.size(), place -> tally(components.get(place), tallies.get(place), job));
        ClassesAndMembers all = candidates.amount();
        List<BigInteger> numbers = new ArrayList<>(List.of(all.classes(), all.members()));
        for (int place = 0; place < components.size(); place++) {
            TableIndex own = components.get(place).candidates();
            tallies.get(place)
                    .appendTo(
                            numbers,
                            all.members().divide(own.tables()),
                            all.classes().divide(own.size()));
        }
        return new ScanSums(candidates.plan(), numbers, Collections.emptySortedMap(), Map.of());
    }

    private static void tally(ScannedComponent component, ComponentTally tally, ParallelJob job) {
        if (component.candidateSpace().isBox()) {
            tally.addAll(component.candidateSpace(), component.candidates());
            return;
        }
        TableCursor cursor = component.candidates().cursor(BigInteger.ZERO);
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
