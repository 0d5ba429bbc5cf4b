package org.equidyn.checker.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.ScanSettings;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.core.Component;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.thresholds.GraphFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Engines that end, refuse, fail or never end, in each pairing. */
@Timeout(60)
class EngineTurnsTest {
    private static final ScanSums RESULT = ScanSums.zero(Plan.of(
            new GraphFamily(Network.of(new RegulatoryGraph(List.of(new Component("a", 1)), List.of())), false),
            List.of(),
            new ScanSettings(
                    UpdateScheme.ASYNCHRONOUS, null, 0, 0, null, ScanSettings.MAX_LANES, SymbolicOptions.DEFAULT),
            Execution.defaults()));

    private final AtomicInteger running = new AtomicInteger();

    private ScanSums endless(Execution execution) {
        running.incrementAndGet();
        try {
            while (true) {
                execution.checkCancelled();
                Thread.yield();
            }
        } finally {
            running.decrementAndGet();
        }
    }

    private static Function<Execution, ScanSums> throwing(RuntimeException failure) {
        return execution -> {
            throw failure;
        };
    }

    private static ScanSums run(
            Function<Execution, ScanSums> symbolic, Function<Execution, ScanSums> steady, Execution execution) {
        return new EngineTurns(
                        symbolic,
                        List.of(new EngineTurns.Entrant(steady, Double.POSITIVE_INFINITY, 0)),
                        execution,
                        null)
                .run();
    }

    @Test
    void whicheverEngineEndsGivesTheResultAndStopsTheOther() {
        assertThat(run(this::endless, execution -> RESULT, Execution.defaults()))
                .isSameAs(RESULT);
        assertThat(run(execution -> RESULT, this::endless, Execution.defaults()))
                .isSameAs(RESULT);
        assertThat(running).hasValue(0);
    }

    @Test
    void aLimitEndsTheScanOnlyWhenEveryEngineIsPastOne() {
        Function<Execution, ScanSums> first = throwing(new LimitExceededException("first"));
        assertThat(run(first, execution -> RESULT, Execution.defaults())).isSameAs(RESULT);
        assertThatThrownBy(() -> run(first, throwing(new LimitExceededException("last")), Execution.defaults()))
                .isInstanceOf(LimitExceededException.class)
                .hasMessage("last");
    }

    @Test
    void aFaultOrCancellingEndsEveryEngine() {
        assertThatThrownBy(() -> run(this::endless, throwing(new IllegalStateException("fault")), Execution.defaults()))
                .hasMessage("fault");
        assertThatThrownBy(() -> run(
                        this::endless, this::endless, Execution.defaults().withCancellation(() -> running.get() == 2)))
                .isInstanceOf(CancellationException.class);
        assertThat(running).hasValue(0);
    }
}
