package org.equidyn.space.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.Relation;
import org.equidyn.space.table.TableSpace;

/** Every {@link PairMonitor} of a space, with its pairs filed under both of their contexts. */
final class PairMonitors {
    /** A pair of a monitor, between two contexts of which {@code first <= second}. */
    record Pair(PairMonitor monitor, int number, int first, int second) {}

    private final Map<Integer, List<Pair>> ending = new HashMap<>();
    private final Map<Integer, List<Pair>> starting = new HashMap<>();
    private int bytes;

    PairMonitors(TableSpace space) {
        Grid grid = space.grid();
        for (int axis = 0; axis < grid.axes(); axis++) {
            for (int above = 1; above < grid.radix(axis); above++) {
                Label label = grid.labels().get(axis).get(above - 1);
                if (!Direction.suffices(label)) {
                    across(grid, axis, above, new PairMonitor.OfLabel(bytes, label, grid.size() / grid.radix(axis)));
                }
                if (space.normalizedOnly() && axis == grid.ownAxis()) {
                    across(grid, axis, above, new PairMonitor.OfNormalForm(bytes, grid.ownBounds()[above]));
                }
            }
        }
        for (Formula<Relation> requirement : space.requirements()) {
            PairMonitor monitor = new PairMonitor.OfRequirement(bytes, requirement);
            bytes += monitor.bytes();
            int number = 0;
            for (Relation atom : requirement.atoms()) {
                add(new Pair(
                        monitor,
                        number++,
                        atom.contexts().min().orElse(0),
                        atom.contexts().max().orElse(0)));
            }
        }
    }

    private void across(Grid grid, int axis, int above, PairMonitor monitor) {
        bytes += monitor.bytes();
        int number = 0;
        for (int context = 0; context < grid.size(); context++) {
            if (grid.interval(context, axis) == above) {
                add(new Pair(monitor, number++, context - grid.stride(axis), context));
            }
        }
    }

    private void add(Pair pair) {
        starting.computeIfAbsent(pair.first(), context -> new ArrayList<>()).add(pair);
        ending.computeIfAbsent(pair.second(), context -> new ArrayList<>()).add(pair);
    }

    /** The bytes that all monitors keep. */
    int bytes() {
        return bytes;
    }

    Pair[] startingAt(int context) {
        return starting.getOrDefault(context, List.of()).toArray(new Pair[0]);
    }

    Pair[] endingAt(int context) {
        return ending.getOrDefault(context, List.of()).toArray(new Pair[0]);
    }
}
