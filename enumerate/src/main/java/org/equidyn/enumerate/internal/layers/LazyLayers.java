package org.equidyn.enumerate.internal.layers;

import java.util.ArrayList;
import java.util.List;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.internal.work.Budget;

/**
 * The layers of a space whose diagram is too large to build, made as they are visited. Unlike a diagram's, a node may
 * lead nowhere.
 */
public final class LazyLayers implements Layers {
    private final Automaton automaton;
    private final Budget budget;
    private final List<Numbering<byte[]>> states = new ArrayList<>();
    private long bytes;

    /** The layers of a space. */
    public LazyLayers(TableSpace space, Budget budget) {
        this.budget = budget;
        automaton = new Automaton(space, budget);
        states.add(Numbering.ofBytes());
        byte[] start = automaton.start();
        if (start != null) {
            states.get(0).number(start);
        }
    }

    @Override
    public boolean isEmpty() {
        return states.get(0).items().isEmpty();
    }

    @Override
    public int child(int layer, int node, int level) {
        byte[] next = automaton.next(states.get(layer).items().get(node), layer, level);
        if (next == null) {
            return NONE;
        }
        if (states.size() == layer + 1) {
            states.add(Numbering.ofBytes());
        }
        Numbering<byte[]> below = states.get(layer + 1);
        bytes -= bytes(below);
        int child = below.number(next);
        bytes += bytes(below);
        budget.hold(bytes);
        return child;
    }

    @Override
    public void release(int layer) {
        if (layer < states.size()) {
            bytes -= bytes(states.set(layer, Numbering.ofBytes()));
        }
    }

    private static long bytes(Numbering<byte[]> layer) {
        List<byte[]> items = layer.items();
        return items.isEmpty() ? 0 : (long) items.size() * (items.get(0).length + Numbering.BYTES_PER_ENTRY);
    }
}
