package org.equidyn.bench.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.TransitionSystem;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.text.Conditions;
import org.equidyn.space.table.ComponentSpace;

/** Checks a time series on every single parametrization, by searching its asynchronous transition system. */
public final class PlainScan {
    private final List<List<int[]>> tables = new ArrayList<>();
    /** By component and state: its level, and its context. */
    private final int[][] levels;

    private final int[][] contexts;
    private final int[] strides;
    private final boolean[][] meets;
    private final int[] queue;

    /** The scan of a network without inputs, for a series of conditions with semicolons between them. */
    public PlainScan(Network network, String series) {
        RegulatoryGraph graph = network.graph();
        for (ComponentSpace component : ComponentSpace.of(network, false)) {
            List<int[]> found = new ArrayList<>();
            new PlainWalk(component.tables()).forEach(table -> found.add(table.clone()));
            tables.add(found);
        }
        TransitionSystem numbering =
                new TransitionSystem(network.toModel(v -> tables.get(v).get(0)), UpdateScheme.ASYNCHRONOUS);
        List<int[]> states =
                IntStream.range(0, numbering.size()).mapToObj(numbering::state).toList();
        int[] radices =
                graph.components().stream().mapToInt(c -> c.maxLevel() + 1).toArray();
        strides = IntStream.range(0, radices.length)
                .map(v -> PlainKey.stride(radices, v))
                .toArray();
        levels = new int[graph.size()][];
        contexts = new int[graph.size()][];
        Arrays.setAll(levels, v -> states.stream().mapToInt(state -> state[v]).toArray());
        Arrays.setAll(
                contexts,
                v -> states.stream().mapToInt(graph.contexts(v)::indexOf).toArray());
        meets = Arrays.stream(series.split(";", -1))
                .map(step -> meets(Conditions.parse(step, graph), graph, states))
                .toArray(boolean[][]::new);
        queue = new int[2 * states.size()];
    }

    private static boolean[] meets(Formula<LevelTest> condition, RegulatoryGraph graph, List<int[]> states) {
        boolean[] meets = new boolean[states.size()];
        for (int index = 0; index < meets.length; index++) {
            int[] state = states.get(index);
            meets[index] = condition.holds(test -> test.levels().contains(state[graph.indexOf(test.component())]));
        }
        return meets;
    }

    /** The number of parametrizations in which the series holds. */
    public long run() {
        return passing(new int[tables.size()][], 0);
    }

    private long passing(int[][] chosen, int component) {
        if (component == chosen.length) {
            return holds(chosen) ? 1 : 0;
        }
        long passing = 0;
        for (int[] table : tables.get(component)) {
            chosen[component] = table;
            passing += passing(chosen, component + 1);
        }
        return passing;
    }

    private boolean holds(int[][] parameters) {
        boolean[] reached = new boolean[meets[0].length];
        Arrays.fill(reached, true);
        for (int step = 0; ; step++) {
            int size = 0;
            for (int state = 0; state < reached.length; state++) {
                if (reached[state] && meets[step][state]) {
                    queue[size++] = state;
                }
            }
            if (size == 0 || step == meets.length - 1) {
                return size > 0;
            }
            search(parameters, size, reached);
        }
    }

    /** Marks the states that are at least one transition on from those in the queue. */
    private void search(int[][] parameters, int sources, boolean[] reached) {
        Arrays.fill(reached, false);
        int size = sources;
        for (int next = 0; next < size; next++) {
            int state = queue[next];
            boolean stable = true;
            for (int v = 0; v < parameters.length; v++) {
                int successor =
                        state + strides[v] * Integer.signum(parameters[v][contexts[v][state]] - levels[v][state]);
                stable &= successor == state;
                if (successor != state && !reached[successor]) {
                    reached[successor] = true;
                    queue[size++] = successor;
                }
            }
            reached[state] |= stable;
        }
    }
}
