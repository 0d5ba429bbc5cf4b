package org.equidyn.core.table;

import java.util.Arrays;
import java.util.BitSet;

/** Drops intervals from a table in place: the second half of Min. */
final class Compaction {
    private Compaction() {}

    /**
     * Streams the kept bits of each plane into the smaller layout. Both layouts keep context order, and a context never
     * moves to a later word, so a word is written only after it has been read.
     */
    static Layout keep(long[][] planes, Layout layout, BitSet[] kept) {
        int[] radices = new int[kept.length];
        int axes = 0;
        for (BitSet intervals : kept) {
            if (intervals.cardinality() > 1) {
                radices[axes++] = intervals.cardinality();
            }
        }
        Layout smaller = new Layout(Arrays.copyOf(radices, axes));
        Selection source = new Selection(layout, kept);
        Selection target = new Selection(smaller, smaller.everything());
        for (long[] plane : planes) {
            move(plane, source, target);
        }
        return smaller;
    }

    private static void move(long[] plane, Selection source, Selection target) {
        long pending = 0;
        int pendingBits = 0;
        do {
            long bits = source.bits().gather(plane[source.word()]);
            int left = Long.bitCount(source.mask());
            while (left > 0) {
                int wanted = Long.bitCount(target.mask());
                int taken = Math.min(left, wanted - pendingBits);
                pending |= bits << pendingBits; // scatter ignores what lies beyond the wanted bits
                pendingBits += taken;
                bits >>>= taken;
                left -= taken;
                if (pendingBits == wanted) {
                    plane[target.word()] = target.bits().scatter(pending);
                    target.advance();
                    pending = 0;
                    pendingBits = 0;
                }
            }
        } while (source.advance());
    }
}
