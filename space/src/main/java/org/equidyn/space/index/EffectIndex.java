package org.equidyn.space.index;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.Label;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;

/**
 * Numbers the tables in which some two-interval regulators must have an effect, of any sign, and nothing else is asked.
 * A table is a number with a digit for each context, and nearly every such number is admissible.
 */
final class EffectIndex implements TableIndex {
    private static final int STEPS_PER_TERM = 1000;

    private final Grid grid;
    private final int levels;
    private final int[] observed;
    private final Execution execution;
    private final MixedRadix digits;
    private final BigInteger size;

    EffectIndex(TableSpace space, Execution execution) {
        this.execution = execution;
        grid = space.grid();
        levels = grid.maxLevel() + 1;
        observed = IntStream.range(0, grid.axes())
                .filter(axis -> grid.labels().get(axis).contains(Label.OBSERVABLE))
                .toArray();
        new Budget(execution).spend(((1L << observed.length) + grid.size() / 2) * STEPS_PER_TERM);
        digits = new MixedRadix(grid.size(), context -> BigInteger.valueOf(levels));
        size = upTo(new int[0]);
    }

    /** Whether a space's tables are of this kind. */
    static boolean applies(TableSpace space) {
        return space.isFree()
                && !space.normalizedOnly()
                && space.grid().labels().stream()
                        .allMatch(axis -> axis.equals(List.of(Label.OBSERVABLE))
                                || axis.stream().allMatch(Label.ANY::equals));
    }

    /** The admissible tables that start with these levels, or with smaller ones. */
    private BigInteger upTo(int[] prefix) {
        long[] sums = new long[grid.size() + 1];
        include(prefix, true, grid.size(), 0, 1, sums);
        return value(sums, 0, sums.length);
    }

    /**
     * Inclusion and exclusion over the axes without an effect. Tables that are constant along an axis are the tables of
     * half the length, in the same order.
     *
     * @param inclusive whether the tables that start with just this prefix count
     * @param sums the result, as a multiple of each power of the number of levels
     */
    private void include(int[] prefix, boolean inclusive, int length, int firstAxis, int sign, long[] sums) {
        for (int context = 0; context < prefix.length; context++) {
            sums[length - 1 - context] += (long) sign * prefix[context];
        }
        sums[length - prefix.length] += inclusive ? sign : 0;
        if (firstAxis < observed.length / 2) {
            execution.poll();
        }
        // Axes are taken out from the slowest on, which leaves the strides of the faster ones as they are.
        for (int axis = firstAxis; axis < observed.length; axis++) {
            int stride = grid.stride(observed[axis]);
            int end = 0;
            while (end < prefix.length && (end / stride % 2 == 0 || prefix[end] == prefix[end - stride])) {
                end++;
            }
            int[] half = new int[end / (2 * stride) * stride + Math.min(stride, end % (2 * stride))];
            for (int context = 0; context < half.length; context++) {
                half[context] = prefix[context + context / stride * stride];
            }
            boolean counts = end == prefix.length ? inclusive : prefix[end] > prefix[end - stride];
            include(half, counts, length / 2, axis + 1, -sign, sums);
        }
    }

    private BigInteger value(long[] sums, int from, int length) {
        if (length == 1) {
            return BigInteger.valueOf(sums[from]);
        }
        int half = length / 2;
        BigInteger high = value(sums, from + half, length - half);
        return high.multiply(BigInteger.valueOf(levels).pow(half)).add(value(sums, from, half));
    }

    private boolean admits(int[] table) {
        for (int axis : observed) {
            int stride = grid.stride(axis);
            int context = table.length - 1;
            while (context >= 0 && (context / stride % 2 == 0 || table[context] == table[context - stride])) {
                context--;
            }
            if (context < 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public BigInteger size() {
        return size;
    }

    @Override
    public BigInteger tables() {
        return size;
    }

    @Override
    public BigInteger indexOf(int[] table) {
        return admits(table) ? upTo(table).subtract(BigInteger.ONE) : ABSENT;
    }

    /**
     * Skips ahead by as many tables as are still missing, which never goes too far. At most one level of the last context
     * is inadmissible, so what is missing at least halves.
     */
    @Override
    public TableCursor cursor(BigInteger index) {
        BigInteger number = index;
        while (true) {
            int[] table = Arrays.stream(digits.digits(number))
                    .mapToInt(BigInteger::intValue)
                    .toArray();
            BigInteger missing = index.add(BigInteger.ONE).subtract(upTo(table));
            if (missing.signum() == 0) {
                return new EffectCursor(table);
            }
            number = number.add(missing);
        }
    }

    private final class EffectCursor extends TableCursor {

        EffectCursor(int[] table) {
            super(table);
        }

        @Override
        public boolean advance() {
            boolean wrapped = false;
            changedFrom = table.length;
            do {
                int context = table.length - 1;
                while (context >= 0 && ++table[context] == levels) {
                    table[context--] = 0;
                }
                wrapped |= context < 0;
                changedFrom = Math.min(changedFrom, Math.max(0, context));
            } while (!admits(table));
            return !wrapped;
        }
    }
}
