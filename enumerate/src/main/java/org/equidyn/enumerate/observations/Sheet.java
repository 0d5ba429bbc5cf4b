package org.equidyn.enumerate.observations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equidyn.core.error.BadInputException;

/**
 * A table's titles and its observations, whichever way round it is and whatever stands above it.
 *
 * @param titles one for each cell of an observation
 * @param byColumns whether an observation is a column
 */
record Sheet(List<TableCell> titles, List<List<TableCell>> observations, boolean byColumns) {
    /** What people write above a column of genes. */
    private static final Pattern GENES = Pattern.compile("(gene|component|node|protein|variable)s?|species");

    private static final Pattern CORNER = Pattern.compile("|names?|ids?|" + GENES);

    /** Finds the row, or else the column, that names the most components. Rows have one length, and none is empty. */
    static Sheet of(List<List<TableCell>> rows, Titles known, Consumer<String> warnings) {
        List<List<TableCell>> columns = transposed(rows);
        Comparator<List<TableCell>> byNames = Comparator.comparingLong(known::count);
        List<TableCell> header =
                rows.stream().max(byNames).orElseThrow(() -> new BadInputException("the table is empty"));
        List<TableCell> side = Collections.max(columns, byNames);
        if (known.count(header) == 0) {
            throw new BadInputException("no row or column names a component of the network"
                    + rows.stream()
                            .flatMap(List::stream)
                            .limit(100)
                            .map(cell -> known.suggestion(cell.text()))
                            .filter(hint -> !hint.isEmpty())
                            .findFirst()
                            .orElse(""));
        }
        boolean turned = isTurned(header, side, header.get(columns.indexOf(side)), known);
        if (known.count(turned ? header : side) > known.count(turned ? side : header)) {
            warnings.accept("both a row and a column name components; each " + (turned ? "column" : "row")
                    + " is read as an observation");
        }
        if (turned) {
            return turned(rows, columns.indexOf(side), known);
        }
        List<String> texts = header.stream().map(TableCell::text).toList();
        return new Sheet(
                header,
                rows.stream()
                        .skip(rows.indexOf(header) + 1L)
                        .filter(row ->
                                !row.stream().map(TableCell::text).toList().equals(texts)) // as in joined files
                        .toList(),
                false);
    }

    /** Mutants are named after genes, so both may name components. Then the cell where the two meet tells, if it can. */
    private static boolean isTurned(List<TableCell> header, List<TableCell> side, TableCell corner, Titles known) {
        long across = known.count(header);
        long down = known.count(side);
        boolean both = known.component(corner.text()).isEmpty();
        if (both && GENES.matcher(corner.folded()).matches()) {
            return true;
        }
        boolean allKnown = header.stream().map(TableCell::text).allMatch(title -> title.isEmpty() || known.has(title));
        if (both && corner.folded().equals(Titles.NAME) && (allKnown || across >= down)) {
            return false;
        }
        if (both && across > 1 && down > 1) {
            throw corner.error(
                    "heads a row and a column that both name components; write 'name' there if each row is an"
                            + " observation, or 'gene' if each column is");
        }
        return across < down || (across == down && hasValuesBeside(header, known));
    }

    private static boolean hasValuesBeside(List<TableCell> row, Titles known) {
        return row.stream()
                .dropWhile(cell -> known.component(cell.text()).isEmpty())
                .anyMatch(cell -> cell.isValue() && !cell.text().isEmpty());
    }

    /** The titles are in a column. The row above them, if it has more than a title, names the observations. */
    private static Sheet turned(List<List<TableCell>> rows, int column, Titles known) {
        List<List<TableCell>> parts =
                rows.stream().map(row -> row.subList(column, row.size())).toList();
        Predicate<List<TableCell>> titled = row -> known.has(row.get(0).text());
        int first = IntStream.range(0, parts.size())
                .filter(row -> titled.test(parts.get(row)))
                .findFirst()
                .orElseThrow();
        while (first > 0 && isOfUnknownGene(parts.get(first - 1))) {
            first--;
        }
        List<List<TableCell>> body = new ArrayList<>(parts.subList(first, parts.size()));
        boolean hasNames =
                body.stream().anyMatch(row -> known.keyword(row.get(0).text()).equals(Optional.of(Titles.NAME)));
        if (first > 0 && !hasNames) {
            List<TableCell> names = new ArrayList<>(parts.get(first - 1));
            names.set(0, new TableCell(Titles.NAME, names.get(0).line(), column));
            body.add(names);
        }
        List<List<TableCell>> turned = transposed(body);
        return new Sheet(
                turned.get(0), turned.stream().skip(1).filter(Sheet::hasText).toList(), true);
    }

    private static boolean isOfUnknownGene(List<TableCell> row) {
        List<TableCell> values = row.subList(1, row.size());
        return !CORNER.matcher(row.get(0).folded()).matches()
                && hasText(values)
                && values.stream().allMatch(TableCell::isValue);
    }

    static boolean hasText(List<TableCell> cells) {
        return cells.stream().anyMatch(cell -> !cell.text().isEmpty());
    }

    private static List<List<TableCell>> transposed(List<List<TableCell>> rows) {
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }
}
