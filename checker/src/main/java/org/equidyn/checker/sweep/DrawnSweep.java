package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equidyn.checker.dynamics.Moves;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.plan.Candidates;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.tally.ComponentTally;
import org.equidyn.checker.tally.ScanTally;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.TableCursor;

/** Scans candidates that come in no order, looking each one up. */
final class DrawnSweep implements Sweep {
    private final Candidates candidates;
    private final ExplicitScan scan;
    private final Lanes lanes;
    private final BlockChecker checker;
    private final MixedRadix radix;
    private final ScanTally tally;

    DrawnSweep(BlockLayout layout, ScanTally tally, Execution execution) {
        candidates = layout.candidates();
        scan = layout.scan();
        lanes = new Lanes(layout.lanes());
        this.tally = tally;
        checker = new BlockChecker(layout.scan(), lanes, tally.properties(), execution);
        radix = candidates.radix();
    }

    @Override
    public long[] scan(Block block) {
        List<BigInteger[]> digits = IntStream.range(0, block.to())
                .mapToObj(lane -> candidates.digits(block.position(lane), radix))
                .toList();
        Chunk[] chunks = new Chunk[candidates.components().size()];
        Arrays.setAll(chunks, place -> chunk(place, digits));
        BigInteger[] sizes = new BigInteger[block.to()];
        Arrays.setAll(sizes, lane -> MixedRadix.product(0, chunks.length, place -> chunks[place].size(lane)));
        Moves[] moves = Arrays.stream(chunks).map(Chunk::moves).toArray(Moves[]::new);
        checker.checkBlock(
                block,
                moves,
                row -> lanesOf(row).mapToObj(lane -> sizes[lane]).reduce(BigInteger.ZERO, BigInteger::add));
        List<ComponentTally> tallies = tally.components();
        for (int place = 0; place < chunks.length; place++) {
            Chunk chunk = chunks[place];
            lanesOf(checker.passing()).forEach(lane -> chunk.add(lane, 1, 1, sizes[lane].divide(chunk.size(lane))));
            chunk.addTo(tallies.get(place));
        }
        return checker.passing();
    }

    private Chunk chunk(int place, List<BigInteger[]> digits) {
        ScannedComponent component = candidates.components().get(place);
        IntFunction<TableCursor> drawn = lane -> component.candidates().cursor(digits.get(lane)[place]);
        return new Chunk(scan.slots(component), lanes, drawn, digits.size(), 1, digits.size());
    }

    private static IntStream lanesOf(long[] row) {
        return BitSet.valueOf(row).stream();
    }

    @Override
    public ScanSums finish() {
        return tally.sums();
    }
}
