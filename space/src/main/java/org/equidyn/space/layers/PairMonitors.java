package org.equidyn.space.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Formula;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.Relation;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.table.Threshold;

/** Every {@link PairMonitor} of a space, with its pairs filed under both of their contexts. */
final class PairMonitors {
    /** A pair of a monitor, between two contexts of which {@code first <= second}. */
    record Pair(PairMonitor monitor, int number, int first, int second) {}

    private final Map<Integer, List<Pair>> ending = new HashMap<>();
    private final Map<Integer, List<Pair>> starting = new HashMap<>();
    private int bytes;

    PairMonitors(TableSpace space) {
        Grid grid = space.grid();
        for (Threshold threshold : grid.thresholds()) {
            if (!Direction.suffices(threshold.label())) {
                int pairs = grid.size() / grid.radix(threshold.axis());
                across(grid, threshold, new PairMonitor.OfLabel(bytes, threshold.label(), pairs));
            }
            if (space.normalizedOnly() && threshold.axis() == grid.ownAxis()) {
                across(grid, threshold, new PairMonitor.OfNormalForm(bytes, grid.ownBounds()[threshold.above()]));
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

    private void across(Grid grid, Threshold threshold, PairMonitor monitor) {
        bytes += monitor.bytes();
        int number = 0;
        for (int context : grid.justAbove(threshold)) {
            add(new Pair(monitor, number++, context - grid.stride(threshold.axis()), context));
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
