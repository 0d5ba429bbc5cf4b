package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.MemoryAllowance;
import org.equidyn.enumerate.run.Progress;
import org.equidyn.enumerate.run.ScanEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scans far past 2^20 states, of networks whose answers follow from their shape. */
@Timeout(120)
class ManyStatesTest {
    /** Boolean components x0, x1, ..., of which each but the first so many, the inputs, copies another. */
    private static Network copies(int size, int inputs, IntUnaryOperator source) {
        RegulatoryGraph graph = new RegulatoryGraph(
                IntStream.range(0, size)
                        .mapToObj(v -> new Component("x" + v, 1, v < inputs))
                        .toList(),
                IntStream.range(inputs, size)
                        .mapToObj(v -> new Regulation("x" + source.applyAsInt(v), 1, "x" + v))
                        .toList());
        Network.Builder network = Network.builder(graph);
        IntStream.range(inputs, size).forEach(v -> network.table("x" + v, List.of(LevelSet.of(0), LevelSet.of(1))));
        return network.build();
    }

    private static Network ring(int size) {
        return copies(size, 0, v -> (v + size - 1) % size);
    }

    /** A ring in which three components may copy, negate or be constant: 64 classes. */
    private static Space openRing(int size) {
        return Space.of(
                ring(size).free(List.of("x0", "x" + size / 3, "x" + size / 2)).relabel(label -> Label.ANY));
    }

    private static Scan.Builder scan(Space space, String... lines) {
        return Scan.of(space)
                .require(Stream.of(lines)
                        .map(line -> Property.parse(line, space.network().graph()))
                        .toList())
                .countEachAlone(true);
    }

    private static List<Integer> alone(ScanResult result) {
        return result.properties().stream()
                .map(row -> row.alone().orElseThrow().classes().intValueExact())
                .toList();
    }

    private static String allAt(int count, int level) {
        return IntStream.range(0, count).mapToObj(v -> "x" + v + "=" + level).collect(Collectors.joining("&"));
    }

    /** Of the 8 rings with no constant, 4 are positive and have two stable states, and 4 are negative and have none. */
    @ParameterizedTest
    @EnumSource(ScanEngine.class)
    void stableStatesHaveNoLimitInAnyEngine(ScanEngine engine) {
        Scan scan = scan(
                        openRing(200),
                        "a: stable-states 0",
                        "b: stable-states 1",
                        "c: stable-states 2",
                        "d: stable x7=1")
                .build(Execution.defaults().withEngine(engine));
        assertThat(alone(scan.run())).containsExactly(4, 56, 4, 32);
    }

    @Test
    void onlyTheExplicitEngineRefusesPaths() {
        Scan scan = scan(openRing(60), "a: attractors 1", "b: attractors 2", "c: ctl AG (EF x7=0 & EF x7=1)")
                .build();
        assertThat(alone(scan.run())).containsExactly(60, 4, 4);
        assertThat(scan.estimateSeconds(scan.positions())).isInfinite();
        assertThatThrownBy(() -> scan.run(scan.positions(), Execution.defaults().withEngine(ScanEngine.EXPLICIT)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining((1L << 60) + " states");
    }

    @ParameterizedTest
    @EnumSource(UpdateScheme.class)
    void eachSettingOfSeventyInputsHasItsAttractor(UpdateScheme scheme) {
        BigInteger all = BigInteger.ONE.shiftLeft(70);
        Space space = Space.of(copies(140, 70, v -> v - 70));
        for (String kind : List.of("stable-states ", "attractors ")) {
            Scan scan = scan(
                            space,
                            "a: " + kind + all,
                            "b: " + kind + "0.." + all.subtract(BigInteger.ONE),
                            "c: " + kind + all.add(BigInteger.ONE) + "..",
                            "d [x0=1]: " + kind + all.shiftRight(1))
                    .update(scheme)
                    .build();
            assertThat(alone(scan.run())).containsExactly(1, 0, 0, 1);
        }
    }

    @Test
    @Tag("slow")
    void thousandsOfComponentsNeedNoStackOfTheCaller() throws Exception {
        int size = 3000;
        Scan scan = scan(
                        Space.of(ring(size)),
                        "a: stable-states 2",
                        "b: series " + allAt(size, 0).replace("x0=0", "x0=1") + ";" + allAt(size, 1))
                .build();
        FutureTask<ScanResult> run = new FutureTask<>(scan::run);
        new Thread(null, run, "small stack", 1 << 18).start();
        assertThat(alone(run.get())).containsExactly(1, 1);
    }

    @Test
    void aSampleEstimatesTheClasses() {
        ScanResult result =
                scan(openRing(60), "a: attractors 1").sample(400, 1).build().run();
        ClassEstimate classes = result.estimatedClasses().orElseThrow();
        assertThat(BigInteger.valueOf(60)).isBetween(classes.low(), classes.high());
        assertThat(classes.low()).isGreaterThan(BigInteger.valueOf(55));
        assertThat(classes.high()).isLessThan(BigInteger.valueOf(64));
        assertThat(scan(openRing(60), "a: attractors 1").build().run().estimatedClasses())
                .isEmpty();
    }

    @Test
    void aSingleClassThatDoesNotFitNamesItsPropertyAndWhatWouldHelp() {
        Scan scan = scan(Space.of(copies(400, 2, v -> v == 2 ? 0 : v - 1)), "deep: ctl AF x399=1")
                .symbolic(new SymbolicOptions(0, 100))
                .build(Execution.defaults().withMemory(new MemoryAllowance(55_000)));
        assertThatThrownBy(scan::run)
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContainingAll("the property deep", "hold the inputs at a level: x0", "-Xmx");
    }

    /** The synchronous cycles of a ring are its necklaces: far too many to find one by one. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aSearchTellsItsPhaseAndCanBeCancelled(int threads) {
        AtomicReference<String> phase = new AtomicReference<>("");
        Progress progress = new Progress() {
            @Override
            public void report(BigInteger done, BigInteger total) {}

            @Override
            public void phase(String description) {
                phase.set(description);
            }
        };
        Scan scan = scan(Space.of(ring(61)), "many: attractors 1000000000..")
                .update(UpdateScheme.SYNCHRONOUS)
                .build();
        Execution execution = Execution.defaults()
                .withThreads(threads)
                .withProgress(progress)
                .withCancellation(() -> phase.get().equals("many: finding cycles"));
        assertThatThrownBy(() -> scan.run(scan.positions(), execution)).isInstanceOf(CancellationException.class);
    }
}
