package org.equidyn.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.table.PackedTable;

/** Parameters as a packed table, which is copied before a kernel changes it. */
record TableParameters(Contexts contexts, PackedTable table) implements Parameters {
    static TableParameters of(Contexts contexts, int[] levels) {
        Parameters.checkLength(contexts, levels.length);
        Component component = contexts.component();
        for (int level : levels) {
            component.checkLevel(level);
        }
        return new TableParameters(contexts, PackedTable.of(contexts.radices(), component.maxLevel(), levels));
    }

    @Override
    public int in(int[] state) {
        return table.get(contexts.indexOf(state));
    }

    @Override
    public int[] toArray() {
        return table.toArray();
    }

    @Override
    public Diagram diagram() {
        int[] levels = toArray();
        return ContextDiagrams.of(contexts, context -> levels[context]);
    }

    @Override
    public Effect effect(int regulator, int threshold) {
        int axis = contexts.axisOf(regulator);
        int above = contexts.intervalOf(axis, threshold);
        return Effect.of(table.somewhereLess(axis, above - 1, above), table.somewhereLess(axis, above, above - 1));
    }

    @Override
    public List<Regulation> observable() {
        BitSet idle = table.unobservable();
        List<Regulation> edges = new ArrayList<>();
        for (int edge = idle.nextClearBit(0);
                edge < contexts.regulations().size();
                edge = idle.nextClearBit(edge + 1)) {
            edges.add(contexts.regulations().get(edge));
        }
        return edges;
    }

    @Override
    public Parameters normalize() {
        if (contexts.ownAxis() < 0 || contexts.component().maxLevel() == 1) {
            return this;
        }
        PackedTable copy = table.copy();
        copy.normalize(contexts.ownAxis(), contexts.bounds(contexts.ownAxis()));
        return new TableParameters(contexts, copy);
    }

    @Override
    public Parameters canonize() {
        int[] levels = toArray();
        Arrays.setAll(levels, context -> contexts.clamp(context, levels[context]));
        return of(contexts, levels);
    }

    @Override
    public Parameters over(Contexts other) {
        BitSet dropped = new BitSet();
        int edge = 0;
        for (int axis = 0; axis < contexts.axes(); axis++) {
            int otherAxis = other.axisOf(contexts.regulator(axis));
            int[] wanted = otherAxis < 0 ? new int[0] : other.bounds(otherAxis);
            for (int interval = 1; interval < contexts.intervals(axis); interval++) {
                int threshold = contexts.regulation(axis, interval).threshold();
                dropped.set(edge++, Arrays.binarySearch(wanted, threshold) < 0);
            }
        }
        if (edge - dropped.cardinality() < other.regulations().size()) {
            return Parameters.of(other, diagram()); // the other contexts have an edge that these lack
        }
        if (dropped.isEmpty()) {
            return new TableParameters(other, table);
        }
        PackedTable copy = table.copy();
        copy.drop(dropped);
        return new TableParameters(other, copy);
    }
}
