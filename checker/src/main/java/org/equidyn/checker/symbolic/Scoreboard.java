package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddOverflowException;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.bdd.PointCounts;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.encoding.Subnetwork;

/**
 * The verdicts on one question, which threads with stores of their own add to. It takes over a store of {@link ClassSets}
 * until {@link #verdicts} is called. Safe to share between threads.
 */
final class Scoreboard {
    /** The store of the classes has overflowed. Unlike in a trial's store, no other strategy would help. */
    static final class FullException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /**
     * Some classes to go at.
     *
     * @param tables for each component, its classes that occur; their product has every class of the part
     * @param single whether there is just one
     */
    record Part(Map<Integer, FrozenBdd> tables, boolean single) {}

    private final BddStore store;
    private final Indicators indicators;

    /** The open components that the question depends on, and their live indicators. */
    private final int[] components;

    private final int[] live;
    private final BddStore.Scope scope;
    private final SortedMap<BigInteger, Bdd> verdicts = new TreeMap<>();
    private Bdd open;
    private volatile FrozenBdd snapshot;

    /**
     * No verdict yet on some classes. Those that differ only in components outside a subnetwork count as one.
     */
    Scoreboard(BddStore store, Indicators indicators, IntPredicate isLive, Subnetwork network, Bdd classes) {
        this.store = store;
        this.indicators = indicators;
        components =
                Arrays.stream(indicators.components()).filter(network::isActive).toArray();
        live = Arrays.stream(indicatorsOf(network::isActive)).filter(isLive).toArray();
        scope = store.scope();
        open = classes.exists(store.all(indicatorsOf(v -> !network.isActive(v))));
        snapshot = new FrozenBdd(open);
    }

    private int[] indicatorsOf(IntPredicate test) {
        return Arrays.stream(indicators.components())
                .filter(test)
                .flatMap(v -> Arrays.stream(indicators.of(v)))
                .toArray();
    }

    /** The classes without a verdict: the same object until there is a new one. */
    FrozenBdd open() {
        return snapshot;
    }

    /** Takes a verdict on those of some classes that have none. */
    synchronized void give(FrozenBdd classes, BigInteger verdict) {
        try {
            Bdd decided = classes.thaw(store).and(open);
            if (!decided.isEmpty()) {
                verdicts.merge(verdict, decided, Bdd::or);
            }
            open = open.minus(decided);
            snapshot = new FrozenBdd(open);
            tidy();
        } catch (BddOverflowException e) {
            throw new FullException();
        }
    }

    /** The open classes, halved so many times; nothing if there are none. */
    synchronized Optional<Part> part(int halvings, SplittableRandom random) {
        if (open.isEmpty()) {
            return Optional.empty();
        }
        try {
            Bdd part = open;
            int indicator = evenest(part);
            for (int count = 0; count < halvings && indicator >= 0; count++) {
                part = random.nextBoolean()
                        ? part.and(store.variable(indicator))
                        : part.minus(store.variable(indicator));
                indicator = evenest(part);
            }
            Map<Integer, FrozenBdd> tables = new LinkedHashMap<>();
            for (int v : components) {
                tables.put(v, new FrozenBdd(part.exists(store.all(indicatorsOf(other -> other != v)))));
            }
            tidy();
            return Optional.of(new Part(tables, indicator < 0));
        } catch (BddOverflowException e) {
            throw new FullException();
        }
    }

    /** The indicator that is true in most nearly half of some classes; -1 if they are one class. */
    private int evenest(Bdd classes) {
        PointCounts counts = new PointCounts(classes, indicators.size());
        BigInteger[] whereTrue = counts.whereTrue();
        int best = -1;
        BigInteger bestGap = counts.total();
        for (int indicator : live) {
            BigInteger gap =
                    whereTrue[indicator].shiftLeft(1).subtract(counts.total()).abs();
            if (gap.compareTo(bestGap) < 0) {
                best = indicator;
                bestGap = gap;
            }
        }
        return best;
    }

    private void tidy() {
        scope.keepOnly(
                Stream.concat(Stream.of(open), verdicts.values().stream()).toList());
    }

    /** The classes with each verdict, once none is open. */
    synchronized SortedMap<BigInteger, Bdd> verdicts() {
        return verdicts;
    }
}
