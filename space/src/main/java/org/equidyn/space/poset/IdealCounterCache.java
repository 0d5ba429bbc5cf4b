package org.equidyn.space.poset;

import java.util.HashMap;
import java.util.Map;
import org.equidyn.space.work.Budget;
import org.jspecify.annotations.Nullable;

/** One counter for each distinct order, and the work and memory that they share. For one thread. */
final class IdealCounterCache {
    private static final int MAX_QUICK = 96;

    private final Map<Poset, @Nullable PrefixExtensions> extensions = new HashMap<>();
    private final Map<Poset, IdealCounter> counters = new HashMap<>();
    private final Budget memory;
    private Budget budget;
    private boolean lenient;
    private long bytes;

    IdealCounterCache(Budget budget) {
        this.budget = budget;
        memory = budget;
    }

    Budget budget() {
        return budget;
    }

    /** From now on work comes from another budget, and counters that run out of memory forget instead of failing. */
    void answerFrom(Budget other) {
        budget = other;
        lenient = true;
        counters.values().forEach(IdealCounter::release);
    }

    boolean isLenient() {
        return lenient;
    }

    IdealCounter counter(Poset poset) {
        IdealCounter counter = counters.get(poset);
        if (counter == null) {
            take(2L * Long.BYTES * poset.implied.length);
            counter = new IdealCounter(poset, this);
            counters.put(poset, counter);
        }
        return counter;
    }

    /** The weights of an order's first quarter, where they apply and the recursion alone would be slow. */
    @Nullable
    PrefixExtensions extensions(Poset poset) {
        if (poset.size > MAX_QUICK && !extensions.containsKey(poset)) {
            extensions.put(poset, PrefixExtensions.of(poset, budget));
        }
        return extensions.get(poset);
    }

    /** Counts memory that is needed. */
    void take(long more) {
        bytes += more;
        if (!lenient) {
            memory.hold(bytes);
        }
    }

    /** Counts memory that is only useful, if it is there. */
    boolean mayTake(long more) {
        if (lenient && !memory.mayHold(bytes + more)) {
            return false;
        }
        take(more);
        return true;
    }

    boolean isShortOfMemory() {
        return lenient && !memory.mayHold(bytes);
    }
}
