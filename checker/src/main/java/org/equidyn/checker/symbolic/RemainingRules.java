package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.plan.Candidates;

/**
 * A set's projection onto one open component. It is taken of the representatives, in which a component's class is one setting of its own
 * live indicators, unless unknown thresholds must be distinct: a silent edge's threshold then depends on other components.
 *
 * @param classes how many of the component's classes occur in the set
 * @param proved whether it is certain that no other is more common than one of the commonest
 */
public record RemainingRules(BigInteger classes, List<Frequency> commonest, boolean proved) {
    /** One of the component's classes: the position of a class of the set that has it, and how many have. */
    public record Frequency(BigInteger position, BigInteger classes) {}

    /** For each open component, by place, with so many of the commonest, which are sought for about so many steps. */
    static List<RemainingRules> of(ClassSets sets, Candidates all, int wanted, long steps) {
        Bdd points = sets.representatives(sets.all());
        WeightedNodes nodes = new WeightedNodes(sets, points);
        Function<BitSet, BigInteger> numbering = sets.numbering(all);
        BddStore store = sets.store;
        BddStore.Scope scope = store.scope();
        List<RemainingRules> found = new ArrayList<>();
        for (int place = 0; place < sets.components.size(); place++) {
            int[] own = sets.indicators.of(sets.family.component(place));
            int from = own.length == 0 ? 0 : own[0];
            int first = nodes.layerFrom(from);
            int end = nodes.layerFrom(from + own.length);
            int[] others = IntStream.range(0, sets.indicators.size())
                    .filter(indicator -> sets.isLive(indicator) && (indicator < from || indicator >= from + own.length))
                    .toArray();
            BigInteger classes = sets.count(points.exists(store.all(others))).shiftRight(others.length);
            RuleSearch.Best best = new RuleSearch(nodes, store, end).find(first, wanted, steps);
            List<Frequency> commonest = new ArrayList<>();
            for (RuleSearch.Prefix setting : best.settings()) {
                Bdd cube = store.constant(true);
                for (int layer = end - 1; layer >= first; layer--) {
                    Bdd indicator = store.variable(nodes.indicator(layer));
                    cube = setting.chosen().get(nodes.indicator(layer)) ? cube.and(indicator) : cube.minus(indicator);
                }
                BitSet example = new WeightedNodes(sets, points.and(cube)).point(BigInteger.ZERO);
                commonest.add(new Frequency(numbering.apply(example), setting.points()));
                scope.keepOnly();
            }
            boolean complete = classes.equals(BigInteger.valueOf(commonest.size()));
            found.add(new RemainingRules(classes, List.copyOf(commonest), complete || best.proved()));
            scope.keepOnly();
        }
        return found;
    }
}
