package org.equidyn.enumerate.observations;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;

/** Tells what a title stands for. Case is free, unless it tells two components apart. */
final class Titles {
    static final String NAME = "name";
    static final String HOLD = "hold";
    static final String TIME = "time";

    /** A unit may follow the word, as in "time (min)". */
    private static final Pattern KEYWORD = Pattern.compile("(name|hold|time)(\\s*[(\\[].*[)\\]])?");

    private final RegulatoryGraph graph;
    private final Map<String, List<Component>> folded;

    Titles(RegulatoryGraph graph) {
        this.graph = graph;
        folded = graph.components().stream()
                .collect(Collectors.groupingBy(component -> component.name().toLowerCase(Locale.ROOT)));
    }

    Optional<Component> component(String title) {
        if (graph.has(title)) {
            return Optional.of(graph.component(title));
        }
        List<Component> alike = folded.getOrDefault(title.toLowerCase(Locale.ROOT), List.of());
        return alike.size() == 1 && keyword(title).isEmpty() ? Optional.of(alike.get(0)) : Optional.empty();
    }

    boolean has(String title) {
        return component(title).isPresent() || keyword(title).isPresent();
    }

    /** How many components some cells name. */
    long count(List<TableCell> cells) {
        return cells.stream()
                .flatMap(cell -> component(cell.text()).stream())
                .distinct()
                .count();
    }

    Optional<String> keyword(String title) {
        Matcher keyword = KEYWORD.matcher(title.toLowerCase(Locale.ROOT));
        return !graph.has(title) && keyword.matches() ? Optional.of(keyword.group(1)) : Optional.empty();
    }

    /** {@code ; did you mean Cro?}, or nothing. */
    String suggestion(String title) {
        return Names.suggestion(
                title,
                Stream.concat(graph.components().stream().map(Component::name), Stream.of(NAME, HOLD, TIME))
                        .toList());
    }
}
