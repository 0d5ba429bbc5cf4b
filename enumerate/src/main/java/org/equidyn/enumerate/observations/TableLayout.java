package org.equidyn.enumerate.observations;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.error.BadInputException;

/**
 * Decides how a table is laid out, and reads its observations accordingly. Where two layouts fit, it refuses.
 *
 * <pre>
 *   wide              transposed        long                   MIDAS
 *   name  A  B        gene  x  y        sample  gene  value    TR:A  DA:B  DV:B
 *   x     1  0        A     1  0        x       A     1        1     0     0
 *   y     0  0        B     0  0        x       B     0        1     10    1
 * </pre>
 *
 * In any of them, rows may stand above the header. In the first two, the header may lack its corner, and the names may be times.
 */
final class TableLayout {
    /**
     * What a table says.
     *
     * @param layout in words
     * @param byColumns whether an observation is a column
     * @param components those that the table names
     */
    record Reading(String layout, boolean byColumns, List<Observation> observations, Set<Component> components) {}

    private final CellGrid grid;
    private final SortedMap<Integer, List<String>> lines;
    private final Titles known;
    private final Remarks remarks;

    private TableLayout(SortedMap<Integer, List<String>> lines, Titles known, Remarks remarks) {
        this.lines = lines;
        this.known = known;
        this.remarks = remarks;
        grid = CellGrid.of(lines);
    }

    static Reading read(SortedMap<Integer, List<String>> lines, Titles known, Remarks remarks) {
        return new TableLayout(lines, known, remarks).read();
    }

    private Reading read() {
        if (grid.height() == 0) {
            throw new BadInputException("the table is empty");
        }
        // A component may be called T or 1, like a value. Such names count only if there are no others.
        Predicate<TableCell> plainName = cell -> known.isComponent(cell) && !cell.isValue();
        Predicate<TableCell> isName =
                grid.rows().stream().flatMap(List::stream).anyMatch(plainName) ? plainName : known::isComponent;
        int[] across = new int[grid.height()];
        int[] down = new int[grid.width()];
        count(isName, across, down);
        int header = best(across);
        int side = best(down);
        for (int row = 0; row < (across[header] == 0 ? grid.height() : header); row++) {
            if (Midas.isHeader(grid.row(row))) {
                return midas(row);
            }
        }
        if (across[header] == 0) {
            throw new BadInputException("no row or column names a component of the network" + suggestion());
        }
        int genes = columnTitledGene(header, down).orElse(side);
        if (!isTurned(header, genes, across[header], down[genes])) {
            return wide(header);
        }
        if (across[header] > down[genes] && !known.isComponent(grid.row(header).get(genes))) {
            remarks.warn("both a row and a column name components; each column is read as an observation");
        }
        return new GeneRows(grid, genes, this::length, known, remarks).read();
    }

    /** Counts the different components that each row names, and each column. */
    private void count(Predicate<TableCell> isName, int[] across, int[] down) {
        Set<List<Object>> inColumns = new HashSet<>();
        for (int row = 0; row < across.length; row++) {
            Set<Component> inRow = new HashSet<>();
            for (TableCell cell : grid.row(row)) {
                if (isName.test(cell)) {
                    Component component = known.component(cell.text()).orElseThrow();
                    across[row] += inRow.add(component) ? 1 : 0;
                    down[cell.column()] += inColumns.add(List.of(cell.column(), component)) ? 1 : 0;
                }
            }
        }
    }

    private static int best(int[] counts) {
        return IntStream.range(0, counts.length)
                .reduce((one, other) -> counts[other] > counts[one] ? other : one)
                .orElseThrow();
    }

    private String suggestion() {
        return grid.rows().stream()
                .flatMap(List::stream)
                .limit(100)
                .filter(cell -> known.keyword(cell).isEmpty())
                .map(cell -> known.suggestion(cell.text()))
                .filter(hint -> !hint.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A column that names components under a title such as "gene". Another may name more of them, as that of knock-outs does. */
    private OptionalInt columnTitledGene(int header, int[] down) {
        return IntStream.range(0, grid.width())
                .filter(column -> down[column] > 0 && isTitledGene(header, column))
                .reduce((one, other) -> down[other] > down[one] ? other : one);
    }

    private boolean isTitledGene(int header, int column) {
        return grid.column(column).subList(0, header + 1).stream().anyMatch(cell -> known.is(cell, Keyword.GENE));
    }

    /** Mutants are named after genes, so both a row and a column may name components. Then the cell where they meet tells, if it can. */
    private boolean isTurned(int header, int side, int across, int down) {
        TableCell corner = grid.row(header).get(side);
        if (known.isComponent(corner)) {
            List<TableCell> below = grid.column(side).subList(header + 1, grid.height());
            return across < down
                    || (across == down && hasValuesAfterNames(header))
                    || (isTitledGene(header, side) && (hasValue(grid.row(header)) || !hasValue(below)));
        } else if (known.is(corner, Keyword.GENE)) {
            return true;
        }
        boolean allKnown = grid.row(header).stream().allMatch(title -> title.isBlank() || known.isField(title));
        if (known.isField(corner) && !known.is(corner, Keyword.ID) && (allKnown || across >= down)) {
            if (down > across) {
                remarks.warn("both a row and a column name components; each row is read as an observation");
            }
            return false;
        } else if (across > 1 && down > 1) {
            throw corner.error(
                    "heads a row and a column that both name components; write 'name' there if each row is an"
                            + " observation, or 'gene' if each column is");
        }
        return across < down || (across == down && hasValuesAfterNames(header));
    }

    private boolean hasValue(List<TableCell> cells) {
        return cells.stream().anyMatch(cell -> cell.isValue() && !cell.isBlank() && !known.isComponent(cell));
    }

    private boolean hasValuesAfterNames(int row) {
        return hasValue(grid.row(row).stream()
                .dropWhile(cell -> !known.isComponent(cell))
                .toList());
    }

    /** The number of cells that a row has in the file, blank ones included. */
    private int length(List<TableCell> row) {
        return Objects.requireNonNull(lines.get(row.get(0).line())).size();
    }

    /** The rows below a header, without its repeats, which joined files have. */
    private CellGrid below(int header) {
        remarks.leaveOut(header, "row", " above the header");
        List<TableCell> titles = grid.row(header);
        boolean words = titles.stream().anyMatch(title -> !title.isValue());
        return grid.rows(header + 1, row -> !words || !CellGrid.areAlike(row, titles));
    }

    private Reading midas(int header) {
        CellGrid body = below(header);
        List<TableCell> titles = grid.row(header);
        boolean numbered = !titles.get(0).isBlank()
                && ShortHeader.hasUntitledColumn(titles, body)
                && CellGrid.areDistinct(body.column(0));
        Midas table = new Midas(numbered ? ShortHeader.moved(titles) : titles, known);
        return finish("MIDAS", table.observations(body), table.components(), table.unusedTitles());
    }

    private Reading wide(int header) {
        CellGrid body = below(header);
        List<TableCell> titles = grid.row(header);
        if (ShortHeader.isOfWideTable(titles, body, this::length, known)) {
            remarks.read("the header has no title for the rows' names, as in R");
            titles = ShortHeader.moved(titles);
        }
        Records records = new Records(titles, body, known, remarks);
        return finish(
                "a row for each observation", records.observations(), records.components(), records.unusedTitles());
    }

    private Reading finish(
            String layout, List<Observation> observations, Set<Component> components, List<TableCell> unused) {
        remarks.leaveOut(unused, "column", known, components);
        return new Reading(layout, false, observations, components);
    }
}
