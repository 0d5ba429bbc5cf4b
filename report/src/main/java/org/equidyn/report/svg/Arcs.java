package org.equidyn.report.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Routes links as arcs. Each bends to its own right, so opposite links, and those of one pair, stay apart. */
final class Arcs {
    /** How far an arc's control point lies off the straight line, for each pixel of that line. */
    private static final double BEND = 0.14;

    private static final double MAX_BEND = 34;

    /** Multiples of the bend to try, the best looking first; the negative ones only for a pair with a single link. */
    private static final double[] DETOURS = {1, -1, 0.4, 1.7, -1.7, 2.4, -2.4, 3.1, -3.1};

    /** Among more links a detour only meets another box. */
    private static final int MAX_DETOURED = 400;

    private static final double MARK_SIZE = 11;
    private static final double CLEARANCE = 5;
    private static final double LOOP_HEIGHT = 27;
    private static final int SAMPLES = 24;

    private Arcs() {}

    static List<Placement.Route> of(List<Sketch.Link> links, List<Placement.Box> boxes) {
        Map<List<Integer>, Long> all = links.stream()
                .collect(Collectors.groupingBy(link -> List.of(link.source(), link.target()), Collectors.counting()));
        Map<List<Integer>, Integer> seen = new HashMap<>();
        double middle =
                boxes.stream().mapToDouble(box -> box.centre().y()).average().orElse(0);
        List<Placement.Route> routes = new ArrayList<>();
        for (Sketch.Link link : links) {
            List<Integer> ends = List.of(link.source(), link.target());
            int earlier = seen.merge(ends, 1, Integer::sum) - 1;
            Placement.Box source = boxes.get(link.source());
            if (link.source() == link.target()) {
                routes.add(loop(source, earlier, source.centre().y() > middle));
            } else if (links.size() > MAX_DETOURED || all.getOrDefault(ends, 0L) > 1) {
                routes.add(arc(source, boxes.get(link.target()), 1 + 1.6 * earlier));
            } else {
                routes.add(detour(link, boxes, all.containsKey(List.of(link.target(), link.source()))));
            }
        }
        return routes;
    }

    /** The first of the arcs that pass the fewest boxes. */
    private static Placement.Route detour(Sketch.Link link, List<Placement.Box> boxes, boolean opposed) {
        return Arrays.stream(DETOURS)
                .filter(bends -> bends > 0 || !opposed)
                .mapToObj(bends -> arc(boxes.get(link.source()), boxes.get(link.target()), bends))
                .map(route -> Map.entry(route, grazed(link, route, boxes)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Whether no link comes near a box that is not one of its ends, and no two heads or labels touch. */
    static boolean areClear(List<Sketch.Link> links, Placement placement) {
        List<Point> marks = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            Placement.Route route = placement.routes().get(i);
            if (grazed(links.get(i), route, placement.boxes()) > 0) {
                return false;
            }
            for (Point mark :
                    List.of(route.label(), route.points().get(route.points().size() - 1))) {
                if (marks.stream().anyMatch(other -> other.minus(mark).length() < MARK_SIZE)) {
                    return false;
                }
                marks.add(mark);
            }
        }
        return true;
    }

    private static int grazed(Sketch.Link link, Placement.Route route, List<Placement.Box> boxes) {
        Point[] samples = new Point[SAMPLES];
        Arrays.setAll(samples, step -> along(route.points(), (step + 0.5) / SAMPLES));
        int grazed = 0;
        for (int node = 0; node < boxes.size(); node++) {
            if (node != link.source() && node != link.target() && touches(samples, boxes.get(node))) {
                grazed++;
            }
        }
        return grazed;
    }

    private static boolean touches(Point[] samples, Placement.Box box) {
        for (Point sample : samples) {
            if (Math.abs(sample.x() - box.centre().x()) < box.size().x() / 2 + CLEARANCE
                    && Math.abs(sample.y() - box.centre().y()) < box.size().y() / 2 + CLEARANCE) {
                return true;
            }
        }
        return false;
    }

    /** A point on the quadratic Bézier curve of the first three points. */
    private static Point along(List<Point> points, double t) {
        return points.get(0)
                .times((1 - t) * (1 - t))
                .plus(points.get(1).times(2 * t * (1 - t)))
                .plus(points.get(2).times(t * t));
    }

    private static Placement.Route arc(Placement.Box source, Placement.Box target, double bends) {
        Point way = target.centre().minus(source.centre());
        Point bend = source.centre()
                .plus(way.times(0.5))
                .plus(way.normal().scaledTo(Math.min(MAX_BEND, BEND * way.length()) * bends));
        // A bar that comes in at a slant needs room for its corner.
        Point end = border(new Placement.Box(target.centre(), target.size().plus(new Point(0, 4))), bend);
        List<Point> points = List.of(border(source, bend), bend, end);
        // Links tend to cross in their middles, so the label sits off it.
        return new Placement.Route(points, Double.POSITIVE_INFINITY, along(points, 0.3));
    }

    /** Loops stand on a box and hang from it in turn, first on the side that faces away from the picture's middle. */
    private static Placement.Route loop(Placement.Box box, int earlier, boolean low) {
        double side = (earlier % 2 == 0) == low ? 1 : -1;
        int ring = earlier / 2;
        Point foot = box.centre().plus(new Point(0, side * box.size().y() / 2));
        Point half = new Point(13 + 10.0 * ring, 0);
        Point rise = new Point(0, side * (LOOP_HEIGHT + 15.0 * ring));
        List<Point> points = List.of(
                foot.minus(half), foot.minus(half).plus(rise), foot.plus(half).plus(rise), foot.plus(half));
        return new Placement.Route(points, 13, foot.plus(rise));
    }

    /** Where the way from a box's centre to a point leaves the box, which is short of the point. */
    private static Point border(Placement.Box box, Point outside) {
        Point way = outside.minus(box.centre());
        double reach = Math.max(
                2 * Math.abs(way.x()) / box.size().x(),
                2 * Math.abs(way.y()) / box.size().y());
        return box.centre().plus(way.times(1 / Math.max(1.05, reach)));
    }
}
