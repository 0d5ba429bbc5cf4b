package org.equidyn.infer.evidence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.question.Trace;
import org.equidyn.checker.question.WitnessSearch;
import org.equidyn.checker.symbolic.ModelSearch;
import org.equidyn.core.Model;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.infer.table.Proposal;

/** Puts questions about one proposal, under one property's perturbation, to the engines. An answer is missing if it took too long. */
final class ModelChecks {
    private final Model model;
    private final Property property;
    private final UpdateScheme scheme;
    private final Clock clock;
    private final double seconds;
    private boolean answered = true;

    ModelChecks(Proposal proposal, Property property, UpdateScheme scheme, Clock clock, double seconds) {
        model = proposal.model();
        this.property = property;
        this.scheme = scheme;
        this.clock = clock;
        this.seconds = seconds;
    }

    private <T> Optional<T> ask(Function<Execution, T> question) {
        Optional<T> answer;
        try {
            answer = clock.within(seconds, question);
        } catch (LimitExceededException e) {
            answer = Optional.empty();
        }
        answered &= answer.isPresent();
        return answer;
    }

    /** Whether no answer so far is missing, so that where no state or path was found there is none. */
    boolean wereAnswered() {
        return answered;
    }

    Optional<Boolean> holds() {
        return ask(execution -> !Scan.of(Space.of(model.toNetwork()))
                .update(scheme)
                .require(property)
                .build(execution)
                .run()
                .passing()
                .isZero());
    }

    Optional<Witness> witness() {
        return ask(execution -> Witness.find(property, model, scheme, execution))
                .flatMap(found -> found);
    }

    /** The path that shows a query, or for CTL a state in which it fails. A loop is closed by its first state. */
    Optional<List<IntList>> trace(Query query) {
        PerturbedQuery perturbed = new PerturbedQuery(
                property.name(), query, property.perturbation().ranges());
        return ask(execution -> ModelSearch.run(
                        model, perturbed, scheme, whole -> new WitnessSearch(query, whole, scheme), execution))
                .flatMap(found -> found)
                .map(trace -> Stream.concat(
                                trace.states().stream(),
                                trace.loop() == Trace.NO_LOOP
                                        ? Stream.empty()
                                        : Stream.of(trace.states().get(trace.loop())))
                        .<IntList>map(IntArrayList::new)
                        .toList());
    }

    /** A state in which a formula fails. */
    Optional<IntList> failing(List<CtlTerm> formula) {
        return trace(new Query.Ctl(formula)).map(path -> path.get(0));
    }
}
