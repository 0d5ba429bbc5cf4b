package org.equidyn.infer.table;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.equidyn.core.LevelSet;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.diagram.DiagramStore;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.infer.sat.Solver;
import org.equidyn.space.table.ComponentSpace;

/**
 * Extends a partial table, whose pairs keep to their pushes, to a whole one with short rules. That keeps to the labels and agrees with
 * all that was read. It stays within the component's rules as far as it can; {@link #breach} shows where it does not.
 */
final class TableExtension {
    /** Replaying, minimizing and writing a rule each take its diagram once for every edge. */
    private static final int MAX_NODES = 1 << 18;

    private final ComponentSpace space;
    private final Fiber fiber;
    private final PartialTable partial;
    private final List<EdgeLiterals> edges;
    private final int[] thresholds;
    private final DiagramStore store;
    private final int table;

    TableExtension(
            ComponentSpace space,
            List<EdgeLiterals> edges,
            Fiber fiber,
            PartialTable partial,
            int[] order,
            Solver solver) {
        this.space = space;
        this.edges = edges;
        this.fiber = fiber;
        this.partial = partial;
        thresholds = new int[edges.size()];
        Arrays.setAll(thresholds, edge -> edges.get(edge).threshold().value(solver));
        List<List<Cube>> covers = new ArrayList<>();
        for (int indicator = 0; indicator < fiber.size(); indicator++) {
            covers.add(Cube.cover(
                    partial.where(indicator, true).keySet(),
                    partial.where(indicator, false).keySet(),
                    partial.pushes(indicator),
                    order));
        }
        store = DiagramStore.over(variables(covers));
        int[] seeds = new int[fiber.size()];
        for (int indicator = 0; indicator < seeds.length; indicator++) {
            int any = DiagramStore.FALSE;
            for (Cube cube : covers.get(indicator)) {
                any = store.or(any, condition(cube));
            }
            seeds[indicator] = space.allowed().isFree() ? any : withinRules(any, indicator);
        }
        table = levels(closed(seeds));
    }

    /** Sources that one cube names stay together, which keeps the diagram small. */
    private Map<Integer, Integer> variables(List<List<Cube>> covers) {
        IntList order = IntArrayList.of(space.index());
        order.addAll(IntList.of(space.allowed().diagram().order()));
        for (List<Cube> cover : covers) {
            for (Cube cube : cover) {
                cube.edges().stream().forEach(edge -> order.add(edges.get(edge).source()));
            }
        }
        if (!space.allowed().isFree()) {
            edges.forEach(edge -> order.add(edge.source()));
        }
        Map<Integer, Integer> arities = new LinkedHashMap<>();
        order.forEach((int v) -> arities.putIfAbsent(v, arity(v)));
        return arities;
    }

    private int arity(int component) {
        return space.network().graph().component(component).maxLevel() + 1;
    }

    private int condition(Cube cube) {
        int all = DiagramStore.TRUE;
        for (int edge = cube.edges().nextSetBit(0);
                edge >= 0;
                edge = cube.edges().nextSetBit(edge + 1)) {
            int threshold = thresholds[edge];
            boolean on = cube.context().get(edge);
            all = store.and(all, store.literal(edges.get(edge).source(), level -> (level >= threshold) == on));
        }
        return all;
    }

    /** Adds what the rules force and takes away what they forbid, but lets the readings win over both. */
    private int withinRules(int condition, int indicator) {
        int level = indicator % fiber.max() + 1;
        int rules = store.restrict(
                store.copy(space.allowed().diagram()), space.index(), fiber.start(indicator / fiber.max()));
        List<LevelSet> sets = space.allowed().sets();
        LevelSet below = LevelSet.range(0, level - 1);
        int forced = store.map(rules, place -> sets.get(place).and(below).isEmpty() ? 1 : 0);
        int forbidden = store.map(rules, place -> sets.get(place).minus(below).isEmpty() ? 1 : 0);
        Pushes pushes = partial.pushes(indicator);
        int result =
                store.or(spread(forced, pushes), store.and(condition, store.not(spread(forbidden, pushes.reversed()))));
        for (boolean value : new boolean[] {true, false}) {
            for (BitSet context : partial.where(indicator, value).keySet()) {
                int wanted = value ? DiagramStore.TRUE : DiagramStore.FALSE;
                if (valueIn(result, context) != wanted) {
                    Cube implied = new Cube(context, (value ? pushes : pushes.reversed()).holding(context));
                    result = store.ite(condition(implied), wanted, result);
                }
            }
        }
        return result;
    }

    /** The contexts in which an indicator must be true, given some in which it is. */
    private int spread(int condition, Pushes pushes) {
        int result = condition;
        for (int first = 0; first < edges.size(); first = ProbeLinks.endOfSource(edges, first)) {
            int source = edges.get(first).source();
            int[] at = new int[arity(source)];
            int before = result;
            Arrays.setAll(at, level -> store.restrict(before, source, level));
            BitSet noWayUp = new BitSet();
            BitSet noWayDown = new BitSet();
            for (int edge = first; edge < ProbeLinks.endOfSource(edges, first); edge++) {
                noWayUp.set(thresholds[edge], pushes.falling().get(edge));
                noWayDown.set(thresholds[edge], pushes.rising().get(edge));
            }
            for (int level = 1; level < at.length; level++) {
                at[level] = noWayUp.get(level) ? at[level] : store.or(at[level], at[level - 1]);
            }
            for (int level = at.length - 1; level > 0; level--) {
                at[level - 1] = noWayDown.get(level) ? at[level - 1] : store.or(at[level - 1], at[level]);
            }
            result = store.select(source, at);
        }
        return result;
    }

    private int valueIn(int condition, BitSet context) {
        Int2IntMap levels = levelsOf(context);
        int node = condition;
        while (!Diagram.isLeaf(node)) {
            int position = store.position(node);
            node = store.cofactor(node, position, levels.get(store.variableAt(position)));
        }
        return node;
    }

    /** The lowest level of each source in a context; 0 is left out. */
    private Int2IntMap levelsOf(BitSet context) {
        Int2IntMap levels = new Int2IntOpenHashMap();
        context.stream().forEach(edge -> levels.put(edges.get(edge).source(), thresholds[edge]));
        return levels;
    }

    /** Closes the indicators under their implications. A hidden one may use idle edges, so it must not widen a visible one. */
    private int[] closed(int[] seeds) {
        int[] result = new int[seeds.length];
        Arrays.setAll(result, indicator -> fiber.isVisible(indicator) ? seeds[indicator] : DiagramStore.FALSE);
        widen(result);
        int[] caps = new int[seeds.length];
        Arrays.setAll(caps, indicator -> fiber.isVisible(indicator) ? result[indicator] : DiagramStore.TRUE);
        settle(caps, each -> caps[each.from()] = store.and(caps[each.from()], caps[each.to()]));
        Arrays.setAll(result, indicator -> store.or(result[indicator], store.and(seeds[indicator], caps[indicator])));
        widen(result);
        for (Fiber.NormStep step : space.normalizedOnly() ? fiber.norm() : List.<Fiber.NormStep>of()) {
            result[step.hidden()] = step.conjunction()
                    ? store.and(result[step.visible()], result[step.neighbour()])
                    : store.or(result[step.visible()], result[step.neighbour()]);
        }
        return result;
    }

    private void widen(int[] conditions) {
        settle(conditions, each -> conditions[each.to()] = store.or(conditions[each.to()], conditions[each.from()]));
    }

    private void settle(int[] conditions, Consumer<Fiber.Implication> step) {
        for (int[] before = {}; !Arrays.equals(before, conditions); ) {
            before = conditions.clone();
            partial.implications().forEach(step);
        }
    }

    private int levels(int[] conditions) {
        int[] byOwnLevel = new int[fiber.max() + 1];
        for (int segment = 0; segment < fiber.segments(); segment++) {
            int parameter = Diagram.leaf(0);
            for (int level = 1; level <= fiber.max(); level++) {
                parameter = store.ite(conditions[fiber.indicator(segment, level)], Diagram.leaf(level), parameter);
            }
            Arrays.fill(byOwnLevel, fiber.start(segment), fiber.start(segment + 1), parameter);
        }
        return store.select(space.index(), byOwnLevel);
    }

    /** The function from states to parameters. */
    Diagram table() {
        Diagram frozen = store.freeze(table);

        if (frozen.size() > MAX_NODES + space.allowed().diagram().size()) {
            throw new LimitExceededException("its diagram has " + frozen.size() + " nodes");
        }
        return frozen;
    }

    /**
     * The edges of a probe at which the table breaks a rule, if it does. They are those of the nearest probe that there is, with a few made
     * constant, so that the new one also speaks for the other values that the rest may take.
     */
    Optional<int[]> breach(Collection<Probe> probes, Solver solver) {
        List<LevelSet> sets = space.allowed().sets();
        int broken = store.combine(
                table,
                store.copy(space.allowed().diagram()),
                (level, place) -> sets.get(place).contains(level) ? 0 : 1);
        if (broken == DiagramStore.FALSE) {
            return Optional.empty();
        }
        int[] nearest = new int[edges.size()];
        Arrays.fill(nearest, Solver.FALSE);
        Int2IntMap fewest = changes(broken, new BitSet());
        for (Probe probe : probes) {
            Int2IntMap changes = changes(broken, probe.context(solver));
            if (changes.size() <= fewest.size()) {
                fewest = changes;
                nearest = probe.edges.clone();
            }
        }
        for (int edge = 0; edge < nearest.length; edge++) {
            if (fewest.containsKey(edges.get(edge).source())) {
                nearest[edge] = Solver.constant(fewest.get(edges.get(edge).source()) >= thresholds[edge]);
            }
        }
        return Optional.of(nearest);
    }

    /** The levels that take a context into a condition that holds somewhere. Each source keeps its own as long as it can. */
    private Int2IntMap changes(int condition, BitSet context) {
        Int2IntMap levels = levelsOf(context);
        Int2IntMap changes = new Int2IntOpenHashMap();
        for (int node = condition; !Diagram.isLeaf(node); ) {
            int position = store.position(node);
            int source = store.variableAt(position);
            int level = levels.get(source);
            while (store.cofactor(node, position, level) == DiagramStore.FALSE) {
                level = (level + 1) % store.arityAt(position);
                changes.put(source, level);
            }
            node = store.cofactor(node, position, level);
        }
        return changes;
    }
}
