package org.equidyn.checker.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanesTest {
    @Test
    void aRepeatedRowHasEachLaneOfItsPeriod() {
        Random random = new Random(1);
        for (int period = 1; period <= 400; period++) {
            BitSet first = new BitSet();
            IntStream.range(0, period).filter(lane -> random.nextBoolean()).forEach(first::set);
            long[] row = Arrays.copyOf(first.toLongArray(), new Lanes(period + random.nextInt(1000)).words());
            Lanes.repeat(row, period);
            BitSet expected = new BitSet();
            for (int lane = 0; lane < row.length * Long.SIZE; lane++) {
                expected.set(lane, first.get(lane % period));
            }
            assertThat(BitSet.valueOf(row)).as("period %d", period).isEqualTo(expected);
        }
    }
}
