package org.equidyn.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.equidyn.enumerate.count.Amount;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartsTest {
    @ParameterizedTest
    @ValueSource(
            doubles = {
                Double.NEGATIVE_INFINITY,
                0,
                0.3,
                9,
                40,
                41,
                1e5,
                3.6e23,
                Double.MAX_VALUE,
                Double.POSITIVE_INFINITY
            })
    void everyAxisReachesItsLargestCount(double log10) {
        LogAxis axis = new LogAxis(log10);
        List<Double> places =
                axis.ticks().stream().map(tick -> axis.place(tick.log10())).toList();
        assertThat(places)
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(0.0)
                .endsWith(1.0)
                .hasSizeLessThan(10);
        assertThat(axis.ticks().get(places.size() - 1).log10())
                .isGreaterThanOrEqualTo(Math.min(log10, Double.MAX_VALUE));
    }

    @Test
    void sampledSizesAreSaidToBeAndGetNoCounts() {
        Page page = new Page();
        SizeSection.write(
                page, Histogram.of(Stream.of(BigInteger.ONE, BigInteger.TEN), true), Amount.of(BigInteger.TEN));
        Document parsed = Jsoup.parse(page.finish("", ""));
        assertThat(parsed.select(".notice").text()).contains("estimate from a sample");
        assertThat(parsed.select("svg").text()).contains("estimated from a sample");
        assertThat(parsed.select("table")).isEmpty();
    }
}
