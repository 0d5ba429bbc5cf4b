package org.equidyn.space.sample;

/** Random words that depend only on what they are for, so that any thread can make them, and make them again. This is SplitMix64. */
public final class SplitMix {
    static final long STEP = 0x9E3779B97F4A7C15L;

    private SplitMix() {}

    /** The key of one use of another key. */
    public static long of(long key, long use) {
        return mix(mix(key + STEP) + use * STEP);
    }

    static long mix(long counter) {
        long word = (counter ^ counter >>> 30) * 0xBF58476D1CE4E5B9L;
        word = (word ^ word >>> 27) * 0x94D049BB133111EBL;
        return word ^ word >>> 31;
    }
}
