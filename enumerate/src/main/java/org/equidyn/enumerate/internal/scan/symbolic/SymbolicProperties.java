package org.equidyn.enumerate.internal.scan.symbolic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.internal.bdd.Bdd;
import org.equidyn.enumerate.internal.bdd.BddMemory;
import org.equidyn.enumerate.internal.bdd.BddOverflowException;
import org.equidyn.enumerate.internal.bdd.BddStore;
import org.equidyn.enumerate.internal.scan.encoding.Indicators;
import org.equidyn.enumerate.internal.scan.encoding.Subnetwork;
import org.equidyn.enumerate.internal.scan.encoding.TargetLevels;
import org.equidyn.enumerate.internal.scan.plan.Demand;
import org.equidyn.enumerate.internal.scan.plan.Plan;
import org.equidyn.enumerate.internal.scan.question.Question;
import org.equidyn.enumerate.internal.scan.question.Strategy;
import org.equidyn.enumerate.run.Execution;

/** A plan's scanned properties as questions, for the classes whose parameters keep to some levels. Immutable. */
final class SymbolicProperties {
    /** Operations recurse once for each variable, and a thread's stack is sized to that. */
    private static final int MAX_VARIABLES = 1 << 18;

    /** The store of the classes has one part of the memory in so many, and the trials have the rest. */
    private static final int SHARES = 4;

    private final Plan plan;
    private final List<List<Question>> questions = new ArrayList<>();
    private final Indicators indicators;

    /** For the classes in which the open components, by place, have these levels in each context. */
    SymbolicProperties(Plan plan, List<List<LevelSet>> levels) {
        this.plan = plan;
        Map<Integer, List<LevelSet>> open = new HashMap<>();
        for (int place = 0; place < levels.size(); place++) {
            open.put(plan.factors().get(place).component(), levels.get(place));
        }
        TargetLevels targets = new TargetLevels(plan.space().network(), open);
        Map<Map<String, Integer>, Subnetwork> wholes = new HashMap<>();
        for (Demand demand : plan.scanned()) {
            Subnetwork whole = wholes.computeIfAbsent(demand.held(), held -> Subnetwork.whole(targets, held));
            questions.add(Question.of(demand.query(), whole, plan.options().scheme()));
        }
        // The order of the tables is fixed for all questions, so it follows the largest.
        Subnetwork largest = questions.stream()
                .flatMap(List::stream)
                .map(Question::network)
                .max(Comparator.comparingInt(network -> network.active().length))
                .orElseGet(() -> Subnetwork.whole(targets, Map.of()));
        Strategy first = Strategy.numbered(0, plan.options().symbolic());
        boolean oneClass = levels.stream().flatMap(List::stream).allMatch(set -> set.size() == 1);
        indicators = new Indicators(largest, oneClass ? largest.active() : first.order(largest));
        if (indicators.size() + bits(plan) > MAX_VARIABLES) {
            throw new LimitExceededException("the symbolic engine takes at most " + MAX_VARIABLES
                    + " variables, and the levels and open parameters need " + (indicators.size() + bits(plan)));
        }
    }

    /** The variables of a state and its successor. */
    private static int bits(Plan plan) {
        return 2
                * plan.space().network().graph().components().stream()
                        .mapToInt(Component::maxLevel)
                        .sum();
    }

    /** The stack that a thread needs for a plan with so many indicators. */
    static long stackBytes(Plan plan, int indicators) {
        return BddStore.stackBytes(Math.min(MAX_VARIABLES, indicators + bits(plan)));
    }

    Indicators indicators() {
        return indicators;
    }

    /** A store for sets of classes, as one of so many at once. */
    BddStore classStore(int rivals, Execution execution) {
        BddMemory memory = plan.options().symbolic().memory();
        return new BddStore(memory, memory.bytes() / SHARES / rivals, steps -> execution.checkCancelled());
    }

    /**
     * Those of some classes that have a property.
     *
     * @param rivals how many such calls share the memory
     * @throws LimitExceededException if not even one class fits
     * @throws BddOverflowException if the store of the classes is full
     */
    Bdd having(int property, Bdd classes, IntPredicate isLive, int rivals, Execution execution) {
        BddMemory memory = plan.options().symbolic().memory();
        int threads = rivals * Math.min(execution.threads(), Portfolio.MAX_THREADS);
        Portfolio.Setting setting = new Portfolio.Setting(
                indicators,
                plan.options().scheme(),
                plan.options().symbolic(),
                memory.bytes() / SHARES * (SHARES - 1) / threads);
        String name = plan.scanned().get(property).name();
        Bdd left = classes;
        for (Question question : questions.get(property)) {
            if (left.isEmpty()) {
                break;
            }
            Scoreboard board = new Scoreboard(classes.store(), indicators, isLive, question.network(), left);
            try {
                new Portfolio(
                                question,
                                board,
                                setting,
                                execution,
                                phase -> execution.progress().phase(name + ": " + phase))
                        .run(stackBytes(plan, indicators.size()));
            } catch (Scoreboard.FullException full) {
                throw new BddOverflowException();
            } catch (Portfolio.ExhaustedException exhausted) {
                throw MemoryAdvice.forOneClass(plan, property, question.network(), threads);
            }
            left = left.and(board.yes());
        }
        return left;
    }
}
