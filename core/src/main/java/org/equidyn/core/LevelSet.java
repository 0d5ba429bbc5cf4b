package org.equidyn.core;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.equidyn.core.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** A set of levels, out of {@code 0..127}. */
public final class LevelSet {
    /** The highest level that a component can have. */
    public static final int MAX_LEVEL = 127;
    /** The sets of the lowest four levels are shared, since a table of observations has millions of them. */
    private static final LevelSet[] SMALL = new LevelSet[16];

    static {
        for (int bits = 0; bits < SMALL.length; bits++) {
            SMALL[bits] = new LevelSet(bits, 0);
        }
    }

    /** No level. */
    public static final LevelSet EMPTY = SMALL[0];

    // Level n is bit n of low for n < 64, and bit n - 64 of high from there on.
    private final long low;
    private final long high;

    private LevelSet(long low, long high) {
        this.low = low;
        this.high = high;
    }

    private static LevelSet ofBits(long low, long high) {
        return high == 0 && low >= 0 && low < SMALL.length ? SMALL[(int) low] : new LevelSet(low, high);
    }

    /** Just these levels. */
    public static LevelSet of(int... levels) {
        LevelSet set = EMPTY;
        for (int level : levels) {
            if (level < 0 || level > MAX_LEVEL) {
                throw new BadInputException("level " + level + " is outside 0.." + MAX_LEVEL);
            }
            set = set.or(range(level, level));
        }
        return set;
    }

    /** The levels from {@code first} to {@code last}, both included; numbers that are no level are left out. */
    public static LevelSet range(int first, int last) {
        int from = Math.max(first, 0);
        int to = Math.min(last, MAX_LEVEL) + 1;
        if (from >= to) {
            return EMPTY;
        }
        return ofBits(below(to) & ~below(from), below(to - Long.SIZE) & ~below(from - Long.SIZE));
    }

    private static long below(int bit) {
        if (bit >= Long.SIZE) {
            return -1L;
        }
        return bit <= 0 ? 0 : (1L << bit) - 1;
    }

    /** Whether the number is one of the levels. */
    public boolean contains(int level) {
        return level >= 0 && level <= MAX_LEVEL && ((level < Long.SIZE ? low : high) >>> level & 1) != 0;
    }

    /** The number of levels. */
    public int size() {
        return Long.bitCount(low) + Long.bitCount(high);
    }

    /** Whether there is no level. */
    public boolean isEmpty() {
        return (low | high) == 0;
    }

    /** The lowest level, or 128 if there is none. */
    public int min() {
        return low != 0 ? Long.numberOfTrailingZeros(low) : Long.SIZE + Long.numberOfTrailingZeros(high);
    }

    /** The highest level, or -1 if there is none. */
    public int max() {
        return high != 0 ? MAX_LEVEL - Long.numberOfLeadingZeros(high) : Long.SIZE - 1 - Long.numberOfLeadingZeros(low);
    }

    /** The intersection. */
    public LevelSet and(LevelSet other) {
        return ofBits(low & other.low, high & other.high);
    }

    /** The union. */
    public LevelSet or(LevelSet other) {
        return ofBits(low | other.low, high | other.high);
    }

    /** The levels that are not in the other set. */
    public LevelSet minus(LevelSet other) {
        return ofBits(low & ~other.low, high & ~other.high);
    }

    /** The levels, ascending. */
    public int[] toArray() {
        int[] levels = new int[size()];
        int found = 0;
        for (int level = min(); found < levels.length; level++) {
            if (contains(level)) {
                levels[found++] = level;
            }
        }
        return levels;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LevelSet set && low == set.low && high == set.high;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(low * 31 + high);
    }

    /** The levels as {@code 2}, {@code 1..3} or {@code 0,2}. */
    @Override
    public String toString() {
        if (size() > 1 && max() - min() + 1 == size()) {
            return min() + ".." + max();
        }
        return Arrays.stream(toArray()).mapToObj(Integer::toString).collect(Collectors.joining(","));
    }
}
