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

/** Components that are held at a level. Only the states that have those levels exist, and those components never step. */
public final class Perturbation {
    /** No component is held. */
    public static final Perturbation NONE = new Perturbation(Map.of());

    private final Map<String, Integer> held;

    Perturbation(Map<String, Integer> held) {
        this.held = Collections.unmodifiableMap(held);
    }

    /**
     * Reads a text such as {@code Cro=0, N=1}.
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
        levels.forEach((name, level) -> {
            if (!graph.has(name)) {
                throw new BadInputException(Names.unknown(name, graph));
            } else if (level < 0 || level > graph.component(name).maxLevel()) {
                throw new BadInputException(
                        name + " has the levels 0.." + graph.component(name).maxLevel());
            }
        });
        return new Perturbation(new LinkedHashMap<>(levels));
    }

    /** The components that are held, with their levels. */
    public Map<String, Integer> held() {
        return held;
    }

    /** Each component that is held, with the levels that it keeps to. */
    public Map<String, LevelSet> ranges() {
        Map<String, LevelSet> ranges = new LinkedHashMap<>();
        held.forEach((name, level) -> ranges.put(name, LevelSet.of(level)));
        return Collections.unmodifiableMap(ranges);
    }

    /** This perturbation with another on top, which wins where both hold a component. */
    public Perturbation and(Perturbation other) {
        Map<String, Integer> both = new LinkedHashMap<>(held);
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
    Map<String, Integer> heldIn(RegulatoryGraph graph) {
        return of(held, graph).held;
    }

    /** The text that {@link #parse} reads back; empty for {@link #NONE}. */
    @Override
    public String toString() {
        return held.entrySet().stream()
                .map(entry -> Names.quote(entry.getKey()) + "=" + entry.getValue())
                .collect(Collectors.joining(", "));
    }
}
