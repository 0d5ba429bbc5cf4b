package org.equidyn.report.svg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.force.options.ForceOptions;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressLayoutProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * ELK's stress layout, for state spaces, the smallest graphs, and those whose layers would be many pages wide: neighbours lie close together, and links are
 * arcs that may pass behind other boxes.
 */
final class StressLayout {
    private static final double LINK_LENGTH = 150;
    private static final int ITERATIONS = 80;
    private static final int SEPARATIONS = 60;

    private static final int FEW = 5;

    /** Few boxes get more room, most of it sideways, as on a slide. */
    private static final Point STRETCH = new Point(1.9, 1.4);

    /** How far out, in median distances from the middle, a box lies before it is drawn in. */
    private static final double RIM = 1.3;

    /** The room kept between boxes, which also holds the loops. */
    private static final Point GAP = new Point(20, 28);

    private StressLayout() {}

    static Placement of(Sketch sketch) {
        Point[] sizes = sketch.nodes().stream()
                .map(node -> new Point(node.width(), Sketch.NODE_HEIGHT))
                .toArray(Point[]::new);
        Point[] centres = sizes.length == 0 ? sizes : centres(sketch, sizes); // ELK fails on an empty graph
        if (centres.length > 1) {
            turn(centres);
        }
        if (centres.length > FEW) {
            gather(centres);
        } else {
            Arrays.setAll(centres, i -> new Point(STRETCH.x() * centres[i].x(), STRETCH.y() * centres[i].y()));
        }
        // ELK takes the boxes for points, so the leaves of a hub overlap.
        for (int round = 1; separate(centres, sizes); round++) {
            if (round % SEPARATIONS == 0) {
                Arrays.setAll(centres, i -> centres[i].times(1.05));
            }
        }
        List<Placement.Box> boxes = IntStream.range(0, sizes.length)
                .mapToObj(i -> new Placement.Box(centres[i], sizes[i]))
                .toList();
        return Placement.framing(boxes, Arcs.of(sketch.links(), boxes));
    }

    private static Point[] centres(Sketch sketch, Point[] sizes) {
        LayoutMetaDataService.getInstance(); // registers the options' defaults
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(CoreOptions.RANDOM_SEED, 1);
        root.setProperty(StressOptions.DESIRED_EDGE_LENGTH, LINK_LENGTH);
        root.setProperty(StressOptions.ITERATION_LIMIT, ITERATIONS);
        root.setProperty(StressOptions.EPSILON, 1e-5);
        root.setProperty(ForceOptions.ITERATIONS, 20);
        List<ElkNode> nodes = new ArrayList<>();
        for (Point size : sizes) {
            ElkNode node = ElkGraphUtil.createNode(root);
            node.setDimensions(size.x(), size.y());
            nodes.add(node);
        }
        sketch.links().stream()
                .filter(link -> link.source() != link.target())
                .map(link -> List.of(Math.min(link.source(), link.target()), Math.max(link.source(), link.target())))
                .distinct()
                .forEach(ends -> ElkGraphUtil.createSimpleEdge(nodes.get(ends.get(0)), nodes.get(ends.get(1))));
        new StressLayoutProvider().layout(root, new NullElkProgressMonitor());
        return nodes.stream().map(node -> LayeredLayout.placed(node).centre()).toArray(Point[]::new);
    }

    /** Turns the whole so that its long axis lies flat or, among few boxes, the first two are level. */
    private static void turn(Point[] centres) {
        Point mean = Arrays.stream(centres).reduce(new Point(0, 0), Point::plus).times(1.0 / centres.length);
        Arrays.setAll(centres, i -> centres[i].minus(mean));
        double skew =
                Arrays.stream(centres).mapToDouble(at -> 2 * at.x() * at.y()).sum();
        double spread = Arrays.stream(centres)
                .mapToDouble(at -> at.x() * at.x() - at.y() * at.y())
                .sum();
        double angle = centres.length <= FEW
                ? StrictMath.atan2(centres[0].y() - centres[1].y(), centres[0].x() - centres[1].x()) + Math.PI
                : StrictMath.atan2(skew, spread) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        Arrays.setAll(
                centres,
                i -> new Point(
                        centres[i].x() * cos + centres[i].y() * sin, centres[i].y() * cos - centres[i].x() * sin));
    }

    /** Shortens the chains that trail off the rim: they would make the page wide, and so its letters small. */
    private static void gather(Point[] centres) {
        double rim =
                RIM * Arrays.stream(centres).mapToDouble(Point::length).sorted().toArray()[centres.length / 2];
        Arrays.setAll(
                centres,
                i -> centres[i].scaledTo(Math.min(centres[i].length(), rim + 0.35 * (centres[i].length() - rim))));
    }

    /** Pushes each two boxes that overlap apart; returns whether any did. */
    private static boolean separate(Point[] centres, Point[] sizes) {
        boolean moved = false;
        for (int i = 0; i < centres.length; i++) {
            for (int j = 0; j < i; j++) {
                double dx = centres[i].x() - centres[j].x();
                double dy = centres[i].y() - centres[j].y();
                double wide = (sizes[i].x() + sizes[j].x()) / 2 + GAP.x() - Math.abs(dx);
                double high = Sketch.NODE_HEIGHT + GAP.y() - Math.abs(dy);
                if (wide > 0 && high > 0) {
                    Point away = dx == 0 && dy == 0 ? new Point(1, 1) : new Point(dx, dy);
                    Point push = away.scaledTo(Math.min(wide, high) / 2 + 1);
                    centres[i] = centres[i].plus(push);
                    centres[j] = centres[j].minus(push);
                    moved = true;
                }
            }
        }
        return moved;
    }
}
