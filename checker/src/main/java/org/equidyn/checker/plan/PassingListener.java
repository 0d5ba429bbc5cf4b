package org.equidyn.checker.plan;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hears a run's passing positions in order, on one thread at a time. Engines that take turns each tell all of theirs,
 * so it passes on only those that are new.
 */
public final class PassingListener {
    private final Consumer<BigInteger> consumer;
    private final boolean firstOnly;
    private @Nullable BigInteger last;
    private @Nullable RuntimeException failure;

    private PassingListener(Consumer<BigInteger> consumer, boolean firstOnly) {
        this.consumer = consumer;
        this.firstOnly = firstOnly;
    }

    /** A listener for every passing position. */
    public static PassingListener ofAll(Consumer<BigInteger> consumer) {
        return new PassingListener(consumer, false);
    }

    /** A listener that ends the run at the first. The run's sums then mean nothing. */
    public static PassingListener ofFirst(Consumer<BigInteger> consumer) {
        return new PassingListener(consumer, true);
    }

    /** Whether it ends the run at the first. */
    public boolean wantsFirstOnly() {
        return firstOnly;
    }

    /** Takes a position, and tells whether the run is to go on. Once the consumer has thrown, so does every call. */
    public synchronized boolean hear(BigInteger position) {
        if (failure != null) {
            throw failure;
        }
        if (last == null || (!firstOnly && position.compareTo(last) > 0)) {
            last = position;
            try {
                consumer.accept(position);
            } catch (RuntimeException e) {
                failure = e;
                throw e;
            }
        }
        return !firstOnly;
    }
}
