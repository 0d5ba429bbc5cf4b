package org.equidyn.enumerate.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.equidyn.checker.plan.PerturbedQuery;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.query.QueryParser;
import org.equidyn.checker.query.Vacuity;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Conditions;
import org.jspecify.annotations.Nullable;

/**
 * An observation that a transition system may explain, with a name and, if wanted, a perturbation. A stable state, and no
 * other, has a transition to itself. Any condition may use {@code @stable} and {@code @attractor}. Every method that
 * reads text throws a {@link BadInputException} that has the column of a mistake. Immutable.
 */
public final class Property {
    private final RegulatoryGraph graph;
    private final String name;
    private final Map<String, LevelSet> held;
    private final QueryParser.Parsed body;

    private Property(RegulatoryGraph graph, String name, Map<String, LevelSet> held, QueryParser.Parsed body) {
        if (name.isEmpty() || name.lines().count() > 1) {
            throw new BadInputException("a property's name is one line, and not empty");
        }
        this.graph = graph;
        this.name = name;
        this.held = Collections.unmodifiableMap(held);
        this.body = body;
    }

    private static Property of(String keyword, String text, RegulatoryGraph graph) {
        return new Property(graph, keyword, Map.of(), new QueryParser(text, graph).body(keyword));
    }

    private static Property of(
            String keyword, Query query, List<Formula<LevelTest>> conditions, RegulatoryGraph graph) {
        String text = conditions.stream()
                .map(condition -> Conditions.print(condition, graph))
                .collect(Collectors.joining(" ; "));
        return new Property(
                graph,
                keyword,
                Map.of(),
                new QueryParser.Parsed(
                        keyword,
                        false,
                        query,
                        text,
                        conditions.stream().map(CtlTerm::of).toList()));
    }

    /**
     * Some path meets the conditions {@code A ; B ; C} in order, at least one transition apart. After {@code stable:} or
     * {@code transient:}, a condition is met only by a state that is stable, or is not.
     */
    public static Property series(String conditions, RegulatoryGraph graph) {
        return of("series", conditions, graph);
    }

    /** Some path meets these conditions on levels in order, at least one transition apart. */
    public static Property series(List<Formula<LevelTest>> conditions, RegulatoryGraph graph) {
        if (conditions.isEmpty()) {
            throw new BadInputException("a series needs a condition");
        }
        Query query = new Query.Series(conditions.stream()
                .map(step -> new Query.Step(CtlTerm.of(step), Query.Stability.ANY))
                .toList());
        return of("series", query, conditions, graph);
    }

    /** A CTL formula holds in every state. */
    public static Property ctl(String formula, RegulatoryGraph graph) {
        return of("ctl", formula, graph);
    }

    /**
     * Some infinite path, from any state, satisfies an LTL formula.
     *
     * @throws org.equidyn.core.error.LimitExceededException if the formula or its automaton is too large
     */
    public static Property ltl(String formula, RegulatoryGraph graph) {
        return of("ltl", formula, graph);
    }

    /** A Büchi automaton, such as {@code final 1 ; 0 -> 1 if A ; 1 -> 1 if !B}, accepts some infinite path. */
    public static Property automaton(String edges, RegulatoryGraph graph) {
        return of("automaton", edges, graph);
    }

    /** Some attractor has a state that meets a condition. */
    public static Property inAttractor(String condition, RegulatoryGraph graph) {
        return of("in-attractor", condition, graph);
    }

    /** Every attractor has a state that meets a condition. */
    public static Property everyAttractor(String condition, RegulatoryGraph graph) {
        return of("every-attractor", condition, graph);
    }

    /** Some state that meets a condition is stable. One that gives every component's level is never scanned for. */
    public static Property stable(String condition, RegulatoryGraph graph) {
        return of("stable", condition, graph);
    }

    /** Some state that meets a condition on levels is stable. */
    public static Property stable(Formula<LevelTest> condition, RegulatoryGraph graph) {
        return of("stable", new Query.Stable(condition), List.of(condition), graph);
    }

    /** The number of stable states is {@code N}, within {@code N..M}, or at least {@code N..}. */
    public static Property stableStates(String number, RegulatoryGraph graph) {
        return of("stable-states", number, graph);
    }

    /** The number of attractors is {@code N}, or in {@code N..M}. Attractors are the terminal strongly connected components, the stable states among them. */
    public static Property attractors(String number, RegulatoryGraph graph) {
        return of("attractors", number, graph);
    }

    /** A line of a property file, such as {@code knockout [Cro=0]: attractors 1}. */
    public static Property parse(String line, RegulatoryGraph graph) {
        QueryParser parser = new QueryParser(line, graph);
        String name = parser.name();
        Map<String, LevelSet> held = parser.heading();
        return new Property(graph, name, held, parser.body());
    }

    /**
     * The properties of a property file, one a line, with different names.
     *
     * @param file what errors call the text
     */
    public static List<Property> parseAll(String text, String file, RegulatoryGraph graph) {
        List<Property> properties = new ArrayList<>();
        Map<String, Integer> lineOfName = new HashMap<>();
        List<String> lines = text.lines().map(Property::outOfCell).toList();
        for (int number = 1; number <= lines.size(); number++) {
            if (new QueryParser(lines.get(number - 1), graph).atEnd()) {
                continue;
            }
            try {
                Property property = parse(lines.get(number - 1), graph);
                Integer earlier = lineOfName.put(property.name, number);
                if (earlier != null) {
                    throw new BadInputException("line " + earlier + " has a property called " + property.name + " too");
                }
                properties.add(property);
            } catch (BadInputException e) {
                throw e.at(file, number);
            }
        }
        return List.copyOf(properties);
    }

    /** A spreadsheet puts a line that has a comma or a quote in quotes, and separators after it for its empty columns. */
    private static String outOfCell(String line) {
        int end = line.length();
        while (end > 0 && ",;\t ".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        String cell = line.substring(0, end);
        boolean quoted = end > 1
                && cell.startsWith("\"")
                && cell.endsWith("\"")
                && !cell.substring(1, end - 1).replace("\"\"", "").contains("\"");
        return quoted ? cell.substring(1, end - 1).replace("\"\"", "\"") : cell;
    }

    /** This property under another name. One that was given none is called after its kind, such as {@code series}. */
    public Property named(String other) {
        return new Property(graph, other, held, body);
    }

    /**
     * This property under a perturbation, such as {@code Cro=0, CI=1..2}. It then speaks only of the states that have those
     * levels, which those components never leave. A component that is held already keeps its level.
     */
    public Property holding(String levels) {
        return holding(Perturbation.parse(levels, graph));
    }

    /** This property under a perturbation. A component that is held already keeps its level. */
    public Property holding(Perturbation perturbation) {
        Map<String, LevelSet> all = new LinkedHashMap<>(held);
        perturbation.heldIn(graph).forEach(all::putIfAbsent);
        return new Property(graph, name, all, body);
    }

    /** The property that holds exactly where this one does not, under the same name and perturbation. */
    public Property not() {
        return new Property(graph, name, held, body.not());
    }

    /** What it bounds the number of, if it is of the kind {@code stable-states} or {@code attractors}. */
    public Optional<Tallied> counted() {
        return body.claim() instanceof Query.Attractors attractors
                ? Optional.of(attractors.onlyStable() ? Tallied.STABLE_STATES : Tallied.ATTRACTORS)
                : Optional.empty();
    }

    /** Its perturbation. */
    public Perturbation perturbation() {
        return new Perturbation(held);
    }

    /**
     * What makes its verdict empty, in a sentence each: a level that cannot occur, or a condition that no state meets under its
     * perturbation, or that all do.
     */
    public List<String> warnings() {
        return new Vacuity(graph, held)
                .of(body).stream().map(reason -> name + ": " + reason).toList();
    }

    QueryParser.Parsed body() {
        return body;
    }

    /** The name. */
    public String name() {
        return name;
    }

    /** The components that are held at one level, with that level. {@link #perturbation} has the ranges too. */
    public Map<String, Integer> held() {
        return perturbation().held();
    }

    /** What it asks of a network with some graph. For equidyn's own modules; not public API. */
    @SuppressWarnings("exports")
    public PerturbedQuery perturbed(RegulatoryGraph scanned) {
        if (!scanned.components().equals(graph.components())
                && !Set.copyOf(scanned.components()).containsAll(graph.components())) {
            throw new BadInputException("the property " + name + " was read for a network with other components");
        }
        return new PerturbedQuery(name, body.query(), held);
    }

    /** Properties are equal when they are written alike. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Property property && toString().equals(property.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The line that {@link #parse} reads back. */
    @Override
    public String toString() {
        return QueryParser.quote(name) + (held.isEmpty() ? "" : " [" + perturbation() + "]") + ": " + body;
    }
}
