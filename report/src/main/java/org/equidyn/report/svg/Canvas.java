package org.equidyn.report.svg;

/** SVG markup, with the shapes that pictures and charts share. {@link #with} styles the last one. */
public final class Canvas extends Markup {
    public Markup rectangle(double x, double y, double width, double height) {
        return empty("rect", "x", x, "y", y, "width", width, "height", height);
    }

    public Markup line(double fromX, double toX, double fromY, double toY) {
        return empty("line", "x1", fromX, "x2", toX, "y1", fromY, "y2", toY);
    }

    /** A text whose anchor, if not empty, says which of its parts is at x: middle or end. */
    public Markup write(String text, double x, double y, String anchor) {
        return element("text", text, "x", x, "y", y, "text-anchor", anchor);
    }

    /** The same in small grey type, for legends and axes. */
    public Markup note(String text, double x, double y, String anchor) {
        return write(text, x, y, anchor).with("font-size", 12.5, "fill", Svg.GREY);
    }
}
