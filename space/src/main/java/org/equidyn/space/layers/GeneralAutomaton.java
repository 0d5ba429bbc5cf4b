package org.equidyn.space.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table a context at a time and accepts it if it is admissible. A state holds only what the rest of the table
 * depends on, so that different beginnings meet in one state:
 *
 * <pre>
 *   | the monitors' bytes | level, 0 | level, 0 | ... | low, high | low, high | ...
 *                          open contexts already read:  open contexts still to read:
 *                          the level while a monitor      the bounds that the signs leave
 *                          still needs it, else 0
 * </pre>
 */
final class GeneralAutomaton implements TableAutomaton {
    private static final int STEP_OVERHEAD = 100;
    private static final int BYTES_PER_PAIR = 64;

    private final Budget budget;
    private final SignBounds order;
    private final PairMonitors.Pair[][] ending;
    /** For each context, the pairs that will need its level. */
    private final PairMonitors.Pair[][] starting;

    private final int[] open;
    /** Where each context's two bytes are in a state; -1 for one that has a single level. */
    private final int[] cells;

    private final byte[] singleLevels;
    private final byte @Nullable [] start;
    private final int stepCost;
    private final byte[] state;
    private final byte[] next;

    GeneralAutomaton(TableSpace space, Budget budget) {
        this.budget = budget;
        int size = space.grid().size();
        long setUp = (long) size * (space.grid().axes() + 1) * BYTES_PER_PAIR;
        budget.hold(setUp);
        budget.spend(setUp);
        order = new SignBounds(space);
        PairMonitors monitors = new PairMonitors(space);
        byte[] bounds = order.initialBounds();
        open = IntStream.range(0, size)
                .filter(context -> bounds != null && bounds[2 * context] != bounds[2 * context + 1])
                .toArray();
        ending = new PairMonitors.Pair[size][];
        starting = new PairMonitors.Pair[size][];
        Arrays.setAll(ending, monitors::endingAt);
        Arrays.setAll(starting, monitors::startingAt);
        cells = new int[size];
        Arrays.fill(cells, -1);
        singleLevels = new byte[size];
        start = bounds == null ? null : first(bounds, monitors.bytes());
        state = new byte[start == null ? 0 : start.length];
        next = state.clone();
        stepCost = STEP_OVERHEAD + (monitors.bytes() + 2 * open.length) * (monitors.bytes() == 0 ? 2 : 3);
    }

    private byte[] first(byte[] bounds, int watchBytes) {
        byte[] first = new byte[(watchBytes + 2 * open.length + Integer.BYTES - 1) & -Integer.BYTES];
        for (int context = 0; context < cells.length; context++) {
            singleLevels[context] = bounds[2 * context];
        }
        for (int place = 0; place < open.length; place++) {
            cells[open[place]] = watchBytes + 2 * place;
            System.arraycopy(bounds, 2 * open[place], first, cells[open[place]], 2);
        }
        return first;
    }

    @Override
    public boolean start(IntArrayList into) {
        if (start != null) {
            pack(start, into);
        }
        return start != null;
    }

    private static void pack(byte[] bytes, IntArrayList into) {
        into.size(bytes.length / Integer.BYTES);
        int[] words = into.elements();
        for (int at = 0; at < bytes.length; at += Integer.BYTES) {
            words[at / Integer.BYTES] = (bytes[at] & 0xFF)
                    | (bytes[at + 1] & 0xFF) << 8
                    | (bytes[at + 2] & 0xFF) << 16
                    | bytes[at + 3] << 24;
        }
    }

    @Override
    public void load(IntArrayList packed) {
        int[] words = packed.elements();
        for (int at = 0; at < state.length; at += Integer.BYTES) {
            int word = words[at / Integer.BYTES];
            state[at] = (byte) word;
            state[at + 1] = (byte) (word >> 8);
            state[at + 2] = (byte) (word >> 16);
            state[at + 3] = (byte) (word >> 24);
        }
    }

    @Override
    public boolean step(int context, int level, IntArrayList into) {
        int cell = cells[context];
        boolean possible = cell < 0
                ? level == singleLevels[context]
                : state[cell] <= level && level <= state[cell + 1] && order.allows(context, level);
        if (!possible) {
            return false;
        }
        budget.spend(stepCost);
        System.arraycopy(state, 0, next, 0, state.length);
        if (cell >= 0) {
            next[cell] = (byte) level;
            next[cell + 1] = (byte) level;
            if (!order.propagate(next, cells, context, context)) {
                return false;
            }
            next[cell + 1] = 0;
        }
        boolean settled = false;
        for (PairMonitors.Pair pair : ending[context]) {
            if (next[pair.monitor().at] != PairMonitor.SETTLED) {
                budget.spend(4L * pair.monitor().bytes());
                if (!pair.monitor().see(next, pair.number(), levelOf(pair.first()), level)) {
                    return false;
                }
                settled |= next[pair.monitor().at] == PairMonitor.SETTLED;
            }
        }
        forget(context, settled);
        pack(next, into);
        return true;
    }

    private int levelOf(int context) {
        return cells[context] < 0 ? singleLevels[context] : next[cells[context]];
    }

    /** A level stops being needed when its last pair ends, or, wherever it is, when a monitor settles. */
    private void forget(int read, boolean anywhere) {
        if (anywhere) {
            for (int place = 0; place < open.length && open[place] <= read; place++) {
                forgetUnlessNeeded(open[place], read);
            }
            return;
        }
        forgetUnlessNeeded(read, read);
        for (PairMonitors.Pair pair : ending[read]) {
            forgetUnlessNeeded(pair.first(), read);
        }
    }

    private void forgetUnlessNeeded(int context, int read) {
        if (cells[context] < 0 || next[cells[context]] == 0) {
            return;
        }
        for (PairMonitors.Pair pair : starting[context]) {
            if (pair.second() > read && next[pair.monitor().at] != PairMonitor.SETTLED) {
                return;
            }
        }
        next[cells[context]] = 0;
    }
}
