package org.equidyn.enumerate.observations;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;

/**
 * Tells whether a header lacks its corner. R's write.table leaves it out, so each title belongs above the next column; a
 * spreadsheet that saves such a file again makes the last title blank.
 */
final class ShortHeader {
    private ShortHeader() {}

    /** The titles, each above the next column. */
    static List<TableCell> moved(List<TableCell> titles) {
        return IntStream.range(0, titles.size())
                .mapToObj(at ->
                        titles.get(at).with(at == 0 ? "" : titles.get(at - 1).text()))
                .toList();
    }

    private static int titled(List<TableCell> titles) {
        int count = titles.size();
        while (count > 0 && titles.get(count - 1).isBlank()) {
            count--;
        }
        return count;
    }

    /** Whether the cells go on for just one column past the titles. */
    static boolean hasUntitledColumn(List<TableCell> titles, CellGrid body) {
        int count = titled(titles);
        return body.rows().stream().mapToInt(ShortHeader::titled).max().orElse(0) == count + 1;
    }

    /** Whether, in the file, every row has just one cell more than the header. */
    private static boolean isShort(List<TableCell> titles, CellGrid body, ToIntFunction<List<TableCell>> length) {
        int more = length.applyAsInt(titles) + 1;
        return body.height() > 0 && body.rows().stream().allMatch(row -> length.applyAsInt(row) == more);
    }

    static boolean isOfWideTable(
            List<TableCell> titles, CellGrid body, ToIntFunction<List<TableCell>> length, Titles known) {
        boolean untitled = hasUntitledColumn(titles, body);
        boolean lacksCell = isShort(titles, body, length);
        List<TableCell> first = body.column(0);
        if (!(untitled || lacksCell) || titles.get(0).isBlank() || !CellGrid.areDistinct(first)) {
            return false;
        }
        boolean asIs = fit(titles, body, known);
        if (asIs != fit(moved(titles), body, known)) {
            return !asIs;
        } else if (!asIs) {
            return lacksCell && untitled; // so that the error names the right cell
        }
        boolean numbers = first.stream().allMatch(cell -> Names.isNumber(cell.text()));
        if (untitled && lacksCell && numbers) {
            return true;
        } else if (untitled || (first.size() > 1 && first.get(0).text().equals("1") && CellGrid.count(first))) {
            throw doubt(titles);
        }
        return false;
    }

    /** Whether each title has cells of its kind. */
    private static boolean fit(List<TableCell> titles, CellGrid body, Titles known) {
        return IntStream.range(0, titles.size()).allMatch(at -> {
            Stream<TableCell> cells = body.column(at).stream().filter(cell -> !cell.isUnknown());
            return known.isComponent(titles.get(at))
                    ? cells.allMatch(TableCell::isValue)
                    : !known.is(titles.get(at), Keyword.TIME) || cells.allMatch(Times::isTime);
        });
    }

    /** In a table with a row for each gene, a title such as "gene" shows that the corner is there. */
    static boolean isOfGeneRows(
            List<TableCell> titles, int genes, CellGrid body, ToIntFunction<List<TableCell>> length, Titles known) {
        if (titles.get(0).isBlank()
                || known.keyword(titles.get(genes))
                        .filter(word -> word != Keyword.VALUE)
                        .isPresent()) {
            return false;
        }
        boolean lacksCell = isShort(titles, body, length);
        if (!hasUntitledColumn(titles, body)) {
            // Either the last observation is blank, or each row ends with a separator.
            if (lacksCell && titled(titles) > 1 && genes == 0) {
                throw doubt(titles);
            }
            return false;
        } else if (!lacksCell && !known.is(titles.get(Math.max(0, genes - 1)), Keyword.GENE)) {
            throw doubt(titles);
        }
        return true;
    }

    private static BadInputException doubt(List<TableCell> titles) {
        return titles.get(0)
                .error(
                        "starts a header that has one title too few, so the titles may belong above their own columns or,"
                                + " as in R, above the next; add the missing one, at the start or at the end");
    }
}
