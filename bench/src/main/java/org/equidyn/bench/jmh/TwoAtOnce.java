package org.equidyn.bench.jmh;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Two runs that share nothing, side by side. They show what a second core can give on this machine at best. */
final class TwoAtOnce {
    private TwoAtOnce() {}

    static <T> List<T> of(Supplier<T> work) {
        CompletableFuture<T> other = CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
        return List.of(work.get(), other.join());
    }
}
