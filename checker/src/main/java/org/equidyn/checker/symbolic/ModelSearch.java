package org.equidyn.checker.symbolic;

import java.util.Map;
import java.util.function.Function;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TargetLevels;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.checker.question.ModelQuestion;
import org.equidyn.core.Model;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.work.CurrentRun;

/** Runs the symbolic engine on a question about a single model. */
public final class ModelSearch {
    private ModelSearch() {}

    /**
     * The answer to a question, which is made from the states of a property's perturbation.
     *
     * @throws LimitExceededException if the diagrams outgrow the memory
     */
    public static <T> T run(
            Model model,
            PerturbedQuery property,
            UpdateScheme scheme,
            Function<Subnetwork, ModelQuestion<T>> asking,
            Execution execution) {
        TargetLevels targets = new TargetLevels(model.toNetwork(), Map.of());
        return CurrentRun.of(
                execution,
                run -> Portfolios.withClassStore(model.graph(), 0, run, (store, own) -> {
                    Portfolios portfolios = new Portfolios(
                            model.graph(), Indicators.none(targets), scheme, SymbolicOptions.DEFAULT, 1, own);
                    ModelQuestion<T> question = asking.apply(Subnetwork.whole(targets, property.held()));
                    portfolios.decide(question, property, store.constant(true), indicator -> true);
                    return question.answer();
                }));
    }
}
