package org.equidyn.enumerate.internal.count.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.space.table.Direction;
import org.equidyn.space.work.Budget;

/**
 * Inclusion and exclusion on a grid. Giving each threshold a direction leaves independent <i>parts</i>, each a product of
 * fences. Choices that leave the same parts are merged on the way, so k alike regulators give k + 1 terms and not 2^k.
 */
final class InclusionExclusion {
    private static final int STEPS_PER_ENTRY = 400;
    private static final int BYTES_PER_TERM = 512;

    private InclusionExclusion() {}

    /**
     * The terms: how often each product is a part, and the weight of that choice of parts.
     *
     * @param axes for each threshold of each axis, the weight of each direction
     */
    static Map<Map<List<String>, BigInteger>, BigInteger> of(List<List<Map<Direction, Integer>>> axes, Budget budget) {
        Map<Map<List<String>, BigInteger>, BigInteger> terms =
                Map.of(Map.of(List.of(), BigInteger.ONE), BigInteger.ONE);
        for (List<Map<Direction, Integer>> axis : axes) {
            Map<Map<List<String>, BigInteger>, BigInteger> longer = new LinkedHashMap<>();
            for (Map.Entry<List<String>, BigInteger> cut : cuts(axis, budget).entrySet()) {
                for (Map.Entry<Map<List<String>, BigInteger>, BigInteger> term : terms.entrySet()) {
                    budget.spend((long) STEPS_PER_ENTRY
                            * term.getKey().size()
                            * cut.getKey().size());
                    add(
                            longer,
                            times(term.getKey(), cut.getKey()),
                            term.getValue().multiply(cut.getValue()));
                    budget.hold((long) BYTES_PER_TERM * longer.size());
                }
            }
            terms = longer;
        }
        return terms;
    }

    private static Map<List<String>, BigInteger> times(Map<List<String>, BigInteger> parts, List<String> fences) {
        Map<List<String>, BigInteger> product = new LinkedHashMap<>();
        parts.forEach((part, times) -> fences.forEach(fence -> add(product, PosetProducts.with(part, fence), times)));
        return product;
    }

    /** The ways in which one axis falls into fences. While they are built, the last fence of each is still open. */
    private static Map<List<String>, BigInteger> cuts(List<Map<Direction, Integer>> axis, Budget budget) {
        Map<List<String>, BigInteger> cuts = Map.of(List.of(""), BigInteger.ONE);
        for (Map<Direction, Integer> threshold : axis) {
            Map<List<String>, BigInteger> longer = new LinkedHashMap<>();
            for (Map.Entry<List<String>, BigInteger> cut : cuts.entrySet()) {
                for (Map.Entry<Direction, Integer> choice : threshold.entrySet()) {
                    budget.spend(STEPS_PER_ENTRY + 20L * cut.getKey().size());
                    BigInteger weight = cut.getValue().multiply(BigInteger.valueOf(choice.getValue()));
                    add(longer, extended(cut.getKey(), choice.getKey()), weight);
                    budget.hold((long) BYTES_PER_TERM * longer.size());
                }
            }
            cuts = longer;
        }
        Map<List<String>, BigInteger> closed = new LinkedHashMap<>();
        cuts.forEach((cut, weight) -> add(closed, closed(cut), weight));
        return closed;
    }

    private static List<String> extended(List<String> fences, Direction direction) {
        if (direction == Direction.EQUAL) {
            return fences;
        }
        List<String> longer = direction == Direction.FREE ? closed(fences) : new ArrayList<>(fences);
        if (direction == Direction.FREE) {
            longer.add("");
        } else {
            String step = String.valueOf(direction == Direction.UP ? AxisPoset.UP : AxisPoset.DOWN);
            longer.add(longer.remove(longer.size() - 1).concat(step));
        }
        return longer;
    }

    private static List<String> closed(List<String> fences) {
        List<String> sorted = new ArrayList<>(fences);
        sorted.add(AxisPoset.canonical(sorted.remove(sorted.size() - 1)));
        Collections.sort(sorted);
        return sorted;
    }

    private static <K> void add(Map<K, BigInteger> sums, K key, BigInteger amount) {
        BigInteger sum = sums.getOrDefault(key, BigInteger.ZERO).add(amount);
        if (sum.signum() == 0) {
            sums.remove(key);
        } else {
            sums.put(key, sum);
        }
    }
}
