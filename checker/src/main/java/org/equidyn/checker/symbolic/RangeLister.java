package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.thresholds.ThresholdIndex;

/**
 * Lists a set of classes in class order where thresholds are unknown. No indicator is then the most significant, so the
 * range of their numbers is halved until a part is small.
 */
final class RangeLister {
    private record Part(Bdd set, Range range) {}

    private RangeLister() {}

    /** As {@link PositionLister#list}, for a set whose numbers lie in a range. */
    static boolean list(ClassSets sets, Bdd set, Range range, PassingListener listener, IntConsumer told) {
        ThresholdIndex index = sets.plan().thresholds().orElseThrow().index();
        Function<BitSet, BigInteger> numbering = point -> index.indexOf(
                sets.thresholdsAt(point),
                IntStream.range(0, sets.plan().factors().size())
                        .mapToObj(place -> sets.component(place).table(point))
                        .toArray(int[][]::new));
        BddStore.Scope scope = sets.store().scope();
        Deque<Part> parts = new ArrayDeque<>(List.of(new Part(sets.representatives(set), range)));
        while (!parts.isEmpty()) {
            Part part = parts.pop();
            if (sets.count(part.set()).compareTo(PositionLister.SMALL) > 0) {
                Range upper = part.range().part(1, 2);
                Bdd from = sets.thresholds().orElseThrow().from(upper.from());
                parts.push(new Part(part.set().and(from), upper));
                parts.push(new Part(part.set().minus(from), part.range().part(0, 2)));
            } else if (!PositionLister.tell(sets, part.set(), numbering, listener, told)) {
                return false;
            }
            scope.keepOnly(parts.stream().map(Part::set).toList());
        }
        return true;
    }
}
