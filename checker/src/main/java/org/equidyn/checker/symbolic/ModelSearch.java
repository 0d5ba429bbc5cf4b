package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Map;
import java.util.function.Function;
import org.equidyn.checker.bdd.BddStore;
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
import org.equidyn.space.work.ParallelJob;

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
        Portfolios portfolios =
                new Portfolios(model.graph(), Indicators.none(targets), scheme, SymbolicOptions.DEFAULT);
        return CurrentRun.of(execution, run -> {
            ModelQuestion<T> question = asking.apply(Subnetwork.whole(targets, property.held()));
            ParallelJob deep = new ParallelJob(run, BigInteger.ZERO);
            deep.runTogether(1, Portfolios.stackBytes(model.graph(), 0), () -> {
                try (BddStore store = Portfolios.classStore(1, deep.execution())) {
                    portfolios.decide(question, property, store.constant(true), indicator -> true, 1, deep.execution());
                }
            });
            return question.answer();
        });
    }
}
