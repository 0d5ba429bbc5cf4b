package org.equidyn.space.layers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.equidyn.space.work.Budget;

/** The subset construction through the clamp: a state is the nodes, ascending, that tables with one clamped start reach. */
final class SubsetAutomaton implements TableAutomaton {
    private final LayeredDiagram diagram;
    private final Budget budget;
    private IntArrayList nodes = new IntArrayList();

    SubsetAutomaton(LayeredDiagram diagram, Budget budget) {
        this.diagram = diagram;
        this.budget = budget;
    }

    @Override
    public boolean start(IntArrayList into) {
        into.clear();
        into.add(0);
        return !diagram.isEmpty();
    }

    @Override
    public void load(IntArrayList state) {
        nodes = state;
    }

    @Override
    public boolean step(int layer, int level, IntArrayList into) {
        Clamps clamps = diagram.clamps();
        if (clamps.clamp(layer, level) != level) {
            return false;
        }
        into.clear();
        for (int place = 0; place < nodes.size(); place++) {
            for (int alike = clamps.firstAlike(layer, level); alike <= clamps.lastAlike(layer, level); alike++) {
                int child = diagram.child(layer, nodes.getInt(place), alike);
                if (child != Layers.NONE) {
                    into.add(child);
                }
            }
        }
        budget.spend(Unfolding.STEPS_PER_NODE + 4L * nodes.size() + 24L * into.size());
        int[] sorted = into.elements();
        Arrays.sort(sorted, 0, into.size());
        int count = 0;
        for (int index = 0; index < into.size(); index++) {
            if (count == 0 || sorted[index] != sorted[count - 1]) {
                sorted[count++] = sorted[index];
            }
        }
        into.size(count);
        return count > 0;
    }
}
