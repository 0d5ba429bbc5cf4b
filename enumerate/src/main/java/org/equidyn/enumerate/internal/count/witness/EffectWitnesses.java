package org.equidyn.enumerate.internal.count.witness;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.diagram.DiagramStore;
import org.equidyn.space.poset.IndicatorPoset;
import org.equidyn.space.poset.VisiblePoset;
import org.equidyn.space.work.Budget;

/**
 * Sets of classes of one order, as decision diagrams over its visible elements. A <i>witness</i> of an effect is a pair of
 * elements across its threshold, of which one holds and the other fails. A class has a member with some witnesses exactly when
 * it allows each, and none that holds implies one that fails.
 */
final class EffectWitnesses {
    private static final int STEPS_PER_NODE = 60;
    private static final int BYTES_PER_NODE = 16;

    /** Either element may be a constant. {@code classes} are those that allow the pair. */
    private record WitnessPair(int holding, int failing, int first, int literals, int classes) {}

    private final IndicatorPoset dag;
    private final VisiblePoset order;
    private final Budget budget;
    private final DiagramStore store;

    /** The visible elements in the order of the diagrams, which is that of their indicators. */
    private final int[] variables;

    private final int[] positions;
    private final List<List<WitnessPair>> witnesses = new ArrayList<>();

    /** For each threshold, the classes that allow some witness of it; only where there are several thresholds. */
    private final IntArrayList having = new IntArrayList();

    private final Map<Integer, BigInteger> counts = new HashMap<>();
    private final int all;
    private long paid;

    EffectWitnesses(IndicatorPoset dag, List<HiddenEffects.Crossing> crossings, Budget budget) {
        this.dag = dag;
        this.budget = budget;
        order = new VisiblePoset(dag, budget);
        variables = IntStream.range(0, dag.indicators())
                .filter(dag::isVisible)
                .map(dag::element)
                .filter(element -> element >= 0)
                .distinct()
                .toArray();
        positions = new int[dag.size];
        for (int position = 0; position < variables.length; position++) {
            positions[variables[position]] = position;
        }
        store = new DiagramStore(
                variables, Arrays.stream(variables).map(variable -> 2).toArray());
        crossings.forEach(crossing -> witnesses.add(witnessesOf(crossing)));
        // Under one threshold the order is still large, but few of its classes lack a witness: only those are built.
        all = ideals(crossings.size() == 1 ? witnesses.get(0) : List.of());
        for (List<WitnessPair> some : crossings.size() == 1 ? List.<List<WitnessPair>>of() : witnesses) {
            having.add(and(
                    all,
                    some.stream()
                            .sorted(Comparator.comparingInt(WitnessPair::first).reversed())
                            .mapToInt(WitnessPair::classes)
                            .reduce(DiagramStore.FALSE, this::or)));
        }
    }

    private List<WitnessPair> witnessesOf(HiddenEffects.Crossing crossing) {
        Set<WitnessPair> found = new LinkedHashSet<>();
        for (int[] pair : crossing.pairs()) {
            if (crossing.direction().mayRise()) {
                witness(dag.element(pair[1]), dag.element(pair[0])).ifPresent(found::add);
            }
            if (crossing.direction().mayFall()) {
                witness(dag.element(pair[0]), dag.element(pair[1])).ifPresent(found::add);
            }
        }
        return found.stream()
                .sorted(Comparator.comparingInt(WitnessPair::literals))
                .toList();
    }

    private Optional<WitnessPair> witness(int holding, int failing) {
        if (holding == IndicatorPoset.FALSE || failing == IndicatorPoset.TRUE || implies(holding, failing)) {
            return Optional.empty();
        }
        int[] on = holding < 0 ? new int[0] : order.impliedBy(holding);
        int[] off = failing < 0 ? new int[0] : order.implying(failing);
        int classes = DiagramStore.TRUE;
        int first = variables.length;
        for (int place = 0; place < on.length + off.length; place++) {
            int element = place < on.length ? on[place] : off[place - on.length];
            classes = and(classes, literal(element, place < on.length));
            first = Math.min(first, positions[element]);
        }
        return Optional.of(new WitnessPair(holding, failing, first, on.length + off.length, classes));
    }

    private boolean implies(int holding, int failing) {
        return holding >= 0 && failing >= 0 && order.implies(holding, failing);
    }

    /** The classes that allow none of some witnesses. Each constraint is added with its first variable, from the last up. */
    private int ideals(List<WitnessPair> excluded) {
        int[] constraints = new int[variables.length + 1];
        Arrays.fill(constraints, DiagramStore.TRUE);
        for (int element : variables) {
            for (int implied : order.covers(element)) {
                int first = Math.min(positions[element], positions[implied]);
                constraints[first] = and(constraints[first], or(literal(element, false), literal(implied, true)));
            }
        }
        excluded.forEach(
                witness -> constraints[witness.first()] = without(constraints[witness.first()], witness.classes()));
        int classes = DiagramStore.TRUE;
        for (int position = variables.length; position >= 0; position--) {
            classes = and(classes, constraints[position]);
        }
        return classes;
    }

    /** The number of classes of which no member has an effect at each of some thresholds, given as bits. */
    BigInteger failing(int wanted) {
        if (witnesses.size() == 1) {
            return count(all);
        }
        int possible = all;
        for (int rest = wanted; rest != 0; rest &= rest - 1) {
            possible = and(possible, having.getInt(Integer.numberOfTrailingZeros(rest)));
        }
        int conflicting =
                Integer.bitCount(wanted) == 1 ? DiagramStore.FALSE : unwitnessed(possible, wanted, new ArrayDeque<>());
        return count(or(without(all, possible), conflicting));
    }

    /** Those of some classes in which the chosen witnesses cannot be joined by one for each further threshold. */
    private int unwitnessed(int classes, int wanted, Deque<WitnessPair> chosen) {
        if (wanted == 0) {
            return DiagramStore.FALSE;
        }
        int left = classes;
        for (WitnessPair next : witnesses.get(Integer.numberOfTrailingZeros(wanted))) {
            budget.spend(10L + 10L * chosen.size());
            if (left == DiagramStore.FALSE) {
                break;
            } else if (chosen.stream()
                    .noneMatch(
                            old -> implies(old.holding(), next.failing()) || implies(next.holding(), old.failing()))) {
                int allowing = and(left, next.classes());
                if (allowing != DiagramStore.FALSE) {
                    chosen.push(next);
                    left = or(without(left, next.classes()), unwitnessed(allowing, wanted & (wanted - 1), chosen));
                    chosen.pop();
                }
            }
        }
        return left;
    }

    private BigInteger count(int classes) {
        return below(classes).shiftLeft(position(classes));
    }

    private int position(int node) {
        return Diagram.isLeaf(node) ? variables.length : store.position(node);
    }

    /** The assignments to the variables from a node's own on. */
    private BigInteger below(int node) {
        if (Diagram.isLeaf(node)) {
            return BigInteger.valueOf(Diagram.value(node));
        }
        BigInteger count = counts.get(node);
        if (count == null) {
            budget.spend(3L * STEPS_PER_NODE);
            count = BigInteger.ZERO;
            for (int value = 0; value <= 1; value++) {
                int child = store.cofactor(node, position(node), value);
                count = count.add(below(child).shiftLeft(position(child) - position(node) - 1));
            }
            counts.put(node, count);
        }
        return count;
    }

    private int literal(int element, boolean holds) {
        return store.literal(element, value -> (value == 1) == holds);
    }

    private int and(int one, int other) {
        return paidFor(store.and(one, other));
    }

    private int or(int one, int other) {
        return paidFor(store.or(one, other));
    }

    private int without(int classes, int others) {
        return paidFor(store.ite(others, DiagramStore.FALSE, classes));
    }

    private int paidFor(int result) {
        budget.spend(STEPS_PER_NODE * (1 + store.steps() - paid));
        paid = store.steps();
        budget.hold(BYTES_PER_NODE * paid);
        return result;
    }
}
