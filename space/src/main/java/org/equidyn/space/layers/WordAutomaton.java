package org.equidyn.space.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equidyn.core.Effect;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.table.Threshold;
import org.equidyn.space.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The {@link GeneralAutomaton} of the most common spaces: at most 64 contexts, each with a range of levels, and labels that ask only for a
 * sign and an effect. A set of contexts is then a word, and a level spreads to all that it binds at once.
 *
 * <pre>
 *   | edges that still owe an effect | above 0 | at most 0 | above 1 | at most 1 | ...
 *                 an int               the contexts that are known to be so, a word each
 * </pre>
 *
 * A context that has been read stays in the words "above" only while an edge that owes an effect will compare it.
 */
final class WordAutomaton implements TableAutomaton {
    private static final int STEPS_PER_EDGE = 150;
    private static final int STEPS_PER_LEVEL = 50;
    private static final int INTS_PER_LEVEL = 4;

    /** An edge that must have an effect: the contexts just above its threshold, and how far back their neighbours below it are. */
    private record Owed(long uppers, int stride) {}

    private final Budget budget;
    private final int maxLevel;
    private final Owed[] edges;
    /** For each context, those that can be no lower, and those that can be no higher, itself among both. */
    private final long[] upSets;

    private final long[] downSets;
    private final byte @Nullable [] bounds;
    private final long[] above;
    private final long[] atMost;
    private int owing;

    WordAutomaton(TableSpace space, Budget budget) {
        this.budget = budget;
        maxLevel = space.grid().maxLevel();
        edges = owed(space.grid());
        SignBounds order = new SignBounds(space);
        upSets = order.upSets();
        downSets = order.downSets();
        bounds = order.initialBounds();
        above = new long[maxLevel];
        atMost = new long[maxLevel];
    }

    static boolean applies(TableSpace space) {
        return space.grid().size() <= Long.SIZE
                && space.requirements().isEmpty()
                && !space.normalizedOnly()
                && space.allowed().stream()
                        .allMatch(levels -> !levels.isEmpty() && levels.size() == levels.max() - levels.min() + 1)
                && space.grid().allLabels(Direction::sufficesButForEffect)
                && owed(space.grid()).length < Integer.SIZE;
    }

    private static Owed[] owed(Grid grid) {
        List<Owed> owed = new ArrayList<>();
        for (Threshold threshold : grid.thresholds()) {
            if (!threshold.label().allows(Effect.NONE)) {
                long uppers = Arrays.stream(grid.justAbove(threshold))
                        .mapToLong(context -> 1L << context)
                        .sum();
                owed.add(new Owed(uppers, grid.stride(threshold.axis())));
            }
        }
        return owed.toArray(new Owed[0]);
    }

    @Override
    public boolean start(IntArrayList into) {
        if (bounds == null) {
            return false;
        }
        into.size(1 + INTS_PER_LEVEL * maxLevel);
        into.set(0, (1 << edges.length) - 1);
        for (int level = 0; level < maxLevel; level++) {
            long higher = 0;
            long others = 0;
            for (int context = 0; context < upSets.length; context++) {
                higher |= bounds[2 * context] > level ? 1L << context : 0;
                others |= bounds[2 * context + 1] <= level ? 1L << context : 0;
            }
            write(into.elements(), level, higher, others);
        }
        return true;
    }

    private static void write(int[] state, int level, long higher, long others) {
        int at = 1 + INTS_PER_LEVEL * level;
        state[at] = (int) higher;
        state[at + 1] = (int) (higher >>> Integer.SIZE);
        state[at + 2] = (int) others;
        state[at + 3] = (int) (others >>> Integer.SIZE);
    }

    @Override
    public void load(IntArrayList packed) {
        int[] state = packed.elements();
        owing = state[0];
        for (int level = 0, at = 1; level < maxLevel; level++, at += INTS_PER_LEVEL) {
            above[level] = Integer.toUnsignedLong(state[at]) | (long) state[at + 1] << Integer.SIZE;
            atMost[level] = Integer.toUnsignedLong(state[at + 2]) | (long) state[at + 3] << Integer.SIZE;
        }
    }

    @Override
    public boolean step(int context, int level, IntArrayList into) {
        long own = 1L << context;
        if ((level > 0 && (atMost[level - 1] & own) != 0) || (level < maxLevel && (above[level] & own) != 0)) {
            return false;
        }
        budget.spend(STEPS_PER_EDGE + (long) STEPS_PER_LEVEL * maxLevel);
        long unread = -2L << context;
        long kept = unread;
        int stillOwing = owing;
        for (int rest = owing; rest != 0; rest &= rest - 1) {
            Owed edge = edges[Integer.numberOfTrailingZeros(rest)];
            if ((edge.uppers() & own) != 0 && !hasLevel(own >>> edge.stride(), level)) {
                stillOwing ^= Integer.lowestOneBit(rest);
            } else if ((edge.uppers() & unread) == 0) {
                return false;
            } else {
                kept |= (edge.uppers() & unread) >>> edge.stride();
            }
        }
        if (into.size() != 1 + INTS_PER_LEVEL * maxLevel) {
            into.size(1 + INTS_PER_LEVEL * maxLevel);
        }
        int[] state = into.elements();
        state[0] = stillOwing;
        for (int bound = 0; bound < maxLevel; bound++) {
            long higher = above[bound] | (level > bound ? upSets[context] : 0);
            long others = atMost[bound] | (level > bound ? 0 : downSets[context]);
            write(state, bound, higher & kept, others & unread);
        }
        return true;
    }

    /** Whether a context that has been read, given by its bit, has a level. */
    private boolean hasLevel(long context, int level) {
        return (level == 0 || (above[level - 1] & context) != 0)
                && (level == maxLevel || (above[level] & context) == 0);
    }
}
