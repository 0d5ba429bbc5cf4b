package org.equidyn.checker.symbolic;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;

/**
 * Finds the settings of some consecutive layers that the most points have, by branch and bound. A setting of the first few leads to some
 * nodes, each in so many ways, and no completion has more points than
 *
 * <pre>
 *   the sum, over those nodes, of ways * (the points of the node's own best completion)
 * </pre>
 *
 * which is the exact number once all are set.
 */
final class RuleSearch {
    /** A setting of the layers before one: its true indicators, the ways to each node, and the bound. */
    record Prefix(int layer, BitSet chosen, Int2ObjectMap<BigInteger> ways, BigInteger points) {}

    /** Whole settings, those with the most points first, and whether it is proved that no other has more. */
    record Best(List<Prefix> settings, boolean proved) {}

    private final WeightedNodes nodes;
    private final BddStore store;
    private final int end;
    private final Int2ObjectMap<BigInteger> completions = new Int2ObjectOpenHashMap<>();

    /** A search that sets the layers up to, but without, {@code end}. */
    RuleSearch(WeightedNodes nodes, BddStore store, int end) {
        this.nodes = nodes;
        this.store = store;
        this.end = end;
    }

    /** So many settings of the layers from one on, or all. Once it has them, it looks for better ones only up to a number of steps. */
    Best find(int first, int wanted, long steps) {
        List<Prefix> found = new ArrayList<>();
        Deque<Prefix> open = new ArrayDeque<>(List.of(prefix(first, new BitSet(), entries(first))));
        long spent = 0;
        while (!open.isEmpty() && wanted > 0) {
            Prefix prefix = open.pop();
            boolean full = found.size() == wanted;
            if (prefix.points().compareTo(full ? found.get(wanted - 1).points() : BigInteger.ZERO) <= 0) {
                continue;
            } else if (full && spent > steps) {
                return new Best(found, false);
            }
            spent += prefix.ways().size();
            if (prefix.layer() == end) {
                int place = found.size();
                while (place > 0 && found.get(place - 1).points().compareTo(prefix.points()) < 0) {
                    place--;
                }
                found.add(place, prefix);
                found.subList(Math.min(wanted, found.size()), found.size()).clear();
            } else {
                Stream.of(extend(prefix, true), extend(prefix, false))
                        .sorted(Comparator.comparing(Prefix::points))
                        .forEach(open::push);
            }
        }
        return new Best(found, true);
    }

    /** For each node at which a path comes to a layer, the settings of the layers above that lead there. */
    private Int2ObjectMap<BigInteger> entries(int first) {
        Int2ObjectMap<BigInteger> ways = new Int2ObjectOpenHashMap<>();
        int root = nodes.diagram.root();
        ways.put(root, BigInteger.ONE.shiftLeft(Math.min(first, nodes.layer(root))));
        for (int node = root; node > FrozenBdd.TRUE; node--) {
            if (nodes.layer(node) < first) {
                BigInteger above = Objects.requireNonNull(ways.remove(node));
                for (int child : new int[] {nodes.diagram.low(node), nodes.diagram.high(node)}) {
                    int skipped = Math.min(first, nodes.layer(child)) - nodes.layer(node) - 1;
                    ways.merge(child, above.shiftLeft(skipped), BigInteger::add);
                }
                store.step();
            }
        }
        return ways;
    }

    private Prefix extend(Prefix prefix, boolean value) {
        Int2ObjectMap<BigInteger> ways = new Int2ObjectOpenHashMap<>();
        for (Int2ObjectMap.Entry<BigInteger> entry : prefix.ways().int2ObjectEntrySet()) {
            int child = nodes.child(entry.getIntKey(), prefix.layer(), value);
            if (child != FrozenBdd.FALSE) {
                ways.merge(child, entry.getValue(), BigInteger::add);
            }
            store.step();
        }
        BitSet chosen = (BitSet) prefix.chosen().clone();
        chosen.set(nodes.indicator(prefix.layer()), value);
        return prefix(prefix.layer() + 1, chosen, ways);
    }

    private Prefix prefix(int layer, BitSet chosen, Int2ObjectMap<BigInteger> ways) {
        BigInteger points = BigInteger.ZERO;
        for (Int2ObjectMap.Entry<BigInteger> entry : ways.int2ObjectEntrySet()) {
            points = points.add(entry.getValue().multiply(bestCompletion(entry.getIntKey())));
        }
        return new Prefix(layer, chosen, ways, points);
    }

    private BigInteger bestCompletion(int node) {
        if (nodes.layer(node) >= end) {
            return nodes.from(end, node);
        }
        BigInteger best = completions.get(node);
        if (best == null) {
            best = bestCompletion(nodes.diagram.low(node)).max(bestCompletion(nodes.diagram.high(node)));
            completions.put(node, best);
        }
        return best;
    }
}
