package org.equidyn.enumerate.scan;

import java.util.ArrayList;
import java.util.List;
import org.equidyn.enumerate.run.Execution;

/** Finds properties that no class has together, by leaving out one after another for as long as nothing passes. */
final class Contradiction {
    private Contradiction() {}

    static List<Property> of(ScanResult result, Execution execution) {
        Scan scan = result.scan();
        if (scan.isSample()
                || !result.range().equals(scan.positions())
                || result.removedLast().isEmpty()) {
            return List.of();
        }
        List<Property> needed = new ArrayList<>();
        for (PropertyResult row : result.properties()) {
            if (row.alone().filter(Weight::isZero).isPresent()) {
                return List.of(row.property());
            }
            if (needed.isEmpty()
                    || !result.properties().get(needed.size() - 1).remaining().isZero()) {
                needed.add(row.property());
            }
        }
        // Something passes all but the last, so that one is needed.
        for (int place = needed.size() - 2; place >= 0; place--) {
            List<Property> others = new ArrayList<>(needed);
            others.remove(place);
            Scan without = Scan.of(scan.space())
                    .update(scan.scheme())
                    .countEachAlone(false)
                    .require(others)
                    .build(execution);
            needed = without.runToFirst(without.positions(), execution, found -> {})
                            .passing()
                            .isZero()
                    ? others
                    : needed;
        }
        return List.copyOf(needed);
    }
}
