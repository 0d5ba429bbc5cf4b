package org.equidyn.enumerate.observations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.Property;

/**
 * The properties that a table of measurements states. It may have a row for each observation, a column for each, a row for
 * each level, or be MIDAS. An observation says that some stable state looks like it; those of one {@code name} that have a
 * {@code time} are a series, and {@code hold} gives a perturbation. With {@code start} it speaks only of the stable states
 * that are reached from there, and {@code expect} says whether some, all or none of them look like it. Immutable.
 */
public final class ObservationTable {
    /** The most cells, counting every row as long as the longest. */
    public static final int MAX_CELLS = 4_000_000;

    /** Some rows' properties under any perturbation, their own one, and whether they say that they are of the wild type. */
    private record Stated(Function<Perturbation, List<Property>> properties, Perturbation own, boolean wildType) {
        List<Property> under(Perturbation outer) {
            // The rows' own holds come first, and win.
            return properties.apply(wildType ? own : own.and(outer).and(own));
        }
    }

    private final List<Stated> stated = new ArrayList<>();
    private final List<String> warnings;
    private final String summary;

    private ObservationTable(SortedMap<Integer, List<String>> rows, RegulatoryGraph graph) {
        Remarks remarks = new Remarks();
        TableLayout.Reading reading = TableLayout.read(rows, new Titles(graph), remarks);
        List<List<Observation>> groups = group(reading.observations(), remarks);
        if (groups.isEmpty()) {
            throw new BadInputException("the table has no observation");
        }
        groups.forEach(group -> stated.add(state(group, reading.byColumns(), graph, remarks)));
        noteExpectations(groups, remarks);
        long series =
                groups.stream().filter(group -> group.get(0).time() != null).count();
        summary = "read as " + reading.layout() + ": " + Remarks.count(groups.size() - series, "stable state%s")
                + " and "
                + Remarks.count(series, "series") + ", of "
                + Remarks.count(reading.components().size(), "of the ")
                + Remarks.count(graph.size(), "component%s") + remarks.clauses();
        warnings = remarks.warnings();
    }

    /**
     * Reads a table's cells.
     *
     * @param rows by their numbers, from 1; they may have different lengths
     * @throws BadInputException with the line and the name of a cell that is wrong, or that can be read in two ways
     * @throws LimitExceededException past {@link #MAX_CELLS}
     */
    public static ObservationTable of(SortedMap<Integer, List<String>> rows, RegulatoryGraph graph) {
        return new ObservationTable(rows, graph);
    }

    /** A test, for one thread, of whether a cell names a component. It helps to find a table's separator, or its sheet. */
    public static Predicate<String> titlesOf(RegulatoryGraph graph) {
        Titles known = new Titles(graph);
        return cell -> known.match(cell).isPresent() || Midas.isValueTitle(cell);
    }

    /** The properties, in the order of their first observations. One that is expected {@code always} has two. */
    public List<Property> properties() {
        return properties(Perturbation.NONE);
    }

    /** The properties under a perturbation. A row's own wins over it, and a row that is marked as the wild type gets none. */
    public List<Property> properties(Perturbation under) {
        return stated.stream().flatMap(one -> one.under(under).stream()).toList();
    }

    /** What was left out, or is doubtful. */
    public List<String> warnings() {
        return warnings;
    }

    /** How the table was read, in one line: its layout, what it states, and what was left out. */
    public String summary() {
        return summary;
    }

    /** Each series, and each other observation on its own. */
    private static List<List<Observation>> group(List<Observation> observations, Remarks remarks) {
        List<List<Observation>> groups = new ArrayList<>();
        Map<List<Object>, List<Observation>> series = new HashMap<>();
        for (Observation next : observations) {
            if (next.time() != null) {
                next.expectation().refuseInSeries();
            }
            if (next.time() == null
                    && next.levels().stream().allMatch(level -> level.cell().isBlank())) {
                remarks.warn("the observation at cell " + next.first().place() + " has no level, and is left out");
                remarks.leaveOut(1, "observation", " without a level");
                continue;
            }
            List<Observation> group = next.time() == null
                    ? new ArrayList<>()
                    : series.computeIfAbsent(
                            List.of(Observation.key(next.name()), next.name().isEmpty() ? next.heldLevels() : ""),
                            key -> new ArrayList<>());
            if (group.isEmpty()) {
                groups.add(group);
            } else if (!next.heldLevels().equals(group.get(0).heldLevels())) {
                throw Objects.requireNonNull(next.time())
                        .error("is a time of a series whose rows have different perturbations");
            }
            group.add(next);
        }
        groups.stream()
                .map(group -> group.get(0))
                .filter(one -> one.time() == null
                        && !one.name().isEmpty()
                        && series.containsKey(List.of(Observation.key(one.name()), "")))
                .forEach(one ->
                        remarks.warn("the observation at cell " + one.first().place()
                                + " has the name of a series but no time, so it is a stable state of its own"));
        return groups;
    }

    private static void noteExpectations(List<List<Observation>> groups, Remarks remarks) {
        List<Expectation> all =
                groups.stream().map(group -> group.get(0).expectation()).toList();
        long starts = all.stream().filter(one -> one.start() != null).count();
        if (starts > 0) {
            remarks.read(Remarks.count(starts, "with a start"));
        }
        for (Expectation.Kind kind : List.of(Expectation.Kind.ALWAYS, Expectation.Kind.NEVER)) {
            long count = all.stream().filter(one -> one.kind() == kind).count();
            if (count > 0) {
                remarks.read(Remarks.count(count, kind.name().toLowerCase(Locale.ROOT) + " expected"));
            }
        }
    }

    private static Stated state(List<Observation> group, boolean byColumns, RegulatoryGraph graph, Remarks remarks) {
        Observation first = group.get(0);
        String place = byColumns
                ? "column-" + first.first().letters()
                : "row-" + first.first().line();
        String name = first.name().isEmpty() ? place : first.name();
        if (first.time() != null && group.size() == 1) {
            remarks.warn("the series " + Names.shorten(name)
                    + " has one time, so every class passes it; without a time it is a stable state");
        }
        Perturbation own = Perturbation.ofRanges(first.heldLevels(), graph);
        boolean wildType = group.stream().anyMatch(one -> Map.of().equals(one.held()));
        if (first.time() == null) {
            return new Stated(first.expectation().properties(first, name, graph), own, wildType);
        }
        Property series = Property.series(
                        Times.inOrder(group, remarks).stream()
                                .map(Observation::condition)
                                .toList(),
                        graph)
                .named(name);
        return new Stated(under -> List.of(series.holding(under)), own, wildType);
    }
}
