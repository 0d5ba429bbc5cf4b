package org.equidyn.space.work;

import java.util.Optional;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Pieces that must be started in their order. A split is one more reader of the same queue, so whichever thread is free takes the next
 * piece, and no piece waits for one that has not been started.
 */
final class QueueSpliterator<P> implements Spliterator<P> {
    private final Supplier<Optional<P>> queue;
    private int readers;

    /** A reader that splits into at most so many. */
    QueueSpliterator(int readers, Supplier<Optional<P>> queue) {
        this.readers = readers;
        this.queue = queue;
    }

    @Override
    public boolean tryAdvance(Consumer<? super P> action) {
        Optional<P> next = queue.get();
        next.ifPresent(action);
        return next.isPresent();
    }

    @Override
    public @Nullable Spliterator<P> trySplit() {
        int half = readers / 2;
        readers -= half;
        return half == 0 ? null : new QueueSpliterator<>(half, queue);
    }

    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return NONNULL;
    }
}
