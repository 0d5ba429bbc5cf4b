package org.equidyn.space.index;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.TableSpace;

/** Numbers the classes on one graph: the product of its components', the last varying fastest. */
public final class ProductIndex implements NetworkIndex {
    private final List<TableIndex> indexes = new ArrayList<>();
    private final MixedRadix radix;

    /** With {@code TableIndex::ofTables} for its indexing, each parametrization is a class of its own. */
    public ProductIndex(
            List<ComponentSpace> open,
            List<TableSpace> spaces,
            BiFunction<TableSpace, Execution, TableIndex> indexing,
            Execution execution) {
        Map<TableSpace, TableIndex> byShape = new HashMap<>();
        // The largest first, so that a refusal does not wait for the others.
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, spaces.size()).boxed().toList());
        places.sort(Comparator.comparingInt(place -> -spaces.get(place).grid().size()));
        for (int place : places) {
            byShape.computeIfAbsent(
                    spaces.get(place), shape -> open.get(place).naming("list", () -> indexing.apply(shape, execution)));
        }
        spaces.forEach(space -> indexes.add(Objects.requireNonNull(byShape.get(space))));
        radix = new MixedRadix(indexes.size(), place -> indexes.get(place).size());
    }

    @Override
    public BigInteger size() {
        return radix.size();
    }

    @Override
    public BigInteger parametrizations() {
        return MixedRadix.product(0, indexes.size(), place -> indexes.get(place).tables());
    }

    @Override
    public NetworkCursor cursor(BigInteger index) {
        BigInteger[] digits = radix.digits(index);
        return new Odometer(IntStream.range(0, digits.length)
                .mapToObj(place -> indexes.get(place).cursor(digits[place]))
                .toList());
    }

    @Override
    public BigInteger indexOf(int[] thresholds, int[][] tables) {
        BigInteger[] digits = new BigInteger[tables.length];
        Arrays.setAll(digits, place -> indexes.get(place).indexOf(tables[place]));
        return radix.number(digits);
    }
}
