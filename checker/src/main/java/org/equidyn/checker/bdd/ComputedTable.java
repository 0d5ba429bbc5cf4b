package org.equidyn.checker.bdd;

/**
 * Remembers results of operations; a newer one replaces an older one in its slot. An entry is three keys and a result.
 * A key from 0 up is an edge. The third key of an operation with fewer operands is its <i>tag</i>, which is negative.
 */
final class ComputedTable {
    static final int MISS = -1;

    private int[] cells = new int[4];
    private int shift = Long.SIZE - 1;

    /** No operation is asked for with three constants, so the zeros of a new table match nothing. */
    ComputedTable() {
        resize(1 << 10);
    }

    int entries() {
        return cells.length / 4;
    }

    private int slot(int first, int second, int third) {
        long hash = first * 0x9E3779B97F4A7C15L + second * 0xC2B2AE3D27D4EB4FL + third * 0xD6E8FEB86659FD93L;
        return (int) (hash >>> shift) << 2;
    }

    int get(int first, int second, int third) {
        int slot = slot(first, second, third);
        return cells[slot] == first && cells[slot + 1] == second && cells[slot + 2] == third ? cells[slot + 3] : MISS;
    }

    void put(int first, int second, int third, int result) {
        int slot = slot(first, second, third);
        cells[slot] = first;
        cells[slot + 1] = second;
        cells[slot + 2] = third;
        cells[slot + 3] = result;
    }

    /** Moves to a table of so many entries, a power of two. */
    void resize(int entries) {
        int[] old = cells;
        cells = new int[4 * entries];
        shift = Long.numberOfLeadingZeros(entries - 1L);
        for (int slot = 0; slot < old.length; slot += 4) {
            if ((old[slot] | old[slot + 1] | old[slot + 2]) != 0) {
                put(old[slot], old[slot + 1], old[slot + 2], old[slot + 3]);
            }
        }
    }

    /** Forgets what speaks of a node that is not marked. The first two keys may be complemented edges. */
    void sweep(long[] marks) {
        for (int slot = 0; slot < cells.length; slot += 4) {
            if (!(isLive(cells[slot], marks)
                    && isLive(cells[slot + 1], marks)
                    && (cells[slot + 2] < 0 || isLive(cells[slot + 2], marks))
                    && isLive(cells[slot + 3], marks))) {
                cells[slot] = 0;
                cells[slot + 1] = 0;
                cells[slot + 2] = 0;
                cells[slot + 3] = 0;
            }
        }
    }

    private static boolean isLive(int key, long[] marks) {
        return UniqueTable.isMarked(marks, key < 0 ? ~key : key);
    }
}
