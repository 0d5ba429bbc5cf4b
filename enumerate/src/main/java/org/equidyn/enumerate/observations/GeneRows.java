package org.equidyn.enumerate.observations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.names.Names;

/** Reads a table that names its components down a column. It is transposed, or long if other columns say which observation a row is of. */
final class GeneRows {
    private final int genes;
    private final Titles known;
    private final Remarks remarks;
    private final List<TableCell> titles;
    private final CellGrid body;

    /** The rows that name a component. */
    private final CellGrid named;

    GeneRows(CellGrid grid, int genes, ToIntFunction<List<TableCell>> length, Titles known, Remarks remarks) {
        this.genes = genes;
        this.known = known;
        this.remarks = remarks;
        int first = grid.column(genes).stream().map(known::isComponent).toList().indexOf(true);
        List<TableCell> model = grid.row(first);
        while (first > 0 && isOfBody(grid.row(first - 1), model, first == 1)) {
            first--;
        }
        int top = headerRow(grid, first);
        List<TableCell> header = top >= 0
                ? grid.row(top)
                : model.stream().map(cell -> cell.with("")).toList();
        List<List<TableCell>> rows = new ArrayList<>();
        for (int at = 0; at < grid.height(); at++) {
            List<TableCell> row = grid.row(at);
            if (at >= first ? !CellGrid.areAlike(row, header) : at != top && isPartOfHeader(row, header, at > top)) {
                rows.add(row);
            }
        }
        body = CellGrid.of(rows, grid.width());
        named = body.rows(0, row -> known.isComponent(row.get(genes)));
        boolean moves = first > 0 && ShortHeader.isOfGeneRows(header, genes, body, length, known);
        if (moves) {
            remarks.read("the header has no title for the rows' names, as in R");
        }
        titles = moves ? ShortHeader.moved(header) : header;
    }

    /** The nearest row above the body that has a title such as "gene" in its corner, or else the next one. */
    private int headerRow(CellGrid grid, int first) {
        return IntStream.range(0, first)
                .filter(row -> known.is(grid.row(row).get(genes), Keyword.GENE) && besides(grid.row(row)) > 0)
                .max()
                .orElse(first - 1);
    }

    private long besides(List<TableCell> row) {
        return row.stream()
                .filter(cell -> cell.column() != genes && !cell.isBlank())
                .count();
    }

    /** Whether one more row of titles says what it gives, as "time" does. One that may matter gets a warning if not. */
    private boolean isPartOfHeader(List<TableCell> row, List<TableCell> header, boolean below) {
        boolean full = besides(row) > 1 && besides(row) >= besides(header);
        if (known.keyword(row.get(genes))
                .filter(word -> word.isCircumstance() || (full && known.isField(row.get(genes))))
                .isPresent()) {
            return true;
        }
        if (full
                || below
                || row.stream().anyMatch(cell -> Mutants.inName(cell, known).isPresent())) {
            remarks.warn("the titles in row " + row.get(0).line() + " are left out; 'sample', 'time' or 'hold' in cell "
                    + row.get(genes).place() + " says what they are");
        }
        remarks.leaveOut(1, "row", below ? "" : " above the header");
        return false;
    }

    /** Whether a row above the first component's is that of another gene or of a keyword, and so not yet the header. */
    private boolean isOfBody(List<TableCell> row, List<TableCell> model, boolean top) {
        TableCell title = row.get(genes);
        Optional<Keyword> keyword = known.keyword(title);
        if (keyword.isPresent() || title.isBlank()) {
            return keyword.filter(Keyword::isCircumstance).isPresent();
        }
        List<TableCell> values = IntStream.range(0, row.size())
                .filter(at -> at != genes && model.get(at).isValue())
                .mapToObj(row::get)
                .toList();
        // Titles may be numbers too. Those are higher than any level, or the first is where a gene would be.

        boolean numbers = title.isValue()
                || (top
                        && values.size() > 1
                        && CellGrid.areDistinct(values)
                        && !values.stream().allMatch(cell -> cell.fits(widest())));
        return !numbers && values.stream().allMatch(TableCell::isValue) && (CellGrid.hasText(values) || !top);
    }

    private Component widest() {
        return Collections.max(known.graph().components(), Comparator.comparingInt(Component::maxLevel));
    }

    TableLayout.Reading read() {
        List<Integer> others = IntStream.range(0, titles.size())
                .filter(at -> at != genes && CellGrid.hasText(body.column(at)))
                .filter(at -> !(at == 0 && isIndex()))
                .boxed()
                .toList();
        List<Integer> values = others.stream().filter(this::holdsValues).toList();
        List<Integer> titledValue = values.stream()
                .filter(at -> known.is(titles.get(at), Keyword.VALUE))
                .toList();
        List<Integer> keys = others.stream()
                .filter(at -> !(titledValue.isEmpty() ? values : titledValue).contains(at))
                .filter(at -> isKey(at, !titledValue.isEmpty(), values.size()))
                .toList();
        if (keys.isEmpty()
                && titledValue.size() == 1
                && others.size() == 2
                && !CellGrid.areDistinct(named.column(genes))) {
            // The observations are numbered.
            keys = others.stream().filter(at -> !titledValue.contains(at)).toList();
        } else if (keys.isEmpty()) {
            if (titledValue.size() == 1 && values.size() > 1) {
                remarks.warn(titles.get(titledValue.get(0))
                        .says("is one of several columns of numbers, and each is read as an observation"));
            }
            return transposed(
                    others,
                    values.isEmpty() ? others.stream().filter(at -> at > genes).toList() : values);
        }
        List<Integer> value = titledValue.isEmpty() ? values : titledValue;
        if (value.size() != 1) {
            throw titles.get(keys.get(0))
                    .error(
                            "makes this a long table, with a row for each level; its one column of levels needs the title 'value'");
        }
        return asLong(others, keys, value.get(0));
    }

    /** R and pandas number the rows, in a first column without a title. */
    private boolean isIndex() {
        List<TableCell> cells = body.column(0);
        return (titles.get(0).isBlank() || titles.get(0).text().matches("X|Unnamed: 0|index|#"))
                && cells.stream().allMatch(cell -> Names.isNumber(cell.text()))
                && CellGrid.areDistinct(cells);
    }

    /** Before the genes, numbers are more often their ids or places than levels. */
    private boolean holdsValues(int column) {
        List<TableCell> cells = named.column(column);
        if (isOnlyAName(column)) {
            return true;
        } else if (known.isField(titles.get(column))
                && !known.isComponent(titles.get(column))
                && !known.is(titles.get(column), Keyword.SAMPLE)
                && !isOrdinary(column)) {
            return false;
        } else if (column > genes || known.is(titles.get(column), Keyword.VALUE)) {
            return cells.stream().allMatch(TableCell::isValue)
                    || cells.stream().anyMatch(cell -> cell.isValue() && !cell.isUnknown());
        }
        return !(cells.size() > 2 && CellGrid.count(body.column(column))) && fitsGenes(column);
    }

    /** Over levels, with each gene once, a title such as KO or day is an observation's name. */
    private boolean isOnlyAName(int column) {
        return known.is(titles.get(column), Keyword.TIMES, Keyword.MUTANT, Keyword.KNOCK_OUT, Keyword.OVER_EXPRESSION)
                && titles.stream().noneMatch(title -> known.is(title, Keyword.VALUE))
                && CellGrid.areDistinct(named.column(genes))
                && CellGrid.hasText(named.column(column))
                && fitsGenes(column);
    }

    /** Over numbers, "start" is an observation's name or a gene's place. So is "expect", unless the table is plainly long. */
    private boolean isOrdinary(int column) {
        TableCell title = titles.get(column);
        return (known.is(title, Keyword.START)
                        || (known.is(title, Keyword.EXPECT)
                                && titles.stream().noneMatch(other -> known.is(other, Keyword.VALUE))))
                && named.column(column).stream().allMatch(TableCell::isValue);
    }

    private boolean fitsGenes(int column) {
        return named.rows().stream()
                .allMatch(row -> row.get(column)
                        .fits(known.component(row.get(genes).text()).orElseThrow()));
    }

    /** Whether a column tells observations apart, and does not describe genes. */
    private boolean isKey(int column, boolean titledValue, int valueColumns) {
        TableCell title = titles.get(column);
        Optional<Keyword> keyword = known.keyword(title).filter(word -> !isOrdinary(column));
        List<TableCell> cells = named.column(column);
        if (keyword.filter(word -> word.isCircumstance() || word == Keyword.SAMPLE)
                .isPresent()) {
            return true;
        } else if (cells.stream().allMatch(TableCell::isValue) && keyword.isEmpty()) {
            return false;
        } else if (!CellGrid.areDistinct(named.column(genes))) {
            Map<String, String> ofGene = new HashMap<>();
            boolean varies = named.rows().stream()
                    .anyMatch(row -> !ofGene.computeIfAbsent(
                                    row.get(genes).folded(),
                                    key -> row.get(column).text())
                            .equals(row.get(column).text()));
            return varies && (titledValue || valueColumns == 1);
        }
        long kinds = cells.stream().map(TableCell::folded).distinct().count();
        if (kinds == cells.size() || (valueColumns > 1 && !titledValue)) {
            return false;
        } else if (keyword.isEmpty()
                && kinds > 1
                && (titledValue || titles.stream().allMatch(TableCell::isBlank))) {
            throw cells.get(0)
                    .error(
                            "may name an observation or describe a gene; title its column 'sample' if it does the first, or else take the column out");
        }
        return keyword.isPresent() && keyword.get() != Keyword.GENE;
    }

    private TableLayout.Reading transposed(List<Integer> others, List<Integer> values) {
        TableCell corner = titles.get(genes);
        List<List<TableCell>> rows = new ArrayList<>(body.rows());
        boolean hasNames = body.column(genes).stream().anyMatch(cell -> known.is(cell, Keyword.NAME));
        if (!hasNames && CellGrid.hasText(titles)) {
            List<TableCell> names = new ArrayList<>(titles);
            boolean plain = known.is(corner, Keyword.NAME) || corner.folded().matches("(dos(e|age)|concentration).*");
            names.set(genes, corner.with(plain ? "name" : "sample"));
            rows.add(names);
        }
        CellGrid columns = CellGrid.of(rows, titles.size()).turned();
        Records records = new Records(
                columns.row(genes),
                CellGrid.of(values.stream().map(columns::row).toList(), rows.size()),
                known,
                remarks);
        List<Observation> observations = records.observations();
        remarks.leaveOut(records.unusedTitles(), "row", known, records.components());
        leaveOut(others, values);
        return new TableLayout.Reading("a column for each observation", true, observations, records.components());
    }

    private TableLayout.Reading asLong(List<Integer> others, List<Integer> keys, int value) {
        List<TableCell> keyTitles = keys.stream()
                .map(titles::get)
                .map(title -> known.keyword(title)
                                .filter(word -> word != Keyword.GENE && word != Keyword.VALUE && word != Keyword.ID)
                                .isPresent()
                        ? title
                        : title.with("sample"))
                .toList();
        // Each different key is read once, as a row of a wide table that has no components yet.
        Map<List<String>, List<TableCell>> firsts = new LinkedHashMap<>();
        Map<List<String>, List<Observation.Level>> levels = new LinkedHashMap<>();
        Map<String, TableCell> unknown = new LinkedHashMap<>();
        List<TableCell> above = List.of();
        for (List<TableCell> row : body.rows()) {
            List<TableCell> cells = keys.stream().map(row::get).toList();
            above = CellGrid.hasText(cells) || above.isEmpty() ? cells : above; // as a merged cell is saved
            List<String> key =
                    above.stream().map(cell -> Observation.key(cell.text())).toList();
            firsts.putIfAbsent(key, above);
            List<Observation.Level> own = levels.computeIfAbsent(key, unused -> new ArrayList<>());
            known.component(row.get(genes).text())
                    .ifPresentOrElse(
                            component -> own.add(new Observation.Level(component, row.get(value))),
                            () -> unknown.putIfAbsent(row.get(genes).text(), row.get(genes)));
        }
        Records records =
                new Records(keyTitles, CellGrid.of(List.copyOf(firsts.values()), keys.size()), known, remarks);
        Iterator<List<Observation.Level>> next = levels.values().iterator();
        List<Observation> observations = new ArrayList<>();
        for (Observation one : records.observations()) {
            observations.addAll(Observation.merged(List.of(
                    new Observation(one.name(), one.held(), one.time(), next.next(), one.first(), one.expectation()))));
        }
        Set<Component> found = named.column(genes).stream()
                .flatMap(cell -> known.component(cell.text()).stream())
                .collect(Collectors.toSet());
        remarks.leaveOut(List.copyOf(unknown.values()), "gene", known, found);
        leaveOut(others, Stream.concat(keys.stream(), Stream.of(value)).toList());
        return new TableLayout.Reading("a long table, with a row for each level", false, observations, found);
    }

    private void leaveOut(List<Integer> others, List<Integer> used) {
        Set<Integer> kept = Set.copyOf(used);
        others.stream().filter(at -> !kept.contains(at)).map(titles::get).forEach(title -> {
            remarks.warn("the column '" + Names.shorten(title.text()) + "' (cell " + title.place()
                    + ") is not one of levels, and is left out");
            remarks.leaveOut(1, "column", "");
        });
    }
}
