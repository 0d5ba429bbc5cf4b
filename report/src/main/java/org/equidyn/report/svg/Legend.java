package org.equidyn.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The key under a drawing. It explains only what the drawing has. */
final class Legend {
    private static final double SYMBOL_WIDTH = 34;
    private static final double LINE_HEIGHT = 24;

    /** A meaning, and what draws its symbol from a point on its left. */
    private record Entry(String meaning, BiConsumer<Pen, Point> symbol) {
        double width() {
            return SYMBOL_WIDTH + 6 + 0.9 * Lettering.width(meaning) + 18;
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    Legend(Sketch sketch) {
        sketch.links().stream()
                .map(Sketch.Link::head)
                .distinct()
                .sorted()
                .forEach(head -> entries.add(
                        new Entry(head.meaning, (pen, left) -> pen.link(head, Sketch.Stroke.SOLID, line(left)))));
        for (Sketch.Stroke stroke : Sketch.Stroke.values()) {
            sketch.links().stream()
                    .filter(link -> link.stroke() == stroke && stroke != Sketch.Stroke.SOLID)
                    .map(Sketch.Link::head)
                    .sorted()
                    .findFirst()
                    .ifPresent(head -> entries.add(
                            new Entry(stroke.meaning(), (pen, left) -> pen.link(head, stroke, line(left)))));
        }
        if (sketch.links().stream().anyMatch(link -> !link.label().isEmpty())) {
            entries.add(new Entry("threshold", (pen, left) -> {
                pen.link(Sketch.Head.STEP, Sketch.Stroke.SOLID, line(left));
                pen.label("n", 11, left.plus(new Point(12, 0)));
            }));
        }
        Point size = new Point(SYMBOL_WIDTH - 4, 16);
        sketch.nodes().stream()
                .map(Sketch.Node::look)
                .filter(look -> look != Sketch.Look.COMPONENT)
                .distinct()
                .sorted()
                .forEach(look -> entries.add(new Entry(
                        look.meaning,
                        (pen, left) ->
                                pen.box(look, new Placement.Box(left.plus(new Point(SYMBOL_WIDTH / 2, 0)), size)))));
    }

    private static Placement.Route line(Point left) {
        return new Placement.Route(List.of(left, left.plus(new Point(SYMBOL_WIDTH + 2, 0))), 0, left);
    }

    /** Its width on one line. */
    double width() {
        return entries.stream().mapToDouble(Entry::width).sum();
    }

    /** Draws it in lines of at most a width, and returns its height. */
    double draw(Canvas out, double width) {
        Point left = new Point(0, LINE_HEIGHT / 2);
        for (Entry entry : entries) {
            if (left.x() + entry.width() > width + 1) {
                left = new Point(0, left.y() + LINE_HEIGHT);
            }
            entry.symbol().accept(new Pen(out), left);
            out.note(entry.meaning(), left.x() + SYMBOL_WIDTH + 6, left.y() + 4.3, "");
            left = left.plus(new Point(entry.width(), 0));
        }
        return entries.isEmpty() ? 0 : left.y() + LINE_HEIGHT / 2;
    }
}
