package org.equidyn.checker.plan;

import java.util.Map;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.space.table.TableSpace;

/** That one state is stable: each component that is not held at one level has its own level there for a parameter. */
public final class StableStateConstraint {
    private final Network network;
    private final Map<String, LevelSet> held;
    private final int[] state;
    private final boolean holdsForFixed;

    StableStateConstraint(Network network, Map<String, LevelSet> held, int[] state) {
        this.network = network;
        this.held = held;
        this.state = state;
        holdsForFixed = IntStream.range(0, state.length)
                .filter(v -> binds(v) && network.allowed(v).isFixed())
                .allMatch(v -> network.allowed(v).in(state).contains(state[v]));
    }

    /**
     * Whether a state's stability is such a constraint. It is not where a held range stops a component, which then rests with any
     * parameter beyond that end too.
     */
    static boolean canState(RegulatoryGraph graph, Map<String, LevelSet> held, int[] state) {
        return held.entrySet().stream().allMatch(hold -> {
            Component component = graph.component(hold.getKey());
            int level = state[graph.indexOf(hold.getKey())];
            LevelSet beside = LevelSet.range(level - 1, Math.min(level + 1, component.maxLevel()));
            return component.input()
                    || hold.getValue().size() == 1
                    || beside.minus(hold.getValue()).isEmpty();
        });
    }

    /** Whether it says anything of a component. */
    public boolean binds(int component) {
        LevelSet range = held.get(network.graph().component(component).name());
        return range == null || range.size() > 1;
    }

    /** The context of a component's parameter in the state. */
    public int context(int component) {
        return network.graph().contexts(component).indexOf(state);
    }

    /** The state, which is not to be changed. */
    public int[] state() {
        return state;
    }

    /** The level that this parameter must have. */
    public int level(int component) {
        return state[component];
    }

    /** Whether the fixed components keep their levels in the state. */
    public boolean holdsForFixed() {
        return holdsForFixed;
    }

    /** Whether an open component's parameter in the state may still have another level than the state's. */
    boolean narrows(int component, TableSpace space) {
        return binds(component)
                && !space.allowed()
                        .get(context(component))
                        .minus(LevelSet.of(state[component]))
                        .isEmpty();
    }

    /** The tables of an open component that meet it. No other level clamps to an own one, so classes stay whole. */
    TableSpace narrow(int component, TableSpace space) {
        if (!narrows(component, space)) {
            return space;
        }
        int bound = context(component);
        return space.restricted(context -> context == bound
                ? LevelSet.of(state[component])
                : space.allowed().get(context));
    }
}
