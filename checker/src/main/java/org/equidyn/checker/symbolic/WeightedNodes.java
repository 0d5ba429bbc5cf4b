package org.equidyn.checker.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.FrozenBdd;

/**
 * The diagram of one point for each class of a set, with the number of points below each node. Its <i>layers</i> are the live
 * indicators, from the top down. Immutable.
 */
final class WeightedNodes {
    final FrozenBdd diagram;

    private final int[] live;
    private final int[] layers;

    /** For each node, the settings of the layers from its own on that lead to true. */
    private final BigInteger[] below;

    /** The nodes of some {@linkplain ClassSets#representatives representatives}. */
    WeightedNodes(ClassSets sets, Bdd points) {
        diagram = new FrozenBdd(points);
        live = IntStream.range(0, sets.indicators.size()).filter(sets::isLive).toArray();
        layers = new int[diagram.size()];
        Arrays.setAll(layers, node -> layerFrom(diagram.variable(node)));
        below = new BigInteger[diagram.size()];
        below[FrozenBdd.FALSE] = BigInteger.ZERO;
        below[FrozenBdd.TRUE] = BigInteger.ONE;
        for (int node = FrozenBdd.TRUE + 1; node < below.length; node++) {
            int next = layers[node] + 1;
            below[node] = from(next, diagram.low(node)).add(from(next, diagram.high(node)));
            sets.store.step();
        }
    }

    /** The first layer whose indicator is not before this one; past the last if there is none. */
    int layerFrom(int indicator) {
        int found = Arrays.binarySearch(live, indicator);
        return found < 0 ? -found - 1 : found;
    }

    int layer(int node) {
        return layers[node];
    }

    int indicator(int layer) {
        return live[layer];
    }

    /** Where a value of a layer leads from a node that is not above it. */
    int child(int node, int layer, boolean value) {
        if (layers[node] > layer) {
            return node;
        }
        return value ? diagram.high(node) : diagram.low(node);
    }

    /** The settings of the layers from one on that lead to true, when those above a node are free. */
    BigInteger from(int layer, int node) {
        return below[node].shiftLeft(layers[node] - layer);
    }

    BigInteger total() {
        return from(0, diagram.root());
    }

    /** The indicators that are true at the point that comes after so many others, in the diagram's order. */
    BitSet point(BigInteger rank) {
        BitSet point = new BitSet();
        BigInteger left = rank;
        int node = diagram.root();
        for (int layer = 0; layer < live.length; layer++) {
            BigInteger withFalse = from(layer + 1, child(node, layer, false));
            boolean value = left.compareTo(withFalse) >= 0;
            if (value) {
                left = left.subtract(withFalse);
                point.set(live[layer]);
            }
            node = child(node, layer, value);
        }
        return point;
    }
}
