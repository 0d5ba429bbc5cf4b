package org.equidyn.space.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.MemoryAllowance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs under one allowance of 1000 bytes, of which they may take 600. */
@Timeout(60)
class MemoryLoanTest {
    private final Execution execution = Execution.defaults().withMemory(new MemoryAllowance(1000));

    @Test
    void aRunAloneIsRefusedOnlyPastTheAllowance() {
        try (MemoryLoan loan = new MemoryLoan(execution)) {
            assertThat(List.of(loan.take(400), loan.take(201), loan.take(200))).containsExactly(true, false, true);
            loan.giveBack(100);
            assertThat(List.of(loan.take(101), loan.take(100))).containsExactly(false, true);
        }
    }

    @Test
    void aRunWithinAnotherTakesOnlyWhatIsFree() {
        List<Boolean> taken = CurrentRun.of(
                execution,
                outer -> List.of(
                        CurrentRun.memory().take(400),
                        CurrentRun.of(execution, inner -> CurrentRun.memory().take(201)),
                        CurrentRun.of(execution, inner -> CurrentRun.memory().take(200))));
        assertThat(taken).containsExactly(true, false, true);
    }

    @Test
    void theYoungerRunGivesWayAndBeginsAgain() throws Exception {
        AtomicInteger starts = new AtomicInteger();
        CountDownLatch holding = new CountDownLatch(1);
        CompletableFuture<Integer> younger;
        try (MemoryLoan older = new MemoryLoan(execution)) {
            younger = CompletableFuture.supplyAsync(() -> CurrentRun.of(execution, run -> {
                int start = starts.incrementAndGet();
                assertThat(CurrentRun.memory().take(500)).isTrue();
                try {
                    holding.countDown();
                    while (start == 1) {
                        run.poll();
                    }
                    return start;
                } finally {
                    CurrentRun.memory().giveBack(500);
                }
            }));
            holding.await();
            assertThat(older.take(600)).isTrue();
            assertThat(starts).hasValue(1);
        }
        assertThat(younger.get()).isEqualTo(2);
    }
}
