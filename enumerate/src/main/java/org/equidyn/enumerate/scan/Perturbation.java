package org.equidyn.enumerate.scan;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.equidyn.checker.query.QueryParser;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;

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
