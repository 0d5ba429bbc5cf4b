package org.equidyn.enumerate.internal.scan.tally;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.internal.layers.Clamps;
import org.equidyn.enumerate.internal.layers.LayeredDiagram;
import org.equidyn.enumerate.internal.layers.Layers;
import org.equidyn.enumerate.internal.layers.Subsets;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.internal.work.Budget;
import org.equidyn.enumerate.run.Execution;

/**
 * Counts, for each context and level, the members of a class that have that level there, where constraints tie the
 * contexts together: the ways from the root to a node, times those from its child to the end. For one thread.
 */
final class Members {
    private final TableSpace space;
    private final LayeredDiagram diagram;
    private final Execution execution;
    private final Clamps clamps;
    private final Subsets subsets;
    /** The ways to the end from each node of a layer, for the even layers and for the odd ones. */
    private final long[][] toEnd;

    private int layersKnown;

    Members(TableSpace space, LayeredDiagram diagram, Execution execution) {
        this.space = space;
        this.diagram = diagram;
        this.execution = execution;
        clamps = diagram.clamps();
        subsets = new Subsets(diagram, clamps);
        int widest = IntStream.rangeClosed(0, clamps.layers())
                .map(diagram::nodes)
                .max()
                .orElseThrow();
        toEnd = new long[2][widest];
    }

    /** Adds each member of a table's class, so many times, to the sums at {@code context * levels + level}. */
    void add(int[] table, BigInteger size, BigInteger times, Sums values) {
        if (size.bitLength() >= Long.SIZE) {
            addHuge(table, times, values);
            return;
        }
        int shared = 0;
        while (shared < layersKnown && subsets.clamped(shared) == clamps.clamp(shared, table[shared])) {
            shared++;
        }
        for (int layer = shared; layer < table.length; layer++) {
            subsets.descend(layer, clamps.clamp(layer, table[layer]));
        }
        layersKnown = table.length;
        toEnd[table.length % 2][0] = 1;
        for (int layer = table.length - 1; layer >= 0; layer--) {
            addLayer(layer, times, values);
        }
    }

    /** Only a node that leads nowhere can have more ways to it than the class has members, so nothing overflows. */
    private void addLayer(int layer, BigInteger times, Sums values) {
        long[] here = toEnd[layer % 2];
        long[] below = toEnd[1 - layer % 2];
        int last = clamps.lastAlike(layer, subsets.clamped(layer));
        for (int place = 0; place < subsets.size(layer); place++) {
            int node = subsets.node(layer, place);
            here[node] = 0;
            for (int level = clamps.firstAlike(layer, subsets.clamped(layer)); level <= last; level++) {
                int child = diagram.child(layer, node, level);
                if (child != Layers.NONE && below[child] != 0) {
                    here[node] += below[child];
                    values.add(layer * clamps.levels(layer) + level, subsets.ways(layer, place) * below[child], times);
                }
            }
        }
    }

    /** A class of 2^63 members or more is rare enough to be counted once for each level. */
    private void addHuge(int[] table, BigInteger times, Sums values) {
        TableSpace members = space.classOf(table);
        for (int context = 0; context < table.length; context++) {
            int fixed = context;
            for (int level : members.allowed().get(context).toArray()) {
                TableSpace having = members.restricted(other ->
                        other == fixed ? LevelSet.of(level) : members.allowed().get(other));
                BigInteger count =
                        LayeredDiagram.of(having, new Budget(execution)).paths();
                values.add(context * clamps.levels(context) + level, count.multiply(times));
            }
        }
    }
}
