package org.equidyn.infer.evidence;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.equidyn.checker.query.StableState;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.infer.sat.Circuit;
import org.equidyn.infer.sat.Solver;
import org.equidyn.infer.sat.UnaryNumber;
import org.equidyn.infer.table.SpaceClauses;

/** States of unknown levels under one perturbation, and what can be said of one such state. */
final class StateClauses {
    /** A state that is stable where a literal holds. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Stable(int when, UnaryNumber[] state) {}

    final SpaceClauses space;
    final RegulatoryGraph graph;
    final Circuit circuit;
    final Solver solver;
    final UpdateScheme scheme;

    /** The components that are neither inputs nor held at one level, in the order of a sweep. */
    final int[] moving;

    private final LevelSet[] ranges;
    private final BooleanSupplier phases;
    private final List<Stable> stable = new ArrayList<>();

    StateClauses(
            SpaceClauses space, UpdateScheme scheme, Map<String, LevelSet> held, int[] order, BooleanSupplier phases) {
        this.space = space;
        this.scheme = scheme;

        this.phases = phases;
        graph = space.network().graph();
        ranges = StableState.levels(held, graph);
        circuit = space.circuit();
        solver = circuit.solver();
        moving = Arrays.stream(order)
                .filter(v -> !graph.component(v).input() && ranges[v].size() > 1)
                .toArray();
    }

    int max(int component) {
        return graph.component(component).maxLevel();
    }

    /** The levels that each component has under the perturbation. */
    LevelSet[] levels() {
        return ranges.clone();
    }

    /** Those of one component. No step leaves them. */
    LevelSet range(int component) {
        return ranges[component];
    }

    /** A new level among some, of which there is at least one. */
    UnaryNumber level(LevelSet levels) {
        return UnaryNumber.among(levels, solver, phases);
    }

    UnaryNumber[] anyState() {
        return Arrays.stream(levels()).map(this::level).toArray(UnaryNumber[]::new);
    }

    static UnaryNumber[] of(int[] state) {
        return Arrays.stream(state).mapToObj(UnaryNumber::of).toArray(UnaryNumber[]::new);
    }

    /** A state's levels in the last solution. */
    int[] value(UnaryNumber[] state) {
        return Arrays.stream(state).mapToInt(level -> level.value(solver)).toArray();
    }

    int meets(UnaryNumber[] state, Formula<LevelTest> condition) {
        return circuit.of(condition, test -> state[graph.indexOf(test.component())].isAmong(test.levels(), circuit));
    }

    boolean meets(IntList state, Formula<LevelTest> condition) {
        return condition.holds(test -> test.levels().contains(state.getInt(graph.indexOf(test.component()))));
    }

    int equal(UnaryNumber[] one, UnaryNumber[] other) {
        IntList same = new IntArrayList();
        for (int v = 0; v < one.length; v++) {
            same.add(not(one[v].isAbove(other[v], circuit)));
            same.add(not(other[v].isAbove(one[v], circuit)));
        }
        return circuit.and(same);
    }

    /** Whether one state comes before another in lexicographic order. */
    int precedes(UnaryNumber[] one, UnaryNumber[] other) {
        int before = FALSE;
        for (int v = one.length - 1; v >= 0; v--) {
            before = circuit.or(
                    other[v].isAbove(one[v], circuit), circuit.and(not(one[v].isAbove(other[v], circuit)), before));
        }
        return before;
    }

    /** Says that under some literal a state is stable. */
    void stable(int when, UnaryNumber[] state) {
        stable.add(new Stable(when, state));
        for (int v : moving) {
            for (int own = 0; own <= max(v); own++) {
                int there = circuit.and(when, state[v].is(own, circuit));
                for (boolean up : directions(v, own)) {
                    space.step(there, v, u -> state[u], own, up, false);
                }
            }
        }
    }

    /** All that {@link #stable} has been told. */
    List<Stable> stableStates() {
        return stable;
    }

    /** Says that under some literal a state is not stable. */
    void unstable(int when, UnaryNumber[] state) {
        IntList ways = IntArrayList.of(not(when));
        for (int v : moving) {
            for (int own = 0; own <= max(v); own++) {
                int there = state[v].is(own, circuit);
                for (boolean up : there == FALSE ? new boolean[0] : directions(v, own)) {
                    int way = way(v, u -> state[u], own, up, true);
                    solver.clause(not(way), there);
                    solver.clause(not(way), when);
                    ways.add(way);
                }
            }
        }
        solver.clause(ways);
    }

    /** A new literal under which a component takes a step, or does not. */
    int way(int component, IntFunction<UnaryNumber> state, int own, boolean up, boolean taken) {
        int way = solver.choice();
        space.step(way, component, state, own, up, taken);
        return way;
    }

    /** The steps that a level has room for: true for up, and false for down. */
    boolean[] directions(int component, int level) {
        LevelSet range = ranges[component];
        if (!range.contains(level)) {
            return new boolean[0];
        }
        return level == range.min() || level == range.max()
                ? new boolean[] {level == range.min()}
                : new boolean[] {true, false};
    }
}
