package org.equidyn.checker.encoding;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.Flip;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.diagram.Diagram;

/**
 * Sets of (state, class) in one store. A level x is one <i>bit</i> for each threshold, {@code x >= 1, x >= 2, ...}, so a
 * step flips one bit and reads one indicator. For one thread.
 */
public final class StateEncoding {
    private final BddStore store;
    private final Subnetwork network;
    private final VariableOrder order;
    private final Indicators indicators;
    private final IntFunction<Bdd> indicator;

    /** An encoding in which each indicator stands for some function of the indicators' variables. */
    public StateEncoding(BddStore store, VariableOrder order, Indicators indicators, IntFunction<Bdd> indicator) {
        this.store = store;
        this.order = order;
        this.indicators = indicators;
        this.indicator = indicator;
        network = order.network();
    }

    public BddStore store() {
        return store;
    }

    /** The active components, from the top down. */
    public int[] components() {
        return order.components();
    }

    int variables() {
        return order.size();
    }

    /** The states in which a component is at least at a level. */
    Bdd atLeast(int component, int level) {
        return level <= network.low(component) || level > network.high(component)
                ? store.constant(level <= network.low(component))
                : store.variable(order.bit(component, level));
    }

    /** The variables of some components' levels. */
    public int[] bits(int... components) {
        return Arrays.stream(components)
                .flatMap(v -> IntStream.rangeClosed(network.low(v) + 1, network.high(v))
                        .map(level -> order.bit(v, level)))
                .toArray();
    }

    /** The settings of some components' bits that are levels. */
    public Bdd valid(int... components) {
        Bdd valid = store.constant(true);
        for (int v : components) {
            for (int level = network.high(v); level > network.low(v) + 1; level--) {
                valid = valid.minus(atLeast(v, level).minus(atLeast(v, level - 1)));
            }
        }
        return valid;
    }

    /** The function that is one of several, by a component's level. */
    private Bdd select(int component, IntFunction<Bdd> branch) {
        Bdd result = branch.apply(network.high(component));
        for (int level = network.high(component); level > network.low(component); level--) {
            result = atLeast(component, level).choose(result, branch.apply(level - 1));
        }
        return result;
    }

    /** The states that meet a condition. */
    public Bdd where(Formula<LevelTest> condition) {
        BddStore.Scope scope = store.scope();
        return scope.result(condition.fold(
                store::constant,
                test -> select(
                        network.graph().indexOf(test.component()),
                        level -> store.constant(test.levels().contains(level))),
                Bdd::not,
                Bdd::and,
                Bdd::or));
    }

    /** The states that meet a condition with some levels of the components that are not active. */
    public Bdd whereSome(Formula<LevelTest> condition) {
        int[] others = IntStream.range(0, network.graph().size())
                .filter(v -> !network.isActive(v))
                .toArray();
        return where(condition).andExists(valid(others), store.all(bits(others)));
    }

    /** The lexicographically least state of a single model's set, which is not empty. */
    public Bdd least(Bdd set) {
        return least(set, IntStream.range(0, network.graph().size()).toArray());
    }

    /** Those states of such a set in which some components have the lexicographically least levels. */
    public Bdd least(Bdd set, int[] components) {
        BddStore.Scope scope = store.scope();
        Bdd least = set;
        for (int v : components) {
            least = scope.result(least.minus(atLeast(v, levels(least, v).min() + 1)));
        }
        return least;
    }

    /** For each component, its lowest level in such a set. */
    public List<Integer> lowest(Bdd set) {
        return levels(set).stream().map(LevelSet::min).toList();
    }

    /** For each component, the levels from its lowest to its highest in such a set. */
    public List<LevelSet> levels(Bdd set) {
        return IntStream.range(0, network.graph().size())
                .mapToObj(v -> levels(set, v))
                .toList();
    }

    private LevelSet levels(Bdd set, int component) {
        int low = network.low(component);
        while (low < network.high(component) && set.isWithin(atLeast(component, low + 1))) {
            low++;
        }
        int high = network.high(component);
        while (high > low && !set.meets(atLeast(component, high))) {
            high--;
        }
        return LevelSet.range(low, high);
    }

    /** For each of a component's bits, where its target is on the bit's upper side. */
    List<Bdd> targets(int component) {
        return IntStream.rangeClosed(network.low(component) + 1, network.high(component))
                .mapToObj(level -> targetAtLeast(component, level))
                .toList();
    }

    private Bdd targetAtLeast(int component, int level) {
        BddStore.Scope scope = store.scope();
        if (network.targets().isOpen(component)) {
            return scope.result(lookUp(network.graph().contexts(component), level, 0, 0));
        }
        AllowedLevels rules = network.targets().rules(component);
        return scope.result(translate(rules, rules.diagram().root(), level, new Int2ObjectOpenHashMap<>()));
    }

    private Bdd lookUp(Contexts contexts, int level, int axis, int prefix) {
        if (axis == contexts.axes()) {
            return indicators.atLeast(contexts.target(), prefix, level, store, indicator);
        }
        BddStore.Scope scope = store.scope();
        Int2ObjectMap<Bdd> branches = new Int2ObjectOpenHashMap<>();
        IntFunction<Bdd> branch = interval -> branches.computeIfAbsent(
                interval,
                (int added) -> lookUp(contexts, level, axis + 1, prefix * contexts.intervals(axis) + interval));
        if (network.targets().unknownThreshold(contexts, axis).isEmpty()) {
            return scope.result(select(contexts.regulator(axis), at -> branch.apply(contexts.intervalOf(axis, at))));
        }
        return scope.result(select(
                contexts.regulator(axis),
                at -> indicators
                        .thresholdAtLeast(contexts.target(), axis, at + 1, store, indicator)
                        .choose(branch.apply(0), branch.apply(1))));
    }

    private Bdd translate(AllowedLevels rules, int node, int level, Int2ObjectMap<Bdd> known) {
        if (Diagram.isLeaf(node)) {
            return store.constant(rules.sets().get(Diagram.value(node)).min() >= level);
        }
        Bdd found = known.get(node);
        if (found == null) {
            Diagram diagram = rules.diagram();
            found = select(diagram.variable(node), at -> translate(rules, diagram.child(node, at), level, known));
            known.put(node, found);
        }
        return found;
    }

    /**
     * A component's steps towards some targets, one flip for each threshold t:
     *
     * <pre>
     *   (x = t - 1 | x = t) & (x >= t xor K >= t)
     * </pre>
     */
    List<Flip> flips(int component, List<Bdd> targets) {
        List<Flip> flips = new ArrayList<>();
        for (Bdd target : targets) {
            int level = network.low(component) + 1 + flips.size();
            BddStore.Scope scope = store.scope();
            Bdd beside = atLeast(component, level - 1).minus(atLeast(component, level + 1));
            flips.add(new Flip(
                    order.bit(component, level),
                    scope.result(atLeast(component, level).xor(target).and(beside))));
        }
        return flips;
    }

    /** Where a component has a level, and keeps it. */
    public Bdd rests(int component) {
        BddStore.Scope scope = store.scope();
        Bdd rests = valid(component);
        for (Flip flip : flips(component, targets(component))) {
            rests = rests.minus(flip.guard());
        }
        return scope.result(rests);
    }
}
