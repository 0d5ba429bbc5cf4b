package org.equidyn.space.poset;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.equidyn.core.Label;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.OutOfReachException;

/** A space's tables as a weighted sum of orders: the cases of its requirements, times the directions of its labels. */
final class PosetSum {
    /** What building a term costs at least, for each context and axis. */
    private static final int STEPS_PER_EDGE = 60;

    private PosetSum() {}

    /** Something for each threshold's label, axis after axis. */
    static <T> List<T> eachThreshold(TableSpace space, Function<Label, T> mapping) {
        return space.grid().labels().stream().flatMap(List::stream).map(mapping).toList();
    }

    /** The order that the rules and the labels' directions give, which every admissible table keeps to. */
    static IndicatorPoset relaxed(TableSpace space, Budget budget) {
        return new IndicatorPoset(new Implications(space, eachThreshold(space, Direction::around), List.of(), budget));
    }

    /** Passes on each order that has a table, with its weight. The normal form is no constraint here. */
    static void forEach(TableSpace space, Budget budget, BiConsumer<IndicatorPoset, BigInteger> action) {
        List<Map<Direction, Integer>> choices = eachThreshold(space, Direction::expand);
        double terms = choices.stream().mapToDouble(Map::size).reduce(1, (product, size) -> product * size);
        Grid grid = space.grid();
        if (terms * STEPS_PER_EDGE * grid.size() * (grid.axes() + 3) * grid.maxLevel() > budget.left()) {
            throw new OutOfReachException("the effects that its labels ask for give more terms than the budget allows");
        }
        RequirementCases cases = new RequirementCases(space.requirements(), budget);
        for (List<DifferenceConstraint> differences = cases.next(); differences != null; differences = cases.next()) {
            for (long term = 0; term < terms; term++) {
                List<Direction> directions = new ArrayList<>();
                BigInteger weight = BigInteger.ONE;
                long rest = term; // a term's number has a digit for each threshold
                for (Map<Direction, Integer> choice : choices) {
                    Map.Entry<Direction, Integer> chosen =
                            new ArrayList<>(choice.entrySet()).get((int) (rest % choice.size()));
                    rest /= choice.size();
                    directions.add(chosen.getKey());
                    weight = weight.multiply(BigInteger.valueOf(chosen.getValue()));
                }
                IndicatorPoset dag = new IndicatorPoset(new Implications(space, directions, differences, budget));
                if (!dag.contradictory) {
                    action.accept(dag, weight);
                }
            }
        }
    }
}
