package org.equidyn.infer.evidence;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.LevelSet;
import org.equidyn.core.UpdateScheme;
import org.equidyn.infer.sat.Circuit;
import org.equidyn.infer.sat.Solver;
import org.equidyn.infer.sat.UnaryNumber;

/**
 * The path between two steps of a series. Bounded, it is a few <i>sweeps</i>, in each of which every component in turn may step, or a few
 * synchronous transitions. Relaxed, it is only what every path has, of any length.
 */
final class Leg {
    final UnaryNumber[] from;
    final UnaryNumber[] to;

    private final StateClauses states;
    private final Circuit circuit;
    private final Solver solver;
    private final boolean endsStable;

    /** The state after each sweep, and first of all the start. */
    private final List<UnaryNumber[]> layers = new ArrayList<>();

    /** Without this, nothing moves in the last sweep. Under the synchronous update, all that can move then does. */
    private int going;

    /**
     * A leg of no length yet.
     *
     * @param bounded without this literal, nothing moves
     */
    Leg(StateClauses states, UnaryNumber[] from, UnaryNumber[] to, boolean endsStable, int bounded) {
        this.states = states;
        this.from = from;
        this.to = to;
        this.endsStable = endsStable;
        circuit = states.circuit;
        solver = states.solver;
        layers.add(from);
        going = bounded;
    }

    private boolean isSynchronous() {
        return states.scheme == UpdateScheme.SYNCHRONOUS;
    }

    /** Says that under some literal the end is reached within a length. */
    void bound(int when, int length) {
        while (layers.size() <= length) {
            sweep();
        }
        UnaryNumber[] last = layers.get(length);
        for (int v : states.moving) {
            for (int level = 1; level <= states.max(v); level++) {
                circuit.equalIf(when, last[v].atLeast(level), to[v].atLeast(level));
            }
        }
    }

    private void sweep() {
        if (isSynchronous() && !endsStable && layers.size() > 1) {
            int further = not(solver.choice());
            solver.clause(not(further), going);
            going = further;
        }
        UnaryNumber[] before = layers.get(layers.size() - 1);
        UnaryNumber[] after = before.clone();
        IntList moves = new IntArrayList();
        for (int v : states.moving) {
            after[v] = move(v, isSynchronous() ? before : after, moves);
        }
        layers.add(after);
        // There must be a transition, and only a stable state has one to itself. Any sweep can come first, so the first
        // must move.
        int same = layers.size() > 2 || isSynchronous() || endsStable ? FALSE : states.equal(from, to);
        if (same != FALSE) {
            states.stable(circuit.and(circuit.and(going, same), not(circuit.or(moves))), from);
        }
    }

    private UnaryNumber move(int component, UnaryNumber[] state, IntList moves) {
        UnaryNumber level = state[component];
        int[] next = new int[states.max(component)];
        Arrays.setAll(next, below -> level.atLeast(below + 1));
        for (int own = 0; own <= next.length; own++) {
            int there = circuit.and(going, level.is(own, circuit));
            int previous = FALSE;
            for (boolean up : there == FALSE ? new boolean[0] : states.directions(component, own)) {
                int step = states.way(component, u -> state[u], own, up, true);
                solver.clause(not(step), there);
                solver.clause(not(step), not(previous));
                if (isSynchronous()) {
                    states.space.step(circuit.and(there, not(step)), component, u -> state[u], own, up, false);
                }
                int bit = up ? own : own - 1;
                next[bit] = up ? circuit.or(next[bit], step) : circuit.and(next[bit], not(step));
                moves.add(step);
                previous = step;
            }
        }
        return new UnaryNumber(next);
    }

    /**
     * Says that under some literal the path stays in a box, each of whose levels beyond the start is reached by a step from some state of
     * the box. So is each level of the end. Steps may here support each other in a circle; lemmas rule that out where it occurs.
     */
    void relax(int when) {
        UnaryNumber[] low = from.clone();
        UnaryNumber[] high = from.clone();
        for (int v : states.moving) {
            low[v] = states.level(states.range(v));
            high[v] = states.level(states.range(v));
        }
        for (int v : states.moving) {
            for (UnaryNumber[] end : List.of(from, to)) {
                solver.clause(not(when), not(low[v].isAbove(end[v], circuit)));
                solver.clause(not(when), not(end[v].isAbove(high[v], circuit)));
            }
            for (int level = 1; level <= states.max(v); level++) {
                int starts = from[v].atLeast(level);
                int ends = to[v].atLeast(level);
                int above = high[v].atLeast(level);
                int below = not(low[v].atLeast(level));
                int rises = circuit.or(circuit.and(not(starts), above), circuit.and(below, ends));
                int falls = circuit.or(circuit.and(starts, below), circuit.and(above, not(ends)));
                states.space.step(
                        circuit.and(when, rises), v, u -> between(low[u], high[u], when), level - 1, true, true);
                states.space.step(circuit.and(when, falls), v, u -> between(low[u], high[u], when), level, false, true);
            }
        }
        states.unstable(circuit.and(when, not(states.equal(from, to))), from);
    }

    private UnaryNumber between(UnaryNumber low, UnaryNumber high, int when) {
        if (low.equals(high)) {
            return low;
        }
        UnaryNumber level = states.level(LevelSet.range(0, high.max()));
        for (int bit = 1; bit <= high.max(); bit++) {
            solver.clause(not(when), not(low.atLeast(bit)), level.atLeast(bit));
            solver.clause(not(when), not(level.atLeast(bit)), high.atLeast(bit));
        }
        return level;
    }

    /** The states after the start that the last solution has within a length, with any loops cut out. */
    List<IntList> path(int length) {
        List<IntList> path = new ArrayList<>();
        Map<IntList, Integer> places = new HashMap<>();
        int[] state = states.value(from);
        IntList start = IntList.of(state.clone());
        IntList end = IntList.of(states.value(to));
        for (UnaryNumber[] layer : layers.subList(1, length + 1)) {
            int[] next = states.value(layer);
            for (int v : isSynchronous() ? new int[] {-1} : states.moving) {
                if (v >= 0 && state[v] == next[v]) {
                    continue;
                }
                System.arraycopy(next, Math.max(v, 0), state, Math.max(v, 0), v < 0 ? state.length : 1);
                IntList reached = IntList.of(state.clone());
                int place =
                        reached.equals(start) && !reached.equals(end) ? 0 : places.getOrDefault(reached, path.size());
                List<IntList> loop = path.subList(place, path.size());
                loop.forEach(places::remove);
                loop.clear();
                if (!reached.equals(start) || reached.equals(end)) {
                    places.put(reached, path.size());
                    path.add(reached);
                }
                if (reached.equals(end)) {
                    return path;
                }
            }
        }
        return List.of(end);
    }
}
