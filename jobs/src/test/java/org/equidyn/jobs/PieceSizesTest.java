package org.equidyn.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class PieceSizesTest {
    /** The seconds of each piece of a job, given those of a piece of any size. */
    private static List<Double> pieces(double positions, DoubleUnaryOperator seconds) {
        PieceSizes sizes = new PieceSizes();
        List<Double> times = new ArrayList<>();
        for (double left = positions; left > 0; ) {
            double size = Math.min(left, sizes.next().doubleValue());
            left -= size;
            times.add(seconds.applyAsDouble(size));
            sizes.took(seconds.applyAsDouble(size));
        }
        return times;
    }

    @Test
    void steadyWorkIsSavedEveryFewSeconds() {
        for (double rate : new double[] {300, 1e5, 1e9}) {
            assertThat(pieces(3600 * rate, size -> size / rate))
                    .allMatch(time -> time < 15)
                    .hasSizeLessThan(3600);
        }
    }

    @Test
    void workWhoseCostIsFixedTakesFewPieces() {
        assertThat(pieces(1e27, size -> 10)).hasSizeLessThan(16);
    }
}
