package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.MemoryAllowance;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.space.twin.Hubs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scans that share memory, and scans that outlive the execution that built them. */
@Timeout(120)
class SharedExecutionTest {
    private static final Execution SYMBOLIC =
            Execution.defaults().withEngine(ScanEngine.SYMBOLIC).withThreads(1);

    /** A ring in which each component reads the three before it. */
    static Space ring(int size) {
        List<Component> components = IntStream.range(0, size)
                .mapToObj(v -> new Component("v" + v, 1))
                .toList();
        List<Regulation> edges = IntStream.range(0, 3 * size)
                .mapToObj(e -> new Regulation(
                        "v" + (e / 3 + 1 + e % 3) % size, 1, "v" + e / 3, e % 3 == 0 ? Label.NEGATIVE : Label.POSITIVE))
                .toList();
        return Space.of(Network.of(new RegulatoryGraph(components, edges)));
    }

    private static String within(Scan scan, MemoryAllowance memory) {
        return scan.run(scan.positions(), SYMBOLIC.withMemory(memory)).toText();
    }

    @Test
    void scansThatEachFitDoNotRefuseEachOther() throws Exception {
        Space space = ring(5);
        Scan scan = Scan.of(space)
                .require(Property.attractors("2", space.network().graph()))
                .symbolic(new SymbolicOptions(0, 100))
                .build();
        String alone = within(scan, new MemoryAllowance(1_750_000));
        MemoryAllowance shared = new MemoryAllowance(1_750_000);
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            for (Future<String> result :
                    pool.invokeAll(Collections.<Callable<String>>nCopies(12, () -> within(scan, shared)))) {
                assertThat(result.get()).isEqualTo(alone);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** The hub is numbered by a diagram, by counting anew for each class, or not at all. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 9})
    void aScanObeysTheExecutionOfItsRunAlone(int regulators) {
        Network network = Hubs.signed(1, regulators, Label.POSITIVE_OR_NONE);
        AtomicBoolean stale = new AtomicBoolean();
        Scan scan = Scan.of(Space.of(network))
                .sample(3, 1)
                .build(Execution.defaults().withCancellation(stale::get));
        stale.set(true);
        List<DynamicsClass> passing = new ArrayList<>();
        scan.run(scan.positions(), Execution.defaults(), passing::add);
        assertThat(passing).hasSize(3);
        assertThatThrownBy(scan::run).isInstanceOf(CancellationException.class);
    }
}
