package org.equidyn.enumerate.scan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.question.Trace;
import org.equidyn.checker.question.WitnessSearch;
import org.equidyn.checker.symbolic.ModelSearch;
import org.equidyn.core.Model;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;

/**
 * What shows a property's verdict in one model. A series that holds has a shortest path that meets it, and a
 * {@code stable} property its state. An LTL formula or an automaton that holds has a path with a loop. A CTL formula that
 * fails, or {@code every-attractor}, has a state in which it does. A negation has the witness of what it negates.
 *
 * @param property the property
 * @param holds whether it holds
 * @param path the states, each with the level of every component by index
 * @param loop for an infinite path, the place of the state that follows the last one
 * @param shortest whether no witness has fewer states. It is false where a bounded search for a shorter loop gave up.
 */
public record Witness(Property property, boolean holds, List<List<Integer>> path, OptionalInt loop, boolean shortest) {
    /**
     * Finds the witness with the symbolic engine; nothing if the verdict has none. It is the same on every run.
     *
     * @throws org.equidyn.core.error.LimitExceededException if the diagrams outgrow the heap
     */
    public static Optional<Witness> find(Property property, Model model, UpdateScheme scheme, Execution execution) {
        Query claim = property.body().claim();
        if (!WitnessSearch.applies(claim)) {
            return Optional.empty();
        }
        return ModelSearch.run(
                        model,
                        property.perturbed(model.graph()),
                        scheme,
                        whole -> new WitnessSearch(claim, whole, scheme),
                        execution)
                .map(trace -> new Witness(
                        property,
                        verdictShown(property),
                        trace.states(),
                        trace.loop() == Trace.NO_LOOP ? OptionalInt.empty() : OptionalInt.of(trace.loop()),
                        trace.shortest()));
    }

    /** Whether a property has a witness when its verdict is this one. */
    public static boolean exists(Property property, boolean holds) {
        return WitnessSearch.applies(property.body().claim()) && holds == verdictShown(property);
    }

    /** A state shows that CTL fails, and a path that any other claim holds. */
    private static boolean verdictShown(Property property) {
        return (property.body().claim() instanceof Query.Ctl) == property.body().negated();
    }
}
