package org.equidyn.enumerate.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final BigInteger TOTAL = BigInteger.valueOf(1_000_000);

    @Test
    void theRateCorrectsAGuessEitherWay() {
        for (double guess : new double[] {1, 1e6, Double.POSITIVE_INFINITY}) {
            Pace pace = new Pace(guess);
            for (int second = 1; second <= 10; second++) {
                pace.add(second, BigInteger.valueOf(100L * second), TOTAL);
            }
            assertThat(pace.totalSeconds(10)).isCloseTo(10_000, within(1.0));
        }
    }

    @Test
    void aSlowStartIsForgotten() {
        Pace pace = new Pace(0);
        for (int second = 1; second <= 40; second++) {
            pace.add(second, BigInteger.valueOf(second <= 5 ? second : 5 + 1000L * (second - 5)), TOTAL);
        }
        assertThat(pace.totalSeconds(40)).isCloseTo(1005, within(1.0));
    }

    @Test
    void withoutProgressTheGuessStandsUntilItIsOvertaken() {
        Pace pace = new Pace(100);
        assertThat(pace.totalSeconds(10)).isEqualTo(100);
        assertThat(pace.totalSeconds(80)).isEqualTo(160);
    }

    @Test
    void totalsPastTheRangeOfADoubleHaveARate() {
        Pace pace = new Pace(0);
        pace.add(2, BigInteger.ONE.shiftLeft(2000), BigInteger.ONE.shiftLeft(2003));
        assertThat(pace.totalSeconds(2)).isCloseTo(16, within(0.01));
    }
}
