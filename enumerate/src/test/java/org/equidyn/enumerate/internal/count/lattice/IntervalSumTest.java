package org.equidyn.enumerate.internal.count.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.equidyn.enumerate.internal.count.trace.IntervalSum;
import org.equidyn.enumerate.run.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalSumTest {
    private static long[] ideals(List<String> fences) {
        return new IdealLattice(
                        fences,
                        new PosetProducts(Execution.defaults())
                                .ideals(fences)
                                .value()
                                .intValueExact())
                .words();
    }

    /** The twin: a monotone map from a cube is two maps from its halves, one within the other. */
    private static BigInteger byHalves(long[] ideals) {
        List<long[]> maps =
                Arrays.stream(ideals).mapToObj(ideal -> new long[] {ideal}).toList();
        for (int axis = 0; axis < 2; axis++) {
            List<long[]> halves = maps;
            maps = halves.stream()
                    .flatMap(low -> halves.stream()
                            .filter(high -> within(low, high))
                            .map(high -> LongStream.concat(Arrays.stream(low), Arrays.stream(high))
                                    .toArray()))
                    .toList();
        }
        // The last two axes: once the two middle quarters are chosen, the bottom and the top are free.
        List<long[]> squares = maps;
        Map<List<Long>, Long> under = new HashMap<>();
        Map<List<Long>, Long> over = new HashMap<>();
        for (long[] square : squares) {
            under.put(
                    Arrays.stream(square).boxed().toList(),
                    squares.stream().filter(other -> within(other, square)).count());
            over.put(
                    Arrays.stream(square).boxed().toList(),
                    squares.stream().filter(other -> within(square, other)).count());
        }
        long sum = 0;
        for (long[] left : squares) {
            for (long[] right : squares) {
                sum += under.get(IntStream.range(0, 4)
                                .mapToObj(i -> left[i] & right[i])
                                .toList())
                        * over.get(IntStream.range(0, 4)
                                .mapToObj(i -> left[i] | right[i])
                                .toList());
            }
        }
        return BigInteger.valueOf(sum);
    }

    private static boolean within(long[] low, long[] high) {
        return IntStream.range(0, low.length).allMatch(i -> (low[i] & ~high[i]) == 0);
    }

    @Test
    void agreesWithTheDefinitionOnRandomOrders() {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            long[] below = new long[1 + random.nextInt(5)];
            Arrays.setAll(below, point -> (random.nextLong() | random.nextLong()) & ((1L << point) - 1));
            long[] ideals = LongStream.range(0, 1L << below.length)
                    .filter(set -> IntStream.range(0, below.length)
                            .allMatch(point -> (set >> point & 1) == 0 || (below[point] & ~set) == 0))
                    .toArray();
            if (ideals.length <= 10) {
                assertThat(IntervalSum.count(ideals, Execution.defaults()))
                        .as(Arrays.toString(below))
                        .isEqualTo(byHalves(ideals));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"u, ud", "u, uu", "u, du", "uu, ''"})
    void agreesWithTheSumOverTwoAxes(String fence, String last) {
        List<String> quotient = PosetProducts.with(List.of(fence), last);
        List<String> core = new ArrayList<>(List.of("u", "u", "u"));
        core.addAll(quotient.subList(0, quotient.size() - 1));
        assertThat(IntervalSum.count(ideals(quotient), Execution.defaults().withThreads(1)))
                .isEqualTo(LatticeSums.around(
                        new IdealLattice(core, ideals(core).length),
                        quotient.get(quotient.size() - 1),
                        Execution.defaults()));
    }

    @Test
    void givesTheSeventhDedekindNumber() {
        assertThat(IntervalSum.count(ideals(List.of("u", "u", "u")), Execution.defaults()))
                .isEqualTo("2414682040998");
    }
}
