package org.equidyn.core.table;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Visits, in order, the words that hold the contexts whose intervals are all chosen, with the mask of those contexts. */
final class Selection {
    /** For each axis that has a choice of words, the offsets of its chosen word digits. */
    private final int[][] offsets;

    private final int[] digits;
    private int outer;
    private int word;
    /** Only the last axis that picks a word can also lie inside it, so the mask goes by that axis's digit alone. */
    private final long[] masks;

    private final @Nullable Bits[] movers;

    Selection(Layout layout, BitSet[] chosen) {
        offsets = new int[chosen.length][];
        digits = new int[chosen.length + 1];
        int usedBits = 0;
        long inner = -1L;
        long[] byDigit = {-1L};
        for (int index = 0; index < chosen.length; index++) {
            Layout.Axis axis = layout.axes[index];
            usedBits += axis.bits();
            long[] axisMasks = collect(axis, chosen[index]);
            if (offsets[outer].length > 1) {
                outer++;
                byDigit = axisMasks;
            } else {
                inner &= axisMasks[0];
            }
        }
        masks = byDigit;
        for (int digit = 0; digit < masks.length; digit++) {
            masks[digit] &= inner & (-1L >>> (Long.SIZE - (1 << usedBits)));
        }
        movers = new Bits[masks.length];
    }

    /** Files an axis's offsets as the next outer axis's, and returns the chosen bits under each. */
    private long[] collect(Layout.Axis axis, BitSet intervals) {
        int[] axisOffsets = new int[axis.wordDigits()];
        long[] axisMasks = new long[axisOffsets.length];
        int count = 0;
        for (int interval = intervals.nextSetBit(0); interval >= 0; interval = intervals.nextSetBit(interval + 1)) {
            if (count == 0 || axisOffsets[count - 1] != axis.offset(interval)) {
                axisOffsets[count++] = axis.offset(interval);
            }
            axisMasks[count - 1] |= axis.lanes() << axis.shift(interval);
        }
        offsets[outer] = count == axisOffsets.length ? axisOffsets : Arrays.copyOf(axisOffsets, count);
        word += axisOffsets[0];
        return axisMasks;
    }

    int word() {
        return word;
    }

    long mask() {
        return masks[lastDigit()];
    }

    /** What gathers and scatters under the mask. */
    Bits bits() {
        Bits bits = movers[lastDigit()];
        if (bits == null) {
            bits = new Bits(mask());
            movers[lastDigit()] = bits;
        }
        return bits;
    }

    private int lastDigit() {
        return digits[Math.max(0, outer - 1)];
    }

    /** Moves to the next word; after the last, goes back to the first and returns false. */
    boolean advance() {
        for (int axis = outer - 1; axis >= 0; axis--) {
            int[] steps = offsets[axis];
            int next = digits[axis] + 1 == steps.length ? 0 : digits[axis] + 1;
            word += steps[next] - steps[digits[axis]];
            digits[axis] = next;
            if (next > 0) {
                return true;
            }
        }
        return false;
    }
}
