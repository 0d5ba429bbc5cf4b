package org.equidyn.bench.bound;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;

/** Plots time / (|V|·2^k·k) against k and against |V|. Under the bound no line keeps rising. */
final class BoundPlot {
    private static final int TOP = 40;
    private static final int HEIGHT = 300;
    private static final int WIDTH = 380;
    private static final List<String> COLOURS =
            List.of("#0072b2", "#56b4e9", "#332288", "#999999", "#009e73", "#88aa33", "#e69f00", "#555555", "#cc79a7");

    private final StringBuilder svg = new StringBuilder();
    private final double lowest;
    private final double highest;

    private BoundPlot(List<BoundSeries> all) {
        double[] heights = all.stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(BoundPlot::height)
                .sorted()
                .toArray();
        lowest = Math.floor(heights[0]);
        highest = Math.floor(heights[heights.length - 1]) + 1;
    }

    static String of(List<BoundSeries> all) {
        BoundPlot plot = new BoundPlot(all);
        plot.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 940 570' font-family='sans-serif' font-size='12'>");
        plot.add("<rect width='940' height='570' fill='white'/>");
        plot.add("<text x='70' y='22' font-size='14'>Min∘Norm: nanoseconds / (|V|·2^k·k)</text>");
        plot.panel(
                all.stream().filter(BoundSeries::overEdges).toList(),
                70,
                "k, at |V| = 1",
                k -> (k - 4) / 20.0,
                4,
                8,
                12,
                16,
                20,
                24);
        plot.panel(
                all.stream().filter(series -> !series.overEdges()).toList(),
                540,
                "|V|, at k = " + BoundSeries.FIXED_EDGES,
                v -> Math.log10(v) / 3,
                1,
                10,
                100,
                1000);
        return plot.svg + "</svg>\n";
    }

    private static double height(BoundSeries.Measurement point) {
        return Math.log10(point.timing().nanos() / point.bound());
    }

    private double y(double height) {
        return TOP + HEIGHT * (highest - height) / (highest - lowest);
    }

    private void panel(List<BoundSeries> shown, int left, String axis, IntToDoubleFunction across, int... ticks) {
        for (int power = (int) lowest; power <= highest; power++) {
            add("<path d='M%d %.1fh%d' stroke='#ddd'/>", left, y(power), WIDTH);
            String label = BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
            add("<text x='%d' y='%.1f' text-anchor='end'>%s</text>", left - 8, y(power) + 4, label);
        }
        for (int tick : ticks) {
            double x = left + WIDTH * across.applyAsDouble(tick);
            add("<text x='%.1f' y='%d' text-anchor='middle'>%d</text>", x, TOP + HEIGHT + 16, tick);
        }
        add("<text x='%d' y='%d' text-anchor='middle'>%s</text>", left + WIDTH / 2, TOP + HEIGHT + 34, axis);
        for (int index = 0; index < shown.size(); index++) {
            BoundSeries series = shown.get(index);
            String stroke = series.isControl()
                    ? "stroke='#d55e00' stroke-dasharray='6 3'"
                    : "stroke='" + COLOURS.get(index % COLOURS.size()) + "'";
            StringJoiner line = new StringJoiner(" ");
            for (BoundSeries.Measurement point : series.points()) {
                double x = left + WIDTH * across.applyAsDouble(series.size(point));
                line.add(String.format(Locale.ROOT, "%.1f,%.1f", x, y(height(point))));
            }
            add("<polyline points='%s' fill='none' stroke-width='2' %s/>", line, stroke);
            int row = TOP + HEIGHT + 60 + 16 * index;
            add("<path d='M%d %dh24' stroke-width='2' %s/>", left - 30, row - 4, stroke);
            add("<text x='%d' y='%d'>%s: %s</text>", left, row, series.name(), series.time());
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // not worth a dependency
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
