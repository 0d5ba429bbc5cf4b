package org.equidyn.report.text;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_UP;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void longCountsAreMarkedAsRounded() {
        assertThat(Numbers.readable(BigInteger.valueOf(100))).isEqualTo("100");
        assertThat(Numbers.readable(BigInteger.valueOf(6_879_707_136L))).isEqualTo("6,879,707,136");
        assertThat(Numbers.readable(BigInteger.TWO.pow(4096))).isEqualTo("~1.04e1233");
    }

    @Test
    void boundsAreRoundedOutwards() {
        assertThat(Numbers.power(Math.log10(9.996e30), FLOOR)).isEqualTo("9.99e30");
        assertThat(Numbers.power(Math.log10(9.991e30), CEILING)).isEqualTo("1.00e31");
        assertThat(Numbers.power(3.639e23, FLOOR)).isEqualTo("10^(3.63e23)");
    }

    @Test
    void factorsAndRatesHaveThreeDigits() {
        assertThat(Numbers.factor(0, HALF_UP)).isEqualTo("1");
        assertThat(Numbers.factor(Math.log10(20.0 / 3), HALF_UP)).isEqualTo("6.67");
        assertThat(Numbers.factor(Math.log10(1076.53), HALF_UP)).isEqualTo("1,077");
        assertThat(Numbers.brief(999_900)).isEqualTo("1M");
        assertThat(Numbers.brief(0.25)).isEqualTo("0.25");
    }
}
