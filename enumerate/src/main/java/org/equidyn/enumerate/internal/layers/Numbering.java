package org.equidyn.enumerate.internal.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.equidyn.core.error.LimitExceededException;

/**
 * Numbers lists of ints from 0 by their contents, in the order in which they are first seen. The lists lie end to end
 * in one array: with an object for each, as a library's map needs, most of a diagram's time went on cache misses.
 */
final class Numbering {
    private static final int MAX_CELLS = 1 << 30;
    private static final int MAX_LISTS = 1 << 28;

    private final IntArrayList cells = new IntArrayList();
    private final IntArrayList starts = IntArrayList.of(0);
    /** Open addressing. A slot is 0, or a list's hash in the high half and its number + 1 in the low. */
    private long[] slots = new long[4];

    int size() {
        return starts.size() - 1;
    }

    /** The memory that the lists take, leaving out room to grow. */
    long bytes() {
        return (long) Integer.BYTES * cells.size() + 3L * Long.BYTES * size();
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
            if ((int) (slots[slot] >>> Integer.SIZE) == hash
                    && Arrays.equals(
                            cells.elements(), starts.getInt(number), starts.getInt(number + 1), items, 0, length)) {
                return number;
            }
        }
        if (cells.size() > MAX_CELLS - length || size() == MAX_LISTS) {
            throw new LimitExceededException("a layer of its diagram is larger than an array can be");
        }
        cells.addElements(cells.size(), items, 0, length);
        starts.add(cells.size());
        slots[slot] = (long) hash << Integer.SIZE | size();
        if (2 * size() > slots.length) {
            grow();
        }
        return size() - 1;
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
        into.clear();
        into.addElements(0, cells.elements(), starts.getInt(number), starts.getInt(number + 1) - starts.getInt(number));
    }

    /** All lists, end to end. */
    int[] toArray() {
        return cells.toIntArray();
    }
}
