package org.equidyn.space.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.equidyn.enumerate.run.Execution;
import org.junit.jupiter.api.Test;

class ParallelJobTest {
    private static ParallelJob job(int threads) {
        return new ParallelJob(Execution.defaults().withThreads(threads), BigInteger.TEN);
    }

    @Test
    void aStreamRunsInItsOwnPoolOfSoManyThreads() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        CyclicBarrier together = new CyclicBarrier(3);
        int sum = job(3).reduce(
                        3,
                        IntStream.rangeClosed(1, 1000).boxed().toList().spliterator(),
                        number -> {
                            if (used.add(Thread.currentThread())) {
                                assertThatCode(() -> together.await(1, TimeUnit.MINUTES))
                                        .doesNotThrowAnyException();
                            }
                            return number;
                        },
                        0,
                        Integer::sum);
        assertThat(sum).isEqualTo(500_500);
        assertThat(used)
                .hasSize(3)
                .allSatisfy(thread ->
                        assertThat(((ForkJoinWorkerThread) thread).getPool()).isNotSameAs(ForkJoinPool.commonPool()));
    }

    @Test
    void everyThreadOfAWidePoolTakesFromAQueue() {
        CyclicBarrier together = new CyclicBarrier(24);
        job(24).forEach(
                        48,
                        task -> assertThatCode(() -> together.await(1, TimeUnit.MINUTES))
                                .doesNotThrowAnyException());
    }

    @Test
    void oneThreadIsTheCallers() {
        List<Thread> used = new ArrayList<>();
        job(1).forEach(5, task -> used.add(Thread.currentThread()));
        assertThat(used).hasSize(5).containsOnly(Thread.currentThread());
    }

    @Test
    void stepsInTurnKeepTheOrderOfTheirPieces() {
        for (int threads : new int[] {1, 2, 9, 64}) {
            ParallelJob job = job(threads);
            List<Integer> order = new ArrayList<>();
            job.forEach(2000, task -> job.inTurn(task, () -> order.add(task)));
            assertThat(order).isEqualTo(IntStream.range(0, 2000).boxed().toList());
        }
    }

    @Test
    void theFirstFailureIsThrownOnceAllWorkHasEnded() {
        ParallelJob job = job(4);
        IllegalStateException first = new IllegalStateException();
        AtomicInteger started = new AtomicInteger();
        AtomicInteger running = new AtomicInteger();
        assertThatThrownBy(() -> job.forEach(Integer.MAX_VALUE, task -> {
                    started.incrementAndGet();
                    running.incrementAndGet();
                    try {
                        job.inTurn(task, () -> {
                            if (task == 10) {
                                throw first;
                            }
                        });
                    } finally {
                        running.decrementAndGet();
                    }
                }))
                .isSameAs(first);
        assertThat(running).hasValue(0);
        assertThat(started).hasValueBetween(11, 14);
    }

    @Test
    void interruptingTheCallerCancelsTheWork() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> job(2).forEach(Integer.MAX_VALUE, task -> {
                    if (task == 0) {
                        caller.interrupt();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
