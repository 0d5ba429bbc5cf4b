package org.equidyn.space.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Powers of ten have logarithms that are known exactly, so they show whether rounding goes outwards. */
class CountBoundsTest {
    private static CountBounds blurred(BigInteger value) {
        CountBounds size = CountBounds.of(value);
        return CountBounds.between(size.low(), size.high());
    }

    private static void assertBrackets(CountBounds size, BigInteger log) {
        assertThat(size.low() == Logs.OF_ZERO || new BigDecimal(size.low()).compareTo(new BigDecimal(log)) <= 0)
                .as("%s from below %s", size, log)
                .isTrue();
        assertThat(new BigDecimal(size.high())).isGreaterThanOrEqualTo(new BigDecimal(log));
    }

    @Test
    void everyOperationRoundsOutwards() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            int digits = 1 + random.nextInt(400);
            BigInteger log = BigInteger.valueOf(digits);
            BigInteger power = BigInteger.TEN.pow(digits);
            BigInteger part = new BigInteger(1 + random.nextInt(power.bitLength() - 1), random);
            BigInteger other = new BigInteger(1 + random.nextInt(power.bitLength() + 80), random);
            BigInteger exponent = new BigInteger(100, random).add(BigInteger.ONE);
            assertBrackets(blurred(part).plus(blurred(power.subtract(part))), log);
            assertBrackets(blurred(power.add(other)).minus(blurred(other)), log);
            assertBrackets(
                    blurred(BigInteger.TWO.pow(digits))
                            .times(blurred(BigInteger.valueOf(5).pow(digits))),
                    log);
            assertBrackets(
                    CountBounds.of(2)
                            .pow(exponent)
                            .times(CountBounds.of(5).pow(exponent))
                            .pow(log),
                    exponent.multiply(log));
        }
    }

    @Test
    void aDifferenceOfLongCountsIsExactOnlyIfTheyDoNotCancel() {
        CountBounds huge = CountBounds.of(2).pow(BigInteger.ONE.shiftLeft(40));
        assertThat(huge.minus(CountBounds.of(2).pow(BigInteger.ONE.shiftLeft(39)))
                        .exact())
                .isTrue();
        assertThat(huge.minus(huge).exact()).isFalse();
        assertThat(huge.minus(huge).low()).isEqualTo(Logs.OF_ZERO);
    }

    @Test
    void aLogarithmPastADoubleIsStillBounded() {
        CountBounds size = CountBounds.of(2).pow(BigInteger.ONE.shiftLeft(2000));
        assertThat(size.low()).isFinite().isGreaterThan(1e307);
        assertThat(size.high()).isInfinite();
    }
}
