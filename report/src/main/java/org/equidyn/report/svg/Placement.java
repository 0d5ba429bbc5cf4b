package org.equidyn.report.svg;

import java.util.ArrayList;
import java.util.List;

/** Where a sketch's boxes and links go, in the sketch's order, and the size of the whole. */
record Placement(Point size, List<Box> boxes, List<Route> routes) {
    record Box(Point centre, Point size) {
        Point corner() {
            return centre.minus(size.times(0.5));
        }
    }

    /** A line through points, whose corners are rounded up to a radius, and the centre of its label. */
    record Route(List<Point> points, double radius, Point label) {
        Route moved(Point way) {
            return new Route(points.stream().map(way::plus).toList(), radius, label.plus(way));
        }
    }

    /** These boxes and routes, moved so that the whole starts at the origin. */
    static Placement framing(List<Box> boxes, List<Route> routes) {
        List<Point> points = new ArrayList<>();
        boxes.forEach(box -> points.addAll(List.of(box.corner(), box.corner().plus(box.size()))));
        routes.forEach(route -> points.addAll(route.points()));
        Point origin = new Point(0, 0);
        Point low = points.stream()
                .reduce((a, b) -> new Point(Math.min(a.x(), b.x()), Math.min(a.y(), b.y())))
                .orElse(origin);
        Point high = points.stream()
                .reduce((a, b) -> new Point(Math.max(a.x(), b.x()), Math.max(a.y(), b.y())))
                .orElse(origin);
        return new Placement(
                high.minus(low),
                boxes.stream()
                        .map(box -> new Box(box.centre().minus(low), box.size()))
                        .toList(),
                routes.stream().map(route -> route.moved(origin.minus(low))).toList());
    }
}
