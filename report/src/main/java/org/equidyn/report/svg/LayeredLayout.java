package org.equidyn.report.svg;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** ELK's layered layout: links run downwards where they can, at right angles, and never through a box. */
final class LayeredLayout {
    private static final double CORNER_RADIUS = 12;

    private LayeredLayout() {}

    static Placement of(Sketch sketch) {
        LayoutMetaDataService.getInstance(); // registers the options' defaults
        ElkNode root = ElkGraphUtil.createGraph();
        configure(root);
        List<ElkNode> nodes =
                sketch.nodes().stream().map(node -> box(root, node)).toList();
        List<ElkEdge> edges =
                sketch.links().stream().map(link -> edge(nodes, link)).toList();
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
        return new Placement(
                new Point(root.getWidth(), root.getHeight()),
                nodes.stream().map(LayeredLayout::placed).toList(),
                edges.stream().map(LayeredLayout::route).toList());
    }

    private static void configure(ElkNode root) {
        root.setProperty(CoreOptions.DIRECTION, Direction.DOWN);
        root.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        root.setProperty(CoreOptions.PADDING, new ElkPadding(0));
        root.setProperty(CoreOptions.RANDOM_SEED, 1);
        root.setProperty(CoreOptions.SPACING_NODE_NODE, 24.0);
        root.setProperty(CoreOptions.SPACING_EDGE_NODE, 16.0);
        root.setProperty(CoreOptions.SPACING_EDGE_EDGE, 11.0);
        root.setProperty(CoreOptions.SPACING_PORT_PORT, 17.0);
        root.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, 24.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 20.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 8.0);
        root.setProperty(LayeredOptions.THOROUGHNESS, 20);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    }

    private static ElkNode box(ElkNode root, Sketch.Node node) {
        ElkNode box = ElkGraphUtil.createNode(root);
        box.setDimensions(node.width(), Sketch.NODE_HEIGHT);
        // A hub grows until the heads of its links no longer touch.
        box.setProperty(
                CoreOptions.NODE_SIZE_CONSTRAINTS, EnumSet.of(SizeConstraint.PORTS, SizeConstraint.MINIMUM_SIZE));
        box.setProperty(CoreOptions.NODE_SIZE_MINIMUM, new KVector(node.width(), Sketch.NODE_HEIGHT));
        return box;
    }

    private static ElkEdge edge(List<ElkNode> nodes, Sketch.Link link) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(link.source()), nodes.get(link.target()));
        if (!link.label().isEmpty()) {
            ElkLabel label = ElkGraphUtil.createLabel(link.label(), edge);
            label.setDimensions(link.labelWidth(), Sketch.LABEL_HEIGHT);
            label.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
        }
        return edge;
    }

    static Placement.Box placed(ElkShape shape) {
        Point size = new Point(shape.getWidth(), shape.getHeight());
        return new Placement.Box(new Point(shape.getX(), shape.getY()).plus(size.times(0.5)), size);
    }

    private static Placement.Route route(ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> points = new ArrayList<>();
        points.add(new Point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        Point label = edge.getLabels().isEmpty()
                ? points.get(0)
                : placed(edge.getLabels().get(0)).centre();
        return new Placement.Route(points, CORNER_RADIUS, label);
    }
}
