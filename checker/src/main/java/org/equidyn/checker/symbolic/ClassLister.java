package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.enumerate.run.Range;

/** Lists a set of candidates in class order. The diagram has another, so the set is halved until a part is small enough to number and sort. */
final class ClassLister {
    /** The most classes that are numbered at once. */
    private static final int MAX_AT_ONCE = 1 << 15;

    /** Numbering so few costs less than halving them further. */
    private static final int MIN_AT_ONCE = 16;

    private final ClassSets sets;
    private final Candidates candidates;
    private final BigInteger wanted;
    private final BigInteger small;
    private final Predicate<BigInteger> listener;

    /** A lister for a listener that wants at most so many positions, and tells after each whether it wants more. */
    ClassLister(ClassSets sets, Candidates candidates, long wanted, Predicate<BigInteger> listener) {
        this.sets = sets;
        this.candidates = candidates;
        this.listener = listener;
        this.wanted = BigInteger.valueOf(wanted);
        small = BigInteger.valueOf(Math.max(MIN_AT_ONCE, Math.min(wanted, MAX_AT_ONCE)));
    }

    /**
     * Tells the positions of a set, which lie in a range, after so many; returns false if the listener has had enough.
     *
     * @param told hears how many were told, now and then
     */
    boolean list(Bdd set, Range range, BigInteger skipped, IntConsumer told) {
        Function<BitSet, BigInteger> numbering = sets.numbering(candidates);
        int[] live =
                IntStream.range(0, sets.indicators.size()).filter(sets::isLive).toArray();
        BigInteger skip = skipped;
        BddStore.Scope scope = sets.store.scope();
        Deque<ClassSets.Part> parts =
                new ArrayDeque<>(List.of(new ClassSets.Part(sets.representatives(set), range, 0)));
        while (!parts.isEmpty()) {
            ClassSets.Part part = parts.pop();
            BigInteger count = sets.count(part.set());
            if (count.compareTo(skip) <= 0) {
                skip = skip.subtract(count);
            } else if (count.compareTo(small) > 0) {
                List<ClassSets.Part> halves = sets.halves(candidates, part);
                // A half that waits holds a node for each halving before it, so one that is never reached is dropped.
                BigInteger needed = skip.add(wanted);
                if (count.compareTo(needed) <= 0
                        || sets.count(halves.get(0).set()).compareTo(needed) < 0) {
                    parts.push(halves.get(1));
                }
                parts.push(halves.get(0));
            } else {
                List<BigInteger> positions = new ArrayList<>();
                new FrozenBdd(part.set()).forEachPoint(live, point -> {
                    positions.add(numbering.apply(point));
                    sets.store.step();
                });
                Collections.sort(positions);
                for (BigInteger position : positions.subList(skip.intValue(), positions.size())) {
                    sets.store.step();
                    if (!listener.test(position)) {
                        return false;
                    }
                }
                skip = BigInteger.ZERO;
                told.accept(positions.size());
            }
            scope.keepOnly(parts.stream().map(ClassSets.Part::set).toList());
        }
        return true;
    }
}
