package org.equidyn.space.poset;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A small order as rows of bits: element e's row is the {@link #words} words from {@code e * words} on. */
final class Poset {
    /** Counting recurses once for each element at worst. */
    static final int MAX_SIZE = 2048;

    final int size;
    final int words;
    /** What each element implies, itself included. */
    final long[] implied;
    /** What implies each element, itself included. */
    final long[] implying;

    Poset(int size, long[] implied) {
        this.size = size;
        this.words = words(size);
        this.implied = implied;
        implying = new long[implied.length];
        for (int place = 0; place < implied.length; place++) {
            int source = place / words;
            for (long rest = implied[place]; rest != 0; rest &= rest - 1) {
                int target = place % words * Long.SIZE + Long.numberOfTrailingZeros(rest);
                implying[target * words + source / Long.SIZE] |= 1L << source;
            }
        }
    }

    static int words(int size) {
        return (size + Long.SIZE - 1) / Long.SIZE;
    }

    /** The set of all elements. */
    long[] all() {
        long[] all = new long[words];
        Arrays.fill(all, -1L);
        all[words - 1] >>>= words * Long.SIZE - size;
        return all;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Poset poset && Arrays.equals(implied, poset.implied);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(implied);
    }
}
