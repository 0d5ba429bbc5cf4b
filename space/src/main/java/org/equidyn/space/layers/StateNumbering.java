package org.equidyn.space.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.equidyn.space.work.OutOfReachException;

/**
 * Numbers lists of ints from 0 by their contents, in the order in which they are first seen. The lists lie end to end
 * in one array: with an object for each, as a library's map needs, most of a diagram's time went on cache misses.
 */
final class StateNumbering {
    private static final int MAX_CELLS = 1 << 30;
    private static final int MAX_LISTS = 1 << 28;

    private int[] cells;
    private int[] starts;
    private int size;
    /** Open addressing. A slot is 0, or a list's hash in the high half and its number + 1 in the low. */
    private long[] slots;

    StateNumbering() {
        this(0, 0);
    }

    /** With room for so many lists of a length. */
    StateNumbering(int lists, int length) {
        cells = new int[(int) Math.min(MAX_CELLS, (long) lists * length)];
        starts = new int[lists + 2];
        slots = new long[Integer.highestOneBit(Math.min(lists, MAX_LISTS / 2) + 1) * 4];
    }

    int size() {
        return size;
    }

    /** The memory that the lists take, leaving out room to grow. */
    long bytes() {
        return (long) Integer.BYTES * starts[size] + 3L * Long.BYTES * size();
    }

    int number(IntArrayList list) {
        int[] items = list.elements();
        int length = list.size();
        long mixed = 0;
        for (int index = 0; index < length; index++) {
            mixed = (Long.rotateLeft(mixed, 23) + items[index] + 1) * 0x9E3779B97F4A7C15L;
        }
        int hash = (int) (mixed >>> Integer.SIZE);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> Integer.SIZE) == hash && has(number, items, length)) {
                return number;
            }
        }
        int end = starts[size];
        if (end > MAX_CELLS - length || size == MAX_LISTS) {
            throw new OutOfReachException("a layer of its diagram is larger than an array can be");
        }
        if (end + length > cells.length) {
            cells = IntArrays.grow(cells, end + length);
        }
        if (size + 2 > starts.length) {
            starts = IntArrays.grow(starts, size + 2);
        }
        System.arraycopy(items, 0, cells, end, length);
        starts[++size] = end + length;
        slots[slot] = (long) hash << Integer.SIZE | size;
        if (2 * size > slots.length) {
            grow();
        }
        return size - 1;
    }

    /** The hashes are equal, so the lists nearly always are, and an early end would not pay. */
    private boolean has(int number, int[] items, int length) {
        int start = starts[number];
        if (starts[number + 1] - start != length) {
            return false;
        }
        int differences = 0;
        for (int index = 0; index < length; index++) {
            differences |= cells[start + index] ^ items[index];
        }
        return differences == 0;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            int slot = (int) (entry >>> Integer.SIZE) & (slots.length - 1);
            while (entry != 0 && slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] |= entry;
        }
    }

    /** Replaces a list's contents by those of the list with a number. */
    void read(int number, IntArrayList into) {
        int length = starts[number + 1] - starts[number];
        if (into.size() != length) {
            into.size(length);
        }
        System.arraycopy(cells, starts[number], into.elements(), 0, length);
    }

    /** All lists, end to end. */
    int[] toArray() {
        return Arrays.copyOf(cells, starts[size]);
    }
}
