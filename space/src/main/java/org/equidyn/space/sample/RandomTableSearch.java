package org.equidyn.space.sample;

import java.util.stream.IntStream;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;

/** Looks for an admissible table among a few random ones. In a wide space nearly all have every effect. */
public final class RandomTableSearch {
    private static final int SWEEPS = 32;

    private RandomTableSearch() {}

    /** Whether one is found; if not, there may still be one. */
    public static boolean findTable(TableSpace space, Execution execution) {
        RelaxedPoset relaxed = new RelaxedPoset(space, Counted.TABLES, execution);
        if (relaxed.order().contradictory) {
            return false;
        }
        CouplingFromThePast coupling = new CouplingFromThePast(relaxed.order(), execution);
        long[] chains = new long[2 * relaxed.order().size];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            execution.poll();
            coupling.sweep(chains, SplitMix.of(0, sweep));
        }
        long[] elements = IntStream.range(0, relaxed.order().size)
                .mapToLong(element -> chains[2 * element])
                .toArray();
        return IntStream.range(0, CouplingFromThePast.LANES)
                .anyMatch(lane -> relaxed.admissible(elements, lane) != null);
    }
}
