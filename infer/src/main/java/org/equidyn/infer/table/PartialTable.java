package org.equidyn.infer.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.infer.sat.Solver;

/** What one solution says of a component's table: for each indicator, the contexts in which it is read as true, and as false. */
final class PartialTable {
    private final List<Map<BitSet, List<Probe>>> trues = new ArrayList<>();
    private final List<Map<BitSet, List<Probe>>> falses = new ArrayList<>();
    private final List<Fiber.Implication> implications;
    private final Fiber fiber;
    private final Pushes visible;
    private final Pushes hidden;

    PartialTable(Collection<Probe> probes, List<EdgeLiterals> edges, Fiber fiber, Solver solver) {
        this.fiber = fiber;
        implications = fiber.implications(solver);
        visible = Pushes.of(edges, true, solver);
        hidden = Pushes.of(edges, false, solver);
        for (int indicator = 0; indicator < fiber.size(); indicator++) {
            trues.add(new LinkedHashMap<>());
            falses.add(new LinkedHashMap<>());
        }
        BitSet high = new BitSet();
        BitSet low = new BitSet();
        for (Probe probe : probes) {
            probe.collect(solver, high, low);
            if (!high.isEmpty() || !low.isEmpty()) {
                close(high, low);
                BitSet context = probe.context(solver);
                file(probe, context, high, trues);
                file(probe, context, low, falses);
            }
        }
    }

    /** Adds what follows from the true indicators, and what would imply the false ones. */
    private void close(BitSet high, BitSet low) {
        for (int before = -1; before < high.cardinality() + low.cardinality() && !implications.isEmpty(); ) {
            before = high.cardinality() + low.cardinality();
            for (Fiber.Implication implication : implications) {
                if (high.get(implication.from())) {
                    high.set(implication.to());
                } else if (low.get(implication.to())) {
                    low.set(implication.from());
                }
            }
        }
    }

    private static void file(Probe probe, BitSet context, BitSet indicators, List<Map<BitSet, List<Probe>>> lists) {
        for (int indicator = indicators.nextSetBit(0);
                indicator >= 0;
                indicator = indicators.nextSetBit(indicator + 1)) {
            lists.get(indicator)
                    .computeIfAbsent(context, key -> new ArrayList<>(1))
                    .add(probe);
        }
        indicators.clear();
    }

    /** The contexts in which an indicator has a value, each with the probes that say so. */
    Map<BitSet, List<Probe>> where(int indicator, boolean value) {
        return (value ? trues : falses).get(indicator);
    }

    Pushes pushes(int indicator) {
        return fiber.isVisible(indicator) ? visible : hidden;
    }

    List<Fiber.Implication> implications() {
        return implications;
    }
}
