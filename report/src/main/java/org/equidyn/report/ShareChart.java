package org.equidyn.report;

import java.util.List;
import org.equidyn.report.svg.Lettering;
import org.equidyn.report.svg.Markup;
import org.equidyn.report.svg.Svg;

/** The shares of the classes, and of the parametrizations, that have each of some values. */
final class ShareChart {
    private static final double LEFT = 62;
    private static final double TOP = 46;
    private static final double PLOT_HEIGHT = 210;
    private static final double PLOT_WIDTH = 780;
    private static final double MAX_BAR_WIDTH = 34;

    /** A value, or a range of them, with its two shares; a sample has no share of parametrizations. */
    record Column(String label, double classes, double parametrizations) {}

    private ShareChart() {}

    static Svg of(String title, String axis, List<Column> columns, boolean sampled) {
        double highest = columns.stream()
                .mapToDouble(column -> Math.max(column.classes(), column.parametrizations()))
                .max()
                .orElse(1);
        int step = highest > 0.5 ? 20 : highest > 0.25 ? 10 : 5;
        int ceiling = step * (int) Math.ceil(100 * highest / step);
        double base = TOP + PLOT_HEIGHT;
        Markup out = new Markup();
        key(out, LEFT, true, sampled ? "share of the classes, estimated from a sample" : "share of the classes");
        if (!sampled) {
            key(out, LEFT + 170, false, "share of the parametrizations");
        }
        for (int percent = 0; percent <= ceiling; percent += step) {
            double y = base - PLOT_HEIGHT * percent / ceiling;
            out.empty("line", "x1", LEFT, "x2", LEFT + PLOT_WIDTH, "y1", y, "y2", y, "stroke", Svg.RULE);
            out.element(
                    "text",
                    percent + "%",
                    "x",
                    LEFT - 8,
                    "y",
                    y + 4,
                    "text-anchor",
                    "end",
                    "font-size",
                    12.5,
                    "fill",
                    Svg.GREY);
        }
        double pitch = PLOT_WIDTH / columns.size();
        double width = Math.min(MAX_BAR_WIDTH, pitch * (sampled ? 0.7 : 0.36));
        double widest = columns.stream()
                .mapToDouble(column -> 0.9 * Lettering.width(column.label()))
                .max()
                .orElse(0);
        boolean slanted = widest > pitch - 4;
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            double x = LEFT + (i + 0.5) * pitch;
            bar(
                    out,
                    sampled ? x - width / 2 : x - width - 1,
                    width,
                    PLOT_HEIGHT * 100 * column.classes() / ceiling,
                    true);
            bar(out, x + 1, width, PLOT_HEIGHT * 100 * column.parametrizations() / ceiling, false);
            out.open(
                    "g",
                    "transform",
                    "translate(" + Math.round(x) + "," + Math.round(base + 18) + ")" + (slanted ? " rotate(-40)" : ""));
            Powers.svg(out.open("text", "text-anchor", slanted ? "end" : "middle", "font-size", 12.5), column.label())
                    .close()
                    .end();
        }
        double bottom = base + 42 + (slanted ? 0.6 * widest : 0);
        out.element(
                "text",
                axis,
                "x",
                LEFT + PLOT_WIDTH / 2,
                "y",
                bottom,
                "text-anchor",
                "middle",
                "font-size",
                12.5,
                "fill",
                Svg.GREY);
        return new Svg(title, LEFT + PLOT_WIDTH + 20, Math.ceil(bottom + 14), out.toString());
    }

    private static void key(Markup out, double x, boolean solid, String meaning) {
        rectangle(out, x, 12, 24, 12, solid);
        out.element("text", meaning, "x", x + 30, "y", 22.5, "font-size", 12.5, "fill", Svg.GREY);
    }

    private static void bar(Markup out, double x, double width, double height, boolean solid) {
        if (height > 0) {
            rectangle(out, x, TOP + PLOT_HEIGHT - height, width, Math.max(0.1, height), solid);
        }
    }

    private static void rectangle(Markup out, double x, double y, double width, double height, boolean solid) {
        out.empty(
                "rect",
                "x",
                x,
                "y",
                y,
                "width",
                width,
                "height",
                height,
                "fill",
                solid ? Svg.ACCENT : "#fff",
                "stroke",
                solid ? Svg.ACCENT : Svg.INK);
    }
}
