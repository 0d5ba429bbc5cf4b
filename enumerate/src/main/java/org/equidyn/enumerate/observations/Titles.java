package org.equidyn.enumerate.observations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;

/** Tells what a title stands for. Case and punctuation are free, unless they tell two components apart. */
final class Titles {
    private static final Pattern NOT_IN_R = Pattern.compile("[^\\p{L}\\d._]");

    /** A table of measurements may have millions of different cells, and is not worth their memory. */
    private static final int MAX_REMEMBERED = 1 << 18;

    /** From the closest to a name on. */
    enum Spelling {
        EXACT,
        OTHER_CASE,
        /** As R's make.names writes it. */
        OF_R,
        OTHER_PUNCTUATION
    }

    record Match(Component component, Spelling spelling) {}

    private final RegulatoryGraph graph;
    private final Map<String, List<Component>> folded;
    private final Map<String, List<Component>> ofR;
    private final Map<String, List<Component>> bare;
    private final Map<String, Optional<Match>> matches = new HashMap<>();

    Titles(RegulatoryGraph graph) {
        this.graph = graph;
        folded = by(name -> name);
        ofR = by(name -> (name.matches("(?s)(\\p{L}|[.]\\D).*") ? "" : "x")
                + NOT_IN_R.matcher(name).replaceAll("."));
        bare = by(Names::bare);
    }

    private Map<String, List<Component>> by(UnaryOperator<String> key) {
        return graph.components().stream().collect(Collectors.groupingBy(one -> key.apply(Names.fold(one.name()))));
    }

    RegulatoryGraph graph() {
        return graph;
    }

    Optional<Match> match(String title) {
        return matches.size() < MAX_REMEMBERED ? matches.computeIfAbsent(title, this::find) : find(title);
    }

    private Optional<Match> find(String title) {
        if (graph.has(title)) {
            return Optional.of(new Match(graph.component(title), Spelling.EXACT));
        }
        String key = Names.fold(title);
        Spelling spelling = Spelling.OTHER_CASE;
        List<Component> alike = folded.get(key);
        if (alike == null) {
            spelling = ofR.containsKey(key) ? Spelling.OF_R : Spelling.OTHER_PUNCTUATION;
            // 1.0 is no spelling of 10.
            alike = ofR.getOrDefault(key, key.chars().anyMatch(Character::isLetter) ? bare.get(Names.bare(key)) : null);
        }
        return alike == null
                        || alike.size() > 1
                        || Keyword.of(title)
                                .filter(Set.of(Keyword.NAME, Keyword.HOLD, Keyword.TIME)::contains)
                                .isPresent()
                ? Optional.empty()
                : Optional.of(new Match(alike.get(0), spelling));
    }

    Optional<Component> component(String title) {
        return match(title).map(Match::component);
    }

    boolean isComponent(TableCell cell) {
        return match(cell.text()).isPresent();
    }

    Optional<Keyword> keyword(TableCell title) {
        return isComponent(title) ? Optional.empty() : Keyword.of(title.text());
    }

    boolean is(TableCell title, Keyword... any) {
        return keyword(title).filter(List.of(any)::contains).isPresent();
    }

    /** Whether a title is that of a part of an observation: a level, its name, its time or its perturbation. */
    boolean isField(TableCell title) {
        return isComponent(title)
                || keyword(title)
                        .filter(word -> word != Keyword.GENE && word != Keyword.VALUE)
                        .isPresent();
    }

    /** {@code ; did you mean Cro?}, or nothing. */
    String suggestion(String title) {
        return Names.suggestion(
                title,
                Stream.concat(graph.components().stream().map(Component::name), Stream.of("name", "hold", "time"))
                        .toList());
    }
}
