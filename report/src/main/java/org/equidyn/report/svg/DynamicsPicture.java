package org.equidyn.report.svg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Model;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.TransitionSystem;
import org.equidyn.core.UpdateScheme;
import org.equidyn.report.text.Words;

/** A small transition system, with its attractors marked. */
public final class DynamicsPicture {
    /** The most states that make a readable picture. */
    public static final int MAX_STATES = 64;

    private DynamicsPicture() {}

    /** The transition system of a model of at most {@link #MAX_STATES} states. */
    public static Svg of(Model model, UpdateScheme scheme) {
        TransitionSystem system = new TransitionSystem(model, scheme);
        String separator =
                model.graph().components().stream().anyMatch(component -> component.maxLevel() > 9) ? " " : "";
        List<String> names = IntStream.range(0, system.size())
                .mapToObj(state -> Arrays.stream(system.state(state))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(separator)))
                .toList();
        List<BitSet> reach = IntStream.range(0, system.size())
                .mapToObj(state -> reach(system, state))
                .toList();
        List<Sketch.Node> nodes = new ArrayList<>();
        List<Sketch.Link> links = new ArrayList<>();
        for (int state = 0; state < system.size(); state++) {
            nodes.add(new Sketch.Node(
                    names.get(state), "", levels(model.graph(), system.state(state)), look(reach, state)));
            for (int next : system.successors(state)) {
                links.add(new Sketch.Link(
                        state,
                        next,
                        Sketch.Head.STEP,
                        Sketch.Stroke.SOLID,
                        "",
                        names.get(state) + " → " + names.get(next)));
            }
        }
        Sketch sketch = new Sketch(nodes, links);
        return Drawing.of(
                "A transition system of " + Words.count(system.size(), "state"), sketch, StressLayout.of(sketch));
    }

    private static String levels(RegulatoryGraph graph, int[] state) {
        return IntStream.range(0, state.length)
                .mapToObj(v -> graph.component(v).name() + " = " + state[v])
                .collect(Collectors.joining(", "));
    }

    /** A state lies in an attractor when every state that it reaches leads back to it. */
    private static Sketch.Look look(List<BitSet> reach, int state) {
        if (reach.get(state).cardinality() == 1) {
            return Sketch.Look.STABLE;
        }
        return reach.get(state).stream().allMatch(other -> reach.get(other).get(state))
                ? Sketch.Look.CYCLIC
                : Sketch.Look.TRANSIENT;
    }

    private static BitSet reach(TransitionSystem system, int start) {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            int state = pending.pop();
            if (!reached.get(state)) {
                reached.set(state);
                Arrays.stream(system.successors(state)).forEach(pending::push);
            }
        }
        return reached;
    }
}
