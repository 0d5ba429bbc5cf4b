package org.equidyn.report.svg;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts a sketch, its placement and its legend together. */
final class Drawing {
    private static final double MARGIN = 18;

    /** A wider drawing is seen reduced, so its legend is enlarged to make up for that. */
    private static final double PAGE_WIDTH = 1000;

    private static final double MIN_LEGEND_WIDTH = 680;

    private Drawing() {}

    static Svg of(String title, Sketch sketch, Placement placement) {
        Legend legend = new Legend(sketch);
        double width = Math.max(placement.size().x(), Math.min(legend.width(), MIN_LEGEND_WIDTH));
        Point origin = new Point(MARGIN + (width - placement.size().x()) / 2, MARGIN);
        Canvas out = new Canvas();
        out.open("g", "transform", "translate(" + origin + ")");
        links(out, sketch, placement);
        nodes(out, sketch, placement);
        out.end();

        double scale = Math.max(1, Math.floor(10 * width / PAGE_WIDTH) / 10);
        Point corner = new Point(
                MARGIN + Math.max(0, width - scale * legend.width()) / 2,
                placement.size().y() + 2 * MARGIN);
        out.open("g", "class", "legend", "transform", "translate(" + corner + ") scale(" + Markup.length(scale) + ")");
        double height = corner.y() + scale * legend.draw(out, width / scale) + MARGIN / 2;
        out.end();
        return new Svg(title, Math.ceil(width + 2 * MARGIN), Math.ceil(height), out.toString());
    }

    /** A link has the classes of its two ends, by which a page can pick out the links of one box. */
    private static void links(Canvas out, Sketch sketch, Placement placement) {
        Pen pen = new Pen(out);
        List<Integer> superfluousOnTop = IntStream.range(0, sketch.links().size())
                .boxed()
                .sorted(Comparator.comparing(i -> sketch.links().get(i).stroke() == Sketch.Stroke.SUPERFLUOUS))
                .toList();
        for (int i : superfluousOnTop) {
            Sketch.Link link = sketch.links().get(i);
            Placement.Route route = placement.routes().get(i);
            String kind = link.head().meaning
                    + (link.stroke() == Sketch.Stroke.SOLID
                            ? ""
                            : " " + link.stroke().meaning());
            out.open("g", "class", "edge " + kind + " n" + link.source() + " n" + link.target())
                    .element("title", link.title());
            pen.link(link.head(), link.stroke(), route);
            if (!link.label().isEmpty()) {
                pen.label(link.label(), link.labelWidth(), route.label());
            }
            out.end();
        }
    }

    private static void nodes(Canvas out, Sketch sketch, Placement placement) {
        Pen pen = new Pen(out);
        for (int i = 0; i < sketch.nodes().size(); i++) {
            Sketch.Node node = sketch.nodes().get(i);
            out.open("g", "class", "node " + node.look().word + " n" + i).element("title", node.title());
            pen.box(node.look(), placement.boxes().get(i));
            pen.name(node, placement.boxes().get(i).centre());
            out.end();
        }
    }
}
