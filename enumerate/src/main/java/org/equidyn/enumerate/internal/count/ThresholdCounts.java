package org.equidyn.enumerate.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.thresholds.PatternDiagram;
import org.equidyn.space.thresholds.PatternDiagram.Choice;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;

/**
 * The counts of a space with unknown thresholds, from those on its first graph. A component's row is over all choices of
 * the thresholds into it. The space is the product of its rows unless thresholds are distinct: the components with unknown
 * edges are then counted together.
 */
final class ThresholdCounts {
    private final GraphFamily family;
    private final List<TablesAndClasses> first;
    private final Execution execution;
    private final List<Optional<Map<Choice, CountBounds>>> strata;
    /** By place, the sum of the component's tables at each own threshold. */
    private final List<CountBounds> tables = new ArrayList<>();

    ThresholdCounts(GraphFamily family, List<TablesAndClasses> first, Method method, ComponentCounter components) {
        this.family = family;
        this.first = first;
        execution = components.execution();
        strata = StratumCounts.of(family, first, method, components);
        for (ComponentFamily component : family.open()) {
            tables.add(overOwnThresholds(component, first.get(tables.size()).tables(), components));
        }
    }

    /** The own threshold changes which tables are normalized, and nothing else about them. */
    private static CountBounds overOwnThresholds(
            ComponentFamily component, CountBounds atFirst, ComponentCounter components) {
        if (component.ownEdge() < 0 || !component.first().normalizedOnly()) {
            return atFirst.times(CountBounds.of(component.own().size()));
        }
        List<ComponentSpace> each =
                Arrays.stream(component.own().toArray()).mapToObj(component::at).toList();
        return components.count(each, Method.AUTO).stream()
                .map(TablesAndClasses::tables)
                .reduce(CountBounds.ZERO, CountBounds::plus);
    }

    /** The row of the component at a place. */
    TablesAndClasses row(int place) {
        ComponentFamily component = family.open().get(place);
        TablesAndClasses one = first.get(place);
        CountBounds choices = choices(component, edge -> true);
        // Every class of the first graph is one, and no graph has more unless the own threshold moves.
        CountBounds classes = one.classes().orMore();
        if (component.ownEdge() < 0) {
            classes = classes.and(one.classes().times(choices).orLess());
        }
        if (strata.get(place).isPresent()) {
            classes = classes.and(strata.get(place).get().entrySet().stream()
                    .map(stratum -> stratum.getValue()
                            .times(choices(
                                    component,
                                    edge -> component.has(stratum.getKey().acting(), edge))))
                    .reduce(CountBounds.ZERO, CountBounds::plus));
        }
        return new TablesAndClasses(tables.get(place).times(choices), classes, one.method());
    }

    /** The choices of thresholds for some of the edges from other components. */
    private CountBounds choices(ComponentFamily component, IntPredicate counts) {
        return CountBounds.product(Arrays.stream(component.edges())
                .filter(edge -> !family.isOwn(edge) && counts.test(edge))
                .mapToObj(edge -> CountBounds.of(family.possible(edge).size()))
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
    TablesAndClasses together() {
        BigInteger graphs = coupled()
                .mapToObj(place ->
                        BigInteger.valueOf(family.open().get(place).own().size()))
                .reduce(family.network().thresholds().graphs(), BigInteger::divide);
        CountBounds all = CountBounds.of(graphs)
                .times(CountBounds.product(coupled().mapToObj(tables::get).toList()));
        if (all.isZero() || coupled().mapToObj(family.open()::get).allMatch(StratumCounts::hasLoneMembers)) {
            return new TablesAndClasses(all, all, Method.DIAGRAM);
        }
        CountBounds classes = CountBounds.product(
                        coupled().mapToObj(place -> first.get(place).classes()).toList())
                .orMore();
        if (coupled().allMatch(place -> strata.get(place).isPresent())) {
            classes = classes.and(patterns());
        }
        return new TablesAndClasses(all, classes, Method.DIAGRAM);
    }

    /** The sum over all patterns or, past the budget, a lower bound: the pattern in which most edges act. */
    private CountBounds patterns() {
        Budget budget = new Budget(execution);
        Comparator<Choice> byEdges = Comparator.comparingInt(choice -> Integer.bitCount(choice.acting()));
        return Attempts.tried(() -> sum(choices -> choices, PatternDiagram.narrowOrder(family, budget), budget))
                .orElseGet(() -> sum(
                                choices ->
                                        choices.stream().max(byEdges).stream().toList(),
                                IntStream.range(0, first.size()).toArray(),
                                new Budget(execution.withBudget(Long.MAX_VALUE)))
                        .orMore());
    }

    private CountBounds sum(UnaryOperator<List<Choice>> kept, int[] order, Budget budget) {
        List<List<Choice>> choices = new ArrayList<>();
        List<List<CountBounds>> sizes = new ArrayList<>();
        for (ComponentFamily component : family.open()) {
            Map<Choice, CountBounds> found = component.edges().length == 0
                    ? Map.of(new Choice(0, 1), CountBounds.ONE)
                    : strata.get(choices.size()).orElseThrow();
            Function<Choice, CountBounds> size = choice -> Objects.requireNonNull(found.get(choice));
            List<Choice> some = kept.apply(found.keySet().stream()
                    .filter(choice -> !size.apply(choice).isZero())
                    .toList());
            choices.add(some);
            sizes.add(some.stream().map(size).toList());
        }
        return new PatternDiagram(family, choices, order, budget)
                .sums(
                        (place, choice) -> sizes.get(place).get(choice),
                        CountBounds::of,
                        CountBounds::plus,
                        CountBounds::times)
                .get(0)
                .get(0);
    }
}
