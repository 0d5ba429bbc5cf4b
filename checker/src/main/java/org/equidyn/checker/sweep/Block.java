package org.equidyn.checker.sweep;

import java.math.BigInteger;
import org.equidyn.enumerate.run.Range;

/**
 * The lanes of a block that are to be scanned.
 *
 * @param outer the number of the combination of the outer components' classes
 * @param offset the positions of that combination that come before the block
 * @param start the position of lane 0
 * @param from the first lane to scan
 * @param to one past the last
 */
record Block(BigInteger outer, BigInteger offset, BigInteger start, int from, int to) {
    /** The block that holds the first position of a range, cut to the range. */
    static Block first(Range range, BigInteger period, int lanes) {
        BigInteger width = BigInteger.valueOf(lanes);
        BigInteger[] parts = range.from().divideAndRemainder(period);
        BigInteger lane = parts[1].mod(width);
        BigInteger offset = parts[1].subtract(lane);
        BigInteger start = range.from().subtract(lane);
        BigInteger end = width.min(period.subtract(offset)).min(range.to().subtract(start));
        return new Block(parts[0], offset, start, lane.intValue(), end.intValue());
    }

    BigInteger position(int lane) {
        return start.add(BigInteger.valueOf(lane));
    }
}
