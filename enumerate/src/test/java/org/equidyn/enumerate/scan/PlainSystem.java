package org.equidyn.enumerate.scan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.LevelSet;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.twin.PlainModel;

/** The slow twin of the checker: one transition system as lists of successors, and the definitions on sets of states. */
public final class PlainSystem {
    public final List<int[]> states;
    private final List<Set<Integer>> successors = new ArrayList<>();

    private final Map<Integer, Set<Integer>> predecessors = new HashMap<>();
    private Set<Set<Integer>> terminal;

    public PlainSystem(PlainModel model, UpdateScheme scheme, Map<Integer, LevelSet> held) {
        states = model.states().stream()
                .filter(state -> held.entrySet().stream()
                        .allMatch(hold -> hold.getValue().contains(state[hold.getKey()])))
                .toList();
        Map<String, Integer> numbers = new HashMap<>();
        states.forEach(state -> numbers.put(Arrays.toString(state), numbers.size()));
        for (int[] state : states) {
            List<int[]> next = new ArrayList<>();
            int[] together = state.clone();
            for (int v = 0; v < state.length; v++) {
                together[v] += model.step(v, state);
                if (held.containsKey(v)) {
                    together[v] =
                            Math.max(held.get(v).min(), Math.min(held.get(v).max(), together[v]));
                }
                if (together[v] != state[v]) {
                    next.add(PlainModel.with(state, v, together[v]));
                }
            }
            List<int[]> all = next.isEmpty() || scheme == UpdateScheme.SYNCHRONOUS ? List.of(together) : next;
            successors.add(
                    all.stream().map(to -> numbers.get(Arrays.toString(to))).collect(Collectors.toSet()));
        }
    }

    public Set<Integer> where(IntPredicate test) {
        return IntStream.range(0, states.size()).filter(test).boxed().collect(Collectors.toSet());
    }

    public boolean isStable(int state) {
        return successors.get(state).contains(state);
    }

    public int number(List<Integer> levels) {
        int[] state = levels.stream().mapToInt(level -> level).toArray();
        return where(s -> Arrays.equals(states.get(s), state)).iterator().next();
    }

    public Set<Integer> successors(int state) {
        return successors.get(state);
    }

    Set<Integer> predecessors(int state) {
        return predecessors.computeIfAbsent(state, to -> next(false, Set.of(to)));
    }

    /** The states at the end of a path of at least one transition. */
    public Set<Integer> after(Set<Integer> starts) {
        return closure(starts, s -> successors.get(s).stream());
    }

    /** The same in any graph. */
    static Set<Integer> closure(Collection<Integer> starts, Function<Integer, Stream<Integer>> next) {
        Set<Integer> reached = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            next.apply(open.pop()).filter(reached::add).forEach(open::push);
        }
        return reached;
    }

    /** Whether each state of a path has a transition to the next, and the last one to that at {@code loop}, if that is a place. */
    public static boolean isPath(List<Integer> path, int loop, Function<Integer, Set<Integer>> next) {
        return IntStream.range(0, loop < 0 ? path.size() - 1 : path.size())
                .allMatch(place ->
                        next.apply(path.get(place)).contains(path.get(place + 1 < path.size() ? place + 1 : loop)));
    }

    /** The states that have some successor, or all their successors, in a set. */
    Set<Integer> next(boolean all, Set<Integer> set) {
        return where(s -> all ? set.containsAll(successors.get(s)) : !Collections.disjoint(set, successors.get(s)));
    }

    /** The least set that has q, and p where it is next. */
    Set<Integer> until(boolean all, Set<Integer> p, Set<Integer> q) {
        return fixedPoint(Set.of(), set -> {
            Set<Integer> before = next(all, set);
            return where(s -> q.contains(s) || (p.contains(s) && before.contains(s)));
        });
    }

    /** The greatest set within p that is next wherever it holds. */
    Set<Integer> globally(boolean all, Set<Integer> p) {
        return fixedPoint(p, set -> {
            Set<Integer> before = next(all, set);
            return where(s -> p.contains(s) && before.contains(s));
        });
    }

    private static Set<Integer> fixedPoint(Set<Integer> start, UnaryOperator<Set<Integer>> step) {
        Set<Integer> set = start;
        for (Set<Integer> next = step.apply(set); !next.equals(set); next = step.apply(set)) {
            set = next;
        }
        return set;
    }

    int attractors() {
        return terminalComponents().size();
    }

    public boolean isInAttractor(int state) {
        return terminalComponents().stream().anyMatch(attractor -> attractor.contains(state));
    }

    /** An attractor is all that a state reaches, if all of that reaches the state back. */
    Set<Set<Integer>> terminalComponents() {
        if (terminal == null) {
            List<Set<Integer>> reach = IntStream.range(0, states.size())
                    .mapToObj(s -> after(Set.of(s)))
                    .toList();
            terminal = where(s ->
                            reach.get(s).stream().allMatch(t -> reach.get(t).contains(s)))
                    .stream()
                    .map(reach::get)
                    .collect(Collectors.toSet());
        }
        return terminal;
    }
}
