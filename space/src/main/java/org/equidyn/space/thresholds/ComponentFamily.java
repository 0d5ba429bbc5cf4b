package org.equidyn.space.thresholds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Regulation;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.space.index.ActingEdges;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.OutOfReachException;

/**
 * An open component on all the graphs. Its tables are the same wherever its regulators' thresholds are; only its
 * <i>own</i> threshold changes which of them are equivalent. An edge <i>acts</i> in a class if Min keeps it after Norm, and
 * is <i>silent</i> otherwise. Safe to share between threads.
 *
 * <p>A set of its unknown edges is a number, whose highest bit is that of the first regulator; -1 is all of them.
 */
public final class ComponentFamily {
    /** The one own threshold of a component whose own edge is known or missing. */
    public static final int KNOWN = 0;

    private final ComponentSpace first;
    private final int[] edges;
    private final int[] axes;
    private final int ownEdge;
    private final Map<Integer, TableSpace> spaces = new ConcurrentHashMap<>();
    private final Map<Integer, ActingEdges> effects = new ConcurrentHashMap<>();

    ComponentFamily(ComponentSpace first, int[] edges) {
        this.first = first;
        this.edges = edges;
        List<Regulation> unknown = first.network().thresholds().unknown();
        axes = Arrays.stream(edges)
                .map(edge -> first.contexts()
                        .axisOf(first.network()
                                .graph()
                                .indexOf(unknown.get(edge).source())))
                .toArray();
        ownEdge = IntStream.range(0, edges.length)
                .filter(number -> axes[number] == first.contexts().ownAxis())
                .map(number -> edges[number])
                .findAny()
                .orElse(-1);
    }

    /** The component on the first graph. */
    public ComponentSpace first() {
        return first;
    }

    /** Its unknown edges, ascending. */
    public int[] edges() {
        return edges.clone();
    }

    /** Its own edge if that is unknown, or -1. */
    public int ownEdge() {
        return ownEdge;
    }

    /** The axis of one of its unknown edges. */
    public int axis(int edge) {
        return axes[Arrays.binarySearch(edges, edge)];
    }

    /** One of its unknown edges, as the first graph has it. */
    public Regulation regulation(int edge) {
        return first.contexts().regulation(axis(edge), 1);
    }

    /** Whether a set of its unknown edges has one. */
    public boolean has(int set, int edge) {
        return (set >> Math.min(Integer.SIZE - 1, edges.length - 1 - Arrays.binarySearch(edges, edge)) & 1) != 0;
    }

    /** Whether it has an unknown own edge that a set lacks. */
    public boolean lacksOwn(int set) {
        return ownEdge >= 0 && !has(set, ownEdge);
    }

    /** Its own thresholds. */
    public LevelSet own() {
        return ownEdge < 0 ? LevelSet.of(KNOWN) : first.network().thresholds().possible(regulation(ownEdge));
    }

    /** Its own threshold among those of a graph. */
    public int own(int[] thresholds) {
        return ownEdge < 0 ? KNOWN : thresholds[ownEdge];
    }

    /** The component alone with its regulators, at an own threshold. */
    public ComponentSpace at(int own) {
        return own == KNOWN ? first : first.alone(edge -> moved(edge, own));
    }

    /** The component at an own threshold, with just the tables on which exactly a set of edges has an effect. */
    public ComponentSpace at(int own, int set) {
        Map<Regulation, Label> labels = new HashMap<>();
        Arrays.stream(edges).forEach(edge -> labels.put(regulation(edge), narrowed(edge, has(set, edge))));
        return first.alone(edge -> moved(edge, own).withLabel(labels.getOrDefault(edge, edge.label())));
    }

    private Regulation moved(Regulation edge, int own) {
        return own != KNOWN && edge.source().equals(edge.target()) ? edge.withThreshold(own) : edge;
    }

    private Label narrowed(int edge, boolean effect) {
        Label label = regulation(edge).label();
        if (effect) {
            return label.without(Effect.NONE);
        }
        return label.allows(Effect.NONE) ? Label.of(Effect.NONE) : Label.of();
    }

    /**
     * The sets of edges that their labels allow to be those with an effect, ascending.
     *
     * @throws LimitExceededException if there are more than so many
     */
    public int[] setsByLabels(int most) {
        int[] sets = {0};
        for (int edge : edges) {
            int[] bits = IntStream.of(0, 1)
                    .filter(bit -> !narrowed(edge, bit == 1).effects().isEmpty())
                    .toArray();
            if (sets.length * bits.length > most || edges.length >= Integer.SIZE) {
                throw new OutOfReachException(
                        "too many of its " + edges.length + " edges with an unknown threshold may have no effect");
            }
            sets = Arrays.stream(sets)
                    .flatMap(set -> Arrays.stream(bits).map(bit -> set << 1 | bit))
                    .toArray();
        }
        return sets;
    }

    /** Its tables at an own threshold. */
    public TableSpace space(int own) {
        return spaces.computeIfAbsent(own, threshold -> at(threshold).tables());
    }

    /** The edges that act in a table's class. */
    int acting(int own, int[] table) {
        ActingEdges known = effects.computeIfAbsent(
                own, threshold -> new ActingEdges(space(threshold).grid()));
        int set = 0;
        for (int axis : axes) {
            set = set << 1 | (known.has(known.firstOn(axis), table) ? 1 : 0);
        }
        return set;
    }

    /**
     * Norm of a table whose own edge is silent, which is then the same at every own threshold t. Both parameters of a
     * column lie on one side of t, and the one of that side is where the component stops.
     */
    int[] withoutOwnEdge(int own, int[] table) {
        Grid grid = space(own).grid();
        int stride = grid.stride(grid.ownAxis());
        int[] normal = new int[table.length];
        Arrays.setAll(normal, context -> {
            int below = context - stride * grid.interval(context, grid.ownAxis());
            return table[below] < own ? table[below] : table[below + stride];
        });
        return normal;
    }
}
