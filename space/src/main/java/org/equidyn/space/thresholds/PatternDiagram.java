package org.equidyn.space.thresholds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.space.work.Budget;

/**
 * A layered diagram whose paths are the <i>patterns</i>: a stratum for each component. A class is a pattern, a class of each
 * of its strata, and a placement of the acting edges of each group, so
 *
 * <pre>
 *   classes = the sum, over patterns, of (the product of the strata's sizes) * (the product of the groups' placements)
 * </pre>
 *
 * A group's placements depend only on how many of its edges act, and on how many thresholds its own edge can have. A node
 * holds those two numbers for each group of which some edges are decided and some are not. Immutable.
 */
public final class PatternDiagram {
    private static final int STEPS_PER_ARC = 400;
    private static final int BYTES_PER_ARC = 96;

    /** A stratum as the diagram sees it: its acting edges, and the number of its own thresholds. */
    public record Choice(int acting, int own) {}

    /** Where a choice leads, and the placements of the groups that it completes. */
    record Arc(int child, BigInteger placements) {}

    private final GraphFamily family;
    private final int[] order;
    /** By layer, node and choice. */
    private final Arc[][][] arcs;

    /**
     * The diagram that has the components, given by place with their choices, in an order.
     *
     * @throws LimitExceededException if it is past the budget
     */
    public PatternDiagram(GraphFamily family, List<List<Choice>> choices, int[] order, Budget budget) {
        this.family = family;
        this.order = order.clone();
        arcs = new Arc[order.length][][];
        int[] undecided = edgesByGroup(family);
        List<Integer> begun = new ArrayList<>();
        List<IntArrayList> nodes = List.of(new IntArrayList());
        long bytes = 0;
        for (int layer = 0; layer < order.length; layer++) {
            ComponentFamily component = family.open().get(order[layer]);
            for (int edge : component.edges()) {
                if (!begun.contains(family.groupOf(edge))) {
                    begun.add(family.groupOf(edge));
                }
                undecided[family.groupOf(edge)]--;
            }
            Map<IntArrayList, Integer> below = new LinkedHashMap<>();
            List<Choice> here = choices.get(order[layer]);
            arcs[layer] = new Arc[nodes.size()][];
            for (int node = 0; node < nodes.size(); node++) {
                budget.spend((STEPS_PER_ARC + 40L * begun.size()) * here.size());
                bytes += (long) BYTES_PER_ARC * here.size();
                budget.hold(bytes + below.size() * (BYTES_PER_ARC + 2L * Integer.BYTES * begun.size()));
                IntArrayList state = nodes.get(node);
                arcs[layer][node] = here.stream()
                        .map(choice -> close(step(state, component, choice, begun), begun, undecided, below))
                        .toArray(Arc[]::new);
            }
            begun.removeIf(group -> undecided[group] == 0);
            nodes = List.copyOf(below.keySet());
        }
    }

    private static int[] edgesByGroup(GraphFamily family) {
        return family.groups().stream().mapToInt(group -> group.edges().length).toArray();
    }

    /** For each group that is begun, its acting edges and its own edge's thresholds after a choice. */
    private int[] step(IntArrayList state, ComponentFamily component, Choice choice, List<Integer> begun) {
        int[] next = Arrays.copyOf(state.toIntArray(), 2 * begun.size());
        for (int slot = state.size(); slot < next.length; slot += 2) {
            next[slot + 1] = Placements.NO_OWN_EDGE;
        }
        for (int edge : component.edges()) {
            int slot = 2 * begun.indexOf(family.groupOf(edge));
            if (family.isOwn(edge)) {
                next[slot + 1] = choice.own();
            } else if (component.has(choice.acting(), edge)) {
                next[slot]++;
            }
        }
        return next;
    }

    private Arc close(int[] next, List<Integer> begun, int[] undecided, Map<IntArrayList, Integer> below) {
        IntArrayList state = new IntArrayList();
        BigInteger placements = BigInteger.ONE;
        for (int slot = 0; slot < next.length; slot += 2) {
            int group = begun.get(slot / 2);
            if (undecided[group] == 0) {
                int free = family.groups().get(group).possible().size();
                placements = placements.multiply(Placements.count(free, next[slot], next[slot + 1]));
            } else {
                state.addElements(state.size(), next, slot, 2);
            }
        }
        return new Arc(below.computeIfAbsent(state, added -> below.size()), placements);
    }

    /** An order that keeps the layers narrow: next is always the component that widens them least. */
    public static int[] narrowOrder(GraphFamily family, Budget budget) {
        int[] sizes = edgesByGroup(family);
        int[] decided = new int[sizes.length];
        IntArrayList left = IntArrayList.toList(IntStream.range(0, family.open().size()));
        int[] order = new int[left.size()];
        for (int layer = 0; layer < order.length; layer++) {
            budget.spend(64L * family.edges());
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int index = 0; index < left.size(); index++) {
                double growth = 1;
                for (int edge : family.open().get(left.getInt(index)).edges()) {
                    int group = family.groupOf(edge);
                    growth *= (decided[group] + 1 == sizes[group] ? 1.0 : decided[group] + 2) / (decided[group] + 1);
                }
                best = growth < least ? index : best;
                least = Math.min(least, growth);
            }
            order[layer] = left.removeInt(best);
            Arrays.stream(family.open().get(order[layer]).edges()).forEach(edge -> decided[family.groupOf(edge)]++);
        }
        return order;
    }

    Arc arc(int layer, int node, int choice) {
        return arcs[layer][node][choice];
    }

    /**
     * For each layer and node, the sum over the paths from there on, in some kind of number.
     *
     * @param sizes a stratum's size, by place and choice
     */
    public <N> List<List<N>> sums(
            BiFunction<Integer, Integer, N> sizes,
            Function<BigInteger, N> number,
            BinaryOperator<N> plus,
            BinaryOperator<N> times) {
        List<List<N>> sums =
                new ArrayList<>(Collections.nCopies(order.length + 1, List.of(number.apply(BigInteger.ONE))));
        for (int layer = order.length - 1; layer >= 0; layer--) {
            List<N> here = new ArrayList<>();
            for (Arc[] node : arcs[layer]) {
                N sum = number.apply(BigInteger.ZERO);
                for (int choice = 0; choice < node.length; choice++) {
                    N factor = times.apply(sizes.apply(order[layer], choice), number.apply(node[choice].placements()));
                    sum = plus.apply(
                            sum, times.apply(factor, sums.get(layer + 1).get(node[choice].child())));
                }
                here.add(sum);
            }
            sums.set(layer, here);
        }
        return sums;
    }
}
