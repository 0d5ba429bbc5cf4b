package org.equidyn.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equidyn.core.error.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The paper's {@code G = (V, E, ρ)}, with a label on each edge. A component's <i>index</i> is its place in {@link
 * #components()}; a <i>state</i> is an array of levels by index.
 */
public final class RegulatoryGraph {
    private final List<Component> components;
    private final List<Regulation> regulations;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Contexts> contexts = new ArrayList<>();
    private volatile int @Nullable [] ranks;

    /**
     * A graph, checked.
     *
     * @throws BadInputException if a name repeats or is unknown, a threshold is out of range, an edge repeats or an
     *     input is regulated
     */
    public RegulatoryGraph(List<Component> components, List<Regulation> regulations) {
        this.components = List.copyOf(components);
        this.regulations = List.copyOf(regulations);
        List<List<Regulation>> incoming = new ArrayList<>();
        for (Component component : this.components) {
            if (indices.put(component.name(), incoming.size()) != null) {
                throw new BadInputException("component " + component.name() + " is declared twice");
            }
            incoming.add(new ArrayList<>());
        }
        for (Regulation edge : this.regulations) {
            check(edge);
            incoming.get(indexOf(edge.target())).add(edge);
        }
        for (int target = 0; target < incoming.size(); target++) {
            contexts.add(new Contexts(this.components, indices, target, incoming.get(target)));
        }
    }

    private void check(Regulation edge) {
        int maxLevel = component(edge.source()).maxLevel();
        if (edge.threshold() < 1 || edge.threshold() > maxLevel) {
            throw new BadInputException(edge.source() + " -> " + edge.target() + ": threshold " + edge.threshold()
                    + " is outside 1.." + maxLevel);
        }
        if (component(edge.target()).input()) {
            throw new BadInputException(edge + ": an input has no regulator");
        }
    }

    /** The components, in the order in which they were declared. */
    public List<Component> components() {
        return components;
    }

    /** The edges, in the order in which they were declared. */
    public List<Regulation> regulations() {
        return regulations;
    }

    /** The number of components. */
    public int size() {
        return components.size();
    }

    /** Whether a component has this name. */
    public boolean has(String name) {
        return indices.containsKey(name);
    }

    /**
     * A component's index.
     *
     * @throws BadInputException if there is no such component
     */
    public int indexOf(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            throw new BadInputException("unknown component " + name);
        }
        return index;
    }

    /** The component at an index. */
    public Component component(int index) {
        return components.get(index);
    }

    /** The component with a name. */
    public Component component(String name) {
        return components.get(indexOf(name));
    }

    /** The regulatory contexts of the component at an index. */
    public Contexts contexts(int component) {
        return contexts.get(component);
    }

    /** Refuses an array that is no state of this graph. */
    void checkState(int[] state) {
        if (state.length != size()) {
            throw new BadInputException("a state needs " + size() + " levels, not " + state.length);
        }
        for (int index = 0; index < state.length; index++) {
            component(index).checkLevel(state[index]);
        }
    }

    /** Each component's place among the names in sorted order. All keys on this graph share the array, so do not change it. */
    int[] ranks() {
        int[] known = ranks;
        if (known == null) {
            List<String> sorted =
                    components.stream().map(Component::name).sorted().toList();
            known = new int[sorted.size()];
            for (int rank = 0; rank < known.length; rank++) {
                known[indexOf(sorted.get(rank))] = rank;
            }
            ranks = known;
        }
        return known;
    }

    /** Graphs are equal when they have the same components in the same order, and the same edges in any. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof RegulatoryGraph graph
                        && components.equals(graph.components)
                        && (regulations.equals(graph.regulations)
                                || Set.copyOf(regulations).equals(Set.copyOf(graph.regulations))));
    }

    @Override
    public int hashCode() {
        // A sum, since the order of the edges is free. The graphs of one space differ in their thresholds alone.
        int hash = components.hashCode();
        for (Regulation edge : regulations) {
            int ends = 31 * edge.source().hashCode() + edge.target().hashCode();
            hash += edge.threshold() * Integer.reverse(ends * 0x9E3779B9);
        }
        return hash;
    }

    @Override
    public String toString() {
        return components + " " + regulations;
    }
}
