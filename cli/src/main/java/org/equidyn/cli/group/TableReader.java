package org.equidyn.cli.group;

import java.util.Iterator;
import java.util.List;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.table.Separators;
import org.equidyn.formats.table.TableRow;
import org.equidyn.formats.table.TableText;
import org.jspecify.annotations.Nullable;

/** The rows of a table as people save it: any common separator, a title above the header, empty rows. */
final class TableReader {
    private static final int MAX_ROWS_ABOVE_HEADER = 100;

    private final Iterator<TableRow> records;
    private final List<String> titles;
    private long line;

    TableReader(TableText text) {
        records = text.rows(TableReader::score);
        TableRow header = findHeader(records);
        if (header == null) {
            throw new BadInputException(
                    text.head().isBlank()
                            ? "the file is empty"
                            : "no row names the parameters; 'equidyn classes NETWORK --limit 0' prints the header");
        }
        line = header.line();
        titles = header.cells().stream().map(TableRow::trim).toList();
    }

    /** The best separator is that under which the header names the most parameters. */
    private static long score(Iterator<TableRow> records) {
        TableRow header = findHeader(records);
        return header == null
                ? 0
                : Separators.score(parametersIn(header), header.cells().size());
    }

    private static @Nullable TableRow findHeader(Iterator<TableRow> records) {
        for (int row = 0; row <= MAX_ROWS_ABOVE_HEADER && records.hasNext(); row++) {
            TableRow record = records.next();
            if (parametersIn(record) > 0) {
                return record;
            }
        }
        return null;
    }

    private static long parametersIn(TableRow record) {
        return record.cells().stream().filter(Header::isParameter).count();
    }

    List<String> titles() {
        return titles;
    }

    /** The line on which the last row, or the header, began. */
    long line() {
        return line;
    }

    /** The next row, or null at the end. Empty rows and repeats of the header, as in joined files, are no rows. */
    @Nullable
    List<String> next() {
        while (records.hasNext()) {
            TableRow record = records.next();
            line = record.line();
            List<String> cells = record.cells();
            if (!isEmpty(cells, 0) && !isHeader(cells)) {
                checkWidth(cells);
                record.checkQuotes(records);
                return cells;
            }
        }
        return null;
    }

    private void checkWidth(List<String> cells) {
        if (!isEmpty(cells, titles.size())) {
            throw new BadInputException("the row has " + cells.size() + " cells, the header " + titles.size());
        }
    }

    private static boolean isEmpty(List<String> cells, int from) {
        for (int column = from; column < cells.size(); column++) {
            if (!TableRow.trim(cells.get(column)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private boolean isHeader(List<String> cells) {
        for (int column = 0; column < titles.size(); column++) {
            if (column == cells.size() || !TableRow.trim(cells.get(column)).equals(titles.get(column))) {
                return false;
            }
        }
        return true;
    }
}
