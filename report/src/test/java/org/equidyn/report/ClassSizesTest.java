package org.equidyn.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.release.Project;
import org.equidyn.core.twin.PlainSpace;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.formats.NetworkFile;
import org.equidyn.report.text.Shares;
import org.junit.jupiter.api.Test;

class ClassSizesTest {
    private static Histogram sizes(Space space, long maxListed) {
        return ClassSizes.of(space, space.count(Method.AUTO, Execution.defaults()), Execution.defaults(), maxListed);
    }

    @Test
    void theProductHasTheSharesThatTryingEveryTableGives() {
        int varied = 0;
        for (int seed = 0; seed < 400; seed++) {
            Network drawn = RandomNetworks.network(new Random(seed), 3, 3, 6, 300);
            Network network = seed % 3 == 0 ? drawn.relabel(label -> Label.ANY) : drawn;
            boolean normalizedOnly = seed % 10 == 1;
            Map<Long, Long> expected = Map.of(1L, 1L);
            for (int v = 0; v < network.graph().size(); v++) {
                Map<Long, Long> next = new TreeMap<>();
                for (PlainSpace.PlainClass found : PlainSpace.classes(network, v, normalizedOnly)) {
                    expected.forEach(
                            (size, classes) -> next.merge(size * found.members().size(), classes, Long::sum));
                }
                expected = next;
            }
            if (!expected.isEmpty()) {
                Histogram sizes =
                        sizes(normalizedOnly ? Space.of(network).normalizedOnly() : Space.of(network), Long.MAX_VALUE);
                long factor =
                        expected.values().stream().mapToLong(Long::longValue).sum()
                                / sizes.classes().longValueExact();
                Map<Long, Long> found = new TreeMap<>();
                sizes.weights()
                        .forEach((size, weight) -> found.put(size.longValueExact(), factor * weight.longValueExact()));
                assertThat(found).as("seed " + seed).isEqualTo(expected);
                assertThat(sizes.sampled()).isFalse();
                varied += expected.size() > 1 ? 1 : 0;
            }
        }
        assertThat(varied).isGreaterThan(40);
    }

    @Test
    void aSampleIsMarkedAndIsNearTheTruth() {
        Space space = Space.of(NetworkFile.read(Project.example("lambda")).network());
        Histogram exact = sizes(space, Long.MAX_VALUE);
        Histogram sample = sizes(space, 1);
        assertThat(sample.sampled()).isTrue();
        exact.weights()
                .forEach((size, weight) -> assertThat(
                                Shares.of(sample.weights().getOrDefault(size, BigInteger.ZERO), sample.classes()))
                        .isCloseTo(Shares.of(weight, exact.classes()), within(0.02)));
    }

    @Test
    void aProductOfTooManySizesIsSampled() {
        Histogram factor = Histogram.of(IntStream.rangeClosed(1, 1500).mapToObj(BigInteger::valueOf), false);
        Histogram product = Histogram.product(List.of(factor, factor));
        assertThat(product.sampled()).isTrue();
        assertThat(product.classes()).isEqualTo(Histogram.DRAWS);
        assertThat(product.members().doubleValue() / Histogram.DRAWS)
                .isBetween(0.97 * 750.5 * 750.5, 1.03 * 750.5 * 750.5);
    }
}
