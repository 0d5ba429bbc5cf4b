package org.equidyn.report;

import java.util.List;
import java.util.stream.Stream;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.report.svg.Lettering;
import org.equidyn.report.svg.Markup;
import org.equidyn.report.svg.Svg;
import org.equidyn.report.text.CountText;

/** Parametrizations against classes on a logarithmic axis: a hollow bar over a solid one, each with its number. */
final class CountChart {
    private static final double MAX_NAME_WIDTH = 230;
    private static final double PLOT_WIDTH = 560;
    private static final double TOP = 62;
    private static final double ROW_HEIGHT = 38;
    private static final double BAR_HEIGHT = 12;

    record Row(String name, Amount parametrizations, Amount classes) {
        Stream<Amount> amounts() {
            return Stream.of(parametrizations, classes);
        }
    }

    private final Markup out = new Markup();
    private final LogAxis axis;
    private final double left;
    private double right;

    private CountChart(List<Row> rows) {
        axis = new LogAxis(rows.stream()
                .flatMap(Row::amounts)
                .mapToDouble(Amount::log10High)
                .max()
                .orElse(0));
        left = 30
                + Math.min(
                        MAX_NAME_WIDTH,
                        rows.stream()
                                .mapToDouble(row -> Lettering.width(row.name()))
                                .max()
                                .orElse(0));
        right = x(Double.POSITIVE_INFINITY) + 36;
    }

    static Svg of(String title, List<Row> rows) {
        CountChart chart = new CountChart(rows);
        double bottom = TOP + rows.size() * ROW_HEIGHT;
        chart.legend(rows.stream().flatMap(Row::amounts).anyMatch(amount -> !amount.isExact()));
        chart.grid(bottom);
        for (int i = 0; i < rows.size(); i++) {
            chart.row(rows.get(i), TOP + (i + 0.5) * ROW_HEIGHT);
        }
        return new Svg(title, Math.ceil(chart.right), bottom + (chart.axis.isBent() ? 32 : 12), chart.out.toString());
    }

    private double x(double log10) {
        return left + PLOT_WIDTH * axis.place(log10);
    }

    private void legend(boolean bounds) {
        rectangle(left, left + 24, 12, false);
        note("parametrizations", left + 30, 22.5);
        rectangle(left + 150, left + 174, 12, true);
        note("classes", left + 180, 22.5);
        if (bounds) {
            range(left + 252, left + 286, 12);
            note("between proven bounds", left + 293, 22.5);
        }
    }

    private void note(String text, double x, double y) {
        out.element("text", text, "x", x, "y", y, "font-size", 12.5, "fill", Svg.GREY);
    }

    private void grid(double bottom) {
        for (LogAxis.Tick tick : axis.ticks()) {
            double x = x(tick.log10());
            boolean knee = axis.isBent() && tick.log10() == LogAxis.KNEE;
            out.empty(
                    "line",
                    "x1",
                    x,
                    "x2",
                    x,
                    "y1",
                    TOP - 4,
                    "y2",
                    bottom + (knee ? 24 : 0),
                    "stroke",
                    knee ? Svg.GREY : Svg.RULE,
                    "stroke-dasharray",
                    knee ? "4 3" : "");
            out.open(
                    "text",
                    "class",
                    "tick",
                    "x",
                    x,
                    "y",
                    TOP - 10,
                    "text-anchor",
                    "middle",
                    "font-size",
                    12.5,
                    "fill",
                    Svg.GREY);
            Powers.svg(out, tick.label()).end();
        }
        if (axis.isBent()) {
            note("logarithmic", left, bottom + 19);
            note("from here, logarithmic in the exponent too", x(LogAxis.KNEE) + 8, bottom + 19);
        }
    }

    private void row(Row row, double middle) {
        out.open("g", "class", "row").element("title", row.name());
        out.element(
                "text",
                Lettering.fitted(row.name(), MAX_NAME_WIDTH),
                "x",
                left - 12,
                "y",
                middle + Lettering.DROP,
                "text-anchor",
                "end");
        bar(row.parametrizations(), middle - BAR_HEIGHT - 1.5, false);
        bar(row.classes(), middle + 1.5, true);
        out.end();
    }

    /** A bar ends at the lower bound, and its range goes on to the upper. */
    private void bar(Amount amount, double top, boolean solid) {
        out.open("g", "class", solid ? "classes" : "parametrizations");
        if (!amount.mayBeZero()) {
            rectangle(left, x(amount.log10Low()), top, solid);
        }
        if (!amount.isExact()) {
            range(x(amount.log10Low()), x(amount.log10High()), top);
        }
        String number = CountText.amount(amount);
        double start = x(amount.log10High()) + 7;
        Powers.svg(out.open("text", "x", start, "y", top + BAR_HEIGHT - 1.8, "font-size", 12), number)
                .close()
                .close();
        right = Math.max(right, start + 1.15 * Lettering.width(number) + 12);
    }

    private void rectangle(double from, double to, double top, boolean solid) {
        out.empty(
                "rect",
                "x",
                from,
                "y",
                top,
                "width",
                Math.max(1, to - from),
                "height",
                BAR_HEIGHT,
                "fill",
                solid ? Svg.ACCENT : "#fff",
                "stroke",
                solid ? Svg.ACCENT : Svg.INK);
    }

    private void range(double from, double to, double top) {
        double end = Math.max(to, from + 3);
        out.open("g", "class", "range", "stroke", Svg.INK, "stroke-width", 1.4);
        out.empty("line", "x1", from, "x2", end, "y1", top + BAR_HEIGHT / 2, "y2", top + BAR_HEIGHT / 2);
        for (double x : new double[] {from, end}) {
            out.empty("line", "x1", x, "x2", x, "y1", top, "y2", top + BAR_HEIGHT);
        }
        out.close();
    }
}
