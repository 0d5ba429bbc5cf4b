package org.equidyn.enumerate.internal.walk;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.equidyn.core.Model;
import org.equidyn.core.ModelKey;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.work.Budget;

/**
 * Every table of one component, at every choice of the thresholds into it, with the number of its Min∘Norm key. The key is
 * that of {@link Model#key()}, since Norm alone compares only the tables of one graph. Keys are numbered as they are first
 * met, with the choices and the tables in lexicographic order.
 */
public final class KeyedTables {
    private static final int STEPS_PER_KEY = 1500;
    private static final int BYTES_PER_KEY = 1000;

    private final int[] edges;
    private final int[][] possible;
    /** By choice, the keys of its tables, ascending. */
    private final int[][] keys;

    private final int distinct;

    KeyedTables(GraphFamily family, ComponentFamily component, Execution execution) {
        edges = component.edges();
        possible = Arrays.stream(edges)
                .mapToObj(edge -> family.possible(edge).toArray())
                .toArray(int[][]::new);
        MixedRadix choices = new MixedRadix(edges.length, edge -> BigInteger.valueOf(possible[edge].length));
        Map<Integer, TableIndex> tables = new HashMap<>();
        Arrays.stream(component.own().toArray())
                .forEach(own -> tables.put(own, TableIndex.ofTables(component.space(own), execution)));
        BigInteger most = tables.values().stream().map(TableIndex::size).reduce(BigInteger.ONE, BigInteger::max);
        BigInteger visits = most.multiply(choices.size());
        Budget budget = new Budget(execution);
        budget.spend(visits.bitLength() < Integer.SIZE ? STEPS_PER_KEY * visits.longValue() : Long.MAX_VALUE);
        keys = new int[choices.size().intValueExact()][];
        Map<ModelKey, Integer> numbers = new HashMap<>();
        int[] thresholds = new int[family.edges()];
        for (int choice = 0; choice < keys.length; choice++) {
            BigInteger[] digits = choices.digits(BigInteger.valueOf(choice));
            Map<Regulation, Integer> moved = new HashMap<>();
            for (int edge = 0; edge < edges.length; edge++) {
                thresholds[edges[edge]] = possible[edge][digits[edge].intValue()];
                moved.put(component.regulation(edges[edge]), thresholds[edges[edge]]);
            }
            Network alone = component
                    .first()
                    .alone(edge -> edge.withThreshold(moved.getOrDefault(edge, edge.threshold())))
                    .network();
            TableIndex index = Objects.requireNonNull(tables.get(component.own(thresholds)));
            keys[choice] = keys(alone, index, numbers, budget);
        }
        distinct = numbers.size();
    }

    private static int[] keys(Network alone, TableIndex tables, Map<ModelKey, Integer> numbers, Budget budget) {
        int[] found = new int[tables.size().intValueExact()];
        TableCursor cursor = found.length == 0 ? null : tables.cursor(BigInteger.ZERO);
        for (int table = 0; cursor != null && table < found.length; table++, cursor.advance()) {
            budget.poll();
            found[table] =
                    numbers.computeIfAbsent(alone.toModel(v -> cursor.table()).key(), key -> numbers.size());
            budget.hold((long) BYTES_PER_KEY * numbers.size());
        }
        Arrays.sort(found);
        return found;
    }

    /** The keys of the tables on a graph, ascending. */
    int[] on(int[] thresholds) {
        int choice = 0;
        for (int edge = 0; edge < edges.length; edge++) {
            choice = choice * possible[edge].length + Arrays.binarySearch(possible[edge], thresholds[edges[edge]]);
        }
        return keys[choice];
    }

    /** The tables at all choices, and their different keys. */
    public WalkCount tally() {
        return new WalkCount(Arrays.stream(keys).mapToLong(list -> list.length).sum(), distinct);
    }
}
