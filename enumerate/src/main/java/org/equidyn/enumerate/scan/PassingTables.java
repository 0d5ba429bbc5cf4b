package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.space.table.ComponentSpace;

/** What the sums of some classes say of parameters, edges and thresholds. */
record PassingTables(ScanSums sums) {
    private ClassesAndMembers passing() {
        return sums.pair(ScanSums.PASSING);
    }

    private Network network() {
        return sums.plan().network();
    }

    /** The parameters, given the levels that each component's have in the space, by place. */
    List<ParameterResult> parameters(IntFunction<List<LevelSet>> possible) {
        List<ParameterResult> results = new ArrayList<>();
        List<List<BigInteger>> parts = sums.byComponent();
        for (int place = 0; place < parts.size(); place++) {
            int component = sums.plan().family().component(place);
            int levels = network().graph().component(component).maxLevel() + 1;
            List<LevelSet> inSpace = possible.apply(place);
            for (int context = 0; context < inSpace.size(); context++) {
                if (inSpace.get(context).size() > 1) {
                    results.add(new ParameterResult(
                            component,
                            context,
                            inSpace.get(context),
                            parts.get(place).subList(context * levels, (context + 1) * levels)));
                }
            }
        }
        return results.stream()
                .sorted(Comparator.comparing(result -> !result.isFixed()))
                .toList();
    }

    Map<Regulation, BigInteger> edges() {
        RegulatoryGraph graph = network().graph();
        Map<Regulation, BigInteger> edges = new LinkedHashMap<>();
        graph.regulations().forEach(edge -> edges.put(edge, BigInteger.ZERO));
        if (passing().classes().signum() > 0) {
            // With constant tables in the open components, Min leaves just the edges that act on the fixed ones.
            Model fixed = network()
                    .toModel(component -> new int[graph.contexts(component).size()]);
            fixed.minimize()
                    .graph()
                    .regulations()
                    .forEach(edge -> edges.put(edge, passing().classes()));
        }
        Iterator<List<BigInteger>> parts = sums.byComponent().iterator();
        for (ComponentSpace component : sums.plan().family().components()) {
            List<Regulation> into = component.contexts().regulations();
            List<BigInteger> part = parts.next();
            Iterator<BigInteger> counts = part.listIterator(part.size() - into.size());
            into.forEach(edge -> edges.put(edge, counts.next()));
        }
        return Collections.unmodifiableMap(edges);
    }

    List<ThresholdResult> thresholds() {
        Thresholds known = network().thresholds();
        Iterator<BigInteger> counts = sums.ofThresholds().iterator();
        List<ThresholdResult> results = new ArrayList<>();
        for (Regulation edge : known.unknown()) {
            SortedMap<Integer, BigInteger> having = new TreeMap<>();
            Arrays.stream(known.possible(edge).toArray()).forEach(threshold -> having.put(threshold, counts.next()));
            results.add(new ThresholdResult(edge, having));
        }
        return List.copyOf(results);
    }

    List<ThresholdOrder> orders() {
        Thresholds known = network().thresholds();
        List<int[]> pairs = passing().classes().signum() == 0
                ? List.of()
                : sums.plan().family().siblings();
        Iterator<BigInteger> counts = sums.numbers().listIterator(sums.numbers().size() - 2 * pairs.size());
        List<ThresholdOrder> orders = new ArrayList<>();
        for (int[] pair : pairs) {
            ThresholdOrder.forced(
                            known,
                            known.unknown().get(pair[0]),
                            known.unknown().get(pair[1]),
                            counts.next(),
                            counts.next(),
                            passing().members())
                    .ifPresent(orders::add);
        }
        return List.copyOf(orders);
    }
}
