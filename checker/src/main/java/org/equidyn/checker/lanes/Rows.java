package org.equidyn.checker.lanes;

import java.util.Arrays;

/**
 * Numbered rows. With one for each state they are a set of states in each lane. A row takes memory only once its lanes
 * differ, so the sets of a single model take none. For one thread.
 */
@SuppressWarnings("ReferenceEquality") // the constant rows are known by identity
public final class Rows {
    private final long[] none;
    private final long[] all;
    private long[][] rows = {};
    /** The array that each row uses while it is not constant. */
    private long[][] storage = {};

    /** So many empty rows. */
    public Rows(Lanes lanes, int size) {
        none = lanes.none();
        all = lanes.all();
        grow(size);
    }

    /** Adds empty rows until there are at least so many. */
    public void grow(int size) {
        int old = rows.length;
        if (size > old) {
            rows = Arrays.copyOf(rows, Math.max(size, old + old / 2));
            storage = Arrays.copyOf(storage, rows.length);
            Arrays.fill(rows, old, rows.length, none);
        }
    }

    /** Empties the first so many rows. */
    public void clear(int size) {
        Arrays.fill(rows, 0, size, none);
    }

    /** A row, to be read before it next changes. */
    public long[] get(int index) {
        return rows[index];
    }

    /** Whether a row is the constant one with no lane. One that is empty but not yet {@link #settle}d is not. */
    public boolean isNone(int index) {
        return rows[index] == none;
    }

    private long[] own(int index) {
        if (storage[index] == null) {
            storage[index] = new long[none.length];
        }
        rows[index] = storage[index];
        return rows[index];
    }

    /** Copies a row. */
    public void set(int index, long[] row) {
        if (row == none || row == all) {
            rows[index] = row;
        } else {
            System.arraycopy(row, 0, own(index), 0, row.length);
        }
    }

    /** Copies a row unless it is there already; returns whether it was not. */
    public boolean update(int index, long[] row) {
        if (Arrays.equals(rows[index], row)) {
            return false;
        }
        set(index, row);
        return true;
    }

    /** Adds the lanes of a row; returns false if that surely changed nothing. */
    public boolean add(int index, long[] row) {
        long[] old = rows[index];
        if (row == none || old == all) {
            return false;
        }
        if (row == all || old == none) {
            set(index, row);
        } else {
            Kernels.or(old, row);
        }
        return true;
    }

    /** Adds the lanes that two rows share; returns false if that surely changed nothing. */
    public boolean addBoth(int index, long[] left, long[] right) {
        long[] old = rows[index];
        if (left == none || right == none || old == all) {
            return false;
        }
        if (left == all || right == all) {
            return add(index, left == all ? right : left);
        }
        if (old == none) {
            Kernels.setAnd(own(index), left, right);
        } else {
            Kernels.orAnd(old, left, right);
        }
        return true;
    }

    /** Keeps only the lanes of a row. */
    public void retain(int index, long[] row) {
        long[] old = rows[index];
        if (old == none || row == all) {
            return;
        }
        if (old == all || row == none) {
            set(index, row);
        } else {
            Kernels.setAnd(old, old, row);
        }
    }

    /** Takes away the lanes of a row. */
    public void remove(int index, long[] row) {
        long[] old = rows[index];
        if (row == all) {
            rows[index] = none;
        } else if (old != none && row != none) {
            Kernels.setAndNot(own(index), old, row);
        }
    }

    /** Turns every lane of a row over. */
    public void flip(int index) {
        long[] old = rows[index];
        rows[index] = all;
        remove(index, old);
    }

    /** Replaces a row whose lanes all agree by the constant one, and returns the row. */
    public long[] settle(int index) {
        long[] row = rows[index];
        long[] constant = row[0] == 0 ? none : all;
        if (row[0] == constant[0] && Arrays.equals(row, constant)) {
            rows[index] = constant;
        }
        return rows[index];
    }

    /** Settles a row, and tells whether it has a lane. */
    public boolean any(int index) {
        return settle(index) != none;
    }
}
