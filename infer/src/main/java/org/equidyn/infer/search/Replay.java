package org.equidyn.infer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Comparison;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.diagram.DiagramStore;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.infer.evidence.AsSeries;
import org.equidyn.infer.table.Proposal;

/** Checks a model and its witnesses by the definitions, on the public {@link Model}. A failure is a fault in the clauses. */
public final class Replay {
    private final Space space;
    private final UpdateScheme scheme;

    public Replay(Space space, UpdateScheme scheme) {
        this.space = space;
        this.scheme = scheme;
    }

    /**
     * Checks that a proposal is in the space, and that each witness is a path of it; that of a series must meet its steps.
     *
     * @throws IllegalStateException if not
     */
    public void check(Proposal proposal, List<Witness> witnesses) {
        Model model = proposal.model();
        for (int v = 0; v < model.graph().size(); v++) {
            demand(
                    isAdmissible(proposal, v),
                    "the table of " + model.graph().component(v).name());
        }
        demand(!space.isNormalizedOnly() || model.normalize().equals(model), "the normal form");
        for (Witness witness : witnesses) {
            PerturbedQuery asked = witness.property().perturbed(model.graph());
            List<Query.Step> steps = AsSeries.of(asked, model.graph()).orElse(List.of());
            // An automaton may take states away, and so have transitions of its own.
            boolean restricted = asked.query() instanceof Query.Accepted accepted
                    && accepted.automaton().within() != null;
            demand(
                    restricted || isPath(model, witness, steps),
                    "the witness of " + witness.property().name());
        }
    }

    private static void demand(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("a model that was found fails the replay of " + what);
        }
    }

    private static boolean isAdmissible(Proposal proposal, int component) {
        Network network = proposal.network();
        AllowedLevels allowed = network.allowed(component);
        Model model = proposal.model();
        DiagramStore store = DiagramStore.around(proposal.table(component), allowed.diagram());
        boolean keepsRules = allowed.isFree()
                || store.combine(
                                store.copy(proposal.table(component)),
                                store.copy(allowed.diagram()),
                                (level, place) -> allowed.sets().get(place).contains(level) ? 1 : 0)
                        == DiagramStore.TRUE;
        boolean keepsLabels = allowed.isFixed()
                || allowed.contexts().regulations().stream()
                        .allMatch(edge ->
                                edge.label().equals(Label.ANY) || edge.label().allows(model.effect(edge)));
        return keepsRules
                && keepsLabels
                && network.requirements(component).stream()
                        .allMatch(requirement -> requirement.holds(atom -> atom.operator()
                                .holds(value(atom.left(), model, component), value(atom.right(), model, component))));
    }

    private static int value(Comparison.Term term, Model model, int component) {
        if (!(term instanceof Comparison.Parameter parameter)) {
            return ((Comparison.Level) term).value();
        }
        int[] state = new int[model.graph().size()];
        parameter.regulators().forEach((name, level) -> state[model.graph().indexOf(name)] = level);
        return model.parameter(component, state);
    }

    private boolean isPath(Model model, Witness witness, List<Query.Step> steps) {
        RegulatoryGraph graph = model.graph();
        List<int[]> path = witness.path().stream()
                .map(state -> state.stream().mapToInt(level -> level).toArray())
                .collect(Collectors.toCollection(ArrayList::new));
        witness.loop().ifPresent(loop -> path.add(path.get(loop)));
        int met = 0;
        for (int place = 0; place < path.size(); place++) {
            int[] state = path.get(place);
            int[] updated = model.update(state);
            for (Map.Entry<String, LevelSet> held :
                    witness.property().perturbation().ranges().entrySet()) {
                int v = graph.indexOf(held.getKey());
                updated[v] = held.getValue().contains(updated[v]) ? updated[v] : state[v];
                if (!held.getValue().contains(state[v])) {
                    return false;
                }
            }
            if (place + 1 < path.size() && !isTransition(state, updated, path.get(place + 1))) {
                return false;
            }
            if (met < steps.size()
                    && CtlTerm.conditionWhere(steps.get(met).whole(), Arrays.equals(state, updated))
                            .holds(test -> test.levels().contains(state[graph.indexOf(test.component())]))) {
                met++;
            }
        }
        return met == steps.size();
    }

    private boolean isTransition(int[] state, int[] updated, int[] next) {
        if (scheme == UpdateScheme.SYNCHRONOUS || Arrays.equals(state, updated)) {
            return Arrays.equals(updated, next);
        }
        int[] changed = IntStream.range(0, state.length)
                .filter(v -> state[v] != next[v])
                .toArray();
        return changed.length == 1 && next[changed[0]] == updated[changed[0]];
    }
}
