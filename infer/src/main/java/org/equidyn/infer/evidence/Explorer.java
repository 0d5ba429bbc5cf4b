package org.equidyn.infer.evidence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.equidyn.checker.query.StableState;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.UpdateScheme;
import org.equidyn.infer.table.Proposal;

/** Looks at a proposal's transitions from one state on, as long as they are few. */
final class Explorer {
    /** A lemma speaks of every step in every state of a region, so a larger one would cost more than it teaches. */
    private static final int MAX_STATES = 1024;

    /**
     * The states that are at least one transition from a start, nearest first.
     *
     * @param parents for each, the state before it
     * @param whole whether these are all
     */
    record Region(IntList start, Map<IntList, IntList> parents, boolean whole) {
        /** The path to one of them, without the start. */
        List<IntList> pathTo(IntList end) {
            Deque<IntList> path = new ArrayDeque<>();
            IntList state = end;
            do {
                path.push(state);
                state = Objects.requireNonNull(parents.get(state));
            } while (!state.equals(start));
            return List.copyOf(path);
        }

        /** With the start. */
        Set<IntList> states() {
            Set<IntList> states = new LinkedHashSet<>(parents.keySet());
            states.add(start);
            return states;
        }
    }

    /** The states whose levels lie between those of two. */
    @SuppressWarnings("ArrayRecordComponent") // grown in place, and never compared
    record Box(int[] low, int[] high) {
        boolean has(IntList state) {
            return IntStream.range(0, low.length)
                    .allMatch(v -> low[v] <= state.getInt(v) && state.getInt(v) <= high[v]);
        }
    }

    private final Proposal proposal;
    private final StateClauses states;

    Explorer(Proposal proposal, StateClauses states) {
        this.proposal = proposal;
        this.states = states;
    }

    List<IntList> successors(IntList from) {
        int[] state = from.toIntArray();
        int[] together = state.clone();
        List<IntList> successors = new ArrayList<>();
        for (int v : states.moving) {
            int wanted = proposal.step(v, state);
            int step = states.range(v).contains(state[v] + wanted) ? wanted : 0;
            if (states.scheme == UpdateScheme.SYNCHRONOUS) {
                together[v] += step;
            } else if (step != 0) {
                int[] next = state.clone();
                next[v] += step;
                successors.add(IntList.of(next));
            }
        }
        return successors.isEmpty() ? List.of(IntList.of(together)) : successors;
    }

    Region from(IntList start) {
        Map<IntList, IntList> parents = new LinkedHashMap<>();
        Deque<IntList> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty() && parents.size() <= MAX_STATES) {
            IntList state = waiting.remove();
            for (IntList next : successors(state)) {
                if (parents.putIfAbsent(next, state) == null) {
                    waiting.add(next);
                }
            }
        }
        return new Region(start, parents, waiting.isEmpty());
    }

    /** Some states with all that they reach, if those are few. */
    Optional<Set<IntList>> closure(Collection<IntList> starts) {
        Set<IntList> all = new LinkedHashSet<>();
        for (IntList start : starts) {
            Region region = all.contains(start) ? null : from(start);
            if (region != null && (!region.whole() || (all.addAll(region.states()) && all.size() > MAX_STATES))) {
                return Optional.empty();
            }
        }
        return Optional.of(all);
    }

    /** The states that meet a condition, if its conjuncts leave few. */
    Optional<List<IntList>> meeting(Formula<LevelTest> condition) {
        LevelSet[] levels = states.levels();
        StableState.narrow(levels, condition, states.graph);
        if (Arrays.stream(levels).mapToDouble(LevelSet::size).reduce(1, (a, b) -> a * b) > MAX_STATES) {
            return Optional.empty();
        }
        List<IntList> all = List.of(IntList.of());
        for (LevelSet set : levels) {
            all = all.stream()
                    .flatMap(start -> Arrays.stream(set.toArray()).mapToObj(level -> {
                        IntList longer = new IntArrayList(start);
                        longer.add(level);
                        return longer;
                    }))
                    .toList();
        }
        return Optional.of(
                all.stream().filter(state -> states.meets(state, condition)).toList());
    }

    /** The least trap space that has a state. */
    Box trapSpace(IntList state) {
        Box box = new Box(state.toIntArray(), state.toIntArray());
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int v : states.moving) {
                int low = box.low[v];
                int high = box.high[v];
                box.low[v] = high;
                boolean up = high < states.range(v).max()
                        && proposal.targets(v, box.low, box.high).length() - 1 > high;
                box.low[v] = low;
                box.high[v] = low;
                boolean down = low > states.range(v).min()
                        && proposal.targets(v, box.low, box.high).nextSetBit(0) < low;
                box.low[v] = down ? low - 1 : low;
                box.high[v] = up ? high + 1 : high;
                grown |= up || down;
            }
        }
        return box;
    }
}
