package org.equidyn.report;

import java.util.List;
import org.equidyn.report.svg.Canvas;
import org.equidyn.report.svg.Lettering;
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
        Canvas out = new Canvas();
        Bar.CLASSES.explain(
                out, LEFT, sampled ? "share of the classes, estimated from a sample" : "share of the classes");
        if (!sampled) {
            Bar.PARAMETRIZATIONS.explain(out, LEFT + 170, "share of the parametrizations");
        }
        for (int percent = 0; percent <= ceiling; percent += step) {
            double y = base - PLOT_HEIGHT * percent / ceiling;
            out.line(LEFT, LEFT + PLOT_WIDTH, y, y).with("stroke", Svg.RULE);
            out.note(percent + "%", LEFT - 8, y + 4, "end");
        }
        double pitch = PLOT_WIDTH / columns.size();
        double width = Math.min(MAX_BAR_WIDTH, pitch * (sampled ? 0.7 : 0.36));
        double widest = 0.9 * Lettering.widest(columns.stream().map(Column::label));
        boolean slanted = widest > pitch - 4;
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            double x = LEFT + (i + 0.5) * pitch;
            double left = sampled ? x - width / 2 : x - width - 1;
            bar(out, Bar.CLASSES, left, width, PLOT_HEIGHT * 100 * column.classes() / ceiling);
            bar(out, Bar.PARAMETRIZATIONS, x + 1, width, PLOT_HEIGHT * 100 * column.parametrizations() / ceiling);
            String shift = "translate(" + Math.round(x) + "," + Math.round(base + 18) + ")";
            out.open("g", "transform", shift + (slanted ? " rotate(-40)" : ""));
            out.open("text", "text-anchor", slanted ? "end" : "middle", "font-size", 12.5);
            Powers.svg(out, column.label()).close().end();
        }
        double bottom = base + 42 + (slanted ? 0.6 * widest : 0);
        out.note(axis, LEFT + PLOT_WIDTH / 2, bottom, "middle");
        return new Svg(title, LEFT + PLOT_WIDTH + 20, Math.ceil(bottom + 14), out.toString());
    }

    private static void bar(Canvas out, Bar bar, double x, double width, double height) {
        if (height > 0) {
            bar.draw(out, x, TOP + PLOT_HEIGHT - height, width, Math.max(0.1, height));
        }
    }
}
