package org.equidyn.checker.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.Flip;

/**
 * Naldi's reduction of an asynchronous network: a component that does not regulate itself is <i>eliminated</i>, and
 * those that it regulates read its target instead. A reduced state stands for the full one in which the eliminated
 * components rest. Every state reaches that one without moving a kept component, and each reduced transition is a path.
 * So what is reached here is reached in the network, which may reach more; and the stable states are the same.
 */
public final class Reduction {
    /** No elimination may make a target larger than this, unless it was larger already. */
    private static final int MAX_NODES = 3000;

    /** An eliminated component's bits, and where they equal its target. */
    private record Elimination(Bdd bits, Bdd rests) {}

    private final StateEncoding encoding;
    private final BddStore store;
    private final int[] componentAt;
    private final Map<Integer, List<Bdd>> targets = new LinkedHashMap<>();
    private final Map<Integer, BitSet> regulators = new HashMap<>();
    private final List<Elimination> eliminations = new ArrayList<>();
    private final AsynchronousRelation relation;

    /** Eliminates components, those with the fewest paths through them first, while more than a share is left. */
    public Reduction(StateEncoding encoding, IntPredicate mayGo, double shareLeft, SplittableRandom random) {
        this.encoding = encoding;
        store = encoding.store();
        componentAt = new int[encoding.variables()];
        Arrays.fill(componentAt, -1);
        int[] components = encoding.components();
        BitSet candidates = new BitSet();
        for (int v : components) {
            Arrays.stream(encoding.bits(v)).forEach(bit -> componentAt[bit] = v);
            candidates.set(v, mayGo.test(v));
        }
        int[] readers = new int[Arrays.stream(components).max().orElse(0) + 1];
        BddStore.Scope scope = store.scope();
        for (int v : components) {
            setTargets(v, encoding.targets(v), readers);
        }
        while (targets.size() > shareLeft * components.length && !candidates.isEmpty()) {
            int v = cheapest(candidates, readers, random);
            candidates.clear(v);
            if (!regulatorsOf(v).get(v)) {
                eliminate(v, readers);
                scope.keepOnly(functions());
            }
        }
        List<Flip> flips = new ArrayList<>();
        targets.forEach((v, own) -> flips.addAll(encoding.flips(v, own)));
        relation = new AsynchronousRelation(
                encoding, targets.keySet().stream().mapToInt(v -> v).toArray(), flips);
    }

    private BitSet regulatorsOf(int v) {
        return Objects.requireNonNull(regulators.get(v));
    }

    private void setTargets(int v, List<Bdd> own, int[] readers) {
        BitSet read = new BitSet();
        for (Bdd target : own) {
            BitSet support = target.support();
            for (int bit = support.nextSetBit(0); bit >= 0; bit = support.nextSetBit(bit + 1)) {
                if (componentAt[bit] >= 0) {
                    read.set(componentAt[bit]);
                }
            }
        }
        regulators.getOrDefault(v, new BitSet()).stream().forEach(u -> readers[u]--);
        read.stream().forEach(u -> readers[u]++);
        targets.put(v, own);
        regulators.put(v, read);
    }

    private int cheapest(BitSet candidates, int[] readers, SplittableRandom random) {
        int best = -1;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int v = candidates.nextSetBit(0); v >= 0; v = candidates.nextSetBit(v + 1)) {
            double cost = regulatorsOf(v).cardinality() * readers[v] * (0.5 + random.nextDouble());
            if (cost < bestCost) {
                bestCost = cost;
                best = v;
            }
        }
        return best;
    }

    private void eliminate(int v, int[] readers) {
        int[] bits = encoding.bits(v);
        Bdd rests = store.constant(true);
        for (int bit = 0; bit < bits.length; bit++) {
            rests = rests.minus(store.variable(bits[bit])
                    .xor(Objects.requireNonNull(targets.get(v)).get(bit)));
        }
        Elimination elimination = new Elimination(store.all(bits), rests);
        Map<Integer, List<Bdd>> changed = new HashMap<>();
        for (Map.Entry<Integer, List<Bdd>> reader : targets.entrySet()) {
            for (Bdd target : regulatorsOf(reader.getKey()).get(v) ? reader.getValue() : List.<Bdd>of()) {
                Bdd substituted = target.andExists(rests, elimination.bits());
                if (substituted.size() > Math.max(MAX_NODES, target.size())) {
                    return;
                }
                changed.computeIfAbsent(reader.getKey(), key -> new ArrayList<>())
                        .add(substituted);
            }
        }
        changed.put(v, List.of());
        changed.forEach((reader, own) -> setTargets(reader, own, readers));
        targets.remove(v);
        eliminations.add(elimination);
    }

    private List<Bdd> functions() {
        List<Bdd> functions = new ArrayList<>();
        targets.values().forEach(functions::addAll);
        eliminations.forEach(elimination -> Collections.addAll(functions, elimination.bits(), elimination.rests()));
        return functions;
    }

    /** The transitions of the kept components. */
    public AsynchronousRelation relation() {
        return relation;
    }

    /** The reduced states that stand for one in a set. */
    public Bdd reduce(Bdd set) {
        BddStore.Scope scope = store.scope();
        Bdd reduced = set;
        for (Elimination elimination : eliminations) {
            reduced = scope.result(reduced.andExists(elimination.rests(), elimination.bits()));
        }
        return reduced;
    }

    /** The states that some reduced ones stand for. */
    public Bdd lift(Bdd reduced) {
        BddStore.Scope scope = store.scope();
        Bdd set = reduced;
        for (int place = eliminations.size() - 1; place >= 0; place--) {
            set = scope.result(set.and(eliminations.get(place).rests()));
        }
        return set;
    }
}
