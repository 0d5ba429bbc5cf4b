package org.equidyn.checker.turns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.work.OutOfReachException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Engines that end, refuse, fail or never end, in each pairing. */
@Timeout(60)
class TurnsTest {
    private static final String RESULT = "the result";

    private final AtomicInteger running = new AtomicInteger();

    private String endless(Execution execution) {
        running.incrementAndGet();
        try {
            while (true) {
                execution.poll();
                Thread.yield();
            }
        } finally {
            running.decrementAndGet();
        }
    }

    private static Function<Execution, String> throwing(RuntimeException failure) {
        return execution -> {
            throw failure;
        };
    }

    private static String run(
            Function<Execution, String> symbolic, Function<Execution, String> steady, Execution execution) {
        return new Turns<>(symbolic, List.of(new Entrant<>(steady)), Turns.Ending.AT_THE_END, execution).run();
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
        Function<Execution, String> first = throwing(new OutOfReachException("first"));
        assertThat(run(first, execution -> RESULT, Execution.defaults())).isSameAs(RESULT);
        assertThatThrownBy(() -> run(first, throwing(new OutOfReachException("last")), Execution.defaults()))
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
