package org.equidyn.enumerate.observations;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.names.Names;
import org.jspecify.annotations.Nullable;

/**
 * Reads observations that are rows under titles. Every layout but MIDAS is brought into this form first, so the titles mean
 * the same in each.
 */
final class Records {
    private static final Pattern TOTAL = Pattern.compile("(grand )?totals?:?|sum:?");

    private final List<TableCell> titles;
    private final CellGrid body;
    private final Titles known;
    private final Remarks remarks;
    private final Map<Component, Integer> components = new LinkedHashMap<>();
    private final List<Map.Entry<Component, Integer>> columns;
    private final Map<Integer, Keyword> perturbations = new LinkedHashMap<>();

    /** The columns such as "Cro KO", whose cells say yes or no. */
    private final Map<Integer, Map<String, LevelSet>> flags = new LinkedHashMap<>();

    private final List<Integer> names = new ArrayList<>();
    /** The columns of names that say their row's time again, as WT_8h does. */
    private final Set<Integer> namesWithTimes = new HashSet<>();

    private final Set<Integer> unused = new TreeSet<>();
    private int time = -1;
    private final int start;
    private final int expect;

    /** Whether the names are titled "name", and so say nothing more. */
    private boolean plainNames;

    /** Sorts the titles. */
    Records(List<TableCell> titles, CellGrid body, Titles known, Remarks remarks) {
        this.titles = titles;
        this.body = body;
        this.known = known;
        this.remarks = remarks;
        Map<Keyword, List<Integer>> keywords = new EnumMap<>(Keyword.class);
        for (int place = 0; place < titles.size(); place++) {
            TableCell title = titles.get(place);
            Optional<Keyword> keyword = known.keyword(title);
            if (!title.isBlank() || CellGrid.hasText(body.column(place))) {
                unused.add(place);
            }
            if (keyword.isPresent()) {
                keywords.computeIfAbsent(keyword.get(), key -> new ArrayList<>())
                        .add(place);
            } else {
                findComponent(place);
            }
        }
        Function<Keyword, List<Integer>> places = keyword -> keywords.getOrDefault(keyword, List.of());
        time = only(places.apply(keywords.containsKey(Keyword.TIME) ? Keyword.TIME : Keyword.TIMES));
        only(places.apply(Keyword.HOLD));
        start = only(places.apply(Keyword.START));
        expect = only(places.apply(Keyword.EXPECT));
        keywords.forEach((keyword, all) -> all.stream()
                .filter(place ->
                        keyword.isPerturbation() && (keyword == Keyword.HOLD || !keywords.containsKey(Keyword.HOLD)))
                .filter(place ->
                        keyword != Keyword.MUTANT || !keywords.containsKey(Keyword.NAME) || !isOneBackground(place))
                .forEach(place -> perturbations.put(place, keyword)));
        plainNames = only(places.apply(Keyword.NAME)) >= 0;
        findNames(
                plainNames
                        ? places.apply(Keyword.NAME)
                        : Stream.of(Keyword.SAMPLE, Keyword.ID)
                                .flatMap(word -> places.apply(word).stream())
                                .sorted()
                                .toList());
        Stream.of(components.values(), perturbations.keySet(), flags.keySet(), names, List.of(time, start, expect))
                .forEach(used -> used.forEach(unused::remove));
        findOthers();
        columns = List.copyOf(components.entrySet());
        components.forEach((component, place) -> {
            if (spelling(place).compareTo(Titles.Spelling.OTHER_CASE) > 0) {
                remarks.read(Names.shorten(titles.get(place).text()) + " is " + Names.shorten(component.name()));
            }
        });
    }

    Set<Component> components() {
        return components.keySet();
    }

    /** The titles that play no part. */
    List<TableCell> unusedTitles() {
        return unused.stream().map(titles::get).toList();
    }

    /** Whether a column of genotypes has one word throughout that is no perturbation, as Col-0 is. */
    private boolean isOneBackground(int place) {
        List<TableCell> cells = body.column(place);
        return cells.stream()
                .allMatch(cell -> cell.text().equals(cells.get(0).text())
                        && !cell.isBlank()
                        && !Mutants.isWildType(cell)
                        && !Mutants.mentions(cell)
                        && !known.isComponent(cell)
                        && Mutants.inName(cell, known).isEmpty());
    }

    private int only(List<Integer> places) {
        if (places.size() > 1) {
            throw titles.get(places.get(1)).error("is a title for the second time");
        }
        return places.isEmpty() ? -1 : places.get(0);
    }

    private Titles.Spelling spelling(int place) {
        return known.match(titles.get(place).text()).orElseThrow().spelling();
    }

    /** Of two spellings of a name, the looser one is another gene's, as PISD is beside Pisd in the mouse. */
    private void findComponent(int place) {
        TableCell title = titles.get(place);
        known.component(title.text())
                .ifPresentOrElse(
                        component -> components.merge(component, place, (one, other) -> {
                            int closer = spelling(one).compareTo(spelling(other));
                            int loose = closer < 0 ? other : one;
                            if (closer != 0 && spelling(loose) == Titles.Spelling.OTHER_CASE) {
                                remarks.warn(titles.get(loose)
                                        .says("is taken for another gene than " + Names.shorten(component.name())
                                                + ", and is left out"));
                            }
                            return closer != 0 ? one + other - loose : only(List.of(one, other));
                        }),
                        () -> Mutants.inName(title, known).ifPresent(held -> flags.put(place, held)));
    }

    /** R and pandas leave the title of the rows' names blank. Beside times, a name that no other row has names no series. */
    private void findNames(List<Integer> titled) {
        names.addAll(titled);
        List<TableCell> first = body.column(0);
        boolean free = unused.contains(0) && !known.isField(titles.get(0)) && !flags.containsKey(0);
        if (free
                && (titles.get(0).isBlank()
                        || (titled.isEmpty() && time < 0 && first.stream().noneMatch(TableCell::isValue)))) {
            if (titled.isEmpty()) {
                names.add(0);
            } else if (CellGrid.areDistinct(first)) {
                unused.remove(0);
            }
        }
        if (time >= 0
                && !plainNames
                && body.column(time).stream().filter(cell -> !cell.isUnknown()).count() > 1) {
            names.forEach(unused::remove);
            for (int place : List.copyOf(names)) {
                List<TableCell> cells = body.column(place);
                if (CellGrid.areDistinct(
                        cells.stream().map(Records::withoutTime).toList())) {
                    names.remove((Integer) place);
                    remarks.warn(titles.get(place)
                            .says("has no name that two times share, so it names no series and is left out"));
                } else if (CellGrid.areDistinct(cells)) {
                    namesWithTimes.add(place);
                }
            }
        }
    }

    /** A column of any title that has a perturbation in it would be missed. */
    private void findOthers() {
        for (int place : perturbations.isEmpty() && flags.isEmpty() ? unused : Set.<Integer>of()) {
            body.column(place).stream()
                    .filter(cell ->
                            !cell.isValue() && Mutants.inName(cell, known).isPresent())
                    .findFirst()
                    .ifPresent(cell -> {
                        throw cell.error("looks like a perturbation; call its title in cell "
                                + titles.get(place).place() + " 'hold' if it is one, or else take it out");
                    });
        }
    }

    /** One for each row. */
    List<Observation> observations() {
        boolean heldByNames =
                (plainNames ? perturbations.isEmpty() && flags.isEmpty() : !perturbations.containsValue(Keyword.HOLD))
                        && namesHold();
        warnOfMergedCells();
        List<Observation> all = new ArrayList<>();
        for (List<TableCell> cells : body.rows()) {
            all.add(observation(cells, heldByNames, all.isEmpty() ? null : all.get(all.size() - 1)));
        }
        if (all.size() > 1
                && TOTAL.matcher(Names.fold(all.get(all.size() - 1).name())).matches()) {
            remarks.warn(
                    "the totals at cell " + all.remove(all.size() - 1).first().place() + " are left out");
            remarks.leaveOut(1, "row", " of totals");
        }
        return time >= 0 || names.isEmpty() ? all : TimesInNames.split(all, plainNames, remarks);
    }

    /** Blank cells under a mutant may be the rest of a merged cell, or wild types. */
    private void warnOfMergedCells() {
        perturbations.forEach((place, keyword) -> {
            List<TableCell> cells = body.column(place);
            if (time < 0
                    && keyword == Keyword.MUTANT
                    && !cells.isEmpty()
                    && !cells.get(0).isBlank()) {
                cells.stream()
                        .filter(TableCell::isBlank)
                        .findFirst()
                        .ifPresent(cell -> remarks.warn("cell " + cell.place()
                                + " is blank, so it holds nothing; if it is merged with the one above, repeat that"));
            }
        });
    }

    /** Whether some names, such as "Cro KO", give their rows' perturbations. */
    private boolean namesHold() {
        boolean some = false;
        Set<String> seen = new HashSet<>();
        for (int place : names) {
            for (TableCell cell : body.column(place)) {
                boolean holds = heldByName(cell).isPresent();
                if ((holds ? plainNames : Mutants.mentions(cell))
                        && perturbations.isEmpty()
                        && flags.isEmpty()
                        && seen.add(cell.text())) {
                    remarks.warn(
                            cell.says("is only a name, and holds nothing; a perturbation goes under the title 'hold'"));
                } else if (holds && !plainNames) {
                    remarks.read("names such as 'A KO' are perturbations");
                    some = true;
                }
            }
        }
        return some;
    }

    private Optional<Map<String, LevelSet>> heldByName(TableCell name) {
        return Mutants.inName(withoutTime(name), known);
    }

    private static TableCell withoutTime(TableCell name) {
        return name.with(TimesInNames.rest(name.text()));
    }

    private Observation observation(List<TableCell> cells, boolean heldByNames, @Nullable Observation above) {
        TableCell moment = time < 0 || cells.get(time).isUnknown() ? null : cells.get(time);
        Map<String, LevelSet> held = null;
        for (Map.Entry<Integer, Keyword> column : perturbations.entrySet()) {
            TableCell cell = cells.get(column.getKey());
            held = Mutants.both(held, Mutants.read(cell, column.getValue(), known), cell);
        }
        for (Map.Entry<Integer, Map<String, LevelSet>> flag : flags.entrySet()) {
            TableCell cell = cells.get(flag.getKey());
            held = Mutants.both(held, cell.isSet() ? flag.getValue() : null, cell);
        }
        for (int place : heldByNames ? names : List.<Integer>of()) {
            TableCell cell = cells.get(place);
            held = Mutants.both(
                    held, Mutants.isWildType(cell) ? Map.of() : heldByName(cell).orElse(null), cell);
        }
        Stream<Integer> naming = !names.isEmpty()
                ? names.stream()
                : perturbations.keySet().stream().filter(place -> perturbations.get(place) == Keyword.MUTANT);
        String name = naming.map(place ->
                        (namesWithTimes.contains(place) ? withoutTime(cells.get(place)) : cells.get(place)).text())
                .collect(Collectors.joining(" "))
                .strip()
                .replaceAll("[\\s\\v]+", " ");
        // A merged cell is saved in its first row alone.
        if (moment != null
                && above != null
                && above.time() != null
                && !above.name().isEmpty()
                && (name.isEmpty() || Observation.key(name).equals(Observation.key(above.name())))) {
            name = above.name();
            boolean blank = flags.isEmpty()
                    && perturbations.keySet().stream()
                            .allMatch(place -> cells.get(place).isBlank());
            held = blank && held == null ? above.held() : held;
        }
        List<Observation.Level> levels = CellGrid.view(
                columns.size(),
                at -> new Observation.Level(
                        columns.get(at).getKey(), cells.get(columns.get(at).getValue())));
        return new Observation(
                name,
                held,
                moment,
                levels,
                cells.get(names.isEmpty() ? 0 : names.get(0)),
                Expectation.of(cells, start, expect));
    }
}
