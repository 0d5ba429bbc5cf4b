package org.equidyn.space.poset;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A hash table from sets, of a fixed number of words, to numbers other than 0. A slot is the number and then the set. */
final class SetCountTable {
    private static final int FIRST_SLOTS = 8;

    /** The counts that do not fit a word. */
    final List<BigInteger> bigs = new ArrayList<>();

    private final int words;
    private long[] slots;
    private int mask = FIRST_SLOTS - 1;
    private int size;

    SetCountTable(int words) {
        this.words = words;
        slots = new long[FIRST_SLOTS * (words + 1)];
    }

    /** The number of the set that starts at a place in an array, or 0. */
    long get(long[] sets, int at) {
        return slots[find(sets, at)];
    }

    /** Adds a set that is not here yet. The table must not be full. */
    void put(long[] sets, int at, long value) {
        int slot = find(sets, at);
        slots[slot] = value;
        System.arraycopy(sets, at, slots, slot + 1, words);
        size++;
    }

    private int find(long[] sets, int at) {
        long hash = 0;
        for (int word = 0; word < words; word++) {
            hash = (hash ^ sets[at + word]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        for (int place = (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 32) & mask; ; place = (place + 1) & mask) {
            int slot = place * (words + 1);
            int word = 0;
            while (word < words && slots[slot + 1 + word] == sets[at + word]) {
                word++;
            }
            if (word == words || slots[slot] == 0) {
                return slot;
            }
        }
    }

    boolean isFull() {
        return size > mask - mask / 4;
    }

    long bytes() {
        return (long) Long.BYTES * slots.length;
    }

    /** Whether an array can hold twice the slots. */
    boolean canGrow() {
        return slots.length < Integer.MAX_VALUE / 2;
    }

    void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        mask = 2 * mask + 1;
        size = 0;
        for (int slot = 0; slot < old.length; slot += words + 1) {
            if (old[slot] != 0) {
                put(old, slot + 1, old[slot]);
            }
        }
    }

    void clear() {
        Arrays.fill(slots, 0);
        size = 0;
    }
}
