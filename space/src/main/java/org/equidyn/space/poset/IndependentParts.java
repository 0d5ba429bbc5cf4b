package org.equidyn.space.poset;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.table.Counted;
import org.equidyn.space.work.OutOfReachException;

/**
 * An order cut into its independent parts, with only the elements that are <i>kept</i>: all, for tables, or the visible
 * ones, for classes. Those keep every implication that runs through a hidden element, so each of their ideals extends to a
 * table.
 */
final class IndependentParts {
    /** For each part that has a kept element, its counter. */
    final List<IdealCounter> counters = new ArrayList<>();
    /** For each kept indicator its part, or {@link IndicatorPoset#TRUE} or {@link IndicatorPoset#FALSE}. */
    final int[] partOf;
    /** For each kept indicator its element within its part. */
    final int[] elementOf;

    /** The parts once the implications between blocks of so many indicators are dropped. */
    IndependentParts(IndicatorPoset dag, Counted counted, int block, IdealCounterCache shapes) {
        int[] blocks = new int[dag.size];
        for (int indicator = dag.indicators() - 1; indicator >= 0; indicator--) {
            if (dag.element(indicator) >= 0) {
                blocks[dag.element(indicator)] = indicator / block;
            }
        }
        int[] parts = dag.parts(element -> blocks[element]);
        // Numbering by indicator makes the orders of parts of one shape equal.
        int[] places = new int[dag.size];
        Arrays.fill(places, -1);
        int[] sizes = new int[dag.size];
        partOf = new int[dag.indicators()];
        elementOf = new int[dag.indicators()];
        for (int indicator = 0; indicator < partOf.length; indicator++) {
            int element = dag.element(indicator);
            if (element >= 0 && places[element] < 0 && (counted == Counted.TABLES || dag.isVisible(indicator))) {
                places[element] = sizes[parts[element]]++;
            }
            elementOf[indicator] = element < 0 ? -1 : places[element];
        }
        int[] numbers = new int[dag.size];
        long[][] rows = close(dag, parts, places, sizes, shapes);
        for (int part = 0; part < dag.size; part++) {
            numbers[part] = counters.size();
            if (sizes[part] > 0) {
                counters.add(shapes.counter(new Poset(sizes[part], rows[part])));
            }
        }
        Arrays.setAll(
                partOf,
                indicator ->
                        dag.element(indicator) < 0 ? dag.element(indicator) : numbers[parts[dag.element(indicator)]]);
    }

    /** For each part, the rows of what its kept elements imply. */
    private static long[][] close(
            IndicatorPoset dag, int[] parts, int[] places, int[] sizes, IdealCounterCache shapes) {
        long[][] rows = new long[dag.size][];
        long words = 0;
        for (int element = 0; element < dag.size; element++) {
            int size = sizes[parts[element]];
            if (size > Poset.MAX_SIZE) {
                throw new OutOfReachException(
                        "its signs tie more than " + Poset.MAX_SIZE + " parameter levels together");
            }
            words += Poset.words(size);
            shapes.budget().spend(100 + 2L * size);
        }
        shapes.budget().hold(2 * Long.BYTES * words);
        long[][] reach = new long[dag.size][];
        for (int element = dag.size - 1; element >= 0; element--) {
            int part = parts[element];
            long[] row = new long[Poset.words(sizes[part])];
            for (int edge = dag.implied.start(element); edge < dag.implied.start(element + 1); edge++) {
                int target = dag.implied.target(edge);
                for (int word = 0; parts[target] == part && word < row.length; word++) {
                    row[word] |= reach[target][word];
                }
            }
            reach[element] = row;
            if (places[element] >= 0) {
                row[places[element] / Long.SIZE] |= 1L << places[element];
                rows[part] = rows[part] == null ? new long[sizes[part] * row.length] : rows[part];
                System.arraycopy(row, 0, rows[part], places[element] * row.length, row.length);
            }
        }
        return rows;
    }

    /** The number of ideals. */
    CountBounds count() {
        Map<IdealCounter, Long> repeats = new LinkedHashMap<>();
        counters.forEach(counter -> repeats.merge(counter, 1L, Long::sum));
        List<CountBounds> factors = new ArrayList<>();
        repeats.forEach((counter, times) ->
                factors.add(CountBounds.of(counter.count(counter.poset.all())).pow(BigInteger.valueOf(times))));
        return CountBounds.product(factors);
    }
}
