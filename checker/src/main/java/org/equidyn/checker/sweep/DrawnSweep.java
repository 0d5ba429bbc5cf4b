package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.checker.dynamics.Moves;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.PropertyTally;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.tally.ComponentTally;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.MixedRadix;

/** Scans candidates that come in no order, looking each one up. */
final class DrawnSweep implements Sweep {
    private final Plan plan;
    private final Lanes lanes;
    private final BlockChecker checker;
    private final MixedRadix radix;
    private final PropertyTally properties;
    private final List<ComponentTally> tallies;

    DrawnSweep(BlockLayout layout, Execution execution) {
        plan = layout.plan();
        lanes = new Lanes(layout.lanes());
        properties = new PropertyTally(plan);
        tallies = plan.factors().stream().map(ScannedComponent::tally).toList();
        checker = new BlockChecker(layout.scan(), lanes, properties, execution);
        radix = plan.radix(plan.factors().size());
    }

    @Override
    public long[] scan(Block block) {
        List<BigInteger[]> digits = IntStream.range(0, block.to())
                .mapToObj(lane -> plan.digits(block.position(lane), radix))
                .toList();
        Chunk[] chunks = new Chunk[plan.factors().size()];
        Arrays.setAll(chunks, place -> chunk(place, digits.iterator(), block.to()));
        BigInteger[] sizes = new BigInteger[block.to()];
        Arrays.setAll(sizes, lane -> MixedRadix.product(0, chunks.length, place -> chunks[place].size(lane)));
        Moves[] moves = Arrays.stream(chunks).map(Chunk::moves).toArray(Moves[]::new);
        checker.checkBlock(
                block,
                moves,
                row -> lanesOf(row).mapToObj(lane -> sizes[lane]).reduce(BigInteger.ZERO, BigInteger::add));
        for (int place = 0; place < chunks.length; place++) {
            Chunk chunk = chunks[place];
            lanesOf(checker.passing()).forEach(lane -> chunk.add(lane, 1, 1, sizes[lane].divide(chunk.size(lane))));
            chunk.addTo(tallies.get(place));
        }
        return checker.passing();
    }

    private Chunk chunk(int place, Iterator<BigInteger[]> digits, int count) {
        ScannedComponent factor = plan.factors().get(place);
        return new Chunk(factor, lanes, () -> factor.candidates().cursor(digits.next()[place]), count, 1, count);
    }

    private static IntStream lanesOf(long[] row) {
        return BitSet.valueOf(row).stream();
    }

    @Override
    public ScanSums finish() {
        return properties.with(tallies);
    }
}
