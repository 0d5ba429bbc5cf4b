package org.equidyn.enumerate.internal.scan.dynamics;

import java.util.Arrays;
import java.util.List;
import org.equidyn.enumerate.internal.scan.lanes.Lanes;

/** For each slot of one component, the lanes in which it steps up and those in which it steps down. */
@SuppressWarnings("ReferenceEquality") // the constant rows are known by identity
public final class Moves {
    private final long[][] up;
    private final long[][] down;

    private Moves(Slots slots, Lanes lanes) {
        up = new long[slots.size()][];
        down = new long[slots.size()][];
        Arrays.fill(up, lanes.none());
        Arrays.fill(down, lanes.none());
    }

    /** The lanes that step up in a slot. */
    public long[] up(int slot) {
        return up[slot];
    }

    /** The lanes that step down in a slot. */
    public long[] down(int slot) {
        return down[slot];
    }

    /**
     * Lays tables side by side. A parameter is written once for each run of lanes in which it stays the same. The last
     * table also fills the spare lanes, so that a row on which the classes agree is constant.
     */
    public static final class Builder {
        private final Slots slots;
        private final Lanes lanes;
        private final Moves moves;
        private final int[] parameters;
        private final int[] runStarts;
        private final int period;

        /** A builder that has no table yet. It takes so many lanes, which the others repeat. */
        public Builder(Slots slots, Lanes lanes, int period) {
            this.period = period;
            this.slots = slots;
            this.lanes = lanes;
            moves = new Moves(slots, lanes);
            parameters = new int[slots.contexts()];
            runStarts = new int[parameters.length];
        }

        /** Gives a table to the lanes from one on. Lanes ascend, from 0. Before one context, the table is the last one. */
        public void from(int lane, int[] table, int changedFrom) {
            for (int context = changedFrom; context < table.length; context++) {
                if (table[context] != parameters[context]) {
                    endRun(context, lane);
                    parameters[context] = table[context];
                }
            }
        }

        /** The moves. The builder is spent. */
        public Moves build() {
            for (int context = 0; context < parameters.length; context++) {
                endRun(context, period);
            }
            for (long[][] rows : List.of(moves.up, moves.down)) {
                Arrays.stream(rows)
                        .filter(row -> row != lanes.none() && row != lanes.all())
                        .forEach(row -> Lanes.repeat(row, period));
            }
            return moves;
        }

        private void endRun(int context, int end) {
            int start = runStarts[context];
            runStarts[context] = end;
            int base = slots.base(context);
            int above = slots.ownBound(context, 1);
            for (int level = slots.ownBound(context, 0); level < above && start < end; level++) {
                if (level != parameters[context]) {
                    fill(level < parameters[context] ? moves.up : moves.down, base + level, start, end);
                }
            }
        }

        private void fill(long[][] rows, int slot, int start, int end) {
            if (end - start == period) {
                rows[slot] = lanes.all();
                return;
            }
            if (rows[slot] == lanes.none()) {
                rows[slot] = new long[lanes.words()];
            }
            Lanes.fill(rows[slot], start, end);
        }
    }
}
