package org.equidyn.enumerate.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.number.Size;
import org.equidyn.enumerate.internal.thresholds.ComponentFamily;
import org.equidyn.enumerate.internal.thresholds.GraphFamily;
import org.equidyn.enumerate.internal.thresholds.PatternDiagram;
import org.equidyn.enumerate.internal.work.Budget;
import org.equidyn.enumerate.run.Execution;

/**
 * The counts of a space with unknown thresholds, from those on its first graph. A component's row is over all choices of
 * the thresholds into it. The space is the product of its rows unless thresholds are distinct: the components with unknown
 * edges are then counted together.
 */
final class ThresholdCounts {
    private final GraphFamily family;
    private final List<Counted> first;
    private final Execution execution;
    private final List<Optional<Map<PatternDiagram.Choice, Size>>> strata;
    /** By place, the sum of the component's tables at each own threshold. */
    private final List<Size> tables = new ArrayList<>();

    ThresholdCounts(GraphFamily family, List<Counted> first, Method method, Engine engine, Execution execution) {
        this.family = family;
        this.first = first;
        this.execution = execution;
        strata = StratumCounts.of(family, first, method, engine, execution);
        for (ComponentFamily component : family.open()) {
            // The own threshold changes which tables are normalized, and nothing else about them.
            tables.add(
                    component.ownEdge() >= 0 && component.first().normalizedOnly()
                            ? engine
                                    .count(
                                            Arrays.stream(component.own().toArray())
                                                    .mapToObj(component::at)
                                                    .toList(),
                                            Method.AUTO)
                                    .stream()
                                    .map(Counted::tables)
                                    .reduce(Size.ZERO, Size::plus)
                            : first.get(tables.size())
                                    .tables()
                                    .times(Size.of(component.own().size())));
        }
    }

    /** The row of the component at a place. */
    Counted row(int place) {
        ComponentFamily component = family.open().get(place);
        Counted one = first.get(place);
        Size choices = choices(component, edge -> true);
        // Every class of the first graph is one, and no graph has more unless the own threshold moves.
        Size classes = one.classes().orMore();
        if (component.ownEdge() < 0) {
            classes = classes.and(one.classes().times(choices).orLess());
        }
        if (strata.get(place).isPresent()) {
            classes = classes.and(strata.get(place).get().entrySet().stream()
                    .map(stratum -> stratum.getValue()
                            .times(choices(
                                    component,
                                    edge -> component.has(stratum.getKey().acting(), edge))))
                    .reduce(Size.ZERO, Size::plus));
        }
        return new Counted(tables.get(place).times(choices), classes, one.method());
    }

    /** The choices of thresholds for some of the edges from other components. */
    private Size choices(ComponentFamily component, IntPredicate counts) {
        return Size.product(Arrays.stream(component.edges())
                .filter(edge -> !family.isOwn(edge) && counts.test(edge))
                .mapToObj(edge -> Size.of(family.possible(edge).size()))
                .toList());
    }

    private IntStream coupled() {
        return IntStream.range(0, first.size())
                .filter(place -> family.open().get(place).edges().length > 0);
    }

    /**
     * The components with unknown edges together, under distinct thresholds. Each own threshold is that of equally many
     * graphs, so
     *
     * <pre>
     *   parametrizations = graphs * the product, over components, of the mean of its tables at each own threshold
     * </pre>
     */
    Counted together() {
        BigInteger graphs = coupled()
                .mapToObj(place ->
                        BigInteger.valueOf(family.open().get(place).own().size()))
                .reduce(family.network().thresholds().graphs(), BigInteger::divide);
        Size all = Size.of(graphs)
                .times(Size.product(coupled().mapToObj(tables::get).toList()));
        if (all.isZero() || coupled().mapToObj(family.open()::get).allMatch(StratumCounts::hasLoneMembers)) {
            return new Counted(all, all, Method.DIAGRAM);
        }
        Size classes = Size.product(
                        coupled().mapToObj(place -> first.get(place).classes()).toList())
                .orMore();
        if (coupled().allMatch(place -> strata.get(place).isPresent())) {
            classes = classes.and(patterns());
        }
        return new Counted(all, classes, Method.DIAGRAM);
    }

    /** The sum over all patterns or, past the budget, a lower bound: the pattern in which most edges act. */
    private Size patterns() {
        try {
            Budget budget = new Budget(execution);
            return sum(choices -> choices, PatternDiagram.narrowOrder(family, budget), budget);
        } catch (LimitExceededException e) {
            Comparator<PatternDiagram.Choice> byEdges =
                    Comparator.comparingInt(choice -> Integer.bitCount(choice.acting()));
            return sum(
                            choices -> choices.stream().max(byEdges).stream().toList(),
                            IntStream.range(0, first.size()).toArray(),
                            new Budget(execution.withBudget(Long.MAX_VALUE)))
                    .orMore();
        }
    }

    private Size sum(UnaryOperator<List<PatternDiagram.Choice>> kept, int[] order, Budget budget) {
        List<List<PatternDiagram.Choice>> choices = new ArrayList<>();
        List<List<Size>> sizes = new ArrayList<>();
        for (ComponentFamily component : family.open()) {
            Map<PatternDiagram.Choice, Size> found = component.edges().length == 0
                    ? Map.of(new PatternDiagram.Choice(0, 1), Size.ONE)
                    : strata.get(choices.size()).orElseThrow();
            List<PatternDiagram.Choice> some = kept.apply(found.keySet().stream()
                    .filter(choice -> !Objects.requireNonNull(found.get(choice)).isZero())
                    .toList());
            choices.add(some);
            sizes.add(some.stream()
                    .map(choice -> Objects.requireNonNull(found.get(choice)))
                    .toList());
        }
        return new PatternDiagram(family, choices, order, budget)
                .sums((place, choice) -> sizes.get(place).get(choice), Size::of, Size::plus, Size::times)
                .get(0)
                .get(0);
    }
}
