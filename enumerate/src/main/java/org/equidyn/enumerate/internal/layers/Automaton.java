package org.equidyn.enumerate.internal.layers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.internal.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table a context at a time and accepts it if it is admissible. A state holds only what the rest of the table
 * depends on, so that different beginnings meet in one state:
 *
 * <pre>
 *   | the watches' bytes | level, 0 | level, 0 | ... | low, high | low, high | ...
 *                          open contexts already read:  open contexts still to read:
 *                          the level while a watch      the bounds that the signs leave
 *                          still needs it, else 0
 * </pre>
 */
final class Automaton {
    private static final int STEP_OVERHEAD = 100;
    private static final int BYTES_PER_PAIR = 64;

    private final Budget budget;
    private final Order order;
    private final Watches.Pair[][] ending;
    /** For each open context, the pairs that will need its level. */
    private final Watches.Pair[][] starting;

    private final int[] open;
    /** Where each context's two bytes are in a state; -1 for one that has a single level. */
    private final int[] cells;

    private final byte[] singleLevels;
    private final byte @Nullable [] start;
    private final int stepCost;

    Automaton(TableSpace space, Budget budget) {
        this.budget = budget;
        int size = space.grid().size();
        long setUp = (long) size * (space.grid().axes() + 1) * BYTES_PER_PAIR;
        budget.hold(setUp);
        budget.spend(setUp);
        order = new Order(space);
        Watches watches = new Watches(space);
        byte[] bounds = order.initialBounds();
        open = IntStream.range(0, size)
                .filter(context -> bounds != null && bounds[2 * context] != bounds[2 * context + 1])
                .toArray();
        ending = new Watches.Pair[size][];
        starting = new Watches.Pair[open.length][];
        Arrays.setAll(ending, watches::endingAt);
        Arrays.setAll(starting, place -> watches.startingAt(open[place]));
        cells = new int[size];
        Arrays.fill(cells, -1);
        singleLevels = new byte[size];
        start = bounds == null ? null : start(bounds, watches.bytes());
        stepCost = STEP_OVERHEAD + (watches.bytes() + 2 * open.length) * (watches.bytes() == 0 ? 2 : 3);
    }

    private byte[] start(byte[] bounds, int watchBytes) {
        byte[] state = new byte[watchBytes + 2 * open.length];
        for (int context = 0; context < cells.length; context++) {
            singleLevels[context] = bounds[2 * context];
        }
        for (int place = 0; place < open.length; place++) {
            cells[open[place]] = watchBytes + 2 * place;
            System.arraycopy(bounds, 2 * open[place], state, cells[open[place]], 2);
        }
        return state;
    }

    /** The state before the first context; null if no table is admissible for its bounds alone. */
    byte @Nullable [] start() {
        return start;
    }

    /** The state after a context takes a level; null if no admissible table goes on so. Any last state accepts. */
    byte @Nullable [] next(byte[] state, int context, int level) {
        int cell = cells[context];
        boolean possible = cell < 0
                ? level == singleLevels[context]
                : state[cell] <= level && level <= state[cell + 1] && order.allows(context, level);
        if (!possible) {
            return null;
        }
        budget.spend(stepCost);
        byte[] next = state.clone();
        if (cell >= 0) {
            next[cell] = (byte) level;
            next[cell + 1] = (byte) level;
            if (!order.propagate(next, cells, context, context)) {
                return null;
            }
            next[cell + 1] = 0;
        }
        for (Watches.Pair pair : ending[context]) {
            if (next[pair.watch().at] != Watch.SETTLED) {
                int first = cells[pair.first()] < 0 ? singleLevels[pair.first()] : next[cells[pair.first()]];
                budget.spend(4L * pair.watch().bytes());
                if (!pair.watch().see(next, pair.number(), first, level)) {
                    return null;
                }
            }
        }
        forget(next, context);
        return next;
    }

    private void forget(byte[] state, int read) {
        for (int place = 0; place < open.length && open[place] <= read; place++) {
            int cell = cells[open[place]];
            if (state[cell] != 0 && !isNeeded(state, starting[place], read)) {
                state[cell] = 0;
            }
        }
    }

    private static boolean isNeeded(byte[] state, Watches.Pair[] pairs, int read) {
        for (Watches.Pair pair : pairs) {
            if (pair.second() > read && state[pair.watch().at] != Watch.SETTLED) {
                return true;
            }
        }
        return false;
    }
}
