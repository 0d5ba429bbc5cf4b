package org.equidyn.report.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Draws boxes and links. */
final class Pen {
    /** The room between a head and its box. */
    private static final double CLEARANCE = 3;

    private static final double HEAD_LENGTH = 9;

    /** Dashes alone are lost among hundreds of links. */
    private static final String HIGHLIGHT = "#fbd54e";

    private final Markup out;

    Pen(Markup out) {
        this.out = out;
    }

    void box(Sketch.Look look, Placement.Box box) {
        out.empty(
                "rect",
                "x",
                box.corner().x(),
                "y",
                box.corner().y(),
                "width",
                box.size().x(),
                "height",
                box.size().y(),
                "rx",
                Math.min(look.radius, box.size().y() / 2),
                "fill",
                look.fill,
                "stroke",
                Svg.INK,
                "stroke-width",
                look.outline);
    }

    void name(Sketch.Node node, Point centre) {
        String colour = node.look() == Sketch.Look.STABLE ? "#fff" : "";
        out.open("text", "x", centre.x(), "y", centre.y() + Lettering.DROP, "text-anchor", "middle", "fill", colour)
                .text(node.text());
        if (!node.remark().isEmpty()) {
            out.element(
                    "tspan", node.remark(), "font-size", Sketch.Node.REMARK_SCALE * Lettering.SIZE, "fill", Svg.GREY);
        }
        out.close();
    }

    void link(Sketch.Head head, boolean dashed, Placement.Route route) {
        List<Point> points = new ArrayList<>(route.points());
        int last = points.size() - 1;
        Point back = points.get(last - 1).minus(points.get(last)).scaledTo(1);
        Point tip = points.get(last).plus(back.times(head == Sketch.Head.BAR ? CLEARANCE + 2 : CLEARANCE - 1));
        points.set(last, head == Sketch.Head.BAR ? tip : tip.plus(back.times(HEAD_LENGTH - 2)));
        if (dashed) {
            out.empty(
                    "path", "d", path(points, route.radius()), "fill", "none", "stroke", HIGHLIGHT, "stroke-width", 9);
        }
        out.empty(
                "path",
                "d",
                path(points, route.radius()),
                "fill",
                "none",
                "stroke",
                head.colour,
                "stroke-width",
                head == Sketch.Head.STEP ? 1.1 : 1.5,
                "stroke-dasharray",
                dashed ? "4 4" : "");
        head(head, tip, back);
    }

    private void head(Sketch.Head head, Point tip, Point back) {
        Point side = back.normal();
        Point base = tip.plus(back.times(HEAD_LENGTH));
        Point middle = tip.plus(back.times(HEAD_LENGTH / 2));
        switch (head) {
            case ARROW, STEP -> polygon(head, tip, base.plus(side.times(4.5)), base.minus(side.times(4.5)));
            case BAR ->
                out.empty(
                        "path",
                        "d",
                        "M" + tip.plus(side.times(6.5)) + "L" + tip.minus(side.times(6.5)),
                        "stroke",
                        head.colour,
                        "stroke-width",
                        3);
            case DIAMOND ->
                polygon(
                        head,
                        tip.minus(back),
                        middle.plus(side.times(5.5)),
                        base.plus(back),
                        middle.minus(side.times(5.5)));
            case RING ->
                out.empty(
                        "circle",
                        "cx",
                        middle.x(),
                        "cy",
                        middle.y(),
                        "r",
                        4,
                        "fill",
                        "#fff",
                        "stroke",
                        head.colour,
                        "stroke-width",
                        1.5);
        }
    }

    private void polygon(Sketch.Head head, Point... corners) {
        out.empty(
                "polygon",
                "points",
                Arrays.stream(corners).map(Point::toString).collect(Collectors.joining(" ")),
                "fill",
                head.colour);
    }

    void label(String text, double width, Point centre) {
        out.empty(
                "rect",
                "x",
                centre.x() - width / 2,
                "y",
                centre.y() - Sketch.LABEL_HEIGHT / 2,
                "width",
                width,
                "height",
                Sketch.LABEL_HEIGHT,
                "rx",
                6,
                "fill",
                "#fff");
        out.element("text", text, "x", centre.x(), "y", centre.y() + 4.3, "text-anchor", "middle", "font-size", 12);
    }

    private static String path(List<Point> points, double radius) {
        StringBuilder path = new StringBuilder("M").append(points.get(0));
        int last = points.size() - 1;
        for (int i = 1; i < last; i++) {
            Point corner = points.get(i);
            // A piece between two corners is shared by both.
            double before = corner.minus(points.get(i - 1)).length() / (i == 1 ? 1 : 2);
            double after = corner.minus(points.get(i + 1)).length() / (i == last - 1 ? 1 : 2);
            path.append('L').append(corner.towards(points.get(i - 1), Math.min(radius, before)));
            path.append('Q')
                    .append(corner)
                    .append(' ')
                    .append(corner.towards(points.get(i + 1), Math.min(radius, after)));
        }
        return path.append('L').append(points.get(last)).toString();
    }
}
