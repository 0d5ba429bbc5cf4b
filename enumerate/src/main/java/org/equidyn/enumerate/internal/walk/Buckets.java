package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The keys that have a table, for one piece at a time. A key is a start and an ending. A map gives each start a row, and
 * the ending's number picks the bucket in it, so most tables need no hashing:
 *
 * <pre>
 *   | row of one start: a cell for each ending | row of the next start | ...
 * </pre>
 *
 * <p>A cell holds the stamp of the last piece that put a table there, so cells are emptied only when the stamps run out. The starts of a sparse
 * piece that no longer get a row have their whole keys in a hash set. For one thread.
 */
final class Buckets {
    private static final int MAX_CELLS = 1 << 20;
    private static final int LARGEST_MAP_BITS = 13;

    /** A sparse map seldom probes twice, and it is the mispredicted second probe that costs. */
    private static final float LOAD = 0.25f;

    private static final int NO_ROW = -1;

    /** A map of rows for each size of piece, since emptying one costs its capacity. */
    private final @Nullable Long2IntOpenHashMap[] maps = new Long2IntOpenHashMap[LARGEST_MAP_BITS + 1];

    private final LongOpenHashSet sparse = new LongOpenHashSet();
    private Long2IntOpenHashMap rows = new Long2IntOpenHashMap(0);
    private byte[] cells = new byte[0];
    private int usedCells;
    private byte stamp;
    /** Whether the cells are counted at the end, in one pass, and not as they are stamped. */
    private boolean dense;

    private long opened;

    /** Forgets the last piece. Neighbouring pieces are alike, so it tells the size of map that suits. */
    void next(PartialKeys last) {
        dense = last.isDense();
        opened = 0;
        if (stamp == Byte.MAX_VALUE) {
            Arrays.fill(cells, (byte) 0);
            stamp = 0;
        }
        stamp++;
        usedCells = 0;
        sparse.clear();
        int bits = Math.min(LARGEST_MAP_BITS, Long.SIZE - Long.numberOfLeadingZeros(rows.size()));
        Long2IntOpenHashMap map = maps[bits];
        if (map == null) {
            map = new Long2IntOpenHashMap(1 << bits, LOAD);
            map.defaultReturnValue(NO_ROW);
            maps[bits] = map;
        }
        map.clear();
        rows = map;
    }

    /** The hot loop: each of some ways of the last stretch makes one table with a start. */
    void add(long start, PartialKeys last, int from, int to) {
        int row = rows.get(start);
        if (row == NO_ROW) {
            if (usedCells + last.distinct > MAX_CELLS) {
                for (int way = from; way < to; way++) {
                    sparse.add(start | last.keys[way]);
                }
                return;
            }
            row = newRow(start, last.distinct);
        }
        byte[] stamps = cells;
        int[] endings = last.numbers;
        byte now = stamp;
        if (dense) {
            for (int way = from; way < to; way++) {
                stamps[row + endings[way]] = now;
            }
            return;
        }
        int empty = 0;
        for (int way = from; way < to; way++) {
            int cell = row + endings[way];
            empty += isOld(stamps[cell], now);
            stamps[cell] = now;
        }
        opened += empty;
    }

    /** 1 or 0. Whether a bucket is new cannot be predicted, so there is no branch: an old stamp is lower. */
    private static int isOld(byte stamp, byte now) {
        return (stamp - now) >>> (Integer.SIZE - 1);
    }

    /** The number of keys that the piece has had. */
    long size() {
        if (!dense) {
            return opened + sparse.size();
        }
        int empty = 0;
        for (int cell = 0; cell < usedCells; cell++) {
            empty += isOld(cells[cell], stamp);
        }
        return (long) usedCells - empty + sparse.size();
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
}
