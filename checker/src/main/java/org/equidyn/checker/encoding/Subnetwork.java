package org.equidyn.checker.encoding;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equidyn.checker.query.StableState;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;

/**
 * The part of a network that can matter to a question: a trap space, which is a range of levels for each component that
 * no transition of any class leaves, and the <i>active</i> components, which step in it. Only the thresholds within a range
 * are ever crossed, so a target beyond a held range acts as if it were clamped to it. Immutable.
 */
public final class Subnetwork {
    private final TargetLevels targets;
    private final int[] low;
    private final int[] high;
    private final BitSet active;

    /** Each component's regulators that vary in the trap space and can change its target there. */
    private final int[][] regulators;

    private Subnetwork(TargetLevels targets, int[] low, int[] high, BitSet active, int[][] regulators) {
        this.targets = targets;
        this.low = low;
        this.high = high;
        this.active = active;
        this.regulators = regulators;
    }

    private static Subnetwork of(TargetLevels targets, int[] low, int[] high) {
        BitSet active = new BitSet();
        int[][] regulators = new int[low.length][];
        for (int v = 0; v < low.length; v++) {
            active.set(v, low[v] < high[v]);
            regulators[v] = active.get(v) ? targets.regulators(v, low, high) : new int[0];
        }
        return new Subnetwork(targets, low, high, active, regulators);
    }

    /** All states of a perturbation. */
    public static Subnetwork whole(TargetLevels targets, Map<String, LevelSet> held) {
        LevelSet[] levels = StableState.levels(held, targets.graph());
        int[] low = Arrays.stream(levels).mapToInt(LevelSet::min).toArray();
        int[] high = Arrays.stream(levels).mapToInt(LevelSet::max).toArray();
        return of(targets, low, high);
    }

    private LevelSet[] levels() {
        LevelSet[] levels = new LevelSet[low.length];
        Arrays.setAll(levels, v -> LevelSet.range(low[v], high[v]));
        return levels;
    }

    /** Whether a condition leaves some component no level. If not, there may still be no state that meets it. */
    public boolean excludes(Formula<LevelTest> condition) {
        LevelSet[] levels = levels();
        StableState.narrow(levels, condition, graph());
        return Arrays.stream(levels).anyMatch(LevelSet::isEmpty);
    }

    /** Whether a condition can plainly be met, and gives each active component its level. */
    public boolean hasOneState(Formula<LevelTest> condition) {
        LevelSet[] levels = levels();
        return StableState.narrow(levels, condition, graph())
                && Arrays.stream(levels).noneMatch(LevelSet::isEmpty)
                && active.stream().allMatch(v -> levels[v].size() == 1);
    }

    /** The value that a condition has in all these states, if the levels of its atoms alone show that. */
    public Optional<Boolean> decides(Formula<LevelTest> condition) {
        // Kleene's logic: -1 is false, 0 open, and 1 true.
        int value = condition.<Integer>fold(
                constant -> constant ? 1 : -1,
                test -> {
                    int v = graph().indexOf(test.component());
                    int meeting =
                            test.levels().and(LevelSet.range(low[v], high[v])).size();
                    return meeting == 0 ? -1 : meeting > high[v] - low[v] ? 1 : 0;
                },
                operand -> -operand,
                Math::min,
                Math::max);
        return value == 0 ? Optional.empty() : Optional.of(value > 0);
    }

    /** The components that some conditions name. */
    public BitSet named(List<Formula<LevelTest>> conditions) {
        BitSet named = new BitSet();
        conditions.forEach(
                condition -> condition.atoms().forEach(test -> named.set(graph().indexOf(test.component()))));
        return named;
    }

    /** A trap space within this one that has all of its states that meet a condition. */
    public Subnetwork reachableFrom(Formula<LevelTest> condition) {
        LevelSet[] levels = levels();
        StableState.narrow(levels, condition, graph());
        int[] from = new int[low.length];
        int[] to = new int[low.length];
        Arrays.setAll(from, v -> levels[v].isEmpty() ? low[v] : levels[v].min());
        Arrays.setAll(to, v -> levels[v].isEmpty() ? low[v] : levels[v].max());
        propagate(v -> {
            boolean rises = to[v] < high[v] && targetsAt(v, to[v], from, to).max() > to[v];
            boolean falls = from[v] > low[v] && targetsAt(v, from[v], from, to).min() < from[v];
            to[v] += rises ? 1 : 0;
            from[v] -= falls ? 1 : 0;
            return rises || falls;
        });
        return of(targets, from, to);
    }

    /** A trap space within this one that has all of its attractors: a level that is always left and never entered goes. */
    public Subnetwork percolated() {
        int[] from = low.clone();
        int[] to = high.clone();
        propagate(v -> {
            if (from[v] == to[v]) {
                return false;
            }
            if (targetsAt(v, to[v], from, to).max() < to[v]
                    && targetsAt(v, to[v] - 1, from, to).max() < to[v]) {
                to[v]--;
                return true;
            }
            if (targetsAt(v, from[v], from, to).min() > from[v]
                    && targetsAt(v, from[v] + 1, from, to).min() > from[v]) {
                from[v]++;
                return true;
            }
            return false;
        });
        return of(targets, from, to);
    }

    private LevelSet targetsAt(int v, int level, int[] from, int[] to) {
        int oldFrom = from[v];
        int oldTo = to[v];
        from[v] = level;
        to[v] = level;
        LevelSet found = targets.within(v, from, to);
        from[v] = oldFrom;
        to[v] = oldTo;
        return found;
    }

    /** Offers each component a change, and offers it again after it or one of its regulators has changed. */
    private void propagate(IntPredicate changes) {
        List<IntArrayList> readers = new ArrayList<>();
        IntStream.range(0, low.length).forEach(v -> readers.add(IntArrayList.of(v)));
        IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
        BitSet waiting = (BitSet) active.clone();
        for (int v : active()) {
            queue.enqueue(v);
            for (int regulator : regulators[v]) {
                readers.get(regulator).add(v);
            }
        }
        while (!queue.isEmpty()) {
            int v = queue.dequeueInt();
            waiting.clear(v);
            if (changes.test(v)) {
                readers.get(v).forEach(reader -> {
                    if (!waiting.get(reader)) {
                        waiting.set(reader);
                        queue.enqueue(reader);
                    }
                });
            }
        }
    }

    /** With only the cone of influence of some conditions active: the components that they name, and those upstream. */
    public Subnetwork influencing(List<Formula<LevelTest>> conditions) {
        BitSet cone = new BitSet();
        IntArrayList open = new IntArrayList(named(conditions).stream().toArray());
        while (!open.isEmpty()) {
            int v = open.popInt();
            if (active.get(v) && !cone.get(v)) {
                cone.set(v);
                open.addElements(open.size(), regulators[v]);
            }
        }
        return new Subnetwork(targets, low, high, cone, regulators);
    }

    /** Without the outputs: components that pass a test and regulate no active one, not even themselves. */
    public Subnetwork withoutOutputs(IntPredicate mayGo) {
        int[] readers = new int[low.length];
        active.stream().flatMap(v -> Arrays.stream(regulators[v])).forEach(regulator -> readers[regulator]++);
        BitSet kept = (BitSet) active.clone();
        IntArrayList open = new IntArrayList(active());
        while (!open.isEmpty()) {
            int v = open.popInt();
            if (kept.get(v) && readers[v] == 0 && mayGo.test(v)) {
                kept.clear(v);
                for (int regulator : regulators[v]) {
                    readers[regulator]--;
                    open.add(regulator);
                }
            }
        }
        return new Subnetwork(targets, low, high, kept, regulators);
    }

    /** The graph of the whole network. */
    public RegulatoryGraph graph() {
        return targets.graph();
    }

    /** The active components, ascending. */
    public int[] active() {
        return active.stream().toArray();
    }

    /** A component's lowest level in the trap space. */
    public int low(int component) {
        return low[component];
    }

    /** Its highest. */
    public int high(int component) {
        return high[component];
    }

    public boolean isActive(int component) {
        return active.get(component);
    }

    /** The components that an active one's target depends on. They are active too. */
    int[] regulators(int component) {
        return regulators[component];
    }

    TargetLevels targets() {
        return targets;
    }
}
