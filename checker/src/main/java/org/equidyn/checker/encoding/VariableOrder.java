package org.equidyn.checker.encoding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equidyn.core.UpdateScheme;

/**
 * Gives each bit of a state and each indicator its variable. A table's indicators come as soon after its regulators as
 * their own order allows, which all stores share so that sets of classes pass between them as they are. Immutable.
 *
 * <pre>
 *   a>=1  a>=2  b>=1 | the table of b | c>=1 | the table of a | the bits of the components that are not active
 * </pre>
 *
 * For the synchronous update each bit is followed by its primed copy.
 */
public final class VariableOrder {
    private final Subnetwork network;
    private final int[] components;
    private final int width;
    private final int[] firstBit;
    private final int[] ofIndicator;
    private final int[] indicatorAt;
    private int size;

    /** The variables for an order of the active components. */
    public VariableOrder(Subnetwork network, int[] components, Indicators indicators, UpdateScheme scheme) {
        this.network = network;
        this.components = components.clone();
        width = scheme == UpdateScheme.SYNCHRONOUS ? 2 : 1;
        firstBit = new int[network.graph().size()];
        Arrays.fill(firstBit, -1);
        ofIndicator = new int[indicators.size()];
        int[] open = indicators.components();
        int next = 0;
        for (int table = 0; table < open.length; table++) {
            while (!canRead(open[table])) {
                addBits(components[next++]);
            }
            for (int indicator : indicators.of(open[table])) {
                ofIndicator[indicator] = size++;
            }
        }
        Arrays.stream(components, next, components.length).forEach(this::addBits);
        IntStream.range(0, firstBit.length).filter(v -> !network.isActive(v)).forEach(this::addBits);

        indicatorAt = new int[size];
        for (int indicator = 0; indicator < ofIndicator.length; indicator++) {
            indicatorAt[ofIndicator[indicator]] = indicator;
        }
    }

    /** Whether the bits that pick a component's parameter, and its own, have their variables. */
    private boolean canRead(int v) {
        return !network.isActive(v)
                || (firstBit[v] >= 0 && Arrays.stream(network.regulators(v)).allMatch(u -> firstBit[u] >= 0));
    }

    private void addBits(int v) {
        firstBit[v] = size;
        size += width * (network.high(v) - network.low(v));
    }

    /** The part of the network that has variables. */
    public Subnetwork network() {
        return network;
    }

    /** The active components, from the top down. */
    public int[] components() {
        return components.clone();
    }

    public int size() {
        return size;
    }

    /** The variable that tells whether a component is at least at a level, which is above its lowest. */
    int bit(int component, int level) {
        return firstBit[component] + width * (level - network.low(component) - 1);
    }

    /** An indicator's variable. */
    public int ofIndicator(int indicator) {
        return ofIndicator[indicator];
    }

    /** The indicator that has a variable. */
    public int indicatorAt(int variable) {
        return indicatorAt[variable];
    }
}
