package org.equidyn.enumerate.observations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.enumerate.scan.Property;
import org.jspecify.annotations.Nullable;

/**
 * The properties that a table of measurements states. It has a column for each component and a row for each observation,
 * or the other way round. An observation says that some stable state looks like it; those of one {@code name} that have
 * a {@code time} are a series, and {@code hold} gives a perturbation. Immutable.
 */
public final class ObservationTable {
    /** The most cells, counting every row as long as the longest. */
    public static final int MAX_CELLS = 4_000_000;

    private static final int MAX_WARNINGS = 20;

    private final RegulatoryGraph graph;
    private final Titles known;
    private final Map<String, Integer> keywords = new HashMap<>();
    private final Map<Component, Integer> components = new LinkedHashMap<>();
    private final List<Property> properties = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private ObservationTable(SortedMap<Integer, List<String>> rows, RegulatoryGraph graph) {
        this.graph = graph;
        known = new Titles(graph);
        Sheet sheet = Sheet.of(cells(rows), known, warnings::add);
        for (int place = 0; place < sheet.titles().size(); place++) {
            readTitle(sheet, place);
        }
        group(sheet).forEach(observations -> properties.add(property(observations, sheet)));
        if (properties.isEmpty()) {
            throw new BadInputException("the table has no observation");
        }
    }

    /**
     * Reads a table's cells.
     *
     * @param rows by their numbers, from 1; they may have different lengths
     * @throws BadInputException with the line and the name of a cell that is wrong
     * @throws LimitExceededException past {@link #MAX_CELLS}
     */
    public static ObservationTable of(SortedMap<Integer, List<String>> rows, RegulatoryGraph graph) {
        return new ObservationTable(rows, graph);
    }

    /** The properties, in the order of their first observations. */
    public List<Property> properties() {
        return List.copyOf(properties);
    }

    /** What was left out, or is doubtful. */
    public List<String> warnings() {
        Stream<String> rest = Stream.of("and " + (warnings.size() - MAX_WARNINGS) + " more warnings")
                .filter(line -> warnings.size() > MAX_WARNINGS);
        return Stream.concat(warnings.stream().limit(MAX_WARNINGS), rest).toList();
    }

    private static List<List<TableCell>> cells(SortedMap<Integer, List<String>> rows) {
        int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
        if ((long) width * rows.size() > MAX_CELLS) {
            throw new LimitExceededException("a table of observations has at most " + MAX_CELLS + " cells");
        }
        return rows.entrySet().stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(column -> new TableCell(
                                column < row.getValue().size() ? row.getValue().get(column) : "", row.getKey(), column))
                        .toList())
                .filter(Sheet::hasText)
                .toList();
    }

    private void readTitle(Sheet sheet, int place) {
        TableCell title = sheet.titles().get(place);
        Optional<Component> component = known.component(title.text());
        Optional<String> keyword = known.keyword(title.text());
        if (component.isPresent() || keyword.isPresent()) {
            if ((component.isPresent() ? components.put(component.get(), place) : keywords.put(keyword.get(), place))
                    != null) {
                throw title.error("is a title for the second time");
            }
        } else if (Sheet.hasText(sheet.observations().stream()
                        .map(cells -> cells.get(place))
                        .toList())
                || !title.text().isEmpty()) {
            // R and pandas leave the title of the rows' names blank.
            if (place == 0
                    && title.text().isEmpty()
                    && sheet.titles().stream().noneMatch(other -> other.folded().equals(Titles.NAME))
                    && sheet.titles().stream()
                            .noneMatch(other -> known.keyword(other.text()).equals(Optional.of(Titles.TIME)))) {
                keywords.put(Titles.NAME, place);
                return;
            }
            warnings.add(
                    "the " + (sheet.byColumns() ? "row" : "column") + " '" + Names.shorten(title.text()) + "' (cell "
                            + title.place() + ") is no component, and is left out" + known.suggestion(title.text()));
        }
    }

    /** Each series, and each other observation on its own. */
    private List<List<Observation>> group(Sheet sheet) {
        List<List<Observation>> groups = new ArrayList<>();
        Map<List<String>, List<Observation>> series = new HashMap<>();
        Observation last = null;
        for (List<TableCell> cells : sheet.observations()) {
            Observation next = observation(cells, last);
            if (next.time() == null
                    && components.values().stream()
                            .allMatch(place -> cells.get(place).text().isEmpty())) {
                warnings.add("the observation at cell " + next.first().place() + " has no level, and is left out");
                continue;
            }
            List<Observation> group = next.time() == null
                    ? new ArrayList<>()
                    : series.computeIfAbsent(
                            List.of(Observation.key(next.name()), next.name().isEmpty() ? next.hold() : ""),
                            key -> new ArrayList<>());
            if (group.isEmpty()) {
                groups.add(group);
            }
            group.add(next);
            last = next;
        }
        groups.stream()
                .map(group -> group.get(0))
                .filter(one -> one.time() == null
                        && !one.name().isEmpty()
                        && series.containsKey(List.of(Observation.key(one.name()), "")))
                .forEach(one ->
                        warnings.add("the observation at cell " + one.first().place()
                                + " has the name of a series but no time, so it is a stable state of its own"));
        return groups;
    }

    private Observation observation(List<TableCell> cells, @Nullable Observation above) {
        Function<String, Optional<TableCell>> cell = keyword -> Optional.ofNullable(keywords.get(keyword))
                .map(cells::get)
                .filter(found -> !found.text().isEmpty());
        TableCell time =
                cell.apply(Titles.TIME).filter(found -> !found.isUnknown()).orElse(null);
        String name = cell.apply(Titles.NAME)
                .map(found -> found.text().replaceAll("\\s+", " "))
                .orElse("");
        String hold = cell.apply(Titles.HOLD)
                .map(found -> Observation.hold(found, known))
                .orElse("");
        // A merged cell is saved in its first row alone.
        if (time != null
                && above != null
                && above.time() != null
                && !above.name().isEmpty()
                && (name.isEmpty() || Observation.key(name).equals(Observation.key(above.name())))) {
            name = above.name();
            hold = cell.apply(Titles.HOLD).isEmpty() ? above.hold() : hold;
        }
        Formula<LevelTest> condition = components.entrySet().stream()
                .filter(entry -> !cells.get(entry.getValue()).isUnknown())
                .map(entry -> Formula.of(new LevelTest(
                        entry.getKey().name(), cells.get(entry.getValue()).levels(entry.getKey()))))
                .reduce(Formula::and)
                .orElse(Formula.constant(true));
        return new Observation(name, hold, time, Conditions.print(condition, graph), cells.get(0));
    }

    private Property property(List<Observation> observations, Sheet sheet) {
        Observation first = observations.get(0);
        String place = sheet.byColumns()
                ? "column-" + first.first().place().replaceAll("\\d", "")
                : "row-" + first.first().line();
        String name = first.name().isEmpty() ? place : first.name();
        if (first.time() != null && observations.size() == 1) {
            warnings.add("the series " + Names.shorten(name)
                    + " has one time, so every class passes it; without a time it is a stable state");
        }
        Property property = first.time() == null
                ? Property.stable(first.condition(), graph)
                : Property.series(
                        Observation.inOrder(observations).stream()
                                .map(Observation::condition)
                                .collect(Collectors.joining(" ; ")),
                        graph);
        return (first.hold().isEmpty() ? property : property.holding(first.hold())).named(name);
    }
}
