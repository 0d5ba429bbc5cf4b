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
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.ScannedComponent;

/**
 * Lists a set of candidates in class order. The diagram has its tables in another order, so the set is cut by its most
 * significant indicators until a part is small, and each part's classes are then numbered and sorted.
 */
final class PositionLister {
    static final BigInteger SMALL = BigInteger.valueOf(1 << 15);
    private static final int REMEMBERED_TABLES = 1 << 16;

    /** Some classes that agree in the indicators before a place in the class order. */
    private record Part(Bdd set, int agreed) {}

    private final ClassSets sets;
    private final int[] order;
    private final List<ScannedComponent> factors;

    /** By place: the component's first indicator and one past its last, and what its digit is worth in a position. */
    private final int[] starts;

    private final int[] ends;
    private final BigInteger[] weights;

    /** By place: what some settings of the component's indicators add to a position. */
    private final List<Map<BitSet, BigInteger>> terms = new ArrayList<>();

    PositionLister(ClassSets sets) {
        this.sets = sets;
        order = sets.liveInClassOrder();
        factors = sets.plan().factors();
        starts = new int[factors.size()];
        ends = new int[factors.size()];
        weights = new BigInteger[factors.size()];
        BigInteger weight = BigInteger.ONE;
        for (int place = factors.size() - 1; place >= 0; place--) {
            starts[place] = sets.indicators().first(factors.get(place).component(), 0);
            ends[place] =
                    starts[place] + sets.indicators().of(factors.get(place).component()).length;
            weights[place] = weight;
            weight = weight.multiply(factors.get(place).candidates().size());
            terms.add(new HashMap<>());
        }
    }

    /**
     * Tells a listener the positions of a set until it has had enough; returns false if it has.
     *
     * @param told hears how many were told, now and then
     */
    boolean list(Bdd set, PassingListener listener, IntConsumer told) {
        BddStore.Scope scope = sets.store().scope();
        Deque<Part> parts = new ArrayDeque<>(List.of(new Part(set, 0)));
        while (!parts.isEmpty()) {
            Part part = parts.pop();
            if (sets.count(part.set()).compareTo(listener.wantsFirstOnly() ? BigInteger.ONE : SMALL) > 0) {
                Bdd indicator = sets.store().variable(order[part.agreed()]);
                for (Bdd half : List.of(part.set().and(indicator), part.set().minus(indicator))) {
                    if (!half.isEmpty()) {
                        parts.push(new Part(half, part.agreed() + 1));
                    }
                }
            } else if (!tell(sets, part.set(), this::position, listener, told)) {
                return false;
            }
            scope.keepOnly(parts.stream().map(Part::set).toList());
        }
        return true;
    }

    /** Tells a listener the positions of a small set, sorted, until it has had enough; returns false if it has. */
    static boolean tell(
            ClassSets sets,
            Bdd set,
            Function<BitSet, BigInteger> numbering,
            PassingListener listener,
            IntConsumer told) {
        List<BigInteger> positions = new ArrayList<>();
        int[] live = IntStream.range(0, sets.indicators().size())
                .filter(sets::isLive)
                .toArray();
        new FrozenBdd(set).forEachPoint(live, point -> {
            positions.add(numbering.apply(point));
            sets.store().step();
        });
        Collections.sort(positions);
        for (BigInteger position : positions) {
            sets.store().step();
            if (!listener.hear(position)) {
                return false;
            }
        }
        told.accept(positions.size());
        return true;
    }

    private BigInteger position(BitSet point) {
        BigInteger position = BigInteger.ZERO;
        for (int place = 0; place < factors.size(); place++) {
            position = position.add(term(place, point));
        }
        return position;
    }

    private BigInteger term(int place, BitSet point) {
        Map<BitSet, BigInteger> known = terms.get(place);
        if (known.size() > REMEMBERED_TABLES / factors.size()) {
            known.clear();
        }
        return known.computeIfAbsent(point.get(starts[place], ends[place]), own -> {
            return factors.get(place)
                    .candidates()
                    .indexOf(sets.component(place).table(point))
                    .multiply(weights[place]);
        });
    }
}
