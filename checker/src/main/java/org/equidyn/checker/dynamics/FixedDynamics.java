package org.equidyn.checker.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.enumerate.run.Execution;

/**
 * What all classes share under one perturbation: the steps of the fixed components in each state, and each state's slot
 * in the open ones. Immutable.
 */
public final class FixedDynamics {
    private static final int STATES_PER_POLL = 1 << 14;

    final States states;
    /** The strides of the fixed components that move. There are at most 20, since each doubles the states. */
    final int[] fixedStrides;
    /** For each state, bit i tells whether the i-th of those steps up. */
    final int[] fixedUp;

    final int[] fixedDown;
    /** The places, among all open components, of those that move. */
    final int[] places;

    final int[] openStrides;

    /** The levels that those have. */
    final LevelSet[] openLevels;
    // A slot is a sum over components, so two short tables replace a long one: slot = high[s / cut] + low[s % cut].
    final int cut;
    final int[][] highSlots;
    final int[][] lowSlots;

    /** The frame of a network with these open components. */
    public FixedDynamics(Network network, States states, List<Slots> open, Execution execution) {
        this.states = states;
        int components = network.graph().size();
        int[] fixed = IntStream.range(0, components)
                .filter(v -> states.moves(v) && network.allowed(v).isFixed())
                .toArray();
        fixedStrides = Arrays.stream(fixed).map(states::stride).toArray();
        fixedUp = new int[states.size()];
        fixedDown = new int[states.size()];
        findFixedSteps(network, fixed, execution);
        places = IntStream.range(0, open.size())
                .filter(place -> states.moves(open.get(place).component()))
                .toArray();
        openStrides = Arrays.stream(places)
                .map(place -> states.stride(open.get(place).component()))
                .toArray();
        openLevels = Arrays.stream(places)
                .mapToObj(place -> states.levels(open.get(place).component()))
                .toArray(LevelSet[]::new);
        cut = IntStream.range(0, components)
                .map(states::stride)
                .filter(stride -> (long) stride * stride <= states.size())
                .max()
                .orElse(1);
        highSlots = new int[states.size() / cut][];
        lowSlots = new int[cut][];
        int[] origin = slots(open, 0, new int[places.length]);
        Arrays.setAll(highSlots, high -> slots(open, high * cut, new int[places.length]));
        Arrays.setAll(lowSlots, low -> slots(open, low, origin));
    }

    public States states() {
        return states;
    }

    private int[] slots(List<Slots> open, int number, int[] origin) {
        int[] state = states.state(number);
        int[] slots = new int[places.length];
        Arrays.setAll(slots, axis -> open.get(places[axis]).of(state) - origin[axis]);
        return slots;
    }

    private void findFixedSteps(Network network, int[] fixed, Execution execution) {
        int[] state = states.state(0);
        for (int number = 0; number < states.size(); number++, states.advance(state)) {
            if (number % STATES_PER_POLL == 0) {
                execution.poll();
            }
            for (int bit = 0; bit < fixed.length; bit++) {
                int v = fixed[bit];
                int step = states.step(v, state[v], network.allowed(v).in(state).min());
                fixedUp[number] |= (step > 0 ? 1 : 0) << bit;
                fixedDown[number] |= (step < 0 ? 1 : 0) << bit;
            }
        }
    }
}
