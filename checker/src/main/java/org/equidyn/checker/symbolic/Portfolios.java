package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddOverflowException;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.checker.question.Question;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.work.CurrentRun;
import org.equidyn.space.work.OutOfReachException;
import org.equidyn.space.work.ParallelJob;
import org.jspecify.annotations.Nullable;

/**
 * Gives each question a portfolio, with its share of the memory and its stack.
 *
 * @param rivals how many of these share the memory
 */
record Portfolios(
        RegulatoryGraph graph,
        Indicators indicators,
        UpdateScheme scheme,
        SymbolicOptions options,
        int rivals,
        Execution execution) {
    /** Operations recurse once for each variable, and a thread's stack is sized to that. */
    private static final int MAX_VARIABLES = 1 << 18;

    /** The store of the classes has one part of the memory in so many, and the trials have the rest. */
    private static final int SHARES = 4;

    Portfolios {
        if (indicators.size() + bits(graph) > MAX_VARIABLES) {
            throw new OutOfReachException("the symbolic engine takes at most " + MAX_VARIABLES
                    + " variables, and the levels and open parameters need " + (indicators.size() + bits(graph))
                    + widest(graph, indicators));
        }
    }

    /** The end of a refusal, which names the open component with the most indicators, if there is one. */
    private static String widest(RegulatoryGraph graph, Indicators indicators) {
        return Arrays.stream(indicators.components())
                .boxed()
                .max(Comparator.comparingInt(component -> indicators.of(component).length))
                .map(component ->
                        "; " + graph.component(component).name() + " has the most, and rules for it leave fewer")
                .orElse("");
    }

    /** The variables of a state and its successor. */
    private static int bits(RegulatoryGraph graph) {
        return 2 * graph.components().stream().mapToInt(Component::maxLevel).sum();
    }

    /** The stack that a thread needs for a graph with so many indicators. */
    static long stackBytes(RegulatoryGraph graph, int indicators) {
        return BddStore.stackBytes(Math.min(MAX_VARIABLES, indicators + bits(graph)));
    }

    /** A store for sets of classes, as one of so many at once. */
    static BddStore classStore(int rivals, Execution execution) {
        return new BddStore(
                CurrentRun.memory(), CurrentRun.memory().bytes() / SHARES / rivals, steps -> execution.poll());
    }

    /** Works with the one store for sets of classes of a run, on a stack that is deep enough for so many indicators. */
    static <T> T withClassStore(
            RegulatoryGraph graph, int indicators, Execution execution, BiFunction<BddStore, Execution, T> work) {
        AtomicReference<@Nullable T> result = new AtomicReference<>();
        ParallelJob deep = new ParallelJob(execution, BigInteger.ZERO);
        deep.runTogether(1, stackBytes(graph, indicators), () -> {
            try (BddStore store = classStore(1, deep.execution())) {
                result.set(work.apply(store, deep.execution()));
            }
        });
        return Objects.requireNonNull(result.get());
    }

    /**
     * Some classes by their verdict on one of a property's questions. A set may have other classes too.
     *
     * @throws LimitExceededException if not even one class fits
     * @throws BddOverflowException if the store of the classes is full
     */
    SortedMap<BigInteger, Bdd> decide(Question question, PerturbedQuery property, Bdd classes, IntPredicate isLive) {
        int threads = rivals * Math.min(execution.threads(), Portfolio.MAX_THREADS);
        long bytes = CurrentRun.memory().bytes() / SHARES * (SHARES - 1) / threads;
        Scoreboard board = new Scoreboard(classes.store(), indicators, isLive, question.network(), classes);
        Consumer<String> phases = phase -> execution.progress().phase(property.name() + ": " + phase);
        try {
            new Portfolio(question, board, this, bytes, phases).run(stackBytes(graph, indicators.size()));
        } catch (Scoreboard.FullException full) {
            throw new BddOverflowException();
        } catch (Portfolio.ExhaustedException exhausted) {
            throw MemoryAdvice.forOneClass(property, scheme, question.network(), threads);
        }
        return board.verdicts();
    }
}
