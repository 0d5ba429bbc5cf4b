package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;

/** The number of tables with each key, for one piece at a time. */
final class Buckets extends Long2LongOpenHashMap {
    private static final long serialVersionUID = 1L;

    /** A sparse map seldom probes twice, and it is the mispredicted second probe that costs. */
    private static final float LOAD = 0.25f;

    Buckets(int expected) {
        super(expected, LOAD);
    }

    /** Empties the map and returns the number of tables that were in it. */
    long drain() {
        long tables = 0;
        for (long count : value) { // unused slots hold 0, so there is no need to branch on the keys
            tables += count;
        }
        Arrays.fill(value, 0);
        clear();
        return tables;
    }
}
