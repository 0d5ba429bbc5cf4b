package org.equidyn.core.twin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.Model;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;

/** The slow twin of {@link Model}: the paper's definitions on plain arrays, sharing no code with the packed form. */
public record PlainModel(List<Component> components, List<Regulation> edges, int[][] tables) {
    /** An activity interval {@code [from, to)}. */
    public record Interval(int from, int to) {
        public boolean contains(int level) {
            return from <= level && level < to;
        }
    }

    public static PlainModel of(Model model) {
        int[][] tables = new int[model.graph().size()][];
        Arrays.setAll(tables, model::parameters);
        return new PlainModel(model.graph().components(), model.graph().regulations(), tables);
    }

    public Model toModel() {
        return Model.of(new RegulatoryGraph(components, edges), tables);
    }

    /** Every tuple that takes one of each list, the last varying fastest. */
    public static <T> List<List<T>> product(List<List<T>> factors) {
        List<List<T>> tuples = List.of(List.of());
        for (List<T> factor : factors) {
            List<List<T>> longer = new ArrayList<>();
            for (List<T> tuple : tuples) {
                for (T item : factor) {
                    List<T> extended = new ArrayList<>(tuple);
                    extended.add(item);
                    longer.add(extended);
                }
            }
            tuples = longer;
        }
        return tuples;
    }

    public int index(String name) {
        return components.stream().map(Component::name).toList().indexOf(name);
    }

    public List<int[]> states() {
        return product(components.stream()
                        .map(c -> IntStream.rangeClosed(0, c.maxLevel()).boxed().toList())
                        .toList())
                .stream()
                .map(state -> state.stream().mapToInt(level -> level).toArray())
                .toList();
    }

    /** The activity intervals of u in the regulation of v. */
    public List<Interval> intervals(int u, int v) {
        Set<Integer> ends = new TreeSet<>(Set.of(components.get(u).maxLevel() + 1));
        for (Regulation edge : edges) {
            if (joins(edge, u, v)) {
                ends.add(edge.threshold());
            }
        }
        List<Interval> intervals = new ArrayList<>();
        int from = 0;
        for (int to : ends) {
            intervals.add(new Interval(from, to));
            from = to;
        }
        return intervals;
    }

    private boolean joins(Regulation edge, int u, int v) {
        return edge.source().equals(components.get(u).name())
                && edge.target().equals(components.get(v).name());
    }

    /** The contexts of v, each an interval for every component. */
    public List<List<Interval>> contexts(int v) {
        return product(IntStream.range(0, components.size())
                .mapToObj(u -> intervals(u, v))
                .toList());
    }

    /** The place in {@link #contexts} of the context that holds a state. */
    public int contextOf(int v, int[] state) {
        int place = 0;
        for (int u = 0; u < state.length; u++) {
            // Each edge from u to v starts an interval.
            int intervals = 1;
            int interval = 0;
            for (Regulation edge : edges) {
                if (joins(edge, u, v)) {
                    intervals++;
                    interval += edge.threshold() <= state[u] ? 1 : 0;
                }
            }
            place = place * intervals + interval;
        }
        return place;
    }

    public static int[] lowestState(List<Interval> context) {
        return context.stream().mapToInt(Interval::from).toArray();
    }

    public static int[] with(int[] state, int component, int level) {
        int[] changed = state.clone();
        changed[component] = level;
        return changed;
    }

    public int parameter(int v, int[] state) {
        return components.get(v).input() ? state[v] : tables[v][contextOf(v, state)];
    }

    public int step(int v, int[] state) {
        return Integer.signum(parameter(v, state) - state[v]);
    }

    /** The transitions, each as text that names the components, so that their order does not matter. */
    public Set<String> transitions(UpdateScheme scheme) {
        Set<String> transitions = new TreeSet<>();
        for (int[] state : states()) {
            int[] all = state.clone();
            for (int v = 0; v < state.length; v++) {
                all[v] += step(v, state);
                if (scheme == UpdateScheme.ASYNCHRONOUS && all[v] != state[v]) {
                    transitions.add(transition(state, with(state, v, all[v])));
                }
            }
            if (scheme == UpdateScheme.SYNCHRONOUS) {
                transitions.add(transition(state, all));
            }
        }
        return transitions;
    }

    public String transition(int[] from, int[] to) {
        Map<String, String> moves = new TreeMap<>();
        for (int v = 0; v < from.length; v++) {
            moves.put(components.get(v).name(), from[v] + ">" + to[v]);
        }
        return moves.toString();
    }

    public int monotoneTargetValue(int v, int[] state) {
        int direction = step(v, state);
        int level = state[v];
        while (direction != 0 && step(v, with(state, v, level)) == direction) {
            level += direction;
        }
        return level;
    }

    /** The paper's Algorithm 1, for the context that holds a state. */
    public int norm(int v, int[] state) {
        Interval own = intervals(v, v).stream()
                .filter(interval -> interval.contains(state[v]))
                .findFirst()
                .orElseThrow();
        int parameter = parameter(v, state);
        if (own.contains(parameter)) {
            return parameter;
        }
        if (parameter < own.from()) {
            int[] below = with(state, v, own.from() - 1);
            return parameter(v, below) >= own.from() - 1 ? own.from() - 1 : norm(v, below);
        }
        int[] above = with(state, v, own.to());
        return parameter(v, above) <= own.to() ? own.to() : norm(v, above);
    }

    public PlainModel normalize() {
        return rebuild(edges, (v, context) -> norm(v, lowestState(context)));
    }

    public PlainModel canonize() {
        return rebuild(
                edges,
                (v, context) -> Math.max(
                        context.get(v).from() - 1, Math.min(context.get(v).to(), parameter(v, lowestState(context)))));
    }

    /** A step of Comp or of Min: each new context takes the parameter of an old one that it meets. */
    public PlainModel on(List<Regulation> otherEdges) {
        return rebuild(otherEdges, (v, context) -> parameter(v, lowestState(context)));
    }

    private PlainModel rebuild(List<Regulation> newEdges, BiFunction<Integer, List<Interval>, Integer> value) {
        PlainModel result = new PlainModel(components, newEdges, new int[tables.length][]);
        Arrays.setAll(
                result.tables,
                v -> components.get(v).input()
                        ? new int[0]
                        : result.contexts(v).stream()
                                .mapToInt(context -> value.apply(v, context))
                                .toArray());
        return result;
    }

    /** Norm, then Min one edge at a time until it changes nothing. */
    public PlainModel minimize() {
        PlainModel model = normalize();
        for (Regulation edge : edges) {
            if (model.effect(edge) == Effect.NONE) {
                model = model.on(model.edges.stream()
                        .filter(other -> !other.equals(edge))
                        .toList());
            }
        }
        return model;
    }

    /** The pairs of contexts, below and above, that differ only in an edge. */
    public List<int[]> pairsAcross(Regulation edge) {
        int u = index(edge.source());
        int v = index(edge.target());
        return contexts(v).stream()
                .map(PlainModel::lowestState)
                .filter(state -> state[u] == edge.threshold())
                .map(state -> new int[] {contextOf(v, with(state, u, state[u] - 1)), contextOf(v, state)})
                .toList();
    }

    public Effect effect(Regulation edge) {
        return effect(tables[index(edge.target())], pairsAcross(edge));
    }

    static Effect effect(int[] table, List<int[]> pairs) {
        boolean rises = false;
        boolean falls = false;
        for (int[] pair : pairs) {
            rises |= table[pair[0]] < table[pair[1]];
            falls |= table[pair[0]] > table[pair[1]];
        }
        return Effect.values()[(rises ? 1 : 0) + (falls ? 2 : 0)];
    }

    /** The paper's definition: somewhere no one value explains the steps on both sides of the threshold. */
    public boolean isObservableInTransitionSystem(Regulation edge) {
        int u = index(edge.source());
        int v = index(edge.target());
        int[] levels = intervals(u, v).stream()
                .filter(interval -> interval.from() == edge.threshold() || interval.to() == edge.threshold())
                .flatMapToInt(interval -> IntStream.range(interval.from(), interval.to()))
                .toArray();
        return states().stream()
                .anyMatch(state -> IntStream.rangeClosed(0, components.get(v).maxLevel())
                        .noneMatch(k -> Arrays.stream(levels)
                                .mapToObj(j -> with(state, u, j))
                                .allMatch(moved -> step(v, moved) == Integer.signum(k - moved[v]))));
    }
}
