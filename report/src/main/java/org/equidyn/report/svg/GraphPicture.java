package org.equidyn.report.svg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.infer.EdgeStatus;
import org.equidyn.report.text.Words;

/** A regulatory graph as the field draws it: arrows activate, bars inhibit, and numbers on edges are thresholds. */
public final class GraphPicture {
    private static final int MAX_COMPONENTS = 2000;
    private static final int MAX_EDGES = 10_000;
    private static final int HANDFUL = 5;
    private static final int MAX_LAYERED_COMPONENTS = 60;
    private static final int MAX_LAYERED_EDGES = 100;
    private static final int MAX_STRESSED_COMPONENTS = 400;
    private static final int MAX_STRESSED_EDGES = 2000;

    /** Among more edges, the threshold of a Boolean source, which is always 1, is clutter. */
    private static final int MAX_FULLY_LABELLED = 20;

    private static final double MAX_NAME_WIDTH = 220;

    private GraphPicture() {}

    /**
     * A network's graph. In a model, an edge has the sign that the parameters give it, and is dashed if it is superfluous.
     *
     * @throws LimitExceededException if the graph is too large to draw
     */
    public static Svg of(Network network) {
        Set<Regulation> idle = network.isModel() ? Set.copyOf(superfluous(network.toModel())) : Set.of();
        return of(
                network,
                network.graph().regulations(),
                edge -> idle.contains(edge) ? Sketch.Stroke.SUPERFLUOUS : Sketch.Stroke.SOLID);
    }

    /**
     * A network's graph with the edges that must act as lines, those that may as dashes, and no others.
     *
     * @throws LimitExceededException if the graph is too large to draw
     */
    public static Svg of(Network network, Map<Regulation, EdgeStatus> statuses) {
        return of(
                network,
                network.graph().regulations().stream()
                        .filter(edge -> statuses.get(edge) != EdgeStatus.EXCLUDED)
                        .toList(),
                edge -> switch (statuses.getOrDefault(edge, EdgeStatus.UNKNOWN)) {
                    case REQUIRED -> Sketch.Stroke.SOLID;
                    case OPTIONAL -> Sketch.Stroke.OPTIONAL;
                    case EXCLUDED, UNKNOWN -> Sketch.Stroke.UNKNOWN;
                });
    }

    private static Svg of(Network network, List<Regulation> shown, Function<Regulation, Sketch.Stroke> strokes) {
        RegulatoryGraph graph = network.graph();
        int edges = shown.size();
        String size = Words.count(graph.size(), "component") + " and " + Words.count(edges, "edge");
        if (graph.size() > MAX_COMPONENTS || edges > MAX_EDGES) {
            throw new LimitExceededException("the graph has " + size + "; a drawing holds at most "
                    + Words.count(MAX_COMPONENTS, "component") + " and " + Words.count(MAX_EDGES, "edge"));
        }
        Sketch sketch = new Sketch(
                graph.components().stream().map(GraphPicture::node).toList(), links(network, shown, strokes));
        return Drawing.of("A regulatory graph of " + size, sketch, place(sketch));
    }

    /** A handful of components is drawn with arcs, as by hand, unless one would then pass behind a box. */
    private static Placement place(Sketch sketch) {
        if (sketch.nodes().size() > MAX_STRESSED_COMPONENTS || sketch.links().size() > MAX_STRESSED_EDGES) {
            return GridLayout.of(sketch);
        } else if (sketch.nodes().size() > MAX_LAYERED_COMPONENTS
                || sketch.links().size() > MAX_LAYERED_EDGES) {
            return StressLayout.of(sketch);
        }
        return Optional.of(sketch)
                .filter(small ->
                        small.nodes().size() <= HANDFUL && small.links().size() <= 3 * HANDFUL)
                .map(StressLayout::of)
                .filter(placement -> Arcs.areClear(sketch.links(), placement))
                .orElseGet(() -> LayeredLayout.of(sketch));
    }

    /** The edges that do not change a model's dynamics, in the graph's order. */
    public static List<Regulation> superfluous(Model model) {
        Set<Regulation> kept = new HashSet<>(model.minimize().graph().regulations());
        return model.graph().regulations().stream()
                .filter(edge -> !kept.contains(edge))
                .toList();
    }

    /** An edge whose threshold may be unknown, in words that show no sign. */
    public static String describe(Regulation edge, Thresholds thresholds) {
        return thresholds.isUnknown(edge.source(), edge.target())
                ? edge.source() + " on " + edge.target() + " at a threshold of " + thresholds.possible(edge)
                : describe(edge);
    }

    /** An edge in words that show no sign. */
    public static String describe(Regulation edge) {
        return edge.source() + " on " + edge.target() + " at threshold " + edge.threshold();
    }

    private static Sketch.Node node(Component component) {
        String levels = "0–" + component.maxLevel();
        return new Sketch.Node(
                Lettering.fitted(component.name(), MAX_NAME_WIDTH),
                component.maxLevel() > 1 ? " " + levels : "",
                component.name() + (component.input() ? ": input, levels " : ": levels ") + levels,
                component.input() ? Sketch.Look.INPUT : Sketch.Look.COMPONENT);
    }

    private static List<Sketch.Link> links(
            Network network, List<Regulation> shown, Function<Regulation, Sketch.Stroke> strokes) {
        RegulatoryGraph graph = network.graph();
        Optional<Model> model = network.isModel() ? Optional.of(network.toModel()) : Optional.empty();

        boolean labelAll = graph.regulations().size() <= MAX_FULLY_LABELLED
                && graph.components().stream().anyMatch(component -> component.maxLevel() > 1);
        List<Sketch.Link> links = new ArrayList<>();
        for (Regulation edge : shown) {
            Sketch.Head head = head(model.map(fixed -> fixed.effect(edge))
                    .filter(effect -> effect != Effect.NONE)
                    .map(Label::of)
                    .orElse(edge.label()));
            Sketch.Stroke stroke = strokes.apply(edge);
            boolean labelled = labelAll || graph.component(edge.source()).maxLevel() > 1;
            links.add(new Sketch.Link(
                    graph.indexOf(edge.source()),
                    graph.indexOf(edge.target()),
                    head,
                    stroke,
                    labelled ? network.thresholds().spell(edge) : "",
                    describe(edge, network.thresholds()) + ": " + head.meaning
                            + (stroke == Sketch.Stroke.SOLID ? "" : ", " + stroke.meaning())));
        }
        return links;
    }

    private static Sketch.Head head(Label label) {
        Set<Effect> effects = label.without(Effect.NONE).effects();
        return switch (effects.size() == 1 ? effects.iterator().next() : Effect.NONE) {
            case POSITIVE -> Sketch.Head.ARROW;
            case NEGATIVE -> Sketch.Head.BAR;
            case DUAL -> Sketch.Head.DIAMOND;
            case NONE -> Sketch.Head.RING;
        };
    }
}
