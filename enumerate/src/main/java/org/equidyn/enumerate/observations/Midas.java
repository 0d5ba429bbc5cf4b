package org.equidyn.enumerate.observations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.names.Names;
import org.jspecify.annotations.Nullable;

/**
 * Reads MIDAS, the table of CellNOpt and caspo. A row has treatments ({@code TR:}), and values ({@code DV:}) that were
 * measured at times ({@code DA:}). The rows of one treatment are a series.
 */
final class Midas {
    /** R's read.csv makes a point of the colon. */
    private static final Pattern TITLE =
            Pattern.compile("(?is)(TR|DA|DV|ID)[:.]\\s*(.+?)(?:[:.](CellLine|Stimuli|Inhibitors?))?");

    private static final Pattern NO_TREATMENT = Pattern.compile("(?i)NO[-.]?(INHIB|CYTO|LIG)");

    /** A column of treatments. Without a component, such as that of a cell line, it only tells series apart. */
    private record Treatment(
            int column, String name, @Nullable Component component, boolean inhibits) {}

    private final Titles known;
    private final List<Treatment> treatments = new ArrayList<>();
    private final Map<Component, Integer> values = new LinkedHashMap<>();
    private final Map<String, Integer> times = new HashMap<>();
    private final List<TableCell> unused = new ArrayList<>();
    private final List<TableCell> titles;

    Midas(List<TableCell> titles, Titles known) {
        this.known = known;
        this.titles = titles;
        for (int column = 0; column < titles.size(); column++) {
            TableCell cell = titles.get(column);
            Matcher title = TITLE.matcher(cell.text());
            String code = title.matches() ? title.group(1).toUpperCase(Locale.ROOT) : "";
            Optional<Component> component = code.isEmpty() ? Optional.empty() : known.component(title.group(2));
            if (code.equals("TR")) {
                treatment(column, title.group(2), Names.fold(Objects.requireNonNullElse(title.group(3), "")));
            } else if (code.equals("DA")) {
                times.put(
                        component
                                .map(Component::name)
                                .orElse(title.group(2).equalsIgnoreCase("all") ? "" : cell.text()),
                        column);
            } else if (code.equals("DV") && component.isPresent()) {
                if (values.put(component.get(), column) != null) {
                    throw cell.error("is a title for the second time");
                }
            } else if (!cell.isBlank()) {
                unused.add(code.isEmpty() ? cell : cell.with(title.group(2)));
            }
        }
    }

    /** Whether a title is that of a column of values. */
    static boolean isValueTitle(String title) {
        return title.regionMatches(true, 0, "DV", 0, 2) && TITLE.matcher(title).matches();
    }

    /** Whether some cells are the header of such a table. */
    static boolean isHeader(List<TableCell> cells) {
        return cells.stream().anyMatch(cell -> isValueTitle(cell.text()))
                && cells.stream()
                        .anyMatch(cell -> cell.text().regionMatches(true, 0, "DA", 0, 2)
                                && TITLE.matcher(cell.text()).matches());
    }

    /** An inhibitor is called after its target with an i, or has its kind after its name. */
    private void treatment(int column, String name, String kind) {
        Optional<Component> whole = kind.equals("cellline") ? Optional.empty() : known.component(name);
        Optional<Component> target = name.endsWith("i") && (kind.isEmpty() || kind.startsWith("inhibitor"))
                ? known.component(name.substring(0, name.length() - 1))
                : Optional.empty();
        if (whole.isPresent() && target.isPresent()) {
            throw titles.get(column)
                    .error("may stimulate " + whole.get().name() + " or inhibit "
                            + target.get().name() + "; write TR:" + whole.get().name() + ":Stimuli or TR:"
                            + target.get().name() + ":Inhibitors");
        } else if (NO_TREATMENT.matcher(name).matches()) {
            return;
        } else if (whole.isEmpty() && target.isEmpty() && !kind.equals("cellline")) {
            unused.add(titles.get(column).with(name));
        }
        treatments.add(new Treatment(
                column, name, whole.or(() -> target).orElse(null), target.isPresent() || kind.startsWith("inhibitor")));
    }

    Set<Component> components() {
        return Stream.concat(
                        values.keySet().stream(),
                        treatments.stream().flatMap(one -> Stream.ofNullable(one.component())))
                .collect(Collectors.toSet());
    }

    /** The titles that play no part. */
    List<TableCell> unusedTitles() {
        return unused;
    }

    /** A stimulus is the level of an input, and holds any other component, as CellNOpt clamps it. */
    List<Observation> observations(CellGrid body) {
        List<Treatment> telling = treatments.stream()
                .filter(one -> one.component() != null
                        || body.column(one.column()).stream()
                                        .map(TableCell::folded)
                                        .distinct()
                                        .count()
                                > 1)
                .toList();
        List<Observation> parts = new ArrayList<>();
        for (List<TableCell> row : body.rows()) {
            List<String> given = new ArrayList<>();
            Map<String, LevelSet> held = new TreeMap<>();
            List<Observation.Level> inputs = new ArrayList<>();
            telling.forEach(one -> apply(one, row.get(one.column()), given, held, inputs));
            String name =
                    given.isEmpty() ? "untreated" : String.join("+", given).replaceAll("[\\s\\v]+", " ");
            Map<String, List<Observation.Level>> byTime = new HashMap<>();
            values.forEach((component, column) -> {
                TableCell time = row.get(timeColumn(component, column));
                if (!row.get(column).isUnknown()) {
                    if (time.isUnknown()) {
                        throw row.get(column).error("has no time in cell " + time.place());
                    }
                    byTime.computeIfAbsent(time.folded(), key -> {
                                List<Observation.Level> levels = new ArrayList<>(inputs);
                                parts.add(new Observation(
                                        name,
                                        held.isEmpty() ? null : held,
                                        time,
                                        levels,
                                        row.get(0),
                                        Expectation.DEFAULT));
                                return levels;
                            })
                            .add(new Observation.Level(component, row.get(column)));
                }
            });
        }
        return Observation.merged(parts);
    }

    private static void apply(
            Treatment treatment,
            TableCell cell,
            List<String> given,
            Map<String, LevelSet> held,
            List<Observation.Level> inputs) {
        Component component = treatment.component();
        if (cell.isUnknown()) {
            throw cell.error("does not say whether the treatment " + Names.shorten(treatment.name()) + " is given");
        } else if (component == null) {
            if (!cell.folded().matches("0([.,]0*)?")) {
                given.add(treatment.name() + (cell.folded().matches("1([.,]0*)?") ? "" : "=" + cell.text()));
            }
        } else if (treatment.inhibits()) {
            if (cell.isSet()) {
                given.add(component.name() + "i");
                held.put(component.name(), LevelSet.of(0));
                inputs.removeIf(level -> level.component().equals(component));
            }
        } else {
            int level = cell.levels(component).max();
            if (level > 0) {
                given.add(component.name() + (level > 1 ? "=" + level : ""));
            }
            if (!component.input()) {
                held.putIfAbsent(component.name(), LevelSet.of(level));
            } else if (!held.containsKey(component.name())) {
                inputs.add(new Observation.Level(component, cell));
            }
        }
    }

    private int timeColumn(Component component, int column) {
        Integer found = times.getOrDefault(component.name(), times.get(""));
        if (found == null) {
            throw titles.get(column)
                    .error("has no times: neither a column DA:" + Names.shorten(component.name()) + " nor DA:ALL");
        }
        return found;
    }
}
