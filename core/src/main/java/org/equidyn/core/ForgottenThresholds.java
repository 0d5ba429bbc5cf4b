package org.equidyn.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.error.BadInputException;

/** Carries what a network knows of its parameters over to graphs in which its thresholds are forgotten. */
final class ForgottenThresholds {
    private final Network network;
    private final RegulatoryGraph old;
    private final Thresholds thresholds;

    private ForgottenThresholds(Network network, Thresholds thresholds) {
        this.network = network;
        this.thresholds = thresholds;
        old = network.graph();
    }

    static Network any(Network network) {
        RegulatoryGraph graph = network.graph();
        Map<Regulation, LevelSet> choices = new HashMap<>();
        for (Regulation edge : graph.regulations()) {
            if (!network.allowed(graph.indexOf(edge.target())).isFixed() && Thresholds.isAlone(graph, edge)) {
                choices.put(
                        edge, LevelSet.range(1, graph.component(edge.source()).maxLevel()));
            }
        }
        return new ForgottenThresholds(network, Thresholds.of(graph, choices)).carry();
    }

    static Network distinct(Network network) {
        RegulatoryGraph graph = network.graph();
        for (int v = 0; v < graph.size(); v++) {
            if (!graph.component(v).input() && network.allowed(v).isFixed()) {
                throw new BadInputException("distinct thresholds need every component open, but the parameters of "
                        + graph.component(v).name() + " are fixed");
            }
        }
        return new ForgottenThresholds(network, Thresholds.distinct(graph)).carry();
    }

    private Network carry() {
        Network open = Network.builder(thresholds).build();
        List<AllowedLevels> allowed = new ArrayList<>();
        List<List<Formula<Comparison>>> requirements = new ArrayList<>();
        for (int v = 0; v < old.size(); v++) {
            Contexts before = old.contexts(v);
            Contexts after = open.graph().contexts(v);
            boolean ruled = !old.component(v).input() && !network.allowed(v).isFree();
            allowed.add(ruled ? rules(network.allowed(v), after) : open.allowed(v));
            requirements.add(network.requirements(v).stream()
                    .map(requirement -> requirement.<Comparison>map(atom -> new Comparison(
                            term(atom.left(), before, after), atom.operator(), term(atom.right(), before, after))))
                    .toList());
        }
        return new Network(thresholds, allowed, requirements);
    }

    private AllowedLevels rules(AllowedLevels allowed, Contexts after) {
        String target = after.component().name();
        checkLevelsStay(after.target(), "the rules of " + target);
        for (int regulator : allowed.diagram().thresholds().keySet()) {
            String source = old.component(regulator).name();
            if (thresholds.isUnknown(source, target)) {
                throw new BadInputException("the rules of " + target + " depend on the level of " + source
                        + ", so the threshold of " + source + " -> " + target + " cannot be unknown");
            }
            checkLevelsStay(regulator, "the rules of " + target);
        }
        return allowed.over(after);
    }

    /** A parameter stays the one below or above each edge's threshold, wherever that goes. */
    private Comparison.Term term(Comparison.Term term, Contexts before, Contexts after) {
        if (!(term instanceof Comparison.Parameter parameter)) {
            checkLevelsStay(
                    after.target(), "the requirements on " + after.component().name());
            return term;
        }
        Map<String, Integer> levels = new LinkedHashMap<>();
        parameter.regulators().forEach((name, level) -> {
            int axis = before.axisOf(old.indexOf(name));
            int interval = before.intervalOf(axis, level);
            levels.put(
                    name,
                    interval == 0
                            ? 0
                            : thresholds
                                    .possible(after.regulation(axis, interval))
                                    .max());
        });
        return new Comparison.Parameter(levels);
    }

    private void checkLevelsStay(int component, String speaker) {
        int before = old.component(component).maxLevel();
        int after = thresholds.graph().component(component).maxLevel();
        if (before != after) {
            throw new BadInputException(speaker + " speak of the levels 0.." + before + " of "
                    + old.component(component).name() + ", to which distinct thresholds give the levels 0.." + after);
        }
    }
}
