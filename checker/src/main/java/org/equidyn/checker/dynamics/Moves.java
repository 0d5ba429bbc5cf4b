package org.equidyn.checker.dynamics;

import java.util.Arrays;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.core.LevelSet;
import org.jspecify.annotations.Nullable;

/** For each slot of one component, the lanes in which it steps up and those in which it steps down. */
public final class Moves {
    private final Slots slots;
    private final long[][] up;
    private final long[][] down;

    private Moves(Slots slots, Lanes lanes) {
        this.slots = slots;
        up = new long[slots.size()][];
        down = new long[slots.size()][];
        Arrays.fill(up, lanes.none());
        Arrays.fill(down, lanes.none());
    }

    /** Those of the moves that start and end in a range of the component's levels. */
    Moves within(LevelSet range, Lanes lanes) {
        if (range.size() == slots.levels()) {
            return this;
        }
        Moves kept = new Moves(slots, lanes);
        for (int slot = 1; slot < up.length - 1; slot++) {
            if (range.contains(slots.level(slot)) && range.contains(slots.level(slot) + 1)) {
                kept.up[slot] = up[slot];
                kept.down[slot + 1] = down[slot + 1];
            }
        }
        return kept;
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
     * Lays tables side by side. A context has a row for each level, in which only the lanes where that level starts or ends are marked.
     * A running exclusive or then fills the runs, a word at a time:
     *
     * <pre>
     *   parameter     0 0 1 1 1 0 1 1
     *   marks of 1    . . x . . x x .
     *   filled        . . x x x . x x
     * </pre>
     *
     * The last table also fills the spare lanes, so that a row on which the classes agree is constant.
     */
    public static final class Builder {
        private final Slots slots;
        private final Lanes lanes;
        private final Moves moves;
        private final int words;
        /** Each context's level, clamped as by Can, counted from the lowest such. */
        private final int[] parameters;
        /** A context's rows, end to end; none while it has kept its first level. */
        private final long[] @Nullable [] marks;

        private final int period;

        /** A builder that has no table yet. It takes so many lanes, which the others repeat. */
        public Builder(Slots slots, Lanes lanes, int period) {
            this.period = period;
            this.slots = slots;
            this.lanes = lanes;
            words = lanes.words();
            moves = new Moves(slots, lanes);
            parameters = new int[slots.contexts()];
            marks = new long[parameters.length][];
        }

        /** Gives a context a level in the lanes from one on. Lanes ascend, and every context gets one in lane 0. */
        public void from(int lane, int context, int level) {
            int lowest = slots.ownBound(context, 0) - 1;
            int clamped = Math.max(lowest, Math.min(level, slots.ownBound(context, 1))) - lowest;
            int before = parameters[context];
            parameters[context] = clamped;
            long[] rows = marks[context];
            if (rows == null) {
                if (lane == 0 || clamped == before) {
                    return;
                }
                rows = new long[(slots.ownBound(context, 1) - lowest + 1) * words];
                rows[before * words] = 1;
                marks[context] = rows;
            }
            rows[before * words + (lane >>> 6)] ^= 1L << lane;
            rows[clamped * words + (lane >>> 6)] ^= 1L << lane;
        }

        /** The moves. The builder is spent. */
        public Moves build() {
            for (int context = 0; context < parameters.length; context++) {
                int lowest = slots.ownBound(context, 0) - 1;
                int own = slots.ownBound(context, 1) - lowest - 1;
                long[] rows = marks[context];
                marks[context] = null;
                if (rows != null) {
                    accumulate(rows);
                }
                for (int level = 1; level <= own; level++) {
                    int slot = slots.base(context) + lowest + level;
                    if (rows != null) {
                        moves.up[slot] = filled(rows, level, -1L);
                        moves.down[slot] = filled(rows, level - 1, 0);
                    } else if (level != parameters[context]) {
                        (level < parameters[context] ? moves.up : moves.down)[slot] = lanes.all();
                    }
                }
            }
            return moves;
        }

        /** Turns the marks of each level into those of "at most that level". */
        private void accumulate(long[] rows) {
            for (int word = words; word < rows.length; word++) {
                rows[word] ^= rows[word - words];
            }
        }

        /** The lanes that have at most a level, or with an inversion of all ones, those that have more. */
        private long[] filled(long[] rows, int level, long inversion) {
            long[] row = new long[words];
            long carry = inversion;
            long some = 0;
            long every = -1L;
            for (int word = 0; word < words; word++) {
                long bits = rows[level * words + word];
                for (int shift = 1; shift < Long.SIZE; shift *= 2) {
                    bits ^= bits << shift;
                }
                row[word] = bits ^ carry;
                carry = row[word] >> (Long.SIZE - 1);
                some |= row[word];
                every &= row[word];
            }
            if (some == 0 || every == -1L) {
                return some == 0 ? lanes.none() : lanes.all();
            }
            if (period < lanes.width()) {
                row[period >>> 6] &= ~(-1L << period);
                Arrays.fill(row, (period >>> 6) + 1, words, 0);
                Lanes.repeat(row, period);
            }
            return row;
        }
    }
}
