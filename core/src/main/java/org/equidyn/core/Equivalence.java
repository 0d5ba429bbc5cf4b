package org.equidyn.core;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.diagram.DiagramStore;

/** Compares two models a component at a time, so that the state space is never built. */
final class Equivalence {
    private Equivalence() {}

    static Optional<Difference> difference(Model first, Model second) {
        RegulatoryGraph graph = first.graph();
        return differentComponents(graph, second.graph())
                .or(() -> graph.components().stream()
                        .flatMap(component -> witness(first, second, component.name()).stream())
                        .findFirst());
    }

    private static Optional<Difference> differentComponents(RegulatoryGraph first, RegulatoryGraph second) {
        for (Component component : first.components()) {
            if (!second.has(component.name())) {
                return Optional.of(new Difference.Missing(component.name(), true));
            }
        }
        for (Component component : second.components()) {
            if (!first.has(component.name())) {
                return Optional.of(new Difference.Missing(component.name(), false));
            }
            int maxLevel = first.component(component.name()).maxLevel();
            if (maxLevel != component.maxLevel()) {
                return Optional.of(new Difference.Levels(component.name(), maxLevel, component.maxLevel()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Difference> witness(Model first, Model second, String name) {
        RegulatoryGraph graph = first.graph();
        Diagram one = steps(first, name);
        Diagram other = steps(second, name)
                .renumber(index -> graph.indexOf(second.graph().component(index).name()));
        DiagramStore store = DiagramStore.around(one, other);
        int left = store.copy(one);
        int right = store.copy(other);
        if (left == right) {
            return Optional.empty();
        }
        int[] state = new int[graph.size()];
        store.freeze(store.combine(left, right, (a, b) -> a == b ? 0 : 1)).findNonZero(state);
        Map<String, Integer> levels = new LinkedHashMap<>();
        for (int index = 0; index < state.length; index++) {
            levels.put(graph.component(index).name(), state[index]);
        }
        return Optional.of(new Difference.Step(name, levels, one.valueAt(state) - 1, other.valueAt(state) - 1));
    }

    /** The component's step + 1, since a diagram's values start at 0. */
    private static Diagram steps(Model model, String name) {
        Parameters parameters = model.parametersOf(model.graph().indexOf(name));
        return ContextDiagrams.withOwnLevel(
                parameters.contexts(), parameters.diagram(), (k, level) -> Integer.signum(k - level) + 1);
    }
}
