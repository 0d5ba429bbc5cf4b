package org.equidyn.space.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import org.equidyn.core.Formula;
import org.equidyn.space.table.Relation;
import org.equidyn.space.work.Budget;

/**
 * Keeps those paths of a diagram that meet some requirements, by trying every path. Its work goes with the number of paths
 * and the length of the requirements, whatever those say. A state is a node and the number of the first path through it, or
 * {@link #ALL} once every path from there on is kept.
 */
final class RequirementSieve implements TableAutomaton, Formula.Algebra<Relation, long[]> {
    private static final int MAX_PATHS = 1 << 24;
    private static final int ALL = -1;

    /** The paths that are tried at once, a bit each. */
    private static final int BATCH = 1 << 10;

    private static final int STEPS_PER_LEVEL = 12;

    private final LayeredDiagram paths;
    private final Budget budget;

    /** For each number, how many of the paths before it are kept. */
    private final int[] keptBefore;

    private final byte[][] batch;
    private final Map<Relation, long[]> truths = new HashMap<>();
    private int node;
    private int first;

    /** Tries the paths, which the budget must {@link #steps allow}. */
    RequirementSieve(LayeredDiagram paths, List<Formula<Relation>> requirements, Budget budget) {
        this.paths = paths;
        this.budget = budget;
        int count = paths.paths().intValueExact();
        budget.hold((long) Integer.BYTES * count + (long) BATCH * paths.clamps().layers());
        budget.spend(steps(paths, requirements));
        keptBefore = new int[count + 1];
        batch = new byte[Math.min(BATCH, count)][paths.clamps().layers()];
        for (int from = 0; from < count; from += BATCH) {
            budget.poll();
            int length = Math.min(BATCH, count - from);
            for (int place = 0; place < length; place++) {
                read(from + place, batch[place]);
            }
            truths.clear();
            long[] kept = requirements.stream()
                    .map(requirement -> requirement.fold(this))
                    .reduce(constant(true), this::and);
            for (int place = 0; place < length; place++) {
                keptBefore[from + place + 1] = keptBefore[from + place] + (int) (kept[place / Long.SIZE] >>> place & 1);
            }
        }
    }

    /** The steps that trying the paths takes; the most that there are if they are too many. */
    static long steps(LayeredDiagram paths, List<Formula<Relation>> requirements) {
        if (paths.paths().compareTo(BigInteger.valueOf(MAX_PATHS)) > 0) {
            return Long.MAX_VALUE;
        }
        long atoms = requirements.stream()
                .flatMap(requirement -> requirement.atoms().stream())
                .distinct()
                .count();
        long length = requirements.stream().mapToLong(Formula::length).sum();
        return (paths.paths().longValue() + BATCH)
                * ((long) STEPS_PER_LEVEL * paths.clamps().layers() + 4 * atoms + length / 24);
    }

    private void read(long number, byte[] levels) {
        long rest = number;
        int at = 0;
        for (int layer = 0; layer < levels.length; layer++) {
            int level = 0;
            while (rest >= via(layer, at, level)) {
                rest -= via(layer, at, level++);
            }
            levels[layer] = (byte) level;
            at = paths.child(layer, at, level);
        }
    }

    private int via(int layer, int from, int level) {
        int child = paths.child(layer, from, level);
        return child == Layers.NONE ? 0 : (int) paths.fewPaths(layer + 1, child);
    }

    @Override
    public long[] constant(boolean value) {
        long[] truth = new long[BATCH / Long.SIZE];
        Arrays.fill(truth, value ? -1 : 0);
        return truth;
    }

    @Override
    public long[] atom(Relation relation) {
        return truths.computeIfAbsent(relation, unused -> {
            long[] truth = constant(false);
            for (int place = 0; place < batch.length; place++) {
                byte[] levels = batch[place];
                truth[place / Long.SIZE] |= (relation.holds(context -> levels[context]) ? 1L : 0L) << place;
            }
            return truth;
        });
    }

    @Override
    public long[] not(long[] operand) {
        return combine(operand, operand, (one, same) -> ~one);
    }

    @Override
    public long[] and(long[] left, long[] right) {
        return combine(left, right, (one, other) -> one & other);
    }

    @Override
    public long[] or(long[] left, long[] right) {
        return combine(left, right, (one, other) -> one | other);
    }

    private static long[] combine(long[] left, long[] right, LongBinaryOperator operator) {
        long[] result = new long[left.length];
        for (int word = 0; word < result.length; word++) {
            result[word] = operator.applyAsLong(left[word], right[word]);
        }
        return result;
    }

    @Override
    public boolean start(IntArrayList into) {
        return state(0, 0, keptBefore.length - 1, into);
    }

    @Override
    public void load(IntArrayList state) {
        node = state.getInt(0);
        first = state.getInt(1);
    }

    @Override
    public boolean step(int layer, int level, IntArrayList into) {
        budget.spend(Unfolding.STEPS_PER_NODE);
        int from = first;
        for (int lower = 0; first != ALL && lower < level; lower++) {
            from += via(layer, node, lower);
        }
        return state(paths.child(layer, node, level), from, via(layer, node, level), into);
    }

    private boolean state(int at, int from, int count, IntArrayList into) {
        int kept = from == ALL ? count : keptBefore[from + count] - keptBefore[from];
        into.clear();
        into.add(at);
        into.add(kept == count ? ALL : from);
        return kept > 0;
    }
}
