package org.equidyn.enumerate;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Label;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.space.thresholds.GraphFamily;

/** Carries a model's dynamics over to a graph of a space. */
final class Projection {
    /** A parametrization: the unknown thresholds, and the open components' tables by place. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Parametrization(int[] thresholds, int[][] tables) {}

    private Projection() {}

    /** A parametrization, admissible or not, that has the model's dynamics, if there is any. */
    static Optional<Parametrization> onto(GraphFamily family, Model model) {
        RegulatoryGraph graph = family.network().graph();
        RegulatoryGraph other = model.graph();
        if (graph.size() != other.size() || !graph.components().stream().allMatch(c -> hasAlike(other, c))) {
            return Optional.empty();
        }
        int[] thresholds = thresholds(family.network().thresholds(), model);
        Network network = family.network().withThresholds(thresholds);
        // If the graph can hold the dynamics, the monotone target value is constant on each of its contexts.
        Model normal = model.normalize();
        int[][] tables = new int[family.open().size()][];
        Arrays.setAll(tables, place -> read(normal, network.graph(), family.component(place)));
        Model projected = network.toModel(component -> tables[family.placeOf(component)]);
        return projected.difference(model).isEmpty()
                ? Optional.of(new Parametrization(thresholds, tables))
                : Optional.empty();
    }

    /** A graph that has the edges of the minimal model, if one has. Its other edges take the least thresholds left. */
    private static int[] thresholds(Thresholds known, Model model) {
        int[] chosen = new int[known.unknown().size()];
        Set<Regulation> needed = chosen.length == 0
                ? Set.of()
                : model.minimize().graph().regulations().stream()
                        .map(edge -> edge.withLabel(Label.ANY))
                        .collect(Collectors.toSet());
        Set<List<Object>> taken = new HashSet<>();
        for (boolean onlyNeeded : new boolean[] {true, false}) {
            for (int place = 0; place < chosen.length; place++) {
                Regulation edge = known.unknown().get(place);
                for (int threshold : known.possible(edge).toArray()) {
                    if (chosen[place] == 0
                            && (!onlyNeeded || needed.contains(new Regulation(edge.source(), threshold, edge.target())))
                            && (!known.areDistinct() || taken.add(List.of(edge.source(), threshold)))) {
                        chosen[place] = threshold;
                    }
                }
            }
        }
        return chosen;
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
