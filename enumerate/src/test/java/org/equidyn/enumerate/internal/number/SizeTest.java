package org.equidyn.enumerate.internal.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Powers of ten have logarithms that are known exactly, so they show whether rounding goes outwards. */
class SizeTest {
    private static Size blurred(BigInteger value) {
        Size size = Size.of(value);
        return Size.between(size.low(), size.high());
    }

    private static void assertBrackets(Size size, BigInteger log) {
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
                    Size.of(2).pow(exponent).times(Size.of(5).pow(exponent)).pow(log), exponent.multiply(log));
        }
    }

    @Test
    void aDifferenceOfLongCountsIsExactOnlyIfTheyDoNotCancel() {
        Size huge = Size.of(2).pow(BigInteger.ONE.shiftLeft(40));
        assertThat(huge.minus(Size.of(2).pow(BigInteger.ONE.shiftLeft(39))).exact())
                .isTrue();
        assertThat(huge.minus(huge).exact()).isFalse();
        assertThat(huge.minus(huge).low()).isEqualTo(Logs.OF_ZERO);
    }

    @Test
    void aLogarithmPastADoubleIsStillBounded() {
        Size size = Size.of(2).pow(BigInteger.ONE.shiftLeft(2000));
        assertThat(size.low()).isFinite().isGreaterThan(1e307);
        assertThat(size.high()).isInfinite();
    }
}
