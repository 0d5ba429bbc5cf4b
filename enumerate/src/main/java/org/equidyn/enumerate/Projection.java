package org.equidyn.enumerate;

import java.util.Arrays;
import java.util.Optional;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Model;
import org.equidyn.core.RegulatoryGraph;

/** Carries a model's dynamics over to the graph of a space. */
final class Projection {
    private Projection() {}

    /** Tables for the open components that give the model's dynamics, if there are any. */
    static Optional<int[][]> onto(OpenComponents open, Model model) {
        RegulatoryGraph graph = open.network().graph();
        RegulatoryGraph other = model.graph();
        if (graph.size() != other.size() || !graph.components().stream().allMatch(c -> hasAlike(other, c))) {
            return Optional.empty();
        }
        // If the graph can hold the dynamics, the monotone target value is constant on each of its contexts.
        Model normal = model.normalize();
        int[][] tables = new int[open.size()][];
        Arrays.setAll(tables, place -> read(normal, graph, open.component(place)));
        Model projected = open.network().toModel(component -> tables[open.place(component)]);
        return projected.difference(model).isEmpty() ? Optional.of(tables) : Optional.empty();
    }

    private static boolean hasAlike(RegulatoryGraph graph, Component component) {
        return graph.has(component.name()) && graph.component(component.name()).maxLevel() == component.maxLevel();
    }

    private static int[] read(Model model, RegulatoryGraph graph, int component) {
        int[] sources = model.graph().components().stream()
                .mapToInt(same -> graph.indexOf(same.name()))
                .toArray();
        int target = model.graph().indexOf(graph.component(component).name());
        Contexts contexts = graph.contexts(component);
        int[] table = new int[contexts.size()];
        int[] state = new int[sources.length];
        for (int context = 0; context < table.length; context++) {
            int[] lowest = contexts.lowestState(context);
            Arrays.setAll(state, index -> lowest[sources[index]]);
            table[context] = model.parameter(target, state);
        }
        return table;
    }
}
