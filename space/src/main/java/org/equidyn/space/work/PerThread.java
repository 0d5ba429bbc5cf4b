package org.equidyn.space.work;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A state for each thread of one job. Unlike a {@link ThreadLocal}'s, the states can be listed, and they go with the job. */
public final class PerThread<S> {
    private final Map<Thread, S> states = new ConcurrentHashMap<>();
    private final Supplier<S> maker;

    /** No state yet. */
    public PerThread(Supplier<S> maker) {
        this.maker = maker;
    }

    /** The calling thread's state. It is made outside the map's lock, since that may take long. */
    public S get() {
        S state = states.get(Thread.currentThread());
        if (state == null) {
            state = maker.get();
            states.put(Thread.currentThread(), state);
        }
        return state;
    }

    /** All states. */
    public Collection<S> all() {
        return states.values();
    }
}
