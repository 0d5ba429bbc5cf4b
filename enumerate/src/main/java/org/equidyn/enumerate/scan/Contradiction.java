package org.equidyn.enumerate.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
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
        List<PropertyResult> rows = result.properties();
        Optional<PropertyResult> hopeless = rows.stream()
                .filter(row -> row.alone().filter(Weight::isZero).isPresent())
                .findFirst();
        if (hopeless.isPresent()) {
            return List.of(hopeless.get().property());
        }
        // Something passes all before the one that removed the last classes, so that one is needed.
        int last =
                (int) rows.stream().takeWhile(row -> !row.remaining().isZero()).count();
        Deque<Property> needed = new ArrayDeque<>(List.of(scan.properties().get(last)));
        for (int place = last - 1; place >= 0; place--) {
            if (somePass(result, place, List.copyOf(needed), execution)) {
                needed.push(scan.properties().get(place));
            }
        }
        return List.copyOf(needed);
    }

    /** Whether some class has the scan's first so many properties, and some more. */
    private static boolean somePass(ScanResult result, int first, List<Property> more, Execution execution) {
        Scan scan = result.scan();
        return result.kept(first)
                .map(set -> !set.where(more, scan.scheme(), execution).isEmpty())
                .orElseGet(() -> {
                    Scan other = Scan.of(scan.space())
                            .update(scan.scheme())
                            .countEachAlone(false)
                            .require(scan.properties().subList(0, first))
                            .require(more)
                            .build(scan.encoding(), execution);
                    return !other.runToFirst(other.positions(), execution, found -> {})
                            .passing()
                            .isZero();
                });
    }
}
