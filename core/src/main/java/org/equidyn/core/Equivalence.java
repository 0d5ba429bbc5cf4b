package org.equidyn.core;

import java.util.LinkedHashMap;
import java.util.List;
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
        if (sameTables(
                first.parametersOf(graph.indexOf(name)),
                second.parametersOf(second.graph().indexOf(name)))) {
            return Optional.empty();
        }
        return DiagramLimits.naming(
                name + ", compared in the first model's order of regulators",
                () -> witnessInDiagrams(first, second, name));
    }

    private static Optional<Difference> witnessInDiagrams(Model first, Model second, String name) {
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

    /** The usual case, which needs no diagram: the same edges in the same order, and equal tables after Norm. */
    private static boolean sameTables(Parameters first, Parameters second) {
        List<Regulation> edges = first.contexts().regulations();
        List<Regulation> others = second.contexts().regulations();
        boolean same =
                first instanceof TableParameters && second instanceof TableParameters && edges.size() == others.size();
        for (int edge = 0; same && edge < edges.size(); edge++) {
            same = edges.get(edge).threshold() == others.get(edge).threshold()
                    && edges.get(edge).source().equals(others.get(edge).source());
        }
        return same
                && first.normalize() instanceof TableParameters one
                && second.normalize() instanceof TableParameters other
                && one.table().equals(other.table());
    }

    /** The component's step + 1, since a diagram's values start at 0. */
    private static Diagram steps(Model model, String name) {
        Parameters parameters = model.parametersOf(model.graph().indexOf(name));
        return ContextDiagrams.withOwnLevel(
                parameters.contexts(), parameters.diagram(), (k, level) -> Integer.signum(k - level) + 1);
    }
}
