package org.equidyn.core.table;

import java.util.Arrays;
import java.util.BitSet;

/** Visits, in order, the words that hold the contexts whose intervals are all chosen, with the mask of those contexts. */
final class Selection {
    /** The axes that pick a word: the offsets of their chosen word digits, and for each the bits that are chosen. */
    private final int[][] offsets;

    private final long[][] masks;
    private final int[] digits;
    /** The word and the mask as far as each of those axes, after the start that the other axes give. */
    private final int[] wordSoFar;

    private final long[] maskSoFar;
    private final int outer;

    Selection(Layout layout, BitSet[] chosen) {
        offsets = new int[chosen.length][];
        masks = new long[chosen.length][];
        digits = new int[chosen.length];
        wordSoFar = new int[chosen.length + 1];
        maskSoFar = new long[chosen.length + 1];
        int found = 0;
        int usedBits = 0;
        long inner = -1L;
        for (int index = 0; index < chosen.length; index++) {
            Layout.Axis axis = layout.axes[index];
            usedBits += axis.bits();
            collect(axis, chosen[index], found);
            if (axis.wordDigits() > 1) {
                found++;
            } else {
                inner &= masks[found][0];
            }
        }
        outer = found;
        maskSoFar[0] = inner & -1L >>> (Long.SIZE - (1 << usedBits));
        refresh(0);
    }

    private void collect(Layout.Axis axis, BitSet intervals, int slot) {
        int[] axisOffsets = new int[axis.wordDigits()];
        long[] axisMasks = new long[axisOffsets.length];
        int count = 0;
        for (int interval = intervals.nextSetBit(0); interval >= 0; interval = intervals.nextSetBit(interval + 1)) {
            if (count == 0 || axisOffsets[count - 1] != axis.offset(interval)) {
                axisOffsets[count++] = axis.offset(interval);
            }
            axisMasks[count - 1] |= axis.lanes() << axis.shift(interval);
        }
        offsets[slot] = Arrays.copyOf(axisOffsets, count);
        masks[slot] = axisMasks;
    }

    int word() {
        return wordSoFar[outer];
    }

    long mask() {
        return maskSoFar[outer];
    }

    /** Moves to the next word; after the last, goes back to the first and returns false. */
    boolean advance() {
        int axis = outer - 1;
        while (axis >= 0 && ++digits[axis] == offsets[axis].length) {
            digits[axis--] = 0;
        }
        refresh(Math.max(axis, 0));
        return axis >= 0;
    }

    private void refresh(int from) {
        for (int axis = from; axis < outer; axis++) {
            wordSoFar[axis + 1] = wordSoFar[axis] + offsets[axis][digits[axis]];
            maskSoFar[axis + 1] = maskSoFar[axis] & masks[axis][digits[axis]];
        }
    }
}
