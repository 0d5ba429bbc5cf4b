package org.equidyn.report;

import org.equidyn.report.svg.Canvas;
import org.equidyn.report.svg.Svg;

/** The two kinds of bar in every chart: solid for classes, hollow for parametrizations. */
enum Bar {
    CLASSES,
    PARAMETRIZATIONS;

    void draw(Canvas out, double x, double y, double width, double height) {
        boolean solid = this == CLASSES;
        out.rectangle(x, y, width, height);
        out.with("fill", solid ? Svg.ACCENT : "#fff", "stroke", solid ? Svg.ACCENT : Svg.INK);
    }

    /** Draws its entry in the legend at the top of a chart. */
    void explain(Canvas out, double x, String meaning) {
        draw(out, x, 12, 24, 12);
        out.note(meaning, x + 30, 22.5, "");
    }
}
