package org.equidyn.checker.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Query;
import org.equidyn.core.UpdateScheme;

/** Finds a path for a series or an automaton that holds in a model, or a state in which a CTL formula fails. */
public final class WitnessSearch extends ModelQuestion<Optional<Trace>> {
    private final Query query;

    /** The search for a query for which {@link #applies} holds. */
    public WitnessSearch(Query query, Subnetwork whole, UpdateScheme scheme) {
        super(relevant(query, whole, scheme), scheme);
        this.query = query;
    }

    /** Whether one verdict on a query can be shown by a path or a state. */
    public static boolean applies(Query query) {
        return !(query instanceof Query.Not || query instanceof Query.Attractors);
    }

    private static Subnetwork relevant(Query query, Subnetwork whole, UpdateScheme scheme) {
        if (query instanceof Query.Ctl ctl) {
            Waypoint formula = new Waypoint(Waypoint.Gap.NONE, ctl.postfix(), Query.Stability.ANY);
            return formula.seesEveryStep(scheme)
                    ? whole
                    : whole.influencing(formula.conditions().toList());
        }
        return whole.reachableFrom(
                query instanceof Query.Accepted accepted
                        ? accepted.start()
                        : steps(query).get(0).condition());
    }

    private static List<Query.Step> steps(Query query) {
        return query instanceof Query.Stable stable ? stable.steps() : ((Query.Series) query).steps();
    }

    @Override
    Optional<Trace> find(TransitionRelation relation, Strategy strategy, Consumer<String> phases) {
        phases.accept("finding a witness");
        StateEncoding encoding = relation.encoding();
        CtlEvaluator evaluator = new CtlEvaluator(relation, encoding.store().constant(true), strategy);
        if (query instanceof Query.Ctl ctl) {
            return Optional.of(relation.states().minus(evaluator.where(ctl.postfix())))
                    .filter(failing -> !failing.isEmpty())
                    .map(failing -> new Trace(List.of(encoding.lowest(encoding.least(failing))), Trace.NO_LOOP, true));
        }
        if (query instanceof Query.Accepted accepted) {
            return new LassoSearch(accepted.automaton(), relation, evaluator).find();
        }
        // Node i waits for step i of the series.
        List<Bdd> steps =
                steps(query).stream().map(step -> evaluator.where(step.whole())).toList();
        List<ProductSearch.Arc> arcs = new ArrayList<>();
        for (int step = 1; step < steps.size(); step++) {
            arcs.add(new ProductSearch.Arc(step - 1, step, steps.get(step - 1)));
            arcs.add(new ProductSearch.Arc(step, step, relation.states()));
        }
        ProductSearch search = new ProductSearch(relation, encoding.store().constant(false));
        int last = steps.size() - 1;
        List<ProductSearch.Visit> path = search.shortest(
                new ProductSearch.Visit(0, steps.get(0)).asSet(),
                new ProductSearch.Visit(last, steps.get(last)).asSet(),
                arcs);
        return path.isEmpty() ? Optional.empty() : Optional.of(new Trace(search.states(path), Trace.NO_LOOP, true));
    }
}
