package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.checker.dynamics.Moves;
import org.equidyn.checker.lanes.Kernels;
import org.equidyn.checker.lanes.LaneNumbers;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.tally.ClassTally;
import org.equidyn.checker.tally.ScanTally;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.Odometer;
import org.equidyn.space.index.TableCursor;

/** Scans consecutive candidates in the lanes of a {@link BlockLayout}. */
final class OrderedSweep implements Sweep {
    /** A chunk of the split component, with its class's size in each lane. */
    private record Split(Chunk chunk, LaneNumbers sizes) {}

    private final BlockLayout layout;
    private final Lanes lanes;
    private final BlockChecker checker;
    private final ScanTally tally;
    private final List<? extends ClassTally> tallies;
    private final BigInteger repeats;
    private final Moves[] moves;
    private final long[] scratch;
    private final InnerComponents inner;
    private final boolean keepsChunks;
    private final Map<BigInteger, Split> splits = new HashMap<>();
    private final MixedRadix outerRadix;
    /** The outer components' classes, as chunks of one. */
    private final List<Chunk> outer = new ArrayList<>();

    private BigInteger[] outerDigits = {};
    private BigInteger outerNumber = BigInteger.ONE.negate();
    private BigInteger outerSize = BigInteger.ONE;

    /** A sweep in which every member counts so many times: once for each graph that it stands for. */
    OrderedSweep(
            BlockLayout layout,
            ScanTally tally,
            List<? extends ClassTally> tallies,
            BigInteger repeats,
            long chunkBytes,
            Execution execution) {
        this.tally = tally;
        this.tallies = tallies;
        this.repeats = repeats;
        this.layout = layout;
        lanes = new Lanes(layout.lanes());
        checker = new BlockChecker(layout.scan(), lanes, tally.properties(), execution);
        moves = new Moves[layout.components().size()];
        scratch = new long[lanes.words()];
        inner = new InnerComponents(layout, lanes);
        inner.copyMoves(moves);
        keepsChunks = layout.keepsChunks(chunkBytes);
        outerRadix = new MixedRadix(
                layout.split(),
                place -> layout.components().get(place).candidates().size());
    }

    BlockLayout layout() {
        return layout;
    }

    BlockChecker checker() {
        return checker;
    }

    @Override
    public long[] scan(Block block) {
        check(block);
        return checker.passing();
    }

    /** Checks and tallies a block, and returns what passes. */
    ClassesAndMembers check(Block block) {
        if (!block.outer().equals(outerNumber)) {
            moveOuter(block.outer());
        }
        Split split = split(block.offset());
        moves[layout.split()] = split.chunk().moves();
        ClassesAndMembers passing = checker.checkBlock(block, moves, row -> members(row, split.sizes()));
        if (passing.classes().signum() > 0) {
            for (Chunk chunk : outer) {
                chunk.add(0, passing.classes().longValue(), 1, passing.members().divide(chunk.size(0)));
            }
            addToSplit(checker.passing(), split.chunk());
            inner.add(checker.passing(), outerSize, split.sizes());
        }
        return passing;
    }

    private void moveOuter(BigInteger number) {
        BigInteger[] digits = outerRadix.digits(number);
        for (int place = 0; place < digits.length; place++) {
            if (place < outerDigits.length && digits[place].equals(outerDigits[place])) {
                continue;
            }
            Chunk chunk = Chunk.of(layout, place, lanes, digits[place], 1, 1, 1);
            moves[place] = chunk.moves();
            if (place < outer.size()) {
                outer.set(place, chunk).addTo(tallies.get(place));
            } else {
                outer.add(chunk);
            }
        }
        outerDigits = digits;
        outerNumber = number;
        outerSize = MixedRadix.product(
                        0, digits.length, place -> outer.get(place).size(0))
                .multiply(repeats);
    }

    private Split split(BigInteger offset) {
        Split known = splits.get(offset);
        if (known != null) {
            return known;
        }
        if (!keepsChunks) {
            flushSplits();
        }
        ScannedComponent component = layout.components().get(layout.split());
        int run = layout.inner();
        BigInteger first = offset.divide(BigInteger.valueOf(run));
        BigInteger left = component.candidates().size().subtract(first);
        int count = left.min(BigInteger.valueOf(layout.chunk())).intValue();
        Chunk chunk = Chunk.of(layout, layout.split(), lanes, first, count, run, count);
        Split split = new Split(chunk, chunk.sizes(lanes, run));
        splits.put(offset, split);
        return split;
    }

    private void flushSplits() {
        splits.values().forEach(split -> split.chunk().addTo(tallies.get(layout.split())));
        splits.clear();
    }

    private BigInteger members(long[] row, LaneNumbers splitSizes) {
        BigInteger sum = BigInteger.ZERO;
        for (int plane = 0; plane < splitSizes.planes(); plane++) {
            Kernels.setAnd(scratch, row, splitSizes.plane(plane));
            sum = sum.add(
                    BigInteger.valueOf(inner.members(scratch, 0, lanes.width())).shiftLeft(plane));
        }
        return sum.multiply(outerSize);
    }

    private void addToSplit(long[] row, Chunk chunk) {
        int run = layout.inner();
        long others = run == 1 ? Odometer.times(inner.firstSize(), TableCursor.small(outerSize)) : TableCursor.TOO_MANY;
        if (others != TableCursor.TOO_MANY) {
            for (int word = 0; word < row.length; word++) {
                for (long bits = row[word]; bits != 0; bits &= bits - 1) {
                    chunk.addOne(word * Long.SIZE + Long.numberOfTrailingZeros(bits), others);
                }
            }
            return;
        }
        int lane = Lanes.next(row, 0);
        while (lane >= 0) {
            int number = lane / run;
            int end = (number + 1) * run;
            chunk.add(number, Lanes.count(row, row, lane, end), inner.members(row, lane, end), outerSize);
            lane = Lanes.next(row, end);
        }
    }

    @Override
    public ScanSums finish() {
        flush();
        return tally.sums();
    }

    /** Hands all that has passed to the tallies. The sweep is spent. */
    void flush() {
        for (int place = 0; place < outer.size(); place++) {
            outer.get(place).addTo(tallies.get(place));
        }
        flushSplits();
        inner.addTo(tallies);
    }
}
