package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The number of tables with each key, for one piece at a time. A key is a start and an ending. A map gives each start a row, and
 * the ending's number picks the bucket in it, so most tables need no hashing:
 *
 * <pre>
 *   | row of one start: a cell for each ending | row of the next start | ...
 * </pre>
 *
 * <p>A cell holds its count above a floor that rises with each piece, so nothing is ever emptied. The starts of a sparse piece that
 * no longer get a row have their whole keys in a map. For one thread.
 */
final class Buckets {
    private static final int MAX_CELLS = 1 << 18;
    private static final int LARGEST_MAP_BITS = 13;

    /** A sparse map seldom probes twice, and it is the mispredicted second probe that costs. */
    private static final float LOAD = 0.25f;

    private static final int NO_ROW = -1;

    /** A map of rows for each size of piece, since emptying one costs its capacity. */
    private final @Nullable Long2IntOpenHashMap[] maps = new Long2IntOpenHashMap[LARGEST_MAP_BITS + 1];

    private final Long2LongOpenHashMap sparse = new Long2LongOpenHashMap();
    private Long2IntOpenHashMap rows = new Long2IntOpenHashMap(0);
    private long[] cells = new long[0];
    private int usedCells;
    private long floor;

    /** Forgets the last piece, which had so many tables, and prepares for one with about so many starts. */
    void next(long tablesBefore, long starts) {
        floor += tablesBefore;
        usedCells = 0;
        sparse.clear();
        int bits = Math.min(LARGEST_MAP_BITS, Long.SIZE - Long.numberOfLeadingZeros(starts));
        Long2IntOpenHashMap map = maps[bits];
        if (map == null) {
            map = new Long2IntOpenHashMap(1 << bits, LOAD);
            map.defaultReturnValue(NO_ROW);
            maps[bits] = map;
        }
        map.clear();
        rows = map;
    }

    /** The number of starts that have a row. */
    int starts() {
        return rows.size();
    }

    /** The hot loop: each of some ways of the last stretch makes one table with a start. Returns how many buckets were empty. */
    int add(long start, Stretch last, int from, int to) {
        int row = rows.get(start);
        if (row == NO_ROW) {
            if (usedCells + last.distinct > MAX_CELLS) {
                return addSparsely(start, last.keys, from, to);
            }
            row = newRow(start, last.distinct);
        }
        long[] counts = cells;
        int[] endings = last.numbers;
        long empty = floor;
        long opened = 0;
        for (int way = from; way < to; way++) {
            int cell = row + endings[way];
            // Whether a bucket is new cannot be predicted, so there is no branch: stale is all ones for an old piece's
            // count.
            long above = counts[cell] - empty - 1;
            long stale = above >> 63;
            counts[cell] = empty + 2 + (above | stale);
            opened -= stale;
        }
        return (int) opened;
    }

    private int newRow(long start, int length) {
        int row = usedCells;
        usedCells += length;
        if (usedCells > cells.length) {
            cells = Arrays.copyOf(cells, Math.min(MAX_CELLS, 2 * usedCells));
        }
        rows.put(start, row);
        return row;
    }

    private int addSparsely(long start, long[] endings, int from, int to) {
        int before = sparse.size();
        for (int way = from; way < to; way++) {
            sparse.addTo(start | endings[way], 1);
        }
        return sparse.size() - before;
    }
}
