package org.equidyn.core.table;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Drops intervals from a table in place: the second half of Min. It streams the kept bits of each plane into the
 * smaller layout. Both layouts keep context order, and a context never moves to a later word, so a word is written only
 * after it has been read.
 */
final class Compaction {
    private final WordLayout from;
    private final WordLayout to;
    private final BitSet dropped;
    private final Bits[] sources;
    private final Bits[] targets;
    /** From this axis on no word is dropped, so the words of those axes are read as one run. */
    private final int firstWhole;

    private int written;
    private int target;
    private long pending;
    private int pendingBits;

    private Compaction(WordLayout from, BitSet dropped) {
        this.from = from;
        this.dropped = dropped;
        int[] radices = new int[from.axes.length];
        int axes = 0;
        int whole = 0;
        int edge = 0;
        for (int index = 0; index < radices.length; index++) {
            WordLayout.Axis axis = from.axes[index];
            int radix = 1;
            for (int above = 1; above < axis.radix(); above++) {
                radix += dropped.get(edge++) ? 0 : 1;
            }
            if (radix > 1) {
                radices[axes++] = radix;
            }
            whole = radix < axis.radix() && axis.wordDigits() > 1 ? index + 1 : whole;
        }
        firstWhole = whole;
        to = WordLayout.of(Arrays.copyOf(radices, axes));
        sources = from.masks(dropped);
        targets = to.masks();
    }

    /** Drops the interval above each of these edges, and returns the new layout. */
    static WordLayout drop(long[][] planes, WordLayout layout, BitSet edges) {
        if (layout.isCube) {
            return WordLayout.cube(Cubes.drop(planes, layout.axes.length, layout.words, edges));
        }
        Compaction compaction = new Compaction(layout, edges);
        for (long[] plane : planes) {
            compaction.written = 0;
            compaction.read(plane, 0, 0, 0, layout.words);
        }
        return compaction.to;
    }

    /** Reads the kept words among so many that agree on the axes before one. It recurses once an axis at most. */
    private void read(long[] plane, int index, int firstEdge, int start, int words) {
        if (index == firstWhole) {
            move(plane, start, start + words);
            return;
        }
        WordLayout.Axis axis = from.axes[index];
        int last = -1;
        for (int interval = 0; interval < axis.radix(); interval++) {
            if ((interval == 0 || !dropped.get(firstEdge + interval - 1)) && axis.offset(interval) != last) {
                last = axis.offset(interval);
                read(plane, index + 1, firstEdge + axis.radix() - 1, start + last, axis.run());
            }
        }
    }

    private void move(long[] plane, int start, int end) {
        if (sources.length == 1 && targets.length == 1 && targets[0].count == Long.SIZE) {
            moveEvenly(plane, start, end, sources[0]);
            return;
        }
        int source = sources.length == 1 ? 0 : start % sources.length;
        for (int word = start; word < end; word++) {
            long bits = sources[source].gather(plane[word]);
            int count = sources[source].count;
            source = source + 1 == sources.length ? 0 : source + 1;
            pending |= bits << pendingBits;
            pendingBits += count;
            while (pendingBits >= targets[target].count) {
                plane[written++] = targets[target].scatter(pending);
                pendingBits -= targets[target].count;
                pending = pendingBits == 0 ? 0 : bits >>> (count - pendingBits);
                target = target + 1 == targets.length ? 0 : target + 1;
            }
        }
    }

    /** Moves a stretch in which all words are read alike and written full, as with Boolean regulators. */
    private void moveEvenly(long[] plane, int start, int end, Bits source) {
        long word = pending;
        int filled = pendingBits;
        int next = written;
        for (int index = start; index < end; index++) {
            long bits = source.gather(plane[index]);
            word |= bits << filled;
            filled += source.count;
            if (filled >= Long.SIZE) {
                plane[next++] = word;
                filled -= Long.SIZE;
                word = filled == 0 ? 0 : bits >>> (source.count - filled);
            }
        }
        pending = word;
        pendingBits = filled;
        written = next;
    }
}
