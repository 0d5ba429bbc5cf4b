package org.equidyn.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.report.svg.Canvas;
import org.equidyn.report.svg.Lettering;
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

    private final Canvas out = new Canvas();
    private final LogAxis axis;
    private final double left;
    private double right;

    private CountChart(List<Row> rows) {
        Stream<Amount> amounts = rows.stream().flatMap(Row::amounts);
        axis = new LogAxis(amounts.mapToDouble(Amount::log10High).max().orElse(0));
        left = 30 + Math.min(MAX_NAME_WIDTH, Lettering.widest(rows.stream().map(Row::name)));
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
        Bar.PARAMETRIZATIONS.explain(out, left, "parametrizations");
        Bar.CLASSES.explain(out, left + 150, "classes");
        if (bounds) {
            range(left + 252, left + 286, 12);
            out.note("between proven bounds", left + 293, 22.5, "");
        }
    }

    private void grid(double bottom) {
        for (LogAxis.Tick tick : axis.ticks()) {
            double x = x(tick.log10());
            boolean knee = axis.isBent() && tick.log10() == LogAxis.KNEE;
            out.line(x, x, TOP - 4, bottom + (knee ? 24 : 0))
                    .with("stroke", knee ? Svg.GREY : Svg.RULE, "stroke-dasharray", knee ? "4 3" : "");
            out.open("text", "class", "tick", "x", x, "y", TOP - 10, "text-anchor", "middle")
                    .with("font-size", 12.5, "fill", Svg.GREY);
            Powers.svg(out, tick.label()).end();
        }
        if (axis.isBent()) {
            out.note("logarithmic", left, bottom + 19, "");
            out.note("from here, logarithmic in the exponent too", x(LogAxis.KNEE) + 8, bottom + 19, "");
        }
    }

    private void row(Row row, double middle) {
        out.open("g", "class", "row").element("title", row.name());
        out.write(Lettering.fitted(row.name(), MAX_NAME_WIDTH), left - 12, middle + Lettering.DROP, "end");
        bar(row.parametrizations(), middle - BAR_HEIGHT - 1.5, Bar.PARAMETRIZATIONS);
        bar(row.classes(), middle + 1.5, Bar.CLASSES);
        out.end();
    }

    /** A bar ends at the lower bound, and its range goes on to the upper. */
    private void bar(Amount amount, double top, Bar bar) {
        out.open("g", "class", bar.name().toLowerCase(Locale.ROOT));
        if (!amount.mayBeZero()) {
            bar.draw(out, left, top, Math.max(1, x(amount.log10Low()) - left), BAR_HEIGHT);
        }
        if (!amount.isExact()) {
            range(x(amount.log10Low()), x(amount.log10High()), top);
        }
        String number = CountText.amount(amount);
        double start = x(amount.log10High()) + 7;
        out.open("text", "x", start, "y", top + BAR_HEIGHT - 1.8, "font-size", 12);
        Powers.svg(out, number).close().close();
        right = Math.max(right, start + 1.15 * Lettering.width(number) + 12);
    }

    private void range(double from, double to, double top) {
        double end = Math.max(to, from + 3);
        out.open("g", "class", "range", "stroke", Svg.INK, "stroke-width", 1.4);
        out.line(from, end, top + BAR_HEIGHT / 2, top + BAR_HEIGHT / 2);
        out.line(from, from, top, top + BAR_HEIGHT);
        out.line(end, end, top, top + BAR_HEIGHT).close();
    }
}
