package org.equidyn.enumerate.scan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.equidyn.checker.query.QueryParser;
import org.equidyn.core.LevelSet;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.jspecify.annotations.Nullable;

/**
 * Components that are held at a level, or in a range of levels. Only the states that have those levels exist, and a held
 * component's target is clamped to them.
 */
public final class Perturbation {
    /** No component is held. */
    public static final Perturbation NONE = new Perturbation(Map.of());

    private final Map<String, LevelSet> held;

    Perturbation(Map<String, LevelSet> held) {
        this.held = Collections.unmodifiableMap(held);
    }

    /**
     * Reads a text such as {@code Cro=0, CI=1..2}.
     *
     * @throws BadInputException with the column of a mistake
     */
    public static Perturbation parse(String levels, RegulatoryGraph graph) {
        return new Perturbation(new QueryParser(levels, graph).perturbation());
    }

    /**
     * The perturbation that holds some components, by name, at some levels.
     *
     * @throws BadInputException if the graph lacks one of them
     */
    public static Perturbation of(Map<String, Integer> levels, RegulatoryGraph graph) {
        Map<String, LevelSet> ranges = new LinkedHashMap<>();
        levels.forEach((name, level) -> ranges.put(name, LevelSet.range(level, level)));
        return ofRanges(ranges, graph);
    }

    /**
     * The perturbation that holds some components, by name, in some ranges of levels.
     *
     * @throws BadInputException if the graph lacks one of them, or if a set of levels is empty or has a gap
     */
    public static Perturbation ofRanges(Map<String, LevelSet> ranges, RegulatoryGraph graph) {
        ranges.forEach((name, range) -> {
            if (!graph.has(name)) {
                throw new BadInputException(Names.unknown(name, graph));
            } else if (range.isEmpty() || range.max() > graph.component(name).maxLevel()) {
                throw new BadInputException(
                        name + " has the levels 0.." + graph.component(name).maxLevel());
            } else if (range.size() <= range.max() - range.min()) {
                throw new BadInputException(name + " cannot be held at " + range + ", which is no range");
            }
        });
        return new Perturbation(new LinkedHashMap<>(ranges));
    }

    /** The components that are held at one level, with that level. {@link #ranges} has all holds. */
    public Map<String, Integer> held() {
        Map<String, Integer> levels = new LinkedHashMap<>();
        held.forEach((name, range) -> {
            if (range.size() == 1) {
                levels.put(name, range.min());
            }
        });
        return Collections.unmodifiableMap(levels);
    }

    /** Each component that is held, with the levels that it keeps to. */
    public Map<String, LevelSet> ranges() {
        return held;
    }

    /** This perturbation with another on top, which wins where both hold a component. */
    public Perturbation and(Perturbation other) {
        Map<String, LevelSet> both = new LinkedHashMap<>(held);
        both.putAll(other.held);
        return new Perturbation(both);
    }

    /** Perturbations are equal when they hold the same, in any order. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Perturbation that && ranges().equals(that.ranges());
    }

    @Override
    public int hashCode() {
        return ranges().hashCode();
    }

    /** The held levels, for a graph that must have those components and levels. */
    Map<String, LevelSet> heldIn(RegulatoryGraph graph) {
        return ofRanges(held, graph).held;
    }

    /** The text that {@link #parse} reads back; empty for {@link #NONE}. */
    @Override
    public String toString() {
        return held.entrySet().stream()
                .map(entry -> Names.quote(entry.getKey()) + "=" + entry.getValue())
                .collect(Collectors.joining(", "));
    }
}
