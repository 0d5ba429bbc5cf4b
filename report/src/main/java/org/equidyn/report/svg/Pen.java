package org.equidyn.report.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Draws boxes and links. */
record Pen(Canvas out) {
    /** The room between a head and its box. */
    private static final double CLEARANCE = 3;

    private static final double HEAD_LENGTH = 9;

    /** Dashes alone are lost among hundreds of links. */
    private static final String HIGHLIGHT = "#fbd54e";

    void box(Sketch.Look look, Placement.Box box) {
        rounded(box, Math.min(look.radius, box.size().y() / 2), look.fill)
                .with("stroke", Svg.INK, "stroke-width", look.outline);
    }

    private Markup rounded(Placement.Box box, double radius, String fill) {
        Point corner = box.corner();
        return out.rectangle(corner.x(), corner.y(), box.size().x(), box.size().y())
                .with("rx", radius, "fill", fill);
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

    void link(Sketch.Head head, Sketch.Stroke stroke, Placement.Route route) {
        List<Point> points = new ArrayList<>(route.points());
        int last = points.size() - 1;
        Point back = points.get(last - 1).minus(points.get(last)).scaledTo(1);
        Point tip = points.get(last).plus(back.times(head == Sketch.Head.BAR ? CLEARANCE + 2 : CLEARANCE - 1));
        points.set(last, head == Sketch.Head.BAR ? tip : tip.plus(back.times(HEAD_LENGTH - 2)));
        String path = path(points, route.radius());
        boolean doubtful = stroke == Sketch.Stroke.OPTIONAL || stroke == Sketch.Stroke.UNKNOWN;
        String dashes = stroke == Sketch.Stroke.SOLID ? "" : stroke == Sketch.Stroke.UNKNOWN ? "1 3" : "4 4";
        if (stroke == Sketch.Stroke.SUPERFLUOUS) {
            out.empty("path", "d", path, "fill", "none", "stroke", HIGHLIGHT, "stroke-width", 9);
        }
        out.empty("path", "d", path, "fill", "none", "stroke", head.colour)
                .with("stroke-width", head == Sketch.Head.STEP || doubtful ? 1.1 : 1.5, "stroke-dasharray", dashes)
                .with("stroke-opacity", doubtful ? "0.6" : "");
        head(head, tip, back);
    }

    private void head(Sketch.Head head, Point tip, Point back) {
        Point side = back.normal();
        Point base = tip.plus(back.times(HEAD_LENGTH));
        Point middle = tip.plus(back.times(HEAD_LENGTH / 2));
        switch (head) {
            case ARROW, STEP -> polygon(head, tip, base.plus(side.times(4.5)), base.minus(side.times(4.5)));
            case BAR -> {
                Point half = side.times(6.5);
                out.empty("path", "d", "M" + tip.plus(half) + "L" + tip.minus(half));
                out.with("stroke", head.colour, "stroke-width", 3);
            }
            case DIAMOND -> {
                Point half = side.times(5.5);
                polygon(head, tip.minus(back), middle.plus(half), base.plus(back), middle.minus(half));
            }
            case RING ->
                out.empty("circle", "cx", middle.x(), "cy", middle.y(), "r", 4)
                        .with("fill", "#fff", "stroke", head.colour, "stroke-width", 1.5);
        }
    }

    private void polygon(Sketch.Head head, Point... corners) {
        String points = Arrays.stream(corners).map(Point::toString).collect(Collectors.joining(" "));
        out.empty("polygon", "points", points, "fill", head.colour);
    }

    void label(String text, double width, Point centre) {
        rounded(new Placement.Box(centre, new Point(width, Sketch.LABEL_HEIGHT)), 6, "#fff");
        out.write(text, centre.x(), centre.y() + 4.3, "middle").with("font-size", 12);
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
