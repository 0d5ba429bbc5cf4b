package org.equidyn.space.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;

/**
 * The layers of a space whose diagram is too large to build, made as they are visited. Unlike a diagram's, a node may
 * lead nowhere.
 */
public final class LazyLayers implements Layers {
    private final GeneralAutomaton automaton;
    private final Budget budget;
    private final List<StateNumbering> states = new ArrayList<>();
    private final IntArrayList state = new IntArrayList();
    private final IntArrayList next = new IntArrayList();
    private long bytes;

    public LazyLayers(TableSpace space, Budget budget) {
        this.budget = budget;
        automaton = new GeneralAutomaton(space, budget);
        states.add(new StateNumbering());
        if (automaton.start(state)) {
            states.get(0).number(state);
        }
    }

    @Override
    public boolean isEmpty() {
        return states.get(0).size() == 0;
    }

    @Override
    public int child(int layer, int node, int level) {
        states.get(layer).read(node, state);
        automaton.load(state);
        if (!automaton.step(layer, level, next)) {
            return NONE;
        }
        if (states.size() == layer + 1) {
            states.add(new StateNumbering());
        }
        StateNumbering below = states.get(layer + 1);
        bytes -= below.bytes();
        int child = below.number(next);
        bytes += below.bytes();
        budget.hold(bytes);
        return child;
    }

    @Override
    public void release(int layer) {
        if (layer < states.size()) {
            bytes -= states.set(layer, new StateNumbering()).bytes();
        }
    }
}
