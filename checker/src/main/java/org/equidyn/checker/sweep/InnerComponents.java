package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.equidyn.checker.dynamics.Moves;
import org.equidyn.checker.lanes.LaneNumbers;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.checker.tally.ClassTally;

/** The inner components of a layout, with what has passed in each lane. For one thread. */
final class InnerComponents {
    private final BlockLayout layout;
    private final Lanes lanes;
    private final List<Chunk> chunks = new ArrayList<>();
    /** The product of the components' class sizes, for each combination, and the same in each lane. */
    private final long[] sizes;

    private final LaneNumbers laneSizes;
    private final LaneNumbers passing;
    /** For each lane, the sum over its passing classes of the product of the outer and split components' sizes. */
    private final LaneNumbers others;

    InnerComponents(BlockLayout layout, Lanes lanes) {
        this.layout = layout;
        this.lanes = lanes;
        sizes = new long[layout.inner()];
        Arrays.fill(sizes, 1);
        List<ScannedComponent> components = layout.components();
        int run = layout.inner();
        for (int place = layout.split() + 1; place < components.size(); place++) {
            int count = components.get(place).candidates().size().intValueExact();
            run /= count;
            Chunk chunk = Chunk.of(layout, place, lanes, BigInteger.ZERO, count, run, layout.lanes() / run);
            chunks.add(chunk);
            for (int combination = 0; combination < sizes.length; combination++) {
                sizes[combination] *= chunk.size(combination / run % count).longValue();
            }
        }
        laneSizes = new LaneNumbers(lanes);
        for (int lane = 0; lane < sizes.length; lane++) {
            laneSizes.fill(lane, lane + 1, sizes[lane]);
        }
        laneSizes.repeat(sizes.length);
        passing = new LaneNumbers(lanes);
        others = new LaneNumbers(lanes);
    }

    /** Writes the components' moves at their places. */
    void copyMoves(Moves[] moves) {
        for (int number = 0; number < chunks.size(); number++) {
            moves[layout.split() + 1 + number] = chunks.get(number).moves();
        }
    }

    /** The sum of the products of the components' class sizes over the lanes of a row in {@code [from, to)}. */
    long members(long[] row, int from, int to) {
        return laneSizes.sum(row, from, to);
    }

    /** That product for the first combination. */
    long firstSize() {
        return sizes[0];
    }

    /** Notes the lanes of a row as passing, a bit of the one size times a plane of the other at a time. */
    void add(long[] row, BigInteger outerSize, LaneNumbers splitSizes) {
        if (chunks.isEmpty()) {
            return;
        }
        passing.add(row, lanes.all(), 0);
        for (int bit = 0; bit < outerSize.bitLength(); bit++) {
            for (int plane = 0; plane < splitSizes.planes() && outerSize.testBit(bit); plane++) {
                others.add(row, splitSizes.plane(plane), bit + plane);
            }
        }
    }

    /** Hands what has passed to the components' tallies. This is then spent. */
    void addTo(List<? extends ClassTally> tallies) {
        long[] passed = passing.nonZero();
        for (int lane = Lanes.next(passed, 0); lane >= 0; lane = Lanes.next(passed, lane + 1)) {
            add(lane % sizes.length, passing.get(lane).longValueExact(), others.get(lane));
        }
        for (int number = 0; number < chunks.size(); number++) {
            chunks.get(number).addTo(tallies.get(layout.split() + 1 + number));
        }
    }

    private void add(int combination, long classes, BigInteger outside) {
        int run = sizes.length;
        for (Chunk chunk : chunks) {
            run /= chunk.count();
            int number = combination / run % chunk.count();
            chunk.add(number, classes, sizes[combination] / chunk.size(number).longValue(), outside);
        }
    }
}
