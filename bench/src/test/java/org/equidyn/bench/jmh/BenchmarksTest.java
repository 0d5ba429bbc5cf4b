package org.equidyn.bench.jmh;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equidyn.bench.plain.PlainKey;
import org.equidyn.core.Contexts;
import org.equidyn.core.Model;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.internal.walk.WalkCount;
import org.junit.jupiter.api.Test;

/** Each benchmark computes the right answer. Nothing here is timed. */
class BenchmarksTest {
    private static String workload(String name) {
        return Path.of(System.getProperty("equidyn.root"), "workloads", name + ".regnet")
                .toString();
    }

    @Test
    void everyVariantDropsTheEdgesThatTheTwinDrops() {
        for (Input input : Input.values()) {
            for (int edges : new int[] {4, 8}) {
                int dropped = edges
                        - PlainModel.of(input.model(1, edges))
                                .minimize()
                                .edges()
                                .size();
                for (Variant variant : Variant.values()) {
                    MinNormBenchmark benchmark = new MinNormBenchmark();
                    benchmark.variant = variant;
                    benchmark.input = input;
                    benchmark.components = 3;
                    benchmark.edges = edges;
                    benchmark.create();
                    for (int call = 0; call < 2; call++) {
                        benchmark.restore();
                        assertThat(benchmark.minNorm()).isEqualTo(3L * variant.networksPerCall(3, edges) * dropped);
                    }
                }
            }
        }
    }

    @Test
    void theInputsForceTheWorkThatTheyName() {
        Function<Input, Integer> kept =
                input -> input.model(1, 14).minimize().graph().regulations().size();
        assertThat(Stream.of(Input.BOOLEAN_LAST_WITNESS, Input.MULTI_LAST_WITNESS, Input.MULTI_LONG_CHAINS)
                        .map(kept))
                .containsOnly(14);
        assertThat(Stream.of(Input.BOOLEAN_NO_EDGE, Input.MULTI_NO_EDGE).map(kept))
                .containsOnly(0);
        assertThat(kept.apply(Input.BOOLEAN_ONE_IDLE)).isEqualTo(13);
        assertThat(Input.MULTI_LONG_CHAINS.model(1, 4).normalize().parameters(1))
                .containsExactly(3, 3, 3, 3, 0, 1, 2, 3);
    }

    @Property(seed = "1", tries = 300)
    void thePlainKeyIsTheMinimalTable(@ForAll Random random) {
        Model model = RandomNetworks.model(random, 4, 4, 200);
        for (int v = 0; v < model.graph().size(); v++) {
            Contexts contexts = model.graph().contexts(v);
            int own = contexts.ownAxis();
            int[] radices =
                    IntStream.range(0, contexts.axes()).map(contexts::intervals).toArray();
            PlainKey key = PlainKey.of(model.parameters(v), radices, own, own < 0 ? new int[0] : contexts.bounds(own));
            assertThat(key.toArray()).isEqualTo(model.minimize().parameters(v));
        }
    }

    @Test
    void everyWalkFindsTheKnownCounts() {
        Map.of("lambda-strict", new WalkCount(75_276, 14_688), "hub16-signs", new WalkCount(1_160_704, 14_180))
                .forEach((name, expected) -> {
                    WalkBenchmark benchmark = new WalkBenchmark();
                    benchmark.file = workload(name);
                    benchmark.read();
                    assertThat(Stream.of(benchmark.packed(), benchmark.packedTwoThreads(), benchmark.plain())
                                    .map(BenchmarksTest::product))
                            .containsOnly(expected);
                    assertThat(benchmark.twoAtOnce()).hasSize(2).containsOnly(benchmark.packed());
                    assertThat(benchmark.setUp())
                            .isEqualTo(benchmark.plain().stream()
                                    .mapToLong(WalkCount::tables)
                                    .sum());
                    assertThat(product(benchmark.floor()).tables()).isEqualTo(expected.tables());
                });
    }

    private static WalkCount product(List<WalkCount> tallies) {
        return tallies.stream()
                .reduce((a, b) -> new WalkCount(a.tables() * b.tables(), a.classes() * b.classes()))
                .orElseThrow();
    }

    @Test
    void everyScanFindsTheKnownCount() {
        ScanBenchmark benchmark = new ScanBenchmark();
        benchmark.file = workload("lambda-strict");
        benchmark.read();
        assertThat(benchmark.twoAtOnce()).containsExactly(21_441L, 21_441L);
        assertThat(List.of(benchmark.sliced(), benchmark.slicedTwoThreads(), benchmark.plain()))
                .containsOnly(21_441L);
    }

    @Test
    void theHubAloneHasTheKnownClasses() {
        HubScanBenchmark benchmark = new HubScanBenchmark();
        benchmark.file = workload("boolean5-strict");
        benchmark.read();
        assertThat(benchmark.classes()).isEqualTo(6894);
        // Since a activates it, the hub can rise somewhere with a = 1 in every class.

        assertThat(benchmark.sliced()).isEqualTo(6894);
    }

    @Test
    void theTypicalModelHasTheKeyOfItsMinimalModel() {
        KeyBenchmark benchmark = new KeyBenchmark();
        benchmark.create();
        Model minimal = benchmark.model().minimize();
        assertThat(minimal.graph().regulations())
                .hasSizeLessThan(benchmark.model().graph().regulations().size());
        assertThat(benchmark.key()).isEqualTo(minimal.key());
    }

    @Test
    void bothToolsReadTheModelAndFindItEqualToItself() throws Exception {
        ModelBenchmark benchmark = new ModelBenchmark();
        benchmark.write();
        assertThat(benchmark.read().graph().size())
                .isEqualTo(benchmark.readByBioLqm().getComponents().size());
        assertThat(List.of(benchmark.compare(), benchmark.compareByBioLqm())).containsOnly(true);
        benchmark.remove();
    }
}
