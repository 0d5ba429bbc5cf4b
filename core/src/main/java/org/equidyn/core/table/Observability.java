package org.equidyn.core.table;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the edges across which no level changes: the first half of Min. It compares two slices a word at a time. */
final class Observability {
    /** Words compared between two looks at whether an edge has shown its effect. */
    private static final int CHUNK = 512;
    /** Below this, a loop along each run costs more to start than to finish. */
    private static final int SHORT_RUN = 16;

    private Observability() {}

    /** The edges that are not observable, numbered by axis and then by threshold. */
    static BitSet unobservable(long[][] planes, WordLayout layout) {
        if (layout.isCube && layout.words <= Cubes.MAX_COMPARED_WORDS) {
            return Cubes.unobservable(planes, layout.axes.length, layout.words);
        }
        BitSet idle = new BitSet();
        int edge = 0;
        int axis = 0;
        for (; axis < layout.axes.length && layout.axes[axis].wordDigits() > 1; axis++) {
            for (int above = 1; above < layout.axes[axis].radix(); above++, edge++) {
                if (!betweenWords(planes, layout.words, layout.axes[axis], above)) {
                    idle.set(edge);
                }
            }
        }
        long[] differences = new long[WordLayout.WORD_BITS];
        boolean allSeen = false;
        for (int from = 0; from < layout.words && !allSeen; from += CHUNK) {
            for (long[] plane : planes) {
                withinWords(plane, from, Math.min(layout.words, from + CHUNK), differences);
            }
            allSeen = markInner(layout, axis, edge, differences, idle);
        }
        return idle;
    }

    /**
     * Serves every axis that lies inside a word in one pass. An axis that starts at bit b of the position has its
     * neighbours 2^b apart, so {@code differences[b]} marks the contexts that differ from the next one on that axis.
     */
    static void withinWords(long[] plane, int from, int to, long[] differences) {
        long by1 = 0;
        long by2 = 0;
        long by4 = 0;
        long by8 = 0;
        long by16 = 0;
        long by32 = 0;
        for (int index = from; index < to; index++) {
            long word = plane[index];
            by1 |= word ^ (word >>> 1);
            by2 |= word ^ (word >>> 2);
            by4 |= word ^ (word >>> 4);
            by8 |= word ^ (word >>> 8);
            by16 |= word ^ (word >>> 16);
            by32 |= word ^ (word >>> 32);
        }
        differences[0] |= by1;
        differences[1] |= by2;
        differences[2] |= by4;
        differences[3] |= by8;
        differences[4] |= by16;
        differences[5] |= by32;
    }

    /** Marks which edges of the axes inside a word are idle so far; returns whether none is. */
    private static boolean markInner(WordLayout layout, int firstAxis, int firstEdge, long[] differences, BitSet idle) {
        idle.clear(firstEdge, Math.max(firstEdge, idle.length()));
        int edge = firstEdge;
        for (int index = firstAxis; index < layout.axes.length; index++) {
            WordLayout.Axis axis = layout.axes[index];
            for (int below = 0; below < axis.radix() - 1; below++, edge++) {
                if ((differences[axis.firstBit()] & (axis.lanes() << axis.shift(below))) == 0) {
                    idle.set(edge);
                }
            }
        }
        return idle.length() <= firstEdge;
    }

    /** Whether an edge of an axis that picks words is observable. */
    private static boolean betweenWords(long[][] planes, int words, WordLayout.Axis axis, int above) {
        int run = axis.run();
        int period = axis.period();
        int first = axis.offset(above - 1);
        int distance = axis.offset(above) - first;
        int turn = axis.shift(above) - axis.shift(above - 1);
        long slice = axis.lanes() << axis.shift(above - 1);
        // Short runs are taken across many periods at once, long ones a chunk at a time.
        int stretch = run < SHORT_RUN ? period * (CHUNK / SHORT_RUN) : period;
        for (int block = first; block < words; block += stretch) {
            for (int from = block; from < block + run; from += CHUNK) {
                int to = Math.min(from + CHUNK, block + run);
                long differences = 0;
                for (long[] plane : planes) {
                    if (run < SHORT_RUN) {
                        for (int start = from; start < to; start++) {
                            differences |=
                                    strided(plane, start, Math.min(words, block + stretch), period, distance, turn);
                        }
                    } else if (axis.bits() > 0) {
                        differences |= strided(plane, from, to, 1, distance, turn);
                    } else if (!Arrays.equals(plane, from, to, plane, from + distance, to + distance)) {
                        return true;
                    }
                }
                if ((differences & slice) != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static long strided(long[] plane, int from, int to, int step, int distance, int turn) {
        long differences = 0;
        for (int word = from; word < to; word += step) {
            differences |= plane[word] ^ Long.rotateRight(plane[word + distance], turn);
        }
        return differences;
    }
}
