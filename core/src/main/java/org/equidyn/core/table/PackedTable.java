package org.equidyn.core.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One level a context, as bit planes: plane p holds bit p of every level, placed as {@link WordLayout} draws. Padding is 0,
 * so equal tables have equal words. Norm and Min change the table in place; it is not safe to share while they do.
 */
public final class PackedTable {
    private final long[][] planes;
    private WordLayout layout;

    private PackedTable(WordLayout layout, long[][] planes) {
        this.layout = layout;
        this.planes = planes;
    }

    /** The table over axes with so many intervals each, of levels {@code 0..maxLevel} given in context order. */
    public static PackedTable of(int[] radices, int maxLevel, int[] levels) {
        WordLayout layout = WordLayout.of(radices);
        long[][] planes = new long[WordLayout.bitsFor(maxLevel)][layout.words];
        Bits[] masks = layout.masks();
        int context = 0;
        for (int word = 0; word < layout.words; word++) {
            for (long cells = masks[word % masks.length].mask; cells != 0; cells &= cells - 1) {
                int level = levels[context++];
                for (int bit = 0; bit < planes.length; bit++) {
                    planes[bit][word] |= Long.lowestOneBit(cells) & -((level >> bit) & 1);
                }
            }
        }
        return new PackedTable(layout, planes);
    }

    /** A table of its own with the same levels. */
    public PackedTable copy() {
        long[][] copies = new long[planes.length][];
        for (int bit = 0; bit < copies.length; bit++) {
            copies[bit] = Arrays.copyOf(planes[bit], layout.words);
        }
        return new PackedTable(layout, copies);
    }

    /** The level of a context. */
    public int get(int context) {
        int cell = layout.cell(Objects.checkIndex(context, layout.contexts));
        return level(cell / Long.SIZE, cell % Long.SIZE);
    }

    private int level(int word, int position) {
        int level = 0;
        for (int bit = 0; bit < planes.length; bit++) {
            level |= (int) ((planes[bit][word] >>> position) & 1) << bit;
        }
        return level;
    }

    /** The levels in context order. */
    public int[] toArray() {
        int[] levels = new int[layout.contexts];
        Bits[] masks = layout.masks();
        int context = 0;
        for (int word = 0; word < layout.words; word++) {
            for (long cells = masks[word % masks.length].mask; cells != 0; cells &= cells - 1) {
                levels[context++] = level(word, Long.numberOfTrailingZeros(cells));
            }
        }
        return levels;
    }

    /** The table whose axis i is this one's {@code axes[i]}; this one itself if no axis moves. */
    public PackedTable transposed(int[] axes) {
        int[] radices = new int[axes.length];
        boolean moves = false;
        for (int index = 0; index < axes.length; index++) {
            radices[index] = layout.axes[axes[index]].radix();
            moves |= axes[index] != index;
        }
        if (!moves) {
            return this;
        }
        WordLayout other = WordLayout.of(radices);
        int[] from = cells(layout, axes);
        long[][] moved = new long[planes.length][other.words];
        int[] to = other.isCube
                ? null
                : cells(other, IntStream.range(0, axes.length).toArray());
        for (int bit = 0; bit < planes.length; bit++) {
            long[] source = planes[bit];
            long[] target = moved[bit];
            for (int context = 0; context < from.length; context++) {
                int cell = to == null ? context : to[context];
                target[cell >>> WordLayout.WORD_BITS] |=
                        (source[from[context] >>> WordLayout.WORD_BITS] >>> from[context] & 1) << cell;
            }
        }
        return new PackedTable(other, moved);
    }

    /** Each context's word * 64 + its bit, with the contexts in the order that some order of the axes gives. */
    private static int[] cells(WordLayout layout, int[] axes) {
        int[] cells = new int[layout.contexts];
        int filled = 1;
        for (int index = axes.length - 1; index >= 0; index--) {
            WordLayout.Axis axis = layout.axes[axes[index]];
            for (int interval = 1; interval < axis.radix(); interval++) {
                int distance = axis.offset(interval) * Long.SIZE + axis.shift(interval);
                for (int context = 0; context < filled; context++) {
                    cells[interval * filled + context] = cells[context] + distance;
                }
            }
            filled *= axis.radix();
        }
        return cells;
    }

    /** The edges across which no level changes, numbered by axis and then by threshold. */
    public BitSet unobservable() {
        return Observability.unobservable(planes, layout);
    }

    /** Whether, with the other axes held, the level in one interval of an axis is ever less than in another. */
    public boolean somewhereLess(int axisIndex, int interval, int other) {
        WordLayout.Axis axis = layout.axes[axisIndex];
        int distance = axis.offset(other) - axis.offset(interval);
        for (int block = axis.offset(interval); block < layout.words; block += axis.period()) {
            for (int word = block; word < block + axis.run(); word++) {
                long less = 0;
                for (long[] plane : planes) {
                    less = Normalization.borrow(
                            plane[word] >>> axis.shift(interval), plane[word + distance] >>> axis.shift(other), less);
                }
                if ((less & axis.lanes()) != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Norm, in place. Interval i of the component's own axis is {@code [bounds[i], bounds[i + 1])}. */
    public void normalize(int ownAxis, int[] bounds) {
        Normalization.normalize(planes, layout.words, layout.axes[ownAxis], bounds);
    }

    /**
     * The fixed point of Min, in place.
     *
     * @return the edges that it dropped, numbered by axis and then by threshold
     */
    public BitSet minimize() {
        BitSet dropped = unobservable();
        if (!dropped.isEmpty()) {
            drop(dropped);
        }
        return dropped;
    }

    /** Merges, in place, the interval above each of these edges into the one below. An axis left with one is dropped. */
    public void drop(BitSet edges) {
        layout = Compaction.drop(planes, layout, edges);
    }

    /** Undoes Norm and Min without allocating, given the table that this one is a copy of. */
    public void restore(PackedTable original) {
        layout = original.layout;
        for (int bit = 0; bit < planes.length; bit++) {
            System.arraycopy(original.planes[bit], 0, planes[bit], 0, layout.words);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof PackedTable table)
                || planes.length != table.planes.length
                || !Arrays.equals(layout.axes, table.layout.axes)) {
            return false;
        }
        for (int bit = 0; bit < planes.length; bit++) {
            if (!Arrays.equals(planes[bit], 0, layout.words, table.planes[bit], 0, layout.words)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (long[] plane : planes) {
            for (int word = 0; word < layout.words; word++) {
                hash = (Long.rotateLeft(hash, 29) + plane[word]) * 0x9E3779B97F4A7C15L;
            }
        }
        return Long.hashCode(hash);
    }
}
